// Memory is one anonymous mapping, so words cost nothing until they are touched.
#include "ssm/machine/machine.h"

#include "ssm/machine/arithmetic.h"
#include "ssm/machine/files.h"
#include "ssm/machine/java.h"
#include "ssm/machine/layout.h"

#include <inttypes.h>
#include <sys/mman.h>

#ifndef MAP_NORESERVE
#define MAP_NORESERVE 0
#endif

static size_t memory_bytes(const Machine *machine)
{
    return (size_t)machine->options.memory_words * sizeof(Word);
}

bool machine_start(Machine *machine, Arena *arena, const MachineOptions *options, const Word *code,
                   uint32_t code_words)
{
    const Word stack = word_add((Word)code_words, SSM_STACK_GAP);
    *machine = (Machine){
        .arena = arena,
        .options = *options,
        .code_words = code_words,
        .registers =
            {{[REGISTER_SP] = stack, [REGISTER_MP] = stack, [REGISTER_HP] = options->heap_start}},
        .failure = {.message = {.arena = arena}},
        .layout = {word_add(stack, 1), options->heap_start, !options->imitates_java},
        .previous_opcode = OP_NOP,
        .line = {.arena = arena},
    };
    if (memory_bytes(machine) / sizeof(Word) != options->memory_words) {
        return false;
    }
    void *memory = mmap(NULL, memory_bytes(machine), PROT_READ | PROT_WRITE,
                        MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (memory == MAP_FAILED) {
        return false;
    }
    machine->memory = memcpy(memory, code, code_words * sizeof(Word));
    return true;
}

bool machine_finish(Machine *machine)
{
    if (machine->memory != NULL) {
        (void)munmap(machine->memory, memory_bytes(machine));
        machine->memory = NULL;
    }
    return files_close_all(machine);
}

void machine_fault(Machine *machine, FaultKind kind, const char *format, ...)
{
    if (machine->state != MACHINE_RUNNING) {
        return;
    }
    va_list arguments;
    va_start(arguments, format);
    machine->fault = (Fault){kind, arena_format_list(machine->arena, format, arguments)};
    va_end(arguments);
    machine->state = MACHINE_FAULTED;
}

static void refuse_address(Machine *machine, Word address)
{
    if (machine->options.imitates_java) {
        java_refuse_address(machine, address);
    } else if (machine_has_address(machine, address)) {
        machine_fault(machine, FAULT_BAD_ADDRESS,
                      "address %" PRId32 " is in the code, where this program keeps no data",
                      address);
    } else {
        machine_fault(machine, FAULT_BAD_ADDRESS,
                      "address %" PRId32 " is outside the memory of %" PRIu32 " words", address,
                      machine->options.memory_words);
    }
}

bool machine_check_address(Machine *machine, Word address)
{
    if (!machine_has_address(machine, address) || (uint32_t)address < machine->guard) {
        refuse_address(machine, address);
        return false;
    }
    return machine->state == MACHINE_RUNNING;
}

static void announce_write(const Machine *machine, Word address, Word count)
{
    const WriteHook *hook = &machine->write_hook;
    if ((uint32_t)address < hook->below) {
        hook->before_write(hook->context, (uint32_t)address, (uint32_t)count);
    }
}

Word machine_load(Machine *machine, Word address)
{
    return machine_check_address(machine, address) ? machine->memory[address] : 0;
}

void machine_store(Machine *machine, Word address, Word value)
{
    if (machine_check_address(machine, address)) {
        announce_write(machine, address, 1);
        machine->memory[address] = value;
    }
}

void machine_adjust_stack(Machine *machine, Word distance)
{
    Word *sp = &machine->registers.values[REGISTER_SP];
    if (distance > 0 && (int64_t)*sp + distance >= machine->options.memory_words &&
        !machine->options.imitates_java) {
        machine_fault(machine, FAULT_STACK_OVERFLOW, "stack overflow");
    }
    *sp = word_add(*sp, distance);
}

// The Java machine visits a stack word twice, once for its caption, so a bad address there gets two
// complaints. The same goes for the target of a copy.
void machine_push(Machine *machine, Word value)
{
    machine_adjust_stack(machine, 1);
    const Word sp = machine->registers.values[REGISTER_SP];
    machine_store(machine, sp, value);
    if (machine_check_address(machine, sp) && (uint32_t)sp < machine->code_words) {
        layout_note_push_into_code(machine);
    }
}

Word machine_pop(Machine *machine)
{
    const Word sp = machine->registers.values[REGISTER_SP];
    machine_check_address(machine, sp);
    machine_adjust_stack(machine, -1);
    return machine_load(machine, sp);
}

static bool holds_block(const Machine *machine, Word start, Word count)
{
    return start >= (int64_t)machine->guard &&
           (int64_t)start + count <= machine->options.memory_words;
}

// Faults at the first word of the block that is out of bounds.
static bool check_block(Machine *machine, Word start, Word count)
{
    if (machine_check_address(machine, start) && !holds_block(machine, start, count)) {
        refuse_address(machine, (Word)machine->options.memory_words);
    }
    return machine->state == MACHINE_RUNNING;
}

void machine_copy(Machine *machine, Word from, Word to, Word count)
{
    if (count <= 0) {
        return;
    }
    if (machine->options.imitates_java &&
        !(holds_block(machine, from, count) && holds_block(machine, to, count))) {
        java_copy_out_of_bounds(machine, from, to, count);
    } else if (check_block(machine, from, count) && check_block(machine, to, count)) {
        announce_write(machine, to, count);
        memmove(machine->memory + to, machine->memory + from, (size_t)count * sizeof(Word));
    }
}

static bool check_register(Machine *machine, Word number)
{
    if ((uint32_t)number < REGISTER_COUNT) {
        return true;
    }
    if (machine->options.imitates_java) {
        java_refuse_register(machine, number);
    } else {
        machine_fault(machine, FAULT_OTHER, "there is no register %" PRId32, number);
    }
    return false;
}

Word machine_get_register(Machine *machine, Word number)
{
    return check_register(machine, number) ? machine->registers.values[number] : 0;
}

void machine_set_register(Machine *machine, Word number, Word value)
{
    if (check_register(machine, number) && machine->state == MACHINE_RUNNING) {
        layout_note_assignment(machine, (Register)number, value);
        machine->registers.values[number] = value;
    }
}
