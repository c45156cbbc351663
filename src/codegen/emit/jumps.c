// Threads jumps in three sweeps over a function's instructions.
#include "codegen/emit/jumps.h"

// Jumps are threaded from the last to the first, so a forward chain is one hop long by the time it
// is entered. The limit is for an empty endless loop, which is a cycle of jumps.
enum {
    MOST_HOPS = 8
};

static void locate_labels(Code *code)
{
    uint32_t position = code->instructions.count;
    for (uint32_t i = code->instructions.count; i-- > 0;) {
        const Instruction *instruction = &code->instructions.items[i];
        if (instruction->opcode == CODE_LABEL) {
            code->labels.items[instruction->operand].position = position;
            code->labels.items[instruction->operand].uses = 0;
        } else {
            position = i;
        }
    }
}

// Of the labels at the place where a jump ends up, the last one.
static Label final_target(const Code *code, Label label)
{
    const Instruction *instructions = code->instructions.items;
    uint32_t position = code->labels.items[label].position;
    for (int hops = 0; hops < MOST_HOPS && instructions[position].opcode == OP_BRA; hops++) {
        position = code->labels.items[instructions[position].operand].position;
    }
    return instructions[position - 1].operand;
}

static void retarget(Code *code)
{
    for (uint32_t i = code->instructions.count; i-- > 0;) {
        Instruction *instruction = &code->instructions.items[i];
        if (code_is_jump(instruction->opcode)) {
            instruction->operand = final_target(code, instruction->operand);
            code->labels.items[instruction->operand].uses++;
        }
    }
}

static void remove_unused(Code *code)
{
    Instruction *instructions = code->instructions.items;
    uint32_t kept = 0;
    bool is_reachable = true;
    for (uint32_t i = 0; i < code->instructions.count; i++) {
        const Instruction *instruction = &instructions[i];
        const bool is_label = instruction->opcode == CODE_LABEL;
        if (is_label ? code->labels.items[instruction->operand].uses > 0 : is_reachable) {
            is_reachable = !code_ends_flow(instruction->opcode);
            instructions[kept++] = *instruction;
        } else if (code_is_jump(instruction->opcode)) {
            code->labels.items[instruction->operand].uses--;
        }
    }
    code->instructions.count = kept;
}

void jumps_thread(Code *code)
{
    if (code->labels.count > 0) {
        locate_labels(code);
        retarget(code);
        remove_unused(code);
    }
}
