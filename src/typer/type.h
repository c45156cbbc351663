// Types are graphs. Unification links one node to another, as in union-find, so a node means
// whatever type_resolve() leads to, and equal parts are shared rather than copied.
#ifndef TYPER_TYPE_H
#define TYPER_TYPE_H

#include "base/name.h"
#include "base/source.h"

enum {
    // Walks over types recurse. A type past either limit is an error.
    TYPE_MOST_DEPTH = 5000,
    TYPE_MOST_NODES = 200000,
};

typedef enum {
    TYPE_ERROR, // fits everything, so that one mistake gives one message
    TYPE_VARIABLE,
    TYPE_INT,
    TYPE_BOOL,
    TYPE_CHAR,
    TYPE_VOID,
    TYPE_LIST,
    TYPE_TUPLE,
    TYPE_POINTER,
    TYPE_FUNCTION, // its parts are the parameters, and last the result
    TYPE_CLASS,    // the parts of these two are the type arguments
    TYPE_ENUM,
} TypeKind;

// Of a variable: how far it reaches. Of any other node: at least the highest level below it, which
// lets a walk skip what cannot concern it. Nested functions are not generalised, so these suffice.
typedef enum {
    LEVEL_GROUND,  // no variables
    LEVEL_GLOBAL,  // in the type of a global, so never generalised
    LEVEL_GROUP,   // free in the group that is being typed; afterwards, undecided
    LEVEL_GENERIC, // quantified
} Level;

typedef struct Type Type;
struct Type {
    TypeKind kind;
    Level level;
    uint32_t part_count;
    uint32_t visit; // the last walk that came here
    Type *link;     // what it was unified with
    Type *image;    // what the last walk made of it
    Type **parts;
    // A class or an enum: its declaration. A variable that the user named: the declaration that it
    // belongs to, in which it must stay a variable.
    struct Symbol *symbol;
    const Name *name; // of such a variable
    Span origin;      // of a variable: where it was named, or what decided it
};

typedef VECTOR(Type *) Types;

Type *type_resolve_slowly(Type *type);

static inline Type *type_resolve(Type *type)
{
    return type->link == NULL ? type : type_resolve_slowly(type);
}

// These take a resolved type and give a resolved one.
static inline Type *type_part(const Type *type, uint32_t index)
{
    return type_resolve(type->parts[index]);
}

static inline Type *type_result(const Type *function)
{
    return type_part(function, function->part_count - 1);
}

// What code does with the values of a type variable. It limits the types that the variable may
// stand for, and tells the code generator which type arguments call for a copy of their own.
typedef enum {
    NEED_VALUE = 1 << 0,    // stores or passes them, so not Void
    NEED_WORD = 1 << 1,     // puts them in a cell or casts to them, so not an object
    NEED_EQUALITY = 1 << 2, // compares them with ==
    NEED_ORDER = 1 << 3,    // compares them with <
    NEED_EXACT = 1 << 4,    // differs from type to type, as printing does
} Need;

typedef uint8_t Needs;

// The variables in which a declaration is polymorphic. A variable in its body that is not among
// them, and is not linked, is undecided and acts as Int.
typedef struct {
    uint32_t count;
    Type **variables; // resolved
    Needs *needs;
} Scheme;

// The types that one use of a polymorphic declaration gives to its variables.
typedef struct Instance {
    uint32_t count;
    Type **variables;
    Type **arguments;
} Instance;

// What the use gives to variable `index` of the scheme, in terms of the using declaration. Inside a
// group a use may have no instance, or leave variables out: those stand for themselves.
Type *instance_argument(const Instance *instance, const Scheme *scheme, uint32_t index);

#endif
