// The generator's own idea of a type, and of the declarations that a program has so far.
#ifndef GENERATE_SHAPE_H
#define GENERATE_SHAPE_H

#include "base/vector.h"

#include <stdbool.h>

enum {
    // Parameters with the result, members, or fields of a variant.
    MOST_PARTS = 8
};

typedef enum {
    SHAPE_ANY, // only in tables: no kind is asked for
    SHAPE_VOID,
    SHAPE_INT,
    SHAPE_BOOL,
    SHAPE_CHAR,
    SHAPE_LIST,
    SHAPE_TUPLE,
    SHAPE_POINTER,  // never null, and never dangling
    SHAPE_FUNCTION, // the parameters, and last the result
    SHAPE_CLASS,
    SHAPE_ENUM,
    SHAPE_VARIABLE,
} ShapeKind;

// What may be done with the values of a shape. A variable stands for shapes that have its traits.
typedef enum {
    TRAIT_WORD = 1 << 0,     // not an object
    TRAIT_PORTABLE = 1 << 1, // a lambda can make one from what it may capture
    TRAIT_PRINT = 1 << 2,    // printing shows no address
    TRAIT_EQUAL = 1 << 3,
    TRAIT_ORDER = 1 << 4,
    TRAIT_ZERO = 1 << 5, // all zeros is a usable value
    TRAITS_CAPTURED = TRAIT_WORD | TRAIT_PORTABLE,
    TRAITS_ALL = (1 << 6) - 1,
} Trait;

typedef uint32_t Traits;

typedef struct Shape Shape;
typedef struct DataType DataType;

typedef struct {
    uint32_t count;
    const Shape *items[MOST_PARTS];
} Shapes;

struct Shape {
    ShapeKind kind;
    Traits traits;
    const char *text;
    Shapes parts;
    const DataType *data; // of a class or an enum, whose parts are its type arguments
};

typedef enum {
    PASS_VALUE,
    PASS_BORROWED, // a pointer to the shape, which the callee does not keep
    PASS_FUEL,     // an Int that limits the depth of a recursion
    PASS_RECEIVER,
} Passing;

// Whatever can be called by name: a function, a method, a constructor or a variant.
typedef struct {
    const char *name;
    Shapes variables; // in which it is polymorphic
    Shapes parameters;
    const char *parameter_names[MOST_PARTS]; // NULL for a variant
    Passing passing[MOST_PARTS];
    const Shape *result;
    uint32_t cost;     // roughly, the expressions that a call evaluates
    bool calls_values; // it may call function values
} Routine;

typedef VECTOR(const Routine *) Routines;

// A class or an enum.
struct DataType {
    ShapeKind kind;
    const char *name;
    Shapes variables;
    Traits traits; // as far as they do not depend on the type arguments
    Shapes members;
    const char *member_names[MOST_PARTS];
    Routines makers; // the constructor, or the variants, of which the first is not recursive
    Routines methods;
};

extern const Shape shape_void;
extern const Shape shape_int;
extern const Shape shape_bool;
extern const Shape shape_char;

void shapes_add(Shapes *shapes, const Shape *shape);

// A list, a tuple, a pointer or a function, or with `data` a class or an enum.
const Shape *shape_make(Arena *arena, ShapeKind kind, const DataType *data, const Shapes *parts);

// `second` is NULL if there is one part.
const Shape *shape_compound(Arena *arena, ShapeKind kind, const Shape *first, const Shape *second);

bool shape_equal(const Shape *left, const Shape *right);
bool shape_has(const Shape *shape, Traits traits);

// Extends `values`, which has a place for each variable, so that `pattern` becomes `shape`.
bool shape_match(const Shape *pattern, const Shape *shape, const Shapes *variables, Shapes *values);

const Shape *shape_substitute(Arena *arena, const Shape *pattern, const Shapes *variables,
                              const Shapes *values);

// A member, or a field of a variant, as it is in one instance of its class or enum.
const Shape *shape_inside(Arena *arena, const Shape *owner, const Shape *field);

#endif
