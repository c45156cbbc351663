// A symbol is what a name was resolved to: one for each declaration, and one for each lambda.
#ifndef TYPER_SYMBOL_H
#define TYPER_SYMBOL_H

#include "base/map.h"
#include "parser/ast.h"
#include "typer/primitive.h"
#include "typer/type.h"

typedef enum {
    SYMBOL_GLOBAL,
    SYMBOL_LOCAL, // also a name in a pattern
    SYMBOL_PARAMETER,
    SYMBOL_MEMBER,
    SYMBOL_FUNCTION,
    SYMBOL_METHOD,
    SYMBOL_NESTED_FUNCTION, // also a lambda
    SYMBOL_CLASS,
    SYMBOL_ENUM,
    SYMBOL_VARIANT,
} SymbolKind;

typedef struct Symbol Symbol;
typedef VECTOR(Symbol *) Symbols;

// What all symbols but locals, parameters and members have besides.
typedef struct {
    // The scheme of a method or a class starts with the class's type parameters, in order.
    Scheme scheme;
    // A nested function: the variables and nested functions from outside it that it, or one inside
    // it, uses. It leaves out functions that themselves capture nothing.
    Symbols captures;
    Primitive primitive;
    uint32_t group; // equal for declarations that depend on each other

    // A class or an enum, applied to its own type parameters.
    Type *declared_type;
    // A class: its special methods, where it has them.
    Symbol *init;
    Symbol *copy;
    Symbol *destruct;

    // A class: its members and methods, by name.
    Map contents;

    struct Definition *definition; // the typer's own notes
} SymbolDetails;

struct Symbol {
    SymbolKind kind;
    // A member or a variant: its place in its owner. A local, a parameter or a nested function: its
    // number among all those of its top-level declaration or method. Others: a number that is
    // unique in the program.
    uint32_t index;
    const Identifier *id;
    const struct Module *module;
    // The class of a member or a method, the enum of a variant, or the function (for a lambda in an
    // initial value, the global or class) that declares a local, a parameter or a nested function.
    Symbol *owner;
    union {
        Variable *variable;
        Function *function;
        Class *class_decl;
        Enum *enum_decl;
        Variant *variant;
    };
    // A class has its constructor's type, and a variant with fields a function's. An enum has none.
    Type *type;
    SymbolDetails *details;
    bool is_used;
    bool is_captured;
    bool is_assigned; // after its declaration, or its address is taken
};

// How messages speak of it: "function", "member", ...
const char *symbol_kind_text(SymbolKind kind);

// Whether `variable` is the field of the union that is set; whether `function` is.
bool symbol_is_variable(const Symbol *symbol);
bool symbol_is_function(const Symbol *symbol);

// The variables that a call of the symbol, which may be NULL, gives values to. They include a
// method's object, and are none if they have no names.
Variables symbol_parameters(Arena *arena, const Symbol *symbol);

// Its doc comment, or NO_SPAN.
Span symbol_doc(const Symbol *symbol);

// The type variables that the annotations of a top-level declaration or a method introduce. Each
// bears the name that it has there, whatever it resolves to.
const Types *symbol_named_variables(const Symbol *symbol);

// The member or method of a class with this name, or NULL.
Symbol *class_find(const Symbol *class_symbol, const Name *name);

// The field of a list or a tuple with this name, or FIELD_UNKNOWN.
FieldKind field_named(const Name *name);

// Its name as text.
static inline const char *symbol_name(const Symbol *symbol)
{
    return symbol->id->name != NULL ? symbol->id->name->text : "lambda";
}

#endif
