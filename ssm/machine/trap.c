// The traps for the standard streams, and our own. Those for files are in files.c.
#include "ssm/machine/trap.h"

#include "base/utf8.h"
#include "ssm/machine/arithmetic.h"
#include "ssm/machine/files.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>

enum {
    LONGEST_FAILURE_MESSAGE = 64 * 1024,
    FAILURE_STACK_WORDS = 1024,
    BYTE_ORDER_MARK = 0xFEFF,
    FIRST_SURROGATE = 0xD800,
    LAST_SURROGATE = 0xDFFF,
    EXIT_STATUS_MASK = 0xFF,
    DECIMAL = 10,
};

static void print_bytes(Machine *machine, const char *bytes, size_t length)
{
    if (machine->state != MACHINE_RUNNING) {
        return;
    }
    if (machine->failure.has_begun) {
        if (machine->failure.message.length < LONGEST_FAILURE_MESSAGE) {
            buffer_add_bytes(&machine->failure.message, bytes, length);
        }
        return;
    }
    machine->is_mid_line = bytes[length - 1] != '\n';
    FILE *output = machine->options.output;
    errno = 0;
    (void)fwrite(bytes, 1, length, output);
    if (errno == EINTR) {
        clearerr(output); // the debugger's Ctrl-C is no reason to stop the program
    } else if (ferror(output)) {
        // Whoever owns the stream sees its error, and reports it.
        machine_fault(machine, FAULT_REPORTED, "cannot write the output");
    }
}

static void print_integer(Machine *machine, Word value)
{
    char text[sizeof "-2147483648\n"];
    const int length = snprintf(text, sizeof text, "%" PRId32 "%s", value,
                                machine->options.dialect == DIALECT_UTRECHT ? "\n" : "");
    print_bytes(machine, text, (size_t)length);
}

static void print_character(Machine *machine, Word value)
{
    if (machine->options.imitates_java) {
        // Java decodes the word as a file of UTF-32, and cannot encode half a surrogate pair.
        if (value == BYTE_ORDER_MARK) {
            return;
        }
        value = value >= FIRST_SURROGATE && value <= LAST_SURROGATE ? '?' : value;
    }
    char bytes[UTF8_LONGEST];
    print_bytes(machine, bytes, utf8_encode((uint32_t)value, bytes));
}

// Into `machine->line`. False after a fault.
static bool read_line(Machine *machine, const char *wanted)
{
    if (machine->options.imitates_java) {
        (void)fprintf(machine->options.output, "Please enter %s: ", wanted);
    }
    if (!input_read_line(machine->options.input, &machine->line)) {
        machine_fault(machine, FAULT_OTHER, "expected %s, but the input has ended", wanted);
    }
    return machine->state == MACHINE_RUNNING;
}

static void read_integer(Machine *machine)
{
    if (!read_line(machine, "an integer")) {
        return;
    }
    const char *text = buffer_text(&machine->line);
    char *end = NULL;
    const long long value = strtoll(text, &end, DECIMAL);
    if (end == text || end + strspn(end, " \t") != text + machine->line.length) {
        machine_fault(machine, FAULT_OTHER, "expected an integer, but the input is '%s'", text);
    } else if (value < INT32_MIN || value > INT32_MAX) {
        machine_fault(machine, FAULT_OTHER, "the input '%s' does not fit in 32 bits", text);
    } else {
        machine_push(machine, (Word)value);
    }
}

static void read_character(Machine *machine)
{
    if (!read_line(machine, "a character")) {
        return;
    }
    if (machine->line.length == 0) {
        machine_fault(machine, FAULT_OTHER, "expected a character, but the line of input is empty");
        return;
    }
    size_t at = 0;
    machine_push(machine, (Word)utf8_decode(machine->line.bytes, machine->line.length, &at));
}

static void read_text(Machine *machine)
{
    machine_push(machine, 0);
    if (!read_line(machine, "a string")) {
        return;
    }
    const Buffer *line = &machine->line;
    for (size_t start = line->length; start-- > 0;) {
        if (!utf8_is_continuation(line->bytes[start])) {
            size_t at = start;
            machine_push(machine, (Word)utf8_decode(line->bytes, line->length, &at));
        }
    }
}

static void set_guard(Machine *machine, Word address)
{
    if (address < 0 || (uint32_t)address > machine->options.memory_words) {
        machine_fault(machine, FAULT_OTHER, "cannot guard up to address %" PRId32, address);
    } else if (machine->state == MACHINE_RUNNING) {
        machine->guard = (uint32_t)address;
        machine->layout.is_watched = false;
    }
}

static void begin_failure(Machine *machine, Word sp)
{
    Failure *failure = &machine->failure;
    machine_store(machine, sp, WORD_TRUE);
    if (machine->state != MACHINE_RUNNING) {
        return;
    }
    failure->has_begun = true;
    failure->registers = machine->before;
    failure->message.length = 0;
    failure->stack.count = 0;
    for (; sp >= (Word)machine->guard && failure->stack.count < FAILURE_STACK_WORDS; sp--) {
        VECTOR_PUSH(machine->arena, &failure->stack, machine->memory[sp]);
    }
}

static void execute_extension(Machine *machine, Word number)
{
    const Word sp = machine->registers.values[REGISTER_SP];
    switch (number) {
    case TRAP_MEMORY_SIZE:
        machine_store(machine, sp, (Word)machine->options.memory_words);
        break;
    case TRAP_EXIT_STATUS:
        machine->exit_status = machine_load(machine, sp) & EXIT_STATUS_MASK;
        break;
    case TRAP_GUARD:
        set_guard(machine, machine_load(machine, sp));
        break;
    case TRAP_FAIL:
        begin_failure(machine, sp);
        break;
    case TRAP_NEXT_CHARACTER:
        machine_store(machine, sp, input_next(machine->options.input));
        break;
    default:
        break;
    }
}

void trap_execute(Machine *machine, Word number)
{
    switch (number) {
    case TRAP_PRINT_INTEGER:
        print_integer(machine, machine_pop(machine));
        break;
    case TRAP_PRINT_CHARACTER:
        print_character(machine, machine_pop(machine));
        break;
    case TRAP_READ_INTEGER:
        read_integer(machine);
        break;
    case TRAP_READ_CHARACTER:
        read_character(machine);
        break;
    case TRAP_READ_LINE:
        read_text(machine);
        break;
    default:
        if (number >= TRAP_OPEN_TO_READ && number <= TRAP_CLOSE_FILE) {
            files_execute_trap(machine, (Trap)number);
        } else if (!machine->options.imitates_java) {
            execute_extension(machine, number);
        }
    }
}

void trap_halt(Machine *machine)
{
    if (!machine->failure.has_begun) {
        machine->state = MACHINE_HALTED;
        return;
    }
    const Word sp = machine->failure.registers.values[REGISTER_SP];
    for (uint32_t i = 0; i < machine->failure.stack.count; i++) {
        machine_store(machine, sp - (Word)i, machine->failure.stack.items[i]);
    }
    const char *message = buffer_text(&machine->failure.message);
    int length = (int)machine->failure.message.length;
    length -= length > 0 && message[length - 1] == '\n';
    if (length == 0) {
        machine_fault(machine, FAULT_OTHER, "the program failed");
    } else {
        machine_fault(machine, FAULT_OTHER, "%.*s", length, message);
    }
    // The stepper goes back to these registers, which places the fault at the trap.
    machine->before = machine->failure.registers;
}
