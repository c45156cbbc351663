// The top-level names of a program, and which declaration each means in a given file.
#ifndef TYPER_NAMES_NAMESPACE_H
#define TYPER_NAMES_NAMESPACE_H

#include "typer/program.h"

typedef enum {
    SPACE_VALUES,   // variables, functions, classes and variants
    SPACE_TYPES,    // classes and enums
    SPACE_CONTENTS, // the members and methods of all classes, which hide nothing
    SPACE_COUNT,
} Space;

// The declarations of one name, the latest file's first.
typedef struct Candidate {
    Symbol *symbol;
    struct Candidate *next;
} Candidate;

typedef struct {
    Program *program;
    struct NameEntry *entries; // by name id
    uint32_t name_count;       // that were known when it was made
    // An include of the current file failed, so any name might have been declared.
    bool is_incomplete;
} Namespace;

Namespace namespace_create(Program *program);

// Makes `module` the file that is asked about. Files are entered in order.
void namespace_enter(Namespace *space, Module *module);

// Returns the earlier declaration of the name in the same file, if there is one, and then adds
// nothing. Contents are always added.
Symbol *namespace_add(Namespace *space, Space which, Symbol *symbol);

const Candidate *namespace_candidates(const Namespace *space, Space which, const Name *name);

// The declaration that hides all others, or NULL if there is none in sight. `rival` is set to one
// that it does not hide, or to NULL.
Symbol *namespace_find(const Namespace *space, const Module *module, Space which, const Name *name,
                       Symbol **rival);

// Finds up to `most` classes in sight that have a member or a method of this name, the latest
// first, and returns how many. A class whose name is hidden counts only if there is no other.
uint32_t namespace_classes_with(const Namespace *space, const Module *module, const Name *name,
                                Symbol **classes, uint32_t most);

// Such a class if there is just one, or NULL.
Symbol *namespace_only_class_with(const Namespace *space, const Module *module, const Name *name);

// Whether an earlier error may be why the name is not found.
bool namespace_may_have_lost(const Namespace *space, const Name *name);

#endif
