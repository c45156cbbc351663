// What each action does. Only handlers.c includes this: there they are strung together, and the C
// compiler removes what one does that the next undoes.
//
// An action takes its operands from the slots that follow, in the order given above it. It writes
// every word that its instructions would, also those that end up above SP. If it cannot go on, it
// changes nothing and returns false, with its `exit` as the latest slot taken.
#ifndef SSM_ENGINE_ACTIONS_H
#define SSM_ENGINE_ACTIONS_H

#include "ssm/engine/code.h"
#include "ssm/machine/arithmetic.h"
#include "ssm/machine/layout.h"

#include <limits.h>

#ifdef __GNUC__
#define ALWAYS_INLINE static inline __attribute__((always_inline))
#define LIKELY(condition) __builtin_expect((condition), 1)
#else
#define ALWAYS_INLINE static inline
#define LIKELY(condition) (condition)
#endif

// A handler's arguments.
typedef struct {
    const Slot *slot; // the next to be taken
    Word *sp;
    Word *mp;
    Word top;
    int64_t budget;
    Context *context;
} State;

ALWAYS_INLINE const Slot *take(State *state)
{
    return state->slot++;
}

// Takes the exit.
ALWAYS_INLINE bool provided(State *state, bool condition)
{
    state->slot++;
    return LIKELY(condition);
}

ALWAYS_INLINE bool push(State *state, Word value)
{
    *++state->sp = state->top = value;
    return true;
}

ALWAYS_INLINE bool replace_top(State *state, Word value)
{
    *state->sp = state->top = value;
    return true;
}

ALWAYS_INLINE bool move_sp(State *state, ptrdiff_t distance)
{
    state->sp += distance;
    state->top = *state->sp;
    return true;
}

ALWAYS_INLINE bool pop_into(State *state, Word *cell)
{
    *cell = state->top;
    return move_sp(state, -1);
}

ALWAYS_INLINE Word address_of(const State *state, const Word *cell)
{
    return (Word)(cell - state->context->memory);
}

// Pads a sequence to its full length.
ALWAYS_INLINE bool do_NONE(State *state)
{
    (void)state;
    return true;
}

// ldl: offset
ALWAYS_INLINE bool do_LOCAL(State *state)
{
    return push(state, state->mp[take(state)->offset]);
}

// ldc, ldr, or ldc and lda: the cell that holds the constant, the register or the global
ALWAYS_INLINE bool do_FIXED(State *state)
{
    return push(state, *take(state)->cell);
}

// lds: offset
ALWAYS_INLINE bool do_STACKED(State *state)
{
    return push(state, state->sp[take(state)->offset]);
}

// lda: word (the offset less the start of the window), exit
ALWAYS_INLINE bool do_LOAD(State *state)
{
    const Window *loads = &state->context->loads;
    const uint32_t index = (uint32_t)word_add(state->top, take(state)->word);
    return provided(state, index < loads->count) && replace_top(state, loads->words[index]);
}

// ldla: word
ALWAYS_INLINE bool do_LOCAL_ADDRESS(State *state)
{
    return push(state, word_add(address_of(state, state->mp), take(state)->word));
}

// ldsa: word
ALWAYS_INLINE bool do_STACK_ADDRESS(State *state)
{
    return push(state, word_add(address_of(state, state->sp), take(state)->word));
}

// ldaa: word
ALWAYS_INLINE bool do_OFFSET(State *state)
{
    return replace_top(state, word_add(state->top, take(state)->word));
}

// stl: offset
ALWAYS_INLINE bool do_SET_LOCAL(State *state)
{
    return pop_into(state, state->mp + take(state)->offset);
}

// str: cell
ALWAYS_INLINE bool do_SET_REGISTER(State *state)
{
    return pop_into(state, take(state)->cell);
}

// ldc and sta: word (the constant), cell
ALWAYS_INLINE bool do_SET_GLOBAL(State *state)
{
    state->sp[1] = take(state)->word;
    return pop_into(state, take(state)->cell);
}

