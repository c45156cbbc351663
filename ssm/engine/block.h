// Lays a plan out as threaded code, with as few handlers as the fusions allow.
#ifndef SSM_ENGINE_BLOCK_H
#define SSM_ENGINE_BLOCK_H

#include "base/map.h"
#include "ssm/engine/plan.h"

void block_index_fusions(Arena *arena, Map *fusions);

// Returns the slot of its first handler. Its links lead to stubs, and its bounds are not yet set.
Slot *block_build(Arena *arena, const Map *fusions, const Plan *plan);

// What the plan asked of SP, which is kept in front of the header.
StackNeeds block_needs(const Slot *block);

#endif
