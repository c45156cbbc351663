// Writes seeded random machine code. A share of it is wild: it reads above SP, moves the registers,
// jumps anywhere and overwrites the code.
#ifndef TESTS_UNIT_RANDOM_CODE_H
#define TESTS_UNIT_RANDOM_CODE_H

#include "base/vector.h"
#include "ssm/instruction.h"

// The machine that it is written for.
enum {
    MEMORY_WORDS = 2500,
    HEAP_START = 1500,
};

typedef struct {
    Arena *arena;
    uint64_t random;
    uint32_t wildness; // in statements per hundred
    VECTOR(Word) code;
    VECTOR(Word) functions; // the addresses of those written so far
} Writer;

// A random number from `low` to `high`.
Word between(Writer *writer, Word low, Word high);

// One of the arguments, at random.
#define PICK(writer, ...)                                                                          \
    ((const Word[]){__VA_ARGS__})[between(writer, 0, COUNT_OF(((const Word[]){__VA_ARGS__})) - 1)]

// Adds an instruction, with the operand if it takes one.
void put(Writer *writer, Word opcode, Word operand);

// Some functions, and an endless loop that calls them.
void put_program(Writer *writer);

#endif
