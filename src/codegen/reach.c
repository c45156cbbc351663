// Collecting the functions that a program reaches.
#include "codegen/reach.h"

Reach reach_start(Arena *arena, const IrProgram *program)
{
    Reach reach = {
        .functions = ARENA_ARRAY(arena, uint32_t, program->functions.count),
        .is_reached = ARENA_ARRAY(arena, bool, program->functions.count),
    };
    reach_add(&reach, program->entry);
    reach_add(&reach, program->layout);
    for (uint32_t i = 0; i < program->type_frames.count; i++) {
        reach_add(&reach, program->type_frames.items[i].copier);
        reach_add(&reach, program->type_frames.items[i].destructor);
    }
    return reach;
}

void reach_add(Reach *reach, uint32_t function)
{
    if (function != IR_NO_FUNCTION && !reach->is_reached[function]) {
        reach->is_reached[function] = true;
        reach->functions[reach->count++] = function;
    }
}
