// Gives functions and classes labels that every assembler accepts and that clash with nothing.
//
// A label is the name itself where that is safe, and otherwise ends in `-2`, `-3`... No name in a
// program has a hyphen, so adding one and a word, as in `main-loop1`, makes another unique label.
#ifndef CODEGEN_EMIT_LABELS_H
#define CODEGEN_EMIT_LABELS_H

#include "base/name.h"

enum {
    // Of a name; a label may be longer by its number.
    LABELS_MOST_CHARACTERS = 40,
};

typedef struct {
    NameTable stems;       // in lower case, because mnemonics ignore case
    VECTOR(uint32_t) uses; // by the id of a stem
} Labels;

Labels labels_start(Arena *arena);

// A new label, also for a name that was given before.
const char *labels_make(Labels *labels, const char *name);

#endif
