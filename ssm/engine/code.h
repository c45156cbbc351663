// The form of decoded code, which the decoder writes and the handlers execute.
//
// A block is an array of slots: a header, and then for each fused group of actions its handler and
// the operands of those actions. Each handler ends by calling the next.
#ifndef SSM_ENGINE_CODE_H
#define SSM_ENGINE_CODE_H

#include "ssm/instruction.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

// What instructions become; actions.h says which becomes what. Those from IF on end a block.
// clang-format off
#define ENGINE_ACTIONS(X) \
    X(LOCAL) X(FIXED) X(STACKED) X(LOAD) X(LOCAL_ADDRESS) X(STACK_ADDRESS) X(OFFSET) \
    X(SET_LOCAL) X(SET_REGISTER) X(SET_GLOBAL) X(SET_STACKED) X(STORE) X(MOVE) X(SWAP) X(ADJUST) \
    X(LOCAL_BLOCK) X(STACKED_BLOCK) X(LOAD_BLOCK) \
    X(SET_LOCAL_BLOCK) X(SET_STACKED_BLOCK) X(STORE_BLOCK) X(ALLOCATE) X(ALLOCATE_PAIR) \
    X(ADD) X(SUB) X(MUL) X(AND) X(OR) X(XOR) X(LSL) X(LSR) X(ROL) X(ROR) \
    X(EQ) X(NE) X(LT) X(GT) X(LE) X(GE) X(NEG) X(NOT) X(DIV) X(MOD) X(DIV_BY) X(MOD_BY) \
    X(LINK) X(UNLINK) X(SET_SP) X(SET_MP) X(SET_HP) X(SP_FROM_MP) X(MP_FROM_SP) X(PRINT) \
    X(IF) X(IF_EQUAL) X(IF_LESS) X(IF_GREATER) X(JUMP) X(CALL) X(RETURN) X(STEP)
// clang-format on

typedef enum {
    ACTION_NONE,
#define X(name) ACTION_##name,
    ENGINE_ACTIONS(X)
#undef X
} Action;

enum {
    // MP is kept this far from the ends of memory, so that nearer locals need no check.
    ENGINE_REACH_BELOW = 12,
    ENGINE_REACH_ABOVE = 128,
    // The steps between two returns to the driver. They bound the depth of C's stack where the
    // compiler does not turn the handlers' calls into jumps.
    ENGINE_SLICE = 8192,
    // The steps of a stub, which stands in for a block until it is needed. No slice has so many.
    ENGINE_STUB_STEPS = ENGINE_SLICE + 1,
};

typedef union Slot Slot;
typedef struct Context Context;

// The machine's busiest state travels in the arguments, and so in the host's registers. `top` is a
// copy of the word at `sp`, and `budget` is what is left of the slice.
typedef void Handler(const Slot *restrict slot, Word *sp, Word *mp, Word top, int64_t budget,
                     Context *context);

// Where the machine is if the handlers give up here, and the steps that were charged in vain.
typedef struct {
    uint32_t pc;
    uint32_t unspent_steps;
} Exit;

union Slot {
    Handler *handler;
    ptrdiff_t offset;
    int64_t wide;
    Word word;
    Word *cell;
    Slot *link; // to the first handler of a block
    Exit exit;
};

// The header, counted back from the first handler. The block may be entered if SP is between its
// bounds. A stub has only an exit, and after that the link which leads to it.
enum {
    HEADER_LOWEST_SP = -3,
    HEADER_HIGHEST_SP = -2,
    HEADER_EXIT = -1,
};

// A stretch of memory in which an access needs nothing more than to be inside it.
typedef struct {
    Word *words;
    uint32_t start;
    uint32_t count;
} Window;

static inline bool window_holds(const Window *window, Word address, uint32_t count)
{
    return (uint64_t)((uint32_t)address - window->start) + count <= window->count;
}

struct Context {
    Word *memory;
    Window loads;
    Window stores;
    Window heap;
    Window frames; // for MP
    Window stack;  // for SP, when a program assigns to it
    Word *hp;
    uint64_t heap_words;
    FILE *output; // NULL while printing is the stepper's business
    bool *is_mid_line;
    Slot **blocks; // by address; NULL if it has not been decoded
    uint32_t code_words;
    // What the last handler leaves behind.
    const Slot *exit;
    Word *sp;
    Word *mp;
    int64_t budget;
};

#endif
