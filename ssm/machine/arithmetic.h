// What the operators compute, for both engines. Everything wraps, as in Java.
#ifndef SSM_MACHINE_ARITHMETIC_H
#define SSM_MACHINE_ARITHMETIC_H

#include "ssm/instruction.h"

enum {
    WORD_BITS = 32,
    WORD_FALSE = 0,
    WORD_TRUE = -1,
};

static inline Word word_add(Word a, Word b)
{
    return (Word)((uint32_t)a + (uint32_t)b);
}

static inline Word word_subtract(Word a, Word b)
{
    return (Word)((uint32_t)a - (uint32_t)b);
}

static inline Word word_shift_left(Word a, Word count)
{
    return (Word)((uint32_t)a << ((uint32_t)count % WORD_BITS));
}

// Keeps the sign, which `>>` alone does not promise in C.
static inline Word word_shift_right(Word a, Word count)
{
    const uint32_t bits = (uint32_t)count % WORD_BITS;
    return a < 0 ? ~(~a >> bits) : a >> bits;
}

// X(name, result), for the instructions that pop b and a, and push one result whatever they are.
#define WORD_OPERATORS(X)                                                                          \
    X(ADD, word_add(a, b))                                                                         \
    X(SUB, word_subtract(a, b))                                                                    \
    X(MUL, (Word)((uint32_t)a * (uint32_t)b))                                                      \
    X(AND, (a & b))                                                                                \
    X(OR, (a | b))                                                                                 \
    X(XOR, (a ^ b))                                                                                \
    X(LSL, word_shift_left(a, b))                                                                  \
    X(LSR, word_shift_right(a, b))                                                                 \
    X(ROL, word_shift_left(a, b) | word_shift_right(a, word_subtract(0, b)))                       \
    X(ROR, word_shift_right(a, b) | word_shift_left(a, word_subtract(0, b)))                       \
    X(EQ, -(a == b))                                                                               \
    X(NE, -(a != b))                                                                               \
    X(LT, -(a < b))                                                                                \
    X(GT, -(a > b))                                                                                \
    X(LE, -(a <= b))                                                                               \
    X(GE, -(a >= b))

#endif
