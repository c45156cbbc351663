// Generalisation and instantiation.
#ifndef TYPER_TYPES_SCHEME_H
#define TYPER_TYPES_SCHEME_H

#include "typer/types/type_store.h"

// Adds to `found`, in order of appearance, the variables of a type that could be generalised, and
// the open classes in it. It continues the current walk, and so adds each only once.
void scheme_collect(TypeStore *store, Type *type, Types *found);

// Quantifies the variables of a type that could be, adding each to `variables`. It continues the
// current walk too.
void scheme_generalise(TypeStore *store, Type *type, Types *variables);

// A scheme over a copy of these variables, with no needs yet.
Scheme scheme_create(TypeStore *store, const Types *variables);

// Fresh variables for those of a scheme; NULL if it has none.
Instance *scheme_instantiate(TypeStore *store, const Scheme *scheme);

// The type with each variable of the instance replaced by its argument.
Type *scheme_substitute(TypeStore *store, Type *type, const Instance *instance);

#endif