// sts: offset
ALWAYS_INLINE bool do_SET_STACKED(State *state)
{
    return pop_into(state, state->sp + take(state)->offset);
}

// sta: as LOAD
ALWAYS_INLINE bool do_STORE(State *state)
{
    const Window *stores = &state->context->stores;
    const uint32_t index = (uint32_t)word_add(state->top, take(state)->word);
    return provided(state, index < stores->count) && move_sp(state, -1) &&
           pop_into(state, stores->words + index);
}

// ldrr: target cell, source cell
ALWAYS_INLINE bool do_MOVE(State *state)
{
    Word *target = take(state)->cell;
    *target = *take(state)->cell;
    return true;
}

ALWAYS_INLINE bool do_SWAP(State *state)
{
    const Word below = state->sp[-1];
    state->sp[-1] = state->top;
    return replace_top(state, below);
}

// ajs: offset
ALWAYS_INLINE bool do_ADJUST(State *state)
{
    return move_sp(state, take(state)->offset);
}

// Like memmove, but blocks are short and a call would make the handler save its registers.
ALWAYS_INLINE void copy_block(Word *to, const Word *from, ptrdiff_t count)
{
    const ptrdiff_t step = from < to ? -1 : 1;
    for (ptrdiff_t i = from < to ? count - 1 : 0; count > 0; count--, i += step) {
        to[i] = from[i];
    }
}

// The six actions on blocks: word (from `base` to the first word), offset (the count), exit.
// `popped` is 1 if the base was on the stack.
ALWAYS_INLINE bool push_block(State *state, Word base, ptrdiff_t popped)
{
    const Word from = word_add(base, take(state)->word);
    const ptrdiff_t count = take(state)->offset;
    if (!provided(state, window_holds(&state->context->loads, from, (uint32_t)count))) {
        return false;
    }
    copy_block(state->sp + 1 - popped, state->context->memory + from, count);
    return move_sp(state, count - popped);
}

ALWAYS_INLINE bool pop_block(State *state, Word base, ptrdiff_t popped)
{
    const Word to = word_add(base, take(state)->word);
    const ptrdiff_t count = take(state)->offset;
    if (!provided(state, window_holds(&state->context->stores, to, (uint32_t)count))) {
        return false;
    }
    copy_block(state->context->memory + to, state->sp + 1 - popped - count, count);
    return move_sp(state, -count - popped);
}

#define BLOCK_ACTION(name, transfer, base, popped)                                                 \
    ALWAYS_INLINE bool do_##name(State *state)                                                     \
    {                                                                                              \
        return transfer(state, base, popped);                                                      \
    }
BLOCK_ACTION(LOCAL_BLOCK, push_block, address_of(state, state->mp), 0)
BLOCK_ACTION(STACKED_BLOCK, push_block, address_of(state, state->sp), 0)
BLOCK_ACTION(LOAD_BLOCK, push_block, state->top, 1)
BLOCK_ACTION(SET_LOCAL_BLOCK, pop_block, address_of(state, state->mp), 0)
BLOCK_ACTION(SET_STACKED_BLOCK, pop_block, address_of(state, state->sp), 0)
BLOCK_ACTION(STORE_BLOCK, pop_block, state->top, 1)
#undef BLOCK_ACTION

// The words have been copied to `first`.
ALWAYS_INLINE bool finish_allocation(State *state, Word first, ptrdiff_t count)
{
    *state->context->hp = first + (Word)count;
    state->context->heap_words += (uint64_t)count;
    state->sp -= count;
    return push(state, first + (Word)count - 1);
}

// sth and stmh: offset (the count), exit
ALWAYS_INLINE bool do_ALLOCATE(State *state)
{
    const Word first = *state->context->hp;
    const ptrdiff_t count = take(state)->offset;
    if (!provided(state, window_holds(&state->context->heap, first, (uint32_t)count))) {
        return false;
    }
    copy_block(state->context->memory + first, state->sp + 1 - count, count);
    return finish_allocation(state, first, count);
}

