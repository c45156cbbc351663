// Printing. The library prints the built-in types; this picks the function for a type, and makes
// one for each class and enum.
#ifndef CODEGEN_LOWER_SHOW_H
#define CODEGEN_LOWER_SHOW_H

#include "codegen/lower/body.h"

// `value` is a word, or the address of an object. A bare character or text has no quotes.
Ir *show_value(Body *body, Concrete *type, Ir *value, bool is_bare);

void show_literal(const Body *body, String text, bool ends_line, IrList *code);

// The body of the ROLE_SHOW function of a class or an enum.
Ir *show_function_body(Body *body, Concrete *type);

#endif
