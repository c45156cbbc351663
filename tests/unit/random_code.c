// Most of a program is made of the idioms that compilers emit, so that it runs for long and meets
// the fusions.
#include "tests/unit/random_code.h"

#include <assert.h>
#include <stdbool.h>

enum {
    GLOBALS = HEAP_START - 100,
    LOCALS = 4,
    FUNCTIONS = 3,
    STATEMENTS = 8,
    DEEPEST_NESTING = 3,
};

// A linear congruential generator.
Word between(Writer *writer, Word low, Word high)
{
    writer->random = writer->random * 6364136223846793005U + 1442695040888963407U;
    return (Word)(low + (int64_t)((writer->random >> 32) % (uint64_t)((int64_t)high - low + 1)));
}

static Word here(const Writer *writer)
{
    return (Word)writer->code.count;
}

// Surplus operands are dropped.
static void put_both(Writer *writer, Word opcode, Word first, Word second)
{
    const Word words[] = {opcode, first, second};
    for (uint32_t i = 0; i < instruction_info(opcode)->words && i < COUNT_OF(words); i++) {
        VECTOR_PUSH(writer->arena, &writer->code, words[i]);
    }
}

void put(Writer *writer, Word opcode, Word operand)
{
    put_both(writer, opcode, operand, 1);
}

// Completes the branch that ends at an earlier address.
static void land_here(Writer *writer, Word after_branch)
{
    assert(writer->code.items != NULL);
    writer->code.items[after_branch - 1] = here(writer) - after_branch;
}

static Word any_number(Writer *writer)
{
    switch (between(writer, 0, 7)) {
    case 0:
        return PICK(writer, INT32_MIN, INT32_MAX, MEMORY_WORDS - 1, MEMORY_WORDS, -13, 129, 300);
    case 1:
        return between(writer, INT32_MIN, INT32_MAX);
    case 2:
        return between(writer, 0, MEMORY_WORDS);
    default:
        return between(writer, -4, 8);
    }
}

static void put_address(Writer *writer)
{
    switch (between(writer, 0, 3)) {
    case 0:
        put(writer, OP_LDLA, between(writer, 1, LOCALS - 1));
        break;
    case 1:
        put(writer, OP_LDR, REGISTER_HP);
        break;
    default:
        put(writer, OP_LDC, GLOBALS + between(writer, 0, 5));
    }
}

static void put_expression(Writer *writer, int depth);

static void put_call(Writer *writer, int depth)
{
    put_expression(writer, depth);
    if (writer->functions.count == 0) {
        return;
    }
    const Word target =
        writer->functions.items[between(writer, 0, (Word)writer->functions.count - 1)];
    if (between(writer, 0, 3) > 0) {
        put(writer, OP_BSR, target - here(writer) - 2);
    } else {
        put(writer, OP_LDC, target);
        put(writer, OP_JSR, 0);
    }
    if (between(writer, 0, 1) == 0) {
        put(writer, OP_AJS, -1);
        put(writer, OP_LDR, REGISTER_RR);
    }
}

static void put_leaf(Writer *writer)
{
    const Word opcode =
        PICK(writer, OP_LDL, OP_LDL, OP_LDL, OP_LDC, OP_LDC, OP_LDS, OP_LDSA, OP_LDR);
    put(writer, opcode,
        opcode == OP_LDC   ? any_number(writer)
        : opcode == OP_LDR ? between(writer, 0, REGISTER_COUNT - 1)
                           : between(writer, -3, LOCALS + 3));
}

static void put_expression(Writer *writer, int depth)
{
    switch (depth > 0 ? between(writer, 0, 11) : 0) {
    case 0:
    case 1:
    case 2:
    case 3:
        put_leaf(writer);
        break;
    case 4:
        put_address(writer);
        put(writer, PICK(writer, OP_LDA, OP_LDH, OP_LDMH, OP_LDAA), between(writer, -1, 1));
        break;
    case 5:
        put_call(writer, depth - 1);
        break;
    case 6:
        put_expression(writer, depth - 1);
        put(writer, PICK(writer, OP_NEG, OP_NOT, OP_STH, OP_LDAA), any_number(writer));
        break;
    case 7:
        put_expression(writer, depth - 1);
        put(writer, OP_LDC, any_number(writer) | 1);
        put(writer, PICK(writer, OP_DIV, OP_MOD), 0);
        break;
    default:
        put_expression(writer, depth - 1);
        put_expression(writer, depth - 1);
        put(writer,
            PICK(writer, OP_ADD, OP_ADD, OP_ADD, OP_SUB, OP_SUB, OP_MUL, OP_AND, OP_OR, OP_XOR,
                 OP_LSL, OP_LSR, OP_ROL, OP_ROR, OP_EQ, OP_NE, OP_LT, OP_GT, OP_LE, OP_GE, OP_STMH),
            2);
    }
}

static void put_block_move(Writer *writer)
{
    const Word count = between(writer, 1, 3);
    const Word load = PICK(writer, OP_LDML, OP_LDMS, OP_LDMA, OP_LDMH);
    if (load == OP_LDMA || load == OP_LDMH) {
        put_address(writer);
    }
    put_both(writer, load, PICK(writer, -14, -2, 0, 1, 2, 3, 130), count);
    const Word store = PICK(writer, OP_STML, OP_STMS, OP_STMA);
    if (store == OP_STMA) {
        put_address(writer);
    }
    put_both(writer, store, PICK(writer, 1, 2, 200), count);
}

