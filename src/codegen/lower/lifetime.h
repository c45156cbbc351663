// Copying and destroying objects, and keeping track of those that have yet to be destroyed.
#ifndef CODEGEN_LOWER_LIFETIME_H
#define CODEGEN_LOWER_LIFETIME_H

#include "codegen/lower/body.h"

// Room in the frame for an object.
Address object_reserve(Body *body, Concrete *type);

// Makes the memory an empty object.
Ir *object_clear(Body *body, Concrete *type, Address address);

Ir *object_copy(const Body *body, Concrete *type, Ir *from, Ir *to);
Ir *object_move(const Body *body, Concrete *type, Ir *from, Ir *to);

// Adds nothing to `code` if destroying such an object does nothing.
void object_destroy(const Body *body, Concrete *type, Address address, IrList *code);

void lifetime_add_variable(Body *body, const Symbol *variable, Concrete *type, Address address);
void lifetime_add_temporary(Body *body, Concrete *type, Address address);

// Destroys the variables after the first `kept`, last first, except `moved`. They stay on the list,
// since other paths leave their scope too.
void lifetime_destroy_variables(const Body *body, uint32_t kept, const Symbol *moved, IrList *code);

// Wraps the code of a whole statement or condition in the clean-up of its temporaries.
Ir *lifetime_end_temporaries(Body *body, Ir *code);

// Runs `cleanup` after `code`, and yields what that yields.
Ir *lifetime_followed_by(const Body *body, Ir *code, IrList cleanup);

#endif
