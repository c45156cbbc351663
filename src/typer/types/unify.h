// Unification: makes two types equal by linking their nodes, or says why they cannot be.
#ifndef TYPER_TYPES_UNIFY_H
#define TYPER_TYPES_UNIFY_H

#include "typer/types/type_store.h"

typedef enum {
    CLASH_NONE,
    CLASH_DIFFERENT,
    CLASH_INFINITE, // a variable would have to contain itself
    CLASH_ESCAPE,   // a function's type variable would end up in the type of a global
} ClashKind;

typedef struct {
    ClashKind kind;
    // The innermost parts that did not fit. They are not resolved, so their origins can be read.
    Type *expected;
    Type *found;
    Type *escaping;
} Clash;

// `place` becomes the origin of each variable that this decides. A type past the limits is not a
// clash; it sets store->overflowed.
Clash unify(TypeStore *store, Type *expected, Type *found, Span place);

// Keeps the variables of a type from ever being generalised. Returns one that the user named in a
// function or a class, and that therefore must be, or NULL.
Type *unify_make_global(TypeStore *store, Type *type);

// Where inference decided a type, or NO_SPAN if it was written down or is not yet decided.
Span unify_origin(Type *type);

#endif
