// The instruction set, the registers and the traps, each in one table.
#ifndef SSM_INSTRUCTION_H
#define SSM_INSTRUCTION_H

#include <stdint.h>

typedef int32_t Word;

// X(name, mnemonic, opcode, operands). An operand is a number `n`, a count of words `k`, a register
// `r`, or a distance `d`, for which a label counts from the next instruction.
#define SSM_INSTRUCTIONS(X)                                                                        \
    X(ADD, "add", 1, "")                                                                           \
    X(AND, "and", 2, "")                                                                           \
    X(DIV, "div", 4, "")                                                                           \
    X(LSL, "lsl", 5, "")                                                                           \
    X(LSR, "lsr", 6, "")                                                                           \
    X(MOD, "mod", 7, "")                                                                           \
    X(MUL, "mul", 8, "")                                                                           \
    X(OR, "or", 9, "")                                                                             \
    X(ROL, "rol", 10, "")                                                                          \
    X(ROR, "ror", 11, "")                                                                          \
    X(SUB, "sub", 12, "")                                                                          \
    X(XOR, "xor", 13, "")                                                                          \
    X(EQ, "eq", 14, "")                                                                            \
    X(NE, "ne", 15, "")                                                                            \
    X(LT, "lt", 16, "")                                                                            \
    X(GT, "gt", 17, "")                                                                            \
    X(LE, "le", 18, "")                                                                            \
    X(GE, "ge", 19, "")                                                                            \
    X(NEG, "neg", 32, "")                                                                          \
    X(NOT, "not", 33, "")                                                                          \
    X(AJS, "ajs", 100, "n")                                                                        \
    X(BRA, "bra", 104, "d")                                                                        \
    X(BRF, "brf", 108, "d")                                                                        \
    X(BRT, "brt", 109, "d")                                                                        \
    X(BSR, "bsr", 112, "d")                                                                        \
    X(HALT, "halt", 116, "")                                                                       \
    X(JSR, "jsr", 120, "")                                                                         \
    X(LDA, "lda", 124, "n")                                                                        \
    X(LDMA, "ldma", 126, "nk")                                                                     \
    X(LDAA, "ldaa", 128, "n")                                                                      \
    X(LDC, "ldc", 132, "n")                                                                        \
    X(LDL, "ldl", 136, "n")                                                                        \
    X(LDML, "ldml", 138, "nk")                                                                     \
    X(LDLA, "ldla", 140, "n")                                                                      \
    X(LDR, "ldr", 144, "r")                                                                        \
    X(LDRR, "ldrr", 148, "rr")                                                                     \
    X(LDS, "lds", 152, "n")                                                                        \
    X(LDMS, "ldms", 154, "nk")                                                                     \
    X(LDSA, "ldsa", 156, "n")                                                                      \
    X(LINK, "link", 160, "n")                                                                      \
    X(NOP, "nop", 164, "")                                                                         \
    X(RET, "ret", 168, "")                                                                         \
    X(STA, "sta", 172, "n")                                                                        \
    X(STMA, "stma", 174, "nk")                                                                     \
    X(STL, "stl", 176, "n")                                                                        \
    X(STML, "stml", 178, "nk")                                                                     \
    X(STR, "str", 180, "r")                                                                        \
    X(STS, "sts", 184, "n")                                                                        \
    X(STMS, "stms", 186, "nk")                                                                     \
    X(SWP, "swp", 188, "")                                                                         \
    X(SWPR, "swpr", 192, "r")                                                                      \
    X(SWPRR, "swprr", 196, "rr")                                                                   \
    X(TRAP, "trap", 200, "n")                                                                      \
    X(UNLINK, "unlink", 204, "")                                                                   \
    X(LDH, "ldh", 208, "n")                                                                        \
    X(LDMH, "ldmh", 212, "nk")                                                                     \
    X(STH, "sth", 214, "")                                                                         \
    X(STMH, "stmh", 216, "k")

typedef enum {
#define X(name, mnemonic, opcode, operands) OP_##name = (opcode),
    SSM_INSTRUCTIONS(X)
#undef X
} Opcode;

typedef enum {
    REGISTER_PC,
    REGISTER_SP,
    REGISTER_MP,
    REGISTER_HP,
    REGISTER_RR,
    REGISTER_COUNT = 8,
} Register;

enum {
    // SP and MP start this far above the size of the code, counted with the `halt` added to it.
    SSM_STACK_GAP = 15,
    SSM_MOST_OPERANDS = 2,
};

// Those from 100 up are ours. Each of them leaves the height of the stack alone, so the Java
// machine, which ignores them, runs the same file.
typedef enum {
    TRAP_PRINT_INTEGER = 0,
    TRAP_PRINT_CHARACTER = 1,
    TRAP_READ_INTEGER = 10,
    TRAP_READ_CHARACTER = 11,
    TRAP_READ_LINE = 12,
    TRAP_OPEN_TO_READ = 20,
    TRAP_OPEN_TO_WRITE = 21,
    TRAP_READ_FILE = 22,
    TRAP_WRITE_FILE = 23,
    TRAP_CLOSE_FILE = 24,
    TRAP_MEMORY_SIZE = 100, // the top becomes the number of words
    TRAP_EXIT_STATUS = 101, // the top is the status with which the machine will halt
    // Forbids data access below the address on top, and says that the program lays out its own
    // memory, so that HP may lie anywhere.
    TRAP_GUARD = 102,
    // The top becomes -1. What is printed from here on is the message of a run-time error at this
    // instruction, which is reported when the machine halts.
    TRAP_FAIL = 103,
    TRAP_NEXT_CHARACTER = 104, // the top becomes the next code point of the input, or -1 at its end
} Trap;

typedef struct {
    const char *mnemonic;
    const char *operands;
    Opcode opcode;
    uint32_t words; // with its operands
} InstructionInfo;

// NULL if the word is not an opcode.
const InstructionInfo *instruction_info(int32_t opcode);

// "PC", "SP", "MP", "HP", "RR", "R5", "R6" or "R7".
const char *register_name(Register number);

// The register with that name, or with one of "R0" to "R7"; REGISTER_COUNT if there is none.
Register register_named(const char *name);

#endif
