// Accesses come in the Java machine's order, since under --cli each bad one prints a line.
#include "ssm/machine/stepper.h"

#include "ssm/machine/arithmetic.h"
#include "ssm/machine/java.h"
#include "ssm/machine/layout.h"
#include "ssm/machine/trap.h"

#include <inttypes.h>

static Word *place_of(Machine *machine, Register number)
{
    return &machine->registers.values[number];
}

static Word relative_to(Machine *machine, Register base, Word offset)
{
    return word_add(*place_of(machine, base), offset);
}

static Word divide(Machine *machine, Opcode opcode, Word a, Word b)
{
    if (b == 0) {
        machine_fault(machine, FAULT_OTHER, "division by zero");
        return 0;
    }
    // In 64 bits, the smallest word over -1 does not overflow.
    return (Word)(uint32_t)(opcode == OP_DIV ? (int64_t)a / b : (int64_t)a % b);
}

static void execute_operator(Machine *machine, Opcode opcode)
{
    const Word b = machine_pop(machine);
    const Word a = machine_pop(machine);
    switch (opcode) {
#define X(name, result)                                                                            \
    case OP_##name:                                                                                \
        machine_push(machine, result);                                                             \
        break;
        WORD_OPERATORS(X)
#undef X
    default:
        machine_push(machine, divide(machine, opcode, a, b));
    }
}

static void push_block(Machine *machine, Word from, Word count)
{
    const Word to = relative_to(machine, REGISTER_SP, 1);
    machine_adjust_stack(machine, count);
    machine_copy(machine, from, to, count);
}

static void pop_block(Machine *machine, Word to, Word count)
{
    machine_adjust_stack(machine, word_subtract(0, count));
    machine_copy(machine, relative_to(machine, REGISTER_SP, 1), to, count);
}

// The address that a load or store works on. Those through a pointer pop it.
static Word address_for(Machine *machine, Opcode opcode, Word offset)
{
    switch (opcode) {
    case OP_LDL:
    case OP_LDLA:
    case OP_LDML:
    case OP_STL:
    case OP_STML:
        return relative_to(machine, REGISTER_MP, offset);
    case OP_LDS:
    case OP_LDSA:
    case OP_LDMS:
    case OP_STS:
    case OP_STMS:
        return relative_to(machine, REGISTER_SP, offset);
    default:
        return word_add(machine_pop(machine), offset);
    }
}

static void store_on_heap(Machine *machine, Opcode opcode, Word count)
{
    const Word first = *place_of(machine, REGISTER_HP);
    const Word last = word_add(first, word_subtract(count, 1));
    *place_of(machine, REGISTER_HP) = word_add(last, 1);
    if (opcode == OP_STH) {
        machine_store(machine, first, machine_pop(machine));
    } else {
        pop_block(machine, first, count);
    }
    // The Java machine captions both ends, and complains again if they are outside its memory.
    if (machine->options.imitates_java) {
        machine_check_address(machine, first);
        if (last != first) {
            machine_check_address(machine, last);
        }
    }
    machine_push(machine, last);
    if (count > 0 && machine->state == MACHINE_RUNNING) {
        machine->heap_words += (uint32_t)count;
    }
}

// False if the opcode is of another group, here and in the next two functions.
static bool execute_transfer(Machine *machine, Opcode opcode, Word n, Word k)
{
    switch (opcode) {
    case OP_LDC:
        machine_push(machine, n);
        break;
    case OP_LDL:
    case OP_LDS:
    case OP_LDA:
    case OP_LDH:
        machine_push(machine, machine_load(machine, address_for(machine, opcode, n)));
        break;
    case OP_LDLA:
    case OP_LDSA:
    case OP_LDAA:
        machine_push(machine, address_for(machine, opcode, n));
        break;
    case OP_STL:
    case OP_STS:
    case OP_STA: {
        const Word address = address_for(machine, opcode, n);
        machine_store(machine, address, machine_pop(machine));
        break;
    }
    case OP_LDML:
    case OP_LDMS:
    case OP_LDMA:
        push_block(machine, address_for(machine, opcode, n), k);
        break;
    case OP_STML:
    case OP_STMS:
    case OP_STMA:
        pop_block(machine, address_for(machine, opcode, n), k);
        break;
    case OP_LDMH:
        push_block(machine, address_for(machine, opcode, word_subtract(1, word_add(n, k))), k);
        break;
    case OP_STH:
    case OP_STMH:
        store_on_heap(machine, opcode, opcode == OP_STH ? 1 : n);
        break;
    default:
        return false;
    }
    return true;
}

