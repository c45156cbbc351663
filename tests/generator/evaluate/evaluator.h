// What the parts of the evaluator share.
//
// Every variable, cell and object gets words of its own in one memory, and no word is used twice.
// So a pointer is just an index, a closure just keeps a list of addresses, and a dangling pointer
// is noticed. An expression of a class type evaluates to the address of its object.
#ifndef EVALUATE_EVALUATOR_H
#define EVALUATE_EVALUATOR_H

#include "base/map.h"
#include "tests/generator/evaluate/evaluate.h"

typedef int32_t Word;

enum {
    WORD_TRUE = -1,
    // A reference to a cell is the address of its `tl` or `fst`. From there to its `hd` or `snd`:
    LOWER_FIELD = -1,
};

// A type as the typer gave it, with what its variables stand for in this call.
typedef struct {
    Type *type; // resolved; a variable only if nothing decides it, and then it acts as Int
    const struct TypeBinding *bindings;
} ActualType;

typedef struct TypeBinding {
    const Type *variable;
    ActualType value;
    const struct TypeBinding *next;
} TypeBinding;

// The locals in sight, the latest first.
typedef struct Local {
    const Symbol *symbol;
    Word address;
    const struct Local *next;
} Local;

typedef struct {
    const Local *locals;
    const TypeBinding *types;
} Environment;

// Whatever can be called: a function, a lambda, a method, a class or a variant.
typedef struct {
    const Symbol *symbol;
    Environment environment;
} Closure;

typedef struct {
    Word address;
    ActualType type;
} Object;

typedef struct {
    Word value;
    Word block_size; // in the first word of a block from `malloc` or `new`, until it is freed
    bool is_dead;
} Slot;

typedef struct {
    Arena *arena;
    Behaviour behaviour;
    Census *census;
    const char *input;
    jmp_buf on_stop;
    uint32_t steps;
    uint32_t call_depth;

    VECTOR(Slot) memory;
    VECTOR(Closure) closures;       // a function value is a place in here, counted from 1
    VECTOR(ActualType) type_frames; // and so is word 0 of an object
    VECTOR(Object) temporaries;
    Map globals; // from each symbol to its Local, once it is initialised
    Environment environment;
    Word result; // of the `return` that is under way
} Evaluator;

typedef enum {
    FLOW_NEXT,
    FLOW_BREAK,
    FLOW_CONTINUE,
    FLOW_RETURN,
} Flow;

static inline Word word_from_bool(bool value)
{
    return value ? WORD_TRUE : 0;
}

// ---- evaluate.c

_Noreturn void evaluator_stop(Evaluator *evaluator, Ending ending, const char *reason);
void evaluator_step(Evaluator *evaluator);
void evaluator_count(Evaluator *evaluator, Family family, uint32_t kind);

// ---- memory.c

void memory_start(Evaluator *evaluator);
Word memory_reserve(Evaluator *evaluator, Word size);
void memory_retire(Evaluator *evaluator, Word address, Word size);
Word memory_load(Evaluator *evaluator, Word address);
void memory_store(Evaluator *evaluator, Word address, Word value);
void memory_copy(Evaluator *evaluator, Word target, Word source, Word size);
Word memory_new_cell(Evaluator *evaluator, Word lower, Word upper);
Word memory_make_block(Evaluator *evaluator, Word address, Word size);
Word memory_new_block(Evaluator *evaluator, Word size);
void memory_check_block(Evaluator *evaluator, Word address);
void memory_free_block(Evaluator *evaluator, Word address);

// ---- actual_type.c

ActualType actual_type(Type *type, const TypeBinding *bindings);
ActualType actual_type_of(const Evaluator *evaluator, const Expr *expr);
ActualType actual_part(ActualType type, uint32_t index);
bool actual_is_object(ActualType type);

// The variables of a polymorphic symbol, as one use in the running function decides them.
const TypeBinding *actual_bind_use(Evaluator *evaluator, const Symbol *symbol,
                                   const Instance *instance);

// The type parameters of a class or an enum, which also start the schemes of its methods.
const TypeBinding *actual_bind_parameters(Evaluator *evaluator, ActualType type,
                                          const Symbol *symbol);

ActualType actual_field(Evaluator *evaluator, ActualType type, Word variant, uint32_t index);
Word actual_size(Evaluator *evaluator, ActualType type);

// ---- value.c

// Writes a value as the whole argument of `print`.
void value_print(Evaluator *evaluator, Word value, ActualType type);

// Negative, zero or positive.
int value_compare(Evaluator *evaluator, Word left, Word right, ActualType type);

// Reads what is at an address as an expression gives it: an object stays where it is.
Word value_at(Evaluator *evaluator, Word address, ActualType type);

// Puts a word, or moves an object, where nothing needs to be destroyed.
void value_put(Evaluator *evaluator, Word address, Word value, ActualType type);

// ---- object.c

Object object_member(Evaluator *evaluator, Object object, uint32_t index);
Word object_construct(Evaluator *evaluator, Closure constructor, const Word *arguments);
Word object_make_copy(Evaluator *evaluator, Object source);
Word object_move_out(Evaluator *evaluator, Object source);
void object_run_destructors(Evaluator *evaluator, Object object); // accepts any type
void object_delete(Evaluator *evaluator, Object object);
void object_destroy_temporaries(Evaluator *evaluator, uint32_t kept);

// ---- local.c

// Adds a zeroed variable to the environment, and returns its address.
Word local_declare(Evaluator *evaluator, const Symbol *symbol);
void local_define(Evaluator *evaluator, const Symbol *symbol, Word value);
void local_define_variable(Evaluator *evaluator, const Variable *variable);
Word local_address(Evaluator *evaluator, const Symbol *symbol);

// Ends the variables that were declared since `outer`, the latest first.
void local_leave_scope(Evaluator *evaluator, const Local *outer);

// ---- call.c

Word call_make_value(Evaluator *evaluator, Closure closure);
Word call_closure(Evaluator *evaluator, Closure closure, const Word *arguments);
Word call_method(Evaluator *evaluator, Closure method, Word receiver, const Word *arguments);
Word call_evaluate(Evaluator *evaluator, const Expr *expr);

// ---- built_in.c

Word built_in_call(Evaluator *evaluator, Closure closure, const Word *arguments);

// ---- operator.c

Word operator_evaluate_chain(Evaluator *evaluator, const Expr *expr);
Word operator_offset(Evaluator *evaluator, Word pointer, Word count, ActualType pointer_type);

// ---- expression.c

Word expression_value(Evaluator *evaluator, const Expr *expr);
Word expression_address(Evaluator *evaluator, const Expr *expr);

// A value to store, pass or return: an object is a copy, or is moved out of a temporary.
Word expression_owned_value(Evaluator *evaluator, const Expr *expr);

// ---- pattern.c

// Declares the names in the pattern as far as it fits.
bool pattern_fits(Evaluator *evaluator, const Pattern *pattern, Word value);

// ---- statement.c

Flow statement_run(Evaluator *evaluator, const Stmt *stmt);

#endif
