// Expressions. The parts call each other, so they share this header.
#ifndef CODEGEN_LOWER_EXPRESSION_H
#define CODEGEN_LOWER_EXPRESSION_H

#include "codegen/lower/body.h"

// ---- expression.c

// An expression that is not an object. Its code yields a word, or nothing if it is Void.
Ir *lower_value(Body *body, const Expr *expr);

// Any expression, for its effects alone.
Ir *lower_effects(Body *body, const Expr *expr);

// ---- operator.c

Ir *lower_unary(Body *body, const Expr *expr);
Ir *lower_binary(Body *body, const Expr *expr);

// `count` elements of the type that `pointer_type` points at, in words.
Ir *lower_scaled(Body *body, Ir *count, Type *pointer_type);
uint32_t lower_element_words(const Body *body, Type *pointer_type);

// ---- place.c

// Where the value of an expression lies. Its code is used once.
typedef struct {
    Ir *base; // NULL for a local that is read and set directly
    uint32_t local;
    int32_t offset;
    IrFault fault;
    Location location;
} Place;

// The expression is persistent, or an object: a temporary one is given a place until the end of its
// statement.
Place lower_place(Body *body, const Expr *expr);

Ir *place_load(const Body *body, Place place);
Ir *place_store(const Body *body, Place place, Ir *value);
Ir *place_address(Body *body, Place place);

// ---- call.c

// A call whose result is an object builds it at `destination`; for any other that is NULL.
Ir *lower_call(Body *body, const Expr *expr, const Address *destination);

// ---- primitive.c

Ir *lower_primitive(Body *body, Primitive primitive, const Call *call);

// ---- object.c

// Builds the value of an expression, a word or an object, in memory that holds none yet.
Ir *lower_into(Body *body, const Expr *expr, Address destination);

Ir *lower_object_assignment(Body *body, const Stmt *assignment, Concrete *type);
Ir *lower_new(Body *body, const Expr *expr);
Ir *lower_delete(Body *body, const Expr *expr);

#endif