static bool execute_control(Machine *machine, Opcode opcode, Word n)
{
    Word *pc = place_of(machine, REGISTER_PC);
    switch (opcode) {
    case OP_BRA:
        *pc = word_add(*pc, n);
        break;
    case OP_BRF:
    case OP_BRT:
        if ((machine_pop(machine) != WORD_FALSE) == (opcode == OP_BRT)) {
            *pc = word_add(*pc, n);
        }
        break;
    case OP_BSR:
    case OP_JSR: {
        const Word target = opcode == OP_BSR ? word_add(*pc, n) : machine_pop(machine);
        machine_push(machine, *pc);
        *pc = target;
        break;
    }
    case OP_RET:
        *pc = machine_pop(machine);
        break;
    case OP_LINK:
        machine_push(machine, *place_of(machine, REGISTER_MP));
        *place_of(machine, REGISTER_MP) = *place_of(machine, REGISTER_SP);
        machine_adjust_stack(machine, n);
        break;
    case OP_UNLINK:
        *place_of(machine, REGISTER_SP) = *place_of(machine, REGISTER_MP);
        *place_of(machine, REGISTER_MP) = machine_pop(machine);
        break;
    case OP_AJS:
        machine_adjust_stack(machine, n);
        break;
    case OP_NOP:
        break;
    case OP_HALT:
        trap_halt(machine);
        break;
    case OP_TRAP:
        trap_execute(machine, n);
        break;
    default:
        return false;
    }
    return true;
}

static bool execute_move(Machine *machine, Opcode opcode, Word first, Word second)
{
    const Word sp = *place_of(machine, REGISTER_SP);
    Word kept = 0;
    switch (opcode) {
    case OP_LDR:
        machine_push(machine, machine_get_register(machine, first));
        break;
    case OP_STR:
        machine_set_register(machine, first, machine_pop(machine));
        break;
    case OP_LDRR:
        machine_set_register(machine, first, machine_get_register(machine, second));
        break;
    case OP_SWP:
        kept = machine_load(machine, word_subtract(sp, 1));
        machine_store(machine, word_subtract(sp, 1), machine_load(machine, sp));
        machine_store(machine, sp, kept);
        break;
    case OP_SWPR:
        kept = machine_load(machine, sp);
        machine_store(machine, sp, machine_get_register(machine, first));
        machine_set_register(machine, first, kept);
        break;
    case OP_SWPRR:
        kept = machine_get_register(machine, first);
        machine_set_register(machine, first, machine_get_register(machine, second));
        machine_set_register(machine, second, kept);
        break;
    default:
        return false;
    }
    return true;
}

static void execute(Machine *machine, Opcode opcode, Word first, Word second)
{
    if (opcode == OP_NEG) {
        machine_push(machine, word_subtract(0, machine_pop(machine)));
    } else if (opcode == OP_NOT) {
        machine_push(machine, ~machine_pop(machine));
    } else if (!execute_transfer(machine, opcode, first, second) &&
               !execute_control(machine, opcode, first) &&
               !execute_move(machine, opcode, first, second)) {
        execute_operator(machine, opcode);
    }
}

// The guard does not apply here: it is there to keep data out of the code.
static Word fetch(Machine *machine)
{
    const Word address = *place_of(machine, REGISTER_PC);
    *place_of(machine, REGISTER_PC) = word_add(address, 1);
    if (machine_has_address(machine, address)) {
        return machine->memory[address];
    }
    if (machine->options.imitates_java) {
        java_refuse_address(machine, address);
    } else {
        machine_fault(machine, FAULT_BAD_JUMP,
                      "the program jumped to address %" PRId32 ", which is outside the memory",
                      address);
    }
    return 0;
}

void stepper_step(Machine *machine)
{
    machine->before = machine->registers;
    machine->steps++;
    const Word address = *place_of(machine, REGISTER_PC);
    const Word word = fetch(machine);
    const InstructionInfo *info = instruction_info(word);
    if (info != NULL) {
        const Word first = info->words > 1 ? fetch(machine) : 0;
        const Word second = info->words > 2 ? fetch(machine) : 0;
        machine->previous_opcode = word;
        machine->previous_address = address;
        execute(machine, info->opcode, first, second);
    } else if (machine->options.imitates_java) {
        java_execute_illegal(machine, word);
    } else {
        machine_fault(machine, FAULT_BAD_JUMP,
                      "illegal instruction: this leads to address %" PRId32
                      ", which holds %" PRId32,
                      address, word);
    }
    if (machine->state == MACHINE_FAULTED) {
        machine->registers = machine->before;
    } else {
        layout_check(machine);
    }
}

void stepper_run(Machine *machine, uint64_t step_limit)
{
    while (machine->state == MACHINE_RUNNING && machine->steps < step_limit) {
        stepper_step(machine);
    }
}
