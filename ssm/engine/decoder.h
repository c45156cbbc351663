// Reads a straight run of instructions as the plan of a block. The run follows `bra` and `bsr`, and
// ends at the first instruction whose successor, or whose effect on SP, is not known in advance.
#ifndef SSM_ENGINE_DECODER_H
#define SSM_ENGINE_DECODER_H

#include "ssm/engine/code_map.h"
#include "ssm/engine/plan.h"
#include "ssm/machine/machine.h"

// Decodes from the machine's PC, which is legal. The plan's constants are put in the arena.
void decoder_read(Arena *arena, Machine *machine, const Context *context, CodeMap *map, Plan *plan);

#endif
