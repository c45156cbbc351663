// Looking up instructions and registers by number or name.
#include "ssm/instruction.h"

#include "base/attributes.h"

#include <string.h>

static const InstructionInfo by_opcode[] = {
// The size of the operand string counts its NUL, which stands in for the opcode's own word.
#define X(name, mnemonic, opcode, operands)                                                        \
    [opcode] = {mnemonic, operands, OP_##name, sizeof(operands)},
    SSM_INSTRUCTIONS(X)
#undef X
};

const InstructionInfo *instruction_info(int32_t opcode)
{
    if ((uint32_t)opcode >= COUNT_OF(by_opcode) || by_opcode[opcode].mnemonic == NULL) {
        return NULL;
    }
    return &by_opcode[opcode];
}

const char *register_name(Register number)
{
    static const char *const names[REGISTER_COUNT] = {"PC", "SP", "MP", "HP",
                                                      "RR", "R5", "R6", "R7"};
    return names[number];
}

Register register_named(const char *name)
{
    Register number = REGISTER_PC;
    for (; number < REGISTER_COUNT; number++) {
        const char numbered[] = {'R', (char)('0' + number), '\0'};
        if (strcmp(name, numbered) == 0 || strcmp(name, register_name(number)) == 0) {
            break;
        }
    }
    return number;
}