// Sets a register to what it holds, or near that.
static void put_register_shuffle(Writer *writer)
{
    const Word number = between(writer, REGISTER_SP, REGISTER_COUNT - 1);
    put(writer, OP_LDR, number);
    if (number != REGISTER_MP) {
        put(writer, OP_LDAA, PICK(writer, 0, 0, 0, 1, 3, -1, 256, 257));
    }
    put(writer, OP_STR, number);
    put_both(writer, PICK(writer, OP_LDRR, OP_SWPRR), between(writer, 4, 7), between(writer, 4, 7));
}

static void put_wild(Writer *writer)
{
    switch (between(writer, 0, 5)) {
    case 0: // overwrites an opcode or an operand
        put(writer, OP_LDC, PICK(writer, OP_NOP, OP_ADD, OP_NEG, OP_LDC, 0, 3, 255));
        put(writer, OP_LDC, between(writer, 0, here(writer) + 20));
        put(writer, OP_STA, 0);
        break;
    case 1: // reads the word onto which it is pushing, if the stack is still where it started
        put(writer, OP_LDC, here(writer) + between(writer, 0, 400));
        put(writer, PICK(writer, OP_LDA, OP_STA), 0);
        break;
    case 2:
        put(writer, OP_LDC, between(writer, 0, here(writer)));
        put(writer, OP_TRAP,
            PICK(writer, TRAP_GUARD, TRAP_MEMORY_SIZE, TRAP_EXIT_STATUS, TRAP_FAIL));
        break;
    default: {
        Word opcode = 0;
        while (instruction_info(opcode) == NULL) {
            opcode = between(writer, OP_ADD, OP_STMH);
        }
        const Word first = any_number(writer);
        put_both(writer, opcode, first, any_number(writer));
    }
    }
}

static void put_statement(Writer *writer, int depth);

static void put_conditional(Writer *writer, int depth)
{
    put_expression(writer, 1);
    if (between(writer, 0, 3) > 0) {
        put_expression(writer, 1);
        put(writer, between(writer, OP_EQ, OP_GE), 0);
    }
    put(writer, PICK(writer, OP_BRF, OP_BRT), 0);
    const Word after_branch = here(writer);
    put_statement(writer, depth - 1);
    land_here(writer, after_branch);
}

static void put_statement(Writer *writer, int depth)
{
    if ((uint32_t)between(writer, 0, 99) < writer->wildness) {
        put_wild(writer);
        return;
    }
    switch (between(writer, depth > 0 ? 0 : 2, 9)) {
    case 0:
    case 1:
        put_conditional(writer, depth);
        break;
    case 2:
        put_block_move(writer);
        break;
    case 3:
        put_register_shuffle(writer);
        break;
    case 4:
        put_expression(writer, 2);
        put_address(writer);
        put(writer, OP_STA, between(writer, 0, 1));
        break;
    case 5:
        put_expression(writer, 2);
        put(writer, PICK(writer, OP_SWP, OP_NOP, OP_NOP), 0);
        put(writer, PICK(writer, OP_STS, OP_TRAP), between(writer, 0, 1));
        break;
    default:
        put_expression(writer, 2);
        put(writer, OP_STL, between(writer, 1, LOCALS));
    }
}

static void put_statements(Writer *writer)
{
    for (Word count = between(writer, 0, STATEMENTS); count > 0; count--) {
        put_statement(writer, DEEPEST_NESTING);
    }
}

static void put_function(Writer *writer)
{
    const Word start = here(writer);
    const bool is_by_hand = between(writer, 0, 3) == 0;
    if (is_by_hand) {
        put(writer, OP_LDR, REGISTER_MP);
        put_both(writer, OP_LDRR, REGISTER_MP, REGISTER_SP);
    }
    put(writer, is_by_hand ? OP_AJS : OP_LINK, LOCALS);
    if (between(writer, 0, 9) == 0) {
        VECTOR_PUSH(writer->arena, &writer->functions, start); // it may recurse
    }
    put_statements(writer);
    put_expression(writer, 2);
    const bool returns_in_place = between(writer, 0, 1) == 0;
    put(writer, returns_in_place ? OP_STL : OP_STR, returns_in_place ? -2 : REGISTER_RR);
    if (is_by_hand) {
        put_both(writer, OP_LDRR, REGISTER_SP, REGISTER_MP);
    }
    put(writer, is_by_hand ? OP_STR : OP_UNLINK, REGISTER_MP);
    put(writer, OP_RET, 0);
    VECTOR_PUSH(writer->arena, &writer->functions, start);
}

void put_program(Writer *writer)
{
    put(writer, OP_BRA, 0);
    for (Word count = between(writer, 0, FUNCTIONS); count > 0; count--) {
        put_function(writer);
    }
    land_here(writer, 2);
    put(writer, OP_LINK, LOCALS);
    const Word loop = here(writer);
    put_statements(writer);
    put_statements(writer);
    put(writer, OP_BRA, loop - here(writer) - 2);
    put(writer, OP_HALT, 0);
}
