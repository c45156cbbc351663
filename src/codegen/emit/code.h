// The instructions of one function, between selection and writing.
#ifndef CODEGEN_EMIT_CODE_H
#define CODEGEN_EMIT_CODE_H

#include "codegen/ir.h"
#include "ssm/instruction.h"

// What an Instruction can be besides an Opcode. An `ldc` of a label is one of these, so the operand
// of a real OP_LDC is always a number that the peephole rules may compute with.
enum {
    CODE_LABEL = 240,    // defines a label
    CODE_LDC_FUNCTION,   // where a function's code starts
    CODE_LDC_DESCRIPTOR, // an `ldc` instruction whose operand is where a function's code starts
    CODE_LDC_TYPE_FRAME, // by index
    CODE_LDC_END,        // the last word of the code, which follows the type frames
    CODE_LDC_TABLES,     // the first word that the program may read
    CODE_KINDS,
};

enum {
    // From the last word of the code to the first global. The assembler adds a `halt`, and the
    // globals start one word above the initial SP.
    CODE_END_TO_GLOBALS = 2 + SSM_STACK_GAP + 1,
};

typedef struct {
    Location location;
    uint32_t inlining; // as in Ir
} CodePlace;

typedef struct {
    uint8_t opcode;
    uint8_t fault;        // an IrFault
    bool may_be_reported; // in a run-time error, so that its column matters
    int32_t operand;      // for `bsr` a function, for another branch a label
    int32_t words;        // the second operand
    uint32_t local;       // 1 + the local that plain code should name here, or 0
    CodePlace place;
} Instruction;

// An index in Code.labels.
typedef int32_t Label;

typedef struct {
    const char *role; // "else", "loop"
    uint32_t uses;
    uint32_t position; // of the instruction after it, while jumps are threaded
} LabelInfo;

// One is reused for every function of a program.
typedef struct {
    Arena *arena;
    VECTOR(Instruction) instructions;
    VECTOR(LabelInfo) labels;
} Code;

static inline bool code_is_jump(uint8_t opcode)
{
    return opcode == OP_BRA || opcode == OP_BRF || opcode == OP_BRT;
}

// Whether the next instruction can only be reached through a label.
static inline bool code_ends_flow(uint8_t opcode)
{
    return opcode == OP_BRA || opcode == OP_RET || opcode == OP_HALT;
}

// Where a local's lowest word lies, counted from MP. The saved MP and the return address stand
// between the arguments, of which the first is the highest, and the other locals.
static inline int32_t code_frame_offset(const IrFunction *function, uint32_t local)
{
    const int32_t offset = (int32_t)function->locals.items[local].offset;
    return local < function->parameter_count ? -2 - offset : 1 + offset;
}

#endif
