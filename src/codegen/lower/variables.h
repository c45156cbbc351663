// Where variables live, and the closures that capture them.
#ifndef CODEGEN_LOWER_VARIABLES_H
#define CODEGEN_LOWER_VARIABLES_H

#include "codegen/lower/body.h"

Storage variable_storage(const Body *body, const Symbol *variable);

// Makes a variable of a local that holds its first value: a word, or for a parameter that is an
// object, its address. It adds to `code` the move to a shared cell, if the variable needs one.
void variable_adopt(Body *body, const Symbol *variable, uint32_t local, IrList *code);

// Gives a variable that is an object its place in the frame.
Address variable_declare_object(Body *body, const Symbol *variable, Concrete *type);

// Where the value of any variable lies.
Address variable_address(const Body *body, const Symbol *variable);

bool closure_is_needed(const Symbol *nested_function);

// The value of a nested function at the place where it is declared.
Ir *closure_new(Body *body, Symbol *nested_function);

// The start of its code: copies what it has captured into locals.
void closure_unpack(Body *body, const Symbol *nested_function, IrList *code);

#endif
