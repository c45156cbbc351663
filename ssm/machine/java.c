// All of this is visible in the output of the jars, which scripts compare byte for byte.
#include "ssm/machine/java.h"

#include "ssm/machine/arithmetic.h"

#include <inttypes.h>

enum {
    // `annote` has an opcode there, although nothing assembles to it.
    ANNOTE_OPCODE = 255,
    ANNOTE_OPERANDS = 5,
    // The jars would complain for hours about a block of millions of words. We stop instead.
    LONGEST_BAD_BLOCK = 4 * JAVA_MEMORY_WORDS,
    LONGEST_COMPLAINT = 100,
    FIRST_HEXADECIMAL_LETTER = 10,
    DIGIT_GROUP = 1000,
};

static void start_message(const MachineOptions *options)
{
    if (options->dialect == DIALECT_RADBOUD) {
        (void)fputc('\n', options->output);
    }
}

void java_print_message(const MachineOptions *options, const char *message)
{
    start_message(options);
    (void)fprintf(options->output, "%s\n", message);
}

void java_say(Machine *machine, const char *format, ...)
{
    if (machine->state != MACHINE_RUNNING) {
        return;
    }
    start_message(&machine->options);
    va_list arguments;
    va_start(arguments, format);
    (void)vfprintf(machine->options.output, format, arguments);
    va_end(arguments);
    (void)fputc('\n', machine->options.output);
}

static void complain(Machine *machine, const char *complaint)
{
    if (machine->options.dialect == DIALECT_UTRECHT) {
        java_say(machine, "%s", complaint);
    } else if (machine->state == MACHINE_RUNNING) {
        (void)fflush(machine->options.output);
        (void)fprintf(machine->options.errors, "%s\n", complaint);
    }
    if (machine->options.halts_on_error) {
        machine_fault(machine, FAULT_REPORTED, "%s", complaint);
    }
}

static const char *hexadecimal_prefix(uint32_t number)
{
    return number < FIRST_HEXADECIMAL_LETTER ? "" : "0x";
}

void java_refuse_address(Machine *machine, Word address)
{
    const uint32_t last = machine->options.memory_words - 1;
    char complaint[LONGEST_COMPLAINT];
    (void)snprintf(complaint, sizeof complaint,
                   "attempt to access location %08" PRIx32 " outside memory [0(%s%" PRIx32
                   ")..%s%" PRIx32 "]",
                   (uint32_t)address, hexadecimal_prefix(machine->code_words), machine->code_words,
                   hexadecimal_prefix(last), last);
    complain(machine, complaint);
}

// The number has commas between its thousands.
void java_refuse_register(Machine *machine, Word number)
{
    const int64_t magnitude = number < 0 ? -(int64_t)number : number;
    int64_t scale = 1;
    while (magnitude / scale >= DIGIT_GROUP) {
        scale *= DIGIT_GROUP;
    }
    char complaint[LONGEST_COMPLAINT];
    int length = snprintf(complaint, sizeof complaint,
                          "attempt to access nonexisting register %" PRId64, number / scale);
    for (scale /= DIGIT_GROUP; scale > 0; scale /= DIGIT_GROUP) {
        length += snprintf(complaint + length, sizeof complaint - (size_t)length, ",%03" PRId64,
                           magnitude / scale % DIGIT_GROUP);
    }
    complain(machine, complaint);
}

void java_copy_out_of_bounds(Machine *machine, Word from, Word to, Word count)
{
    if (count > LONGEST_BAD_BLOCK) {
        machine_fault(machine, FAULT_OTHER, "a block of %" PRId32 " words does not fit", count);
        return;
    }
    for (Word i = 0; i < count; i++) {
        const Word offset = from < to ? count - 1 - i : i;
        machine_store(machine, word_add(to, offset), machine_load(machine, word_add(from, offset)));
    }
    for (Word i = 0; i < count; i++) {
        machine_check_address(machine, word_add(to, i));
    }
}

// It means to halt, but picks the action by the kind of the instruction before. So it goes on after
// an operator, with the first operand as the result.
void java_execute_illegal(Machine *machine, Word word)
{
    Word *pc = &machine->registers.values[REGISTER_PC];
    if (word == ANNOTE_OPCODE) {
        machine->previous_opcode = word;
        machine->previous_address = word_subtract(*pc, 1);
        for (int i = 0; i < ANNOTE_OPERANDS; i++, *pc = word_add(*pc, 1)) {
            machine_check_address(machine, *pc);
        }
    } else {
        java_say(machine, "illegal instruction code %08" PRIx32, (uint32_t)word);
    }
    if (machine->previous_opcode == ANNOTE_OPCODE) {
        java_say(machine,
                 "instr annote code=(00000006/000000ff) ninl=5 at %08" PRIx32
                 " not (yet) implemented",
                 (uint32_t)machine->previous_address);
    } else if (machine->previous_opcode <= OP_NOT) {
        if (machine->previous_opcode <= OP_GE) {
            machine_pop(machine);
        }
        machine_push(machine, machine_pop(machine));
    } else if (machine->state == MACHINE_RUNNING) {
        machine->state = MACHINE_HALTED;
    }
}
