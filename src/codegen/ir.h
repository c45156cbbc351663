// The one form between syntax trees and instructions: trees of operations on words, with no types,
// classes, patterns or closures left.
//
// A node evaluates its operands in order, and then yields one word or nothing. Control flow is
// structured and may stand inside an operand, which is what makes inlining easy on a stack machine.
// An IR_EXIT or IR_RETURN only ever leaves sequences, blocks, loops and the branches of an IR_IF,
// so it never abandons an operand on the stack.
#ifndef CODEGEN_IR_H
#define CODEGEN_IR_H

#include "base/buffer.h"
#include "base/source.h"

enum {
    // At least this many words from address 0 are forbidden to data, so following null faults at
    // any smaller offset without a check.
    IR_GUARDED_WORDS = 16,
};

// X(name, spelling). The comment shows Ir.value, then the operands in brackets.
//
// A new cell's two words move to HP, which advances, and the address of the high one is the result.
// With that address safe on the stack, `after` then makes room for the next cell; it yields
// nothing.
#define IR_OPERATIONS(X)                                                                           \
    X(CONSTANT, "const")              /* the word */                                               \
    X(LOCAL, "local")                 /* local */                                                  \
    X(SET_LOCAL, "set")               /* local [value] */                                          \
    X(LOCAL_ADDRESS, "address")       /* local: of its lowest word */                              \
    X(GLOBAL_ADDRESS, "global")       /* a word's index among the globals */                       \
    X(GLOBALS_START, "globals-start") /* the address of the first, only to read them all */        \
    X(GLOBALS_END, "globals-end")     /* the address after the last global */                      \
    X(TYPE_FRAME, "type-frame")       /* index: its address; they lie in order, with no gaps */    \
    X(TYPE_FRAMES_END, "frames-end")  /* the address after the last one */                         \
    X(FUNCTION_VALUE, "function")     /* function: one that captures nothing, as a value */        \
    X(CODE_ADDRESS, "code")           /* function: where its code starts */                        \
    X(ENVIRONMENT, "environment")     /* the closure that was called; only before all else */      \
    X(REGISTER, "register")           /* register */                                               \
    X(SET_REGISTER, "set-register")   /* register [value] */                                       \
    X(LOAD, "load")                   /* offset [address] */                                       \
    X(STORE, "store")                 /* offset [value, address] */                                \
    X(COPY, "copy")                   /* words [from, to]: reads them before it evaluates `to` */  \
    X(NEW_CELL, "new-cell")           /* [low, high, after]: see below */                          \
    X(NEW_PAIR, "new-pair")           /* [high, low, after] */                                     \
    X(NEGATE, "neg")                  /* [a] */                                                    \
    X(COMPLEMENT, "complement")       /* [a] */                                                    \
    X(NOT, "not")                     /* [a], which is 0 or -1 */                                  \
    X(ADD, "add")                     /* [a, b], from here to GREATER_EQUAL */                     \
    X(SUBTRACT, "sub")                                                                             \
    X(MULTIPLY, "mul")                                                                             \
    X(DIVIDE, "div")                                                                               \
    X(REMAINDER, "mod")                                                                            \
    X(BIT_AND, "bit-and")                                                                          \
    X(BIT_OR, "bit-or")                                                                            \
    X(BIT_XOR, "bit-xor")                                                                          \
    X(SHIFT_LEFT, "shl")                                                                           \
    X(SHIFT_RIGHT, "shr")                                                                          \
    X(EQUAL, "eq")                                                                                 \
    X(NOT_EQUAL, "ne")                                                                             \
    X(LESS, "lt")                                                                                  \
    X(GREATER, "gt")                                                                               \
    X(LESS_EQUAL, "le")                                                                            \
    X(GREATER_EQUAL, "ge")                                                                         \
    X(AND, "and")                   /* [two or more truth values], up to the first false one */    \
    X(OR, "or")                     /* the same, up to the first true one */                       \
    X(SEQUENCE, "do")               /* [any number]: only the last may yield a word */             \
    X(KEEP, "keep")                 /* [value, statement]: the value waits on the stack */         \
    X(DROP, "drop")                 /* [value] */                                                  \
    X(IF, "if")                     /* [condition, then] or [condition, then, else] */             \
    X(WHILE, "while")               /* [condition, body] */                                        \
    X(BLOCK, "block")               /* label [any number]: a sequence that can be left */          \
    X(EXIT, "exit")                 /* label [] or [value]: goes to the end of that block */       \
    X(RETURN, "return")             /* [] or [value] */                                            \
    X(CALL, "call")                 /* function [arguments, last parameter first] */               \
    X(CALL_CLOSURE, "call-closure") /* function [arguments, its closure] */                        \
    X(CALL_VALUE, "call-value")     /* [arguments, a function value] */                            \
    X(CALL_ADDRESS, "call-address") /* [arguments, a code address] */                              \
    X(TRAP, "trap")                 /* number [] or [value]; may yield what it leaves on top */    \
    X(POP, "pop")                   /* yields a word that a trap has left on the stack */          \
    X(HALT, "halt")

typedef enum {
#define X(name, spelling) IR_##name,
    IR_OPERATIONS(X)
#undef X
} IrOp;

