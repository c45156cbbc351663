// A function that opens a frame has its return address below MP. For one that does not, the stack
// is searched for a word that points just after a call of it.
#include "ssm/inspect/frame.h"

enum {
    NOWHERE = -1
};

Frame frame_innermost(const DebugInfo *info, Registers registers)
{
    const Word pc = registers.values[REGISTER_PC];
    return (Frame){pc, registers.values[REGISTER_SP], registers.values[REGISTER_MP],
                   debug_info_function(info, pc)};
}

static bool is_instruction(const Assembly *assembly, int64_t address, Opcode opcode)
{
    return address >= 0 && address < assembly->code.count &&
           assembly->code.items[address] == (Word)opcode && assembly->locations.items[address] != 0;
}

// The address of the call that returns to the word in this slot, or NOWHERE.
static Word call_for(const Assembly *assembly, const Machine *machine, Word slot)
{
    if (!machine_has_address(machine, slot)) {
        return NOWHERE;
    }
    const int64_t after = machine->memory[slot];
    if (is_instruction(assembly, after - 2, OP_BSR)) {
        return (Word)(after - 2);
    }
    return is_instruction(assembly, after - 1, OP_JSR) ? (Word)(after - 1) : NOWHERE;
}

static bool may_call(const Assembly *assembly, Word call, const DebugFunction *function)
{
    const Word *code = assembly->code.items;
    return call != NOWHERE &&
           (code[call] == OP_JSR || (int64_t)call + 2 + code[call + 1] == function->address);
}

// By `link`, or by `ldr MP` and a copy of SP.
static bool opens_frame(const Assembly *assembly, const DebugFunction *function)
{
    return is_instruction(assembly, function->address, OP_LINK) ||
           (is_instruction(assembly, function->address, OP_LDR) &&
            assembly->code.items[function->address + 1] == REGISTER_MP);
}

static Word find_return_slot(const Assembly *assembly, const Machine *machine, const Frame *frame)
{
    if ((uint32_t)frame->pc == frame->function->address ||
        is_instruction(assembly, frame->pc, OP_RET)) {
        return frame->sp;
    }
    if (opens_frame(assembly, frame->function)) {
        return frame->mp > 0 && frame->mp - 1 <= frame->sp ? frame->mp - 1 : NOWHERE;
    }
    Word slot = machine_has_address(machine, frame->sp) ? frame->sp : NOWHERE;
    for (; slot >= 0 && slot >= machine->layout.stack_base; slot--) {
        if (may_call(assembly, call_for(assembly, machine, slot), frame->function)) {
            return slot;
        }
    }
    return NOWHERE;
}

bool frame_leave(const DebugInfo *info, const Machine *machine, Frame *frame)
{
    if (frame->function == NULL || frame->function->name == NULL) {
        return false;
    }
    const Word slot = find_return_slot(info->assembly, machine, frame);
    const Word call = call_for(info->assembly, machine, slot);
    if (call == NOWHERE) {
        return false;
    }
    if (slot < frame->mp && machine_has_address(machine, frame->mp)) {
        frame->mp = machine->memory[frame->mp];
    }
    if (call != frame->pc) {
        frame->function = debug_info_function(info, call);
    }
    frame->pc = call;
    frame->sp = slot - 1;
    return true;
}
