// Decides which functions the program needs. Asking for one gives its index at once, and its code
// is made later, so recursion in the program is never recursion here.
//
// A polymorphic function gets one copy for each combination of the type arguments that its code
// depends on. An argument that it merely passes around counts only as a word, Void or a class.
#ifndef CODEGEN_LOWER_SPECIALISE_H
#define CODEGEN_LOWER_SPECIALISE_H

#include "codegen/lower/concrete.h"

enum {
    // Copies beyond the first of each declaration, and the source that they stand for.
    SPECIALISE_MOST_COPIES = 50000,
    SPECIALISE_MOST_MIB = 16,
    // How often a recursive group may call itself at a deeper type.
    SPECIALISE_MOST_GROWTH = 64,
};

typedef enum {
    ROLE_DECLARED, // a function, a method, or the constructor of a class or a variant
    ROLE_NESTED,
    // These are made by the compiler, for one class or enum.
    ROLE_COPY,
    ROLE_DESTROY,
    ROLE_SHOW,
    ROLE_COMPARE,
    // And these for the program.
    ROLE_GLOBALS,
    ROLE_ENTRY,
} Role;

struct Specialisation {
    Role role;
    Symbol *symbol;
    Concrete *type; // for the roles of a class or an enum
    Environment environment;
    const Specialisation *outermost; // for a nested function, the one around it; else itself
    uint32_t function;               // its index in the program
    uint32_t depth;                  // of its deepest type argument
    uint32_t growth;
    Span blame;
};

// `user` is the code that asks, and the instance is in its terms.
uint32_t specialise_use(Lowering *lowering, const Specialisation *user, Symbol *symbol,
                        const Instance *instance);

uint32_t specialise_nested(Lowering *lowering, const Specialisation *user, Symbol *function);

uint32_t specialise_for_type(Lowering *lowering, const Specialisation *user, Role role,
                             Concrete *type);

// The type arguments are the parts of `type`, or Int if that is NULL.
uint32_t specialise_runtime(Lowering *lowering, const Specialisation *user,
                            RuntimeFunction function, const Concrete *type);

uint32_t specialise_program_part(Lowering *lowering, Role role);

// Whether some copy of the function has been asked for.
bool specialise_has_reached(const Lowering *lowering, RuntimeFunction function);

#endif
