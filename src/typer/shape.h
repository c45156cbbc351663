// A pattern reduced to constructors and wildcards, which is all that the check of a match and its
// translation need. List and string patterns become chains of `:`.
#ifndef TYPER_SHAPE_H
#define TYPER_SHAPE_H

#include "typer/symbol.h"

enum {
    // In one pattern. Both users recurse once for each.
    SHAPE_MOST_NODES = 5000
};

typedef enum {
    SHAPE_ANY,
    SHAPE_INT,
    SHAPE_CHAR,
    SHAPE_BOOL,
    SHAPE_LIST, // tag 0 is [], and tag 1 is `:`
    SHAPE_TUPLE,
    SHAPE_VARIANT,
} ShapeKind;

typedef struct Shape {
    ShapeKind kind;
    uint32_t tag; // which constructor of its type: a literal's value, or a variant's index
    uint32_t part_count;
    const struct Shape **parts;
    Symbol *symbol; // the variant, or the variable that a SHAPE_ANY binds, or NULL
} Shape;

// The pattern is well typed. NULL if it is too large.
const Shape *shape_of(Arena *arena, const Pattern *pattern);

// How many constructors the type of a shape has; 0 if they are too many to list.
uint32_t shape_constructor_count(const Shape *shape);

// The constructor with this tag in the type of `sibling`, with no parts set.
Shape *shape_sibling(Arena *arena, const Shape *sibling, uint32_t tag);

// Writes it as a pattern, abridged. A part that is NULL is a wildcard.
void shape_write(const Shape *shape, Buffer *out);

#endif
