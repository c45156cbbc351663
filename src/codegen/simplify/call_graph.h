// One look at every function that the program reaches, before any is changed: who calls whom, how
// often that is likely to happen, and what is done to each variable.
#ifndef CODEGEN_SIMPLIFY_CALL_GRAPH_H
#define CODEGEN_SIMPLIFY_CALL_GRAPH_H

#include "codegen/simplify/globals.h"

typedef struct {
    uint32_t sets;
    bool is_in_memory; // its address is taken
} LocalUse;

// A constant that every call passes for a parameter.
typedef struct {
    enum {
        ARGUMENT_UNSEEN,
        ARGUMENT_FIXED,
        ARGUMENT_VARIES
    } state;
    IrOp op; // IR_CONSTANT or IR_FUNCTION_VALUE
    int32_t value;
} Argument;

typedef struct {
    LocalUse *locals;
    Argument *arguments;  // by parameter
    size_t words;         // an estimate of the size of its code
    uint32_t callers;     // the places that call it, outside itself
    uint32_t self_calls;  // the places inside
    bool escapes;         // it may be called in other ways: as a value, or from a table
    bool shares_a_cycle;  // with another function
    bool is_hot;          // it may run many times, as far as loops and recursion tell
    bool takes_addresses; // of its locals
    bool uses_raw_stack;  // see node_uses_raw_stack
} FunctionUse;

typedef struct {
    FunctionUse *functions; // by index
    VECTOR(uint32_t) order; // callees before their callers, cycles aside
    size_t words;           // of all the functions
    Globals globals;
} CallGraph;

CallGraph call_graph_build(Arena *arena, const IrProgram *program);

static inline bool call_graph_is_recursive(const FunctionUse *use)
{
    return use->self_calls > 0 || use->shares_a_cycle;
}

#endif
