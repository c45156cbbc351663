// A program is its files, each after those that it includes, and what the typer learns of them.
#ifndef TYPER_PROGRAM_H
#define TYPER_PROGRAM_H

#include "base/diagnostic.h"
#include "typer/symbol.h"

// Declarations that depend on each other, and so are typed together.
typedef Symbols Group;
typedef VECTOR(Group) Groups;

// A higher rank hides a lower one.
typedef enum {
    RANK_BUILT_IN, // stdlib/builtins.spl and what it includes, which every other file sees
    RANK_LIBRARY,
    RANK_USER,
} Rank;

typedef struct Module {
    SyntaxTree *tree;
    Rank rank;
    uint32_t index; // in Program.modules
    // One for each of tree->includes; NULL where it could not be loaded.
    VECTOR(struct Module *) includes;
    bool declares_primitives;

    // The typer fills in the rest.
    uint8_t *sight;  // a bit for each module whose declarations it sees
    Symbols symbols; // its top-level declarations and variants, in source order
    Groups groups;   // in the order in which they were typed
    Symbols globals; // in the order in which they are initialised
} Module;

// Tells which file of the library declares a name, or NULL, so that a message can suggest it.
typedef struct {
    const char *(*find)(void *context, const Name *name);
    void *context;
} LibraryIndex;

typedef struct {
    // Holds the trees and the types. The sources, names and diagnostics may have one that lasts
    // longer.
    Arena *arena;
    SourceSet sources;
    NameTable names;
    Diagnostics diagnostics;
    VECTOR(Module *) modules;
    Module *root; // the file that the user named
    LibraryIndex library_index;
    uint32_t symbol_count; // bounds Symbol.index of top-level symbols and methods
} Program;

// Whether code in `module` can name the declarations of `other`, hidden or not.
static inline bool module_sees(const Module *module, const Module *other)
{
    return other->index <= module->index &&
           (module->sight[other->index / 8] >> other->index % 8) & 1;
}

// A module's own top-level symbol of this name, or NULL. It takes time linear in the module.
Symbol *module_find(const Module *module, const char *name);

#endif
