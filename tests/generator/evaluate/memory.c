// The evaluator's memory, which only grows and checks every access.
#include "tests/generator/evaluate/evaluator.h"

enum {
    // No address below this is given out, so a field of `null` faults as `null` does.
    FIRST_ADDRESS = 256,
    MOST_WORDS = 1 << 21,
};

void memory_start(Evaluator *evaluator)
{
    memory_reserve(evaluator, FIRST_ADDRESS);
}

Word memory_reserve(Evaluator *evaluator, Word size)
{
    const Word address = (Word)evaluator->memory.count;
    if (size > MOST_WORDS - address) {
        evaluator_stop(evaluator, ENDING_TOO_LONG, "too much memory");
    }
    for (Word i = 0; i < size; i++) {
        VECTOR_PUSH(evaluator->arena, &evaluator->memory, (Slot){0});
    }
    return address;
}

static Slot *slot_at(Evaluator *evaluator, Word address)
{
    if (address < FIRST_ADDRESS) {
        evaluator_stop(evaluator, ENDING_FAULT, "following null, [] or a zero value");
    }
    if ((uint32_t)address >= evaluator->memory.count || evaluator->memory.items[address].is_dead) {
        evaluator_stop(evaluator, ENDING_UNDEFINED, "a dangling pointer");
    }
    return &evaluator->memory.items[address];
}

void memory_retire(Evaluator *evaluator, Word address, Word size)
{
    for (Word i = 0; i < size; i++) {
        *slot_at(evaluator, address + i) = (Slot){.is_dead = true};
    }
}

Word memory_load(Evaluator *evaluator, Word address)
{
    return slot_at(evaluator, address)->value;
}

void memory_store(Evaluator *evaluator, Word address, Word value)
{
    slot_at(evaluator, address)->value = value;
}

void memory_copy(Evaluator *evaluator, Word target, Word source, Word size)
{
    for (Word i = 0; i < size; i++) {
        memory_store(evaluator, target + i, memory_load(evaluator, source + i));
    }
}

Word memory_new_cell(Evaluator *evaluator, Word lower, Word upper)
{
    const Word cell = memory_reserve(evaluator, 2) - LOWER_FIELD;
    memory_store(evaluator, cell, upper);
    memory_store(evaluator, cell + LOWER_FIELD, lower);
    return cell;
}

Word memory_make_block(Evaluator *evaluator, Word address, Word size)
{
    slot_at(evaluator, address)->block_size = size;
    return address;
}

Word memory_new_block(Evaluator *evaluator, Word size)
{
    return size < 1 ? 0 : memory_make_block(evaluator, memory_reserve(evaluator, size), size);
}

void memory_check_block(Evaluator *evaluator, Word address)
{
    if ((uint32_t)address >= evaluator->memory.count ||
        evaluator->memory.items[address].block_size == 0) {
        evaluator_stop(evaluator, ENDING_FAULT, "freeing what is not allocated");
    }
}

void memory_free_block(Evaluator *evaluator, Word address)
{
    if (address != 0) {
        memory_check_block(evaluator, address);
        memory_retire(evaluator, address, slot_at(evaluator, address)->block_size);
    }
}
