// The state of inference, which the files that make it up share. Much can only be settled once a
// whole group has been seen, so most of this is work that waits for the end of the group.
#ifndef TYPER_INFER_CHECKER_H
#define TYPER_INFER_CHECKER_H

#include "typer/definition.h"
#include "typer/names/namespace.h"
#include "typer/types/type_store.h"

// Why a type is expected, for the note under a mismatch.
typedef enum {
    REASON_NONE,
    REASON_RULE,       // `text` states it
    REASON_VARIABLE,   // the value is for the variable `symbol`
    REASON_ARGUMENT,   // it is an argument of `symbol`, which may be NULL
    REASON_RESULT,     // it is returned from `symbol`
    REASON_LIKE_OTHER, // it must be like what is at `span`, which `text` describes
} Reason;

// What Algorithm M hands down the tree.
typedef struct {
    Type *type; // NULL if any will do
    Reason reason;
    const char *text;
    const Symbol *symbol;
    Span span;
    bool accepts_void;
} Expectation;

// A member whose class was not yet known where it stands.
typedef struct {
    Expr *access;
    Expr *call; // of which it is the callee, or NULL
    Type *receiver;
    Symbol *owner;
} PendingMember;

// A use of a function, class or variant by its own group, whose scheme is not final yet.
typedef struct GroupUse {
    Symbol *user;
    Symbol *used;
    Instance *instance;
    Span span;
    struct GroupUse *next; // of the same `used`
} GroupUse;

// Type arguments written after a class whose parameters are not known yet.
typedef struct {
    Symbol *class_symbol;
    Types arguments;
    Span span;
} PendingArguments;

typedef enum {
    DEMAND_VALUE,
    DEMAND_DEREFERENCE,
    DEMAND_ELEMENT, // that is put in a list, a tuple or an enum
    DEMAND_FIELD,   // that is taken out of one
    DEMAND_CAPTURE, // of the variable `subject`
    DEMAND_CAST,
    DEMAND_MATCH,
    DEMAND_COMPARISON,
    DEMAND_USE, // the type is an argument of the polymorphic `subject`
} Demand;

typedef struct {
    Type *type;
    Needs needs;
    Demand demand;
    Span span;
    const Symbol *subject;
    Symbol *owner;
    const Symbol *function;
} Requirement;

typedef VECTOR(Requirement) Requirements;

// An expression that is assigned to, or whose address is taken.
typedef struct {
    const Expr *expr;
    bool is_assigned;
} PlaceUse;

// An operand of `<` or its kin whose type was undecided. If it stays so, it is Int.
typedef struct {
    Type *type;
    Span span;
} OrderedOperand;

typedef struct {
    Arena *arena;
    Arena *scratch;
    Types variables; // room to collect them in
    Diagnostics *diagnostics;
    const Namespace *space;
    TypeStore types;

    const Module *module;
    uint32_t group_count;
    Symbol *owner;    // the top-level declaration, method or variant
    Symbol *function; // the innermost function, or else the owner

    VECTOR(PendingMember) pending_members;
    VECTOR(PendingArguments) pending_arguments;
    VECTOR(GroupUse *) group_uses;
    VECTOR(PlaceUse) place_uses;
    VECTOR(OrderedOperand) ordered_operands;
    Symbols open_ended; // functions whose end can be reached
    Requirements requirements;
    bool reported_overflow;

    // These wait for the end of the program, since any later file may decide a global's type.
    Requirements global_requirements;
    Map reported_causes;
} Checker;

static inline Type *checker_fresh(Checker *checker)
{
    return type_variable(&checker->types, LEVEL_GROUP);
}

#endif
