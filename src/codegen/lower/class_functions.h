// The bodies of the three functions that the compiler makes for a class.
#ifndef CODEGEN_LOWER_CLASS_FUNCTIONS_H
#define CODEGEN_LOWER_CLASS_FUNCTIONS_H

#include "codegen/lower/body.h"

// (arguments, destination)
Ir *class_constructor_body(Body *body, const Symbol *class_symbol);

// (to, from)
Ir *class_copier_body(Body *body, Concrete *type);

// (object)
Ir *class_destructor_body(Body *body, Concrete *type);

#endif