// The operation that does the same with its two operands swapped; IR_CONSTANT if none does.
IrOp ir_mirrored(IrOp op);

// What Ir.value holds.
typedef enum {
    IR_VALUE_NONE,
    IR_VALUE_NUMBER,
    IR_VALUE_LOCAL,
    IR_VALUE_FUNCTION,
    IR_VALUE_LABEL,
} IrValueKind;

extern const uint8_t ir_value_kinds[IR_HALT + 1];

static inline IrValueKind ir_value_kind(IrOp op)
{
    return (IrValueKind)ir_value_kinds[op];
}

// What it means when a load, store, copy or call meets address 0. X(name, message)
#define IR_FAULTS(X)                                                                               \
    X(HEAD, "the head of an empty list")                                                           \
    X(TAIL, "the tail of an empty list")                                                           \
    X(NULL_POINTER, "following a null pointer")                                                    \
    X(TUPLE, "using a tuple that has no value yet")                                                \
    X(FUNCTION, "calling a function variable that has no value yet")                               \
    X(ENUM, "using an enum variable that has no value yet")

typedef enum {
    FAULT_NONE, // the access cannot fail, so it may be dropped if its value is not needed
#define X(name, message) FAULT_##name,
    IR_FAULTS(X)
#undef X
} IrFault;

typedef struct Ir Ir;
struct Ir {
    uint8_t op;    // an IrOp; a program has millions of nodes
    uint8_t fault; // an IrFault
    // Whether it yields a word. A call yields one exactly when its function returns one. A node
    // that never ends (an exit, a return, a halt) yields none, but may stand where one is wanted.
    bool yields;
    uint8_t effects; // for the simplifier
    int32_t value;
    // Statements, calls and whatever can fault have one; with 0 it is that of the node around it.
    Location location;
    uint32_t inlining; // 0, or 1 + an index in IrProgram.inlinings
    Ir *first;         // operand
    Ir *next;          // operand of the same node
};

// A local is set before it is read. Those whose scopes do not overlap may share an offset.
typedef struct {
    const char *name; // NULL for a temporary
    uint32_t offset;  // a parameter: its position; otherwise, words from the frame's first local
    uint32_t words;   // more than one only for an object, which is reached through its address
} IrLocal;

// Every parameter is one word. An object is passed as its address, and is returned through an
// address that the caller passes after the other arguments.
typedef struct {
    const char *name; // as the user knows it: "main", "Box.get", "lambda"
    Location location;
    bool is_library; // bundled or made by the compiler, so messages look past it to its caller
    bool returns_value;
    uint32_t parameter_count;
    VECTOR(IrLocal) locals; // the parameters come first
    uint32_t frame_words;   // for the other locals
    uint32_t label_count;
    Ir *body; // yields nothing; it reaches its end only if the function returns no value
} IrFunction;

#define IR_NO_FUNCTION UINT32_MAX

// Three instructions, each an `ldc` and a `nop`, that load a class's size, copier and destructor.
typedef struct {
    const char *name;
    uint32_t words;
    uint32_t copier;     // function(to, from), or IR_NO_FUNCTION: its address is then 0
    uint32_t destructor; // function(object), or the same
} IrTypeFrame;

typedef struct {
    const char *name;
    uint32_t index; // of its first word
    uint32_t words;
} IrGlobal;

// A call that was replaced by the body of its function, kept for backtraces.
typedef struct {
    uint32_t function;
    Location call;
    uint32_t parent; // the Ir.inlining of the call
} IrInlining;

// A function value is the address of a word that holds a code address: a word in the code for a
// function that captures nothing, or the high word of a closure's first cell. A program without
// closures may use the code address itself.
typedef struct {
    Arena *arena;
    VECTOR(IrFunction *) functions;
    VECTOR(IrTypeFrame) type_frames;
    VECTOR(IrGlobal) globals; // in the order of their words
    VECTOR(IrInlining) inlinings;
    uint32_t global_words; // they start as zero
    bool has_closures;
    // Runs first, if the program has a heap: it divides the memory, and returns the value for SP.
    uint32_t layout; // or IR_NO_FUNCTION
    // Stores the initial value of each global before anything reads it, and assigns to none.
    uint32_t initialiser; // or IR_NO_FUNCTION
    uint32_t entry;       // initialises the globals, calls main, and destroys the globals
} IrProgram;

// ---- Building nodes. Each sets `yields` as its operation has it; for a sequence, a block or an
// IR_IF, that is as its last operand has it, and for a call or a trap it is left to the caller.

Ir *ir_leaf(Arena *arena, IrOp op, int32_t value);
Ir *ir_unary(Arena *arena, IrOp op, int32_t value, Ir *operand);
Ir *ir_binary(Arena *arena, IrOp op, int32_t value, Ir *first, Ir *second);

// Operands that are gathered one by one. A zeroed list is empty.
typedef struct {
    Ir *first;
    Ir *last;
} IrList;

static inline void ir_list_add(IrList *list, Ir *node)
{
    *(list->last != NULL ? &list->last->next : &list->first) = node;
    list->last = node;
}

Ir *ir_node(Arena *arena, IrOp op, int32_t value, IrList operands);

#endif