// stmh 2: exit
ALWAYS_INLINE bool do_ALLOCATE_PAIR(State *state)
{
    const Word first = *state->context->hp;
    if (!provided(state, window_holds(&state->context->heap, first, 2))) {
        return false;
    }
    Word *pair = state->context->memory + first;
    pair[0] = state->sp[-1];
    pair[1] = state->top;
    return finish_allocation(state, first, 2);
}

#define X(name, result)                                                                            \
    ALWAYS_INLINE bool do_##name(State *state)                                                     \
    {                                                                                              \
        const Word b = state->top;                                                                 \
        const Word a = *--state->sp;                                                               \
        return replace_top(state, result);                                                         \
    }
WORD_OPERATORS(X)
#undef X

ALWAYS_INLINE bool do_NEG(State *state)
{
    return replace_top(state, word_subtract(0, state->top));
}

ALWAYS_INLINE bool do_NOT(State *state)
{
    return replace_top(state, ~state->top);
}

// Zero faults, and -1 may overflow.
ALWAYS_INLINE bool is_plain_divisor(Word divisor)
{
    return divisor != 0 && divisor != -1;
}

// div: exit
ALWAYS_INLINE bool do_DIV(State *state)
{
    return provided(state, is_plain_divisor(state->top)) &&
           replace_top(state, *--state->sp / state->top);
}

// mod: exit
ALWAYS_INLINE bool do_MOD(State *state)
{
    return provided(state, is_plain_divisor(state->top)) &&
           replace_top(state, *--state->sp % state->top);
}

// ldc and div: word (the divisor), wide (its reciprocal), offset (the bits of that fraction)
ALWAYS_INLINE bool do_DIV_BY(State *state)
{
    state->sp[1] = take(state)->word;
    const int64_t product = state->top * take(state)->wide;
    const ptrdiff_t bits = take(state)->offset;
    const int64_t floor = product < 0 ? ~(~product >> bits) : product >> bits;
    return replace_top(state, (Word)floor + (state->top < 0));
}

// ldc and mod: the same
ALWAYS_INLINE bool do_MOD_BY(State *state)
{
    const Word dividend = state->top;
    return do_DIV_BY(state) && replace_top(state, dividend - state->top * state->sp[1]);
}

// link: offset
ALWAYS_INLINE bool do_LINK(State *state)
{
    push(state, address_of(state, state->mp));
    state->mp = state->sp;
    return do_ADJUST(state);
}

// unlink: exit
ALWAYS_INLINE bool do_UNLINK(State *state)
{
    const Window *frames = &state->context->frames;
    const uint32_t index = (uint32_t)*state->mp - frames->start;
    if (!provided(state, index < frames->count && state->mp <= state->sp)) {
        return false;
    }
    state->sp = state->mp;
    state->mp = frames->words + index;
    return move_sp(state, -1);
}

// Moving the stack as a whole is the stepper's business. `popped` is 1 if the address was on it.
ALWAYS_INLINE bool assign_sp(State *state, Word address, Word popped)
{
    const int64_t distance = (int64_t)address - address_of(state, state->sp);
    return provided(state, window_holds(&state->context->stack, address, 1) &&
                               distance + popped <= LAYOUT_LONGEST_RESERVATION) &&
           move_sp(state, (ptrdiff_t)distance);
}

// str SP: exit
ALWAYS_INLINE bool do_SET_SP(State *state)
{
    return assign_sp(state, state->top, 1);
}

// ldrr SP MP: exit
ALWAYS_INLINE bool do_SP_FROM_MP(State *state)
{
    return assign_sp(state, address_of(state, state->mp), 0);
}

