// A stack that passes the heap's address harms nothing while the heap is empty, so a collision is
// an overlap of the words that are in use.
#include "ssm/machine/layout.h"

#include "ssm/machine/arithmetic.h"

#include <inttypes.h>

static bool moves_elsewhere(Word base, Word old_end, Word new_end)
{
    return new_end < base || (int64_t)new_end - old_end > LAYOUT_LONGEST_RESERVATION;
}

void layout_note_assignment(Machine *machine, Register number, Word value)
{
    Layout *layout = &machine->layout;
    const Word old = machine->registers.values[number];
    if (number == REGISTER_HP && moves_elsewhere(layout->heap_base, old, value)) {
        layout->heap_base = value;
    } else if (number == REGISTER_SP &&
               moves_elsewhere(layout->stack_base, word_add(old, 1), word_add(value, 1))) {
        layout->stack_base = word_add(value, 1);
    }
}

static void warn(Machine *machine, const char *message)
{
    const WarningHook *hook = &machine->warning_hook;
    if (machine->layout.is_watched && hook->warn != NULL) {
        hook->warn(hook->context, message);
    }
    machine->layout.is_watched = false;
}

void layout_note_push_into_code(Machine *machine)
{
    warn(machine, "the stack runs into the code, because more was popped than pushed");
}

static void warn_of_heap(Machine *machine, const char *collision, int64_t address)
{
    const uint32_t halfway = machine->options.memory_words / 2;
    warn(machine, arena_format(machine->arena,
                               "%s at address %" PRId64 "; --heap-start=%" PRIu32 " makes room",
                               collision, address, halfway));
}

void layout_check(Machine *machine)
{
    const Layout *layout = &machine->layout;
    const int64_t stack_end = (int64_t)machine->registers.values[REGISTER_SP] + 1;
    const int64_t heap_end = machine->registers.values[REGISTER_HP];
    if (stack_end - layout->stack_base > machine->deepest_stack) {
        machine->deepest_stack = (uint32_t)(stack_end - layout->stack_base);
    }
    if (!layout->is_watched || heap_end <= layout->heap_base) {
        return;
    }
    const int64_t later_base =
        layout->stack_base > layout->heap_base ? layout->stack_base : layout->heap_base;
    if (layout->heap_base < (int64_t)machine->code_words) {
        warn_of_heap(machine, "the heap runs into the code", layout->heap_base);
    } else if (later_base < stack_end && later_base < heap_end) {
        const bool heap_grew = heap_end != machine->before.values[REGISTER_HP];
        warn_of_heap(machine,
                     heap_grew ? "the heap runs into the stack" : "the stack runs into the heap",
                     later_base);
    }
}

LayoutRoom layout_room(const Machine *machine)
{
    const Layout *layout = &machine->layout;
    const Word heap_end = machine->registers.values[REGISTER_HP];
    LayoutRoom room = {machine->options.memory_words, machine->options.memory_words};
    if (!layout->is_watched) {
        return room;
    }
    if (heap_end <= layout->heap_base) {
        room.heap_end = layout->heap_base;
    } else if (heap_end <= layout->stack_base) {
        room.heap_end = layout->stack_base;
    } else {
        room.stack_end = layout->heap_base;
    }
    return room;
}
