// Types without variables, interned so that equal ones are one pointer.
//
// All pointers are one concrete type, and so are all functions: code that is given one through a
// type variable can only pass it on, print it or compare it.
#ifndef CODEGEN_LOWER_CONCRETE_H
#define CODEGEN_LOWER_CONCRETE_H

#include "codegen/lower/lowering.h"

struct Concrete {
    TypeKind kind;
    uint32_t depth;
    uint32_t part_count;
    Symbol *symbol;
    Concrete **parts;
    struct Layout *layout; // of a class, once it has been asked for
};

// A type that has no parts.
Concrete *concrete_plain(Lowering *lowering, TypeKind kind);

// A variable that the environment lacks is undecided, and acts as Int.
Concrete *concrete_of(Lowering *lowering, Type *type, const Environment *environment);

// The same if it is a class or Void. Any other type is just a word, and gives Int.
Concrete *concrete_outline(Lowering *lowering, Type *type, const Environment *environment);

// What the type parameters of a class or an enum stand for in this instance of it.
Environment concrete_environment(const Concrete *type);

#endif