// str MP: exit
ALWAYS_INLINE bool do_SET_MP(State *state)
{
    if (!provided(state, window_holds(&state->context->frames, state->top, 1))) {
        return false;
    }
    state->mp = state->context->memory + state->top;
    return move_sp(state, -1);
}

// ldrr MP SP
ALWAYS_INLINE bool do_MP_FROM_SP(State *state)
{
    state->mp = state->sp;
    return true;
}

// str HP, while collisions are watched for: exit
ALWAYS_INLINE bool do_SET_HP(State *state)
{
    Word *hp = state->context->hp;
    const uint32_t reserved = (uint32_t)word_subtract(state->top, *hp);
    return provided(state, reserved <= LAYOUT_LONGEST_RESERVATION &&
                               window_holds(&state->context->heap, *hp, reserved)) &&
           pop_into(state, hp);
}

// trap 1, for ASCII: exit
ALWAYS_INLINE bool do_PRINT(State *state)
{
    const Context *context = state->context;
    if (!provided(state, (uint32_t)state->top <= SCHAR_MAX && context->output != NULL &&
                             putc_unlocked(state->top, context->output) != EOF)) {
        return false;
    }
    *context->is_mid_line = state->top != '\n';
    return move_sp(state, -1);
}

// Charges the block's steps. If it cannot be entered, its header is the exit.
ALWAYS_INLINE bool enter(State *state, const Slot *block)
{
    state->slot = block;
    state->budget -= block[HEADER_EXIT].exit.unspent_steps;
    return LIKELY(state->budget >= 0) && LIKELY(state->sp >= block[HEADER_LOWEST_SP].cell) &&
           LIKELY(state->sp <= block[HEADER_HIGHEST_SP].cell);
}

// The hint only keeps this a branch. A conditional move would make all later operands wait for it.
ALWAYS_INLINE bool branch(State *state, bool condition)
{
    move_sp(state, -1);
    if (LIKELY(condition)) {
        return enter(state, state->slot[0].link);
    }
    return enter(state, state->slot[1].link);
}

// brf or brt: link if the word is not 0, link if it is
ALWAYS_INLINE bool do_IF(State *state)
{
    return branch(state, state->top != WORD_FALSE);
}

// A comparison and a branch: word, link if it holds, link if not. The word is -1 if the instruction
// asked the opposite, as `ne` does, which matters for the result that stays above SP.
#define COMPARE_AND_BRANCH(name, test)                                                             \
    ALWAYS_INLINE bool do_##name(State *state)                                                     \
    {                                                                                              \
        const bool holds = *--state->sp test state->top;                                           \
        *state->sp = take(state)->word ^ -holds;                                                   \
        return branch(state, holds);                                                               \
    }
COMPARE_AND_BRANCH(IF_EQUAL, ==)
COMPARE_AND_BRANCH(IF_LESS, <)
COMPARE_AND_BRANCH(IF_GREATER, >)
#undef COMPARE_AND_BRANCH

// Goes on in another block: link
ALWAYS_INLINE bool do_JUMP(State *state)
{
    return enter(state, state->slot->link);
}

// The block at the address on top, or NULL.
ALWAYS_INLINE const Slot *block_on_top(const State *state)
{
    const Context *context = state->context;
    return LIKELY((uint32_t)state->top < context->code_words)
               ? context->blocks[(uint32_t)state->top]
               : NULL;
}

// jsr: word (the return address), exit
ALWAYS_INLINE bool do_CALL(State *state)
{
    const Word next = take(state)->word;
    const Slot *block = block_on_top(state);
    return provided(state, block != NULL) && replace_top(state, next) && enter(state, block);
}

// ret: exit
ALWAYS_INLINE bool do_RETURN(State *state)
{
    const Slot *block = block_on_top(state);
    return provided(state, block != NULL) && move_sp(state, -1) && enter(state, block);
}

// Leaves the instruction to the stepper: exit
ALWAYS_INLINE bool do_STEP(State *state)
{
    return provided(state, false);
}

#endif
