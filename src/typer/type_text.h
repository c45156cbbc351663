// Writes types as the language spells them.
#ifndef TYPER_TYPE_TEXT_H
#define TYPER_TYPE_TEXT_H

#include "base/buffer.h"
#include "base/map.h"
#include "typer/type.h"

typedef VECTOR(const char *) Spellings;

// Remembers the names given to variables, so that types written through one namer agree. Start one
// with `TypeNamer namer = {.arena = arena};`.
typedef struct {
    Arena *arena;
    size_t most_bytes; // a type that is longer is abridged with "..."; 0 for what fits a message
    bool undecided_as_int; // write Int for a variable that has no name yet, rather than name it
    bool was_abridged;     // set by writing
    Map names;             // of variables
    Spellings taken;
    Spellings reserved;
    uint32_t next_letter;
} TypeNamer;

// Keeps a spelling from being given to a variable that the user did not name.
void type_namer_reserve(TypeNamer *namer, const char *spelling);

// Gives a variable its name now, and returns it. It keeps the user's name if that is free.
const char *type_namer_name(TypeNamer *namer, Type *variable);

// Gives a variable this name, unless it has one already or the name is taken.
void type_namer_propose(TypeNamer *namer, Type *variable, const char *spelling);

bool type_namer_knows(const TypeNamer *namer, Type *variable);

const char *type_text(TypeNamer *namer, Type *type);

// A function type as it stands after `::`, without parentheses.
const char *type_signature_text(TypeNamer *namer, Type *function);

#endif
