// It reads memory rather than the text, so it shows what a program has written over its code.
#include "ssm/inspect/listing.h"

#include "ssm/inspect/report.h"
#include "ssm/machine/arithmetic.h"
#include "ssm/machine/stepper.h"

#include <inttypes.h>

enum {
    TRACE_STACK_COLUMN = 32,
    TRACE_STACK_WORDS = 4,
};

void listing_add_address(const DebugInfo *info, Word address, Buffer *out)
{
    const AssemblyLabel *label = debug_info_label_before(info, address);
    if (label == NULL) {
        buffer_add_integer(out, address);
        return;
    }
    buffer_add_printable(out, label->name, strlen(label->name));
    if (label->address != (uint32_t)address) {
        buffer_add_format(out, "+%" PRIu32, (uint32_t)address - label->address);
    }
}

uint32_t listing_add_instruction(const DebugInfo *info, const Machine *machine, Word address,
                                 Buffer *out)
{
    const InstructionInfo *instruction =
        machine_has_address(machine, address) ? instruction_info(machine->memory[address]) : NULL;
    if (instruction == NULL ||
        (uint32_t)address + instruction->words > machine->options.memory_words) {
        buffer_add(out, "(no instruction)");
        return 1;
    }
    buffer_add(out, instruction->mnemonic);
    for (uint32_t i = 1; i < instruction->words; i++) {
        const Word operand = machine->memory[(uint32_t)address + i];
        const char kind = instruction->operands[i - 1];
        buffer_add_byte(out, ' ');
        if (kind == 'r' && (uint32_t)operand < REGISTER_COUNT) {
            buffer_add(out, register_name((Register)operand));
            continue;
        }
        const Word target = word_add(address + (Word)instruction->words, operand);
        if (kind == 'd' && debug_info_label_before(info, target) != NULL) {
            listing_add_address(info, target, out);
        } else {
            buffer_add_integer(out, operand);
        }
    }
    return instruction->words;
}

void listing_add_stack_top(const Machine *machine, Buffer *out)
{
    const int64_t sp = machine->registers.values[REGISTER_SP];
    const int64_t base = machine->layout.stack_base;
    const int64_t first = sp - base < TRACE_STACK_WORDS ? base : sp - TRACE_STACK_WORDS + 1;
    buffer_add(out, first > base ? "[... " : "[");
    for (int64_t address = first; address <= sp; address++) {
        buffer_add(out, address > first ? " " : "");
        if (machine_has_address(machine, (Word)address)) {
            buffer_add_integer(out, machine->memory[address]);
        } else {
            buffer_add_byte(out, '?');
        }
    }
    buffer_add(out, "]\n");
}

void listing_trace_step(const DebugInfo *info, Machine *machine, Buffer *line)
{
    const Word pc = machine->registers.values[REGISTER_PC];
    line->length = 0;
    buffer_add_format(line, "%6" PRId32 "  ", pc);
    listing_add_instruction(info, machine, pc, line);
    buffer_add_repeated(line, ' ',
                        line->length < TRACE_STACK_COLUMN ? TRACE_STACK_COLUMN - line->length : 1);
    stepper_step(machine);
    listing_add_stack_top(machine, line);
    report_write(&machine->options, line);
}
