// The fewest handlers are found from the end of the plan backward, each position trying every
// fusion that starts there.
#include "ssm/engine/block.h"

#include "ssm/engine/handlers.h"

#include <string.h>

enum {
    NEEDS_SLOTS = (sizeof(StackNeeds) + sizeof(Slot) - 1) / sizeof(Slot),
    FRONT_SLOTS = NEEDS_SLOTS - HEADER_LOWEST_SP,
    STUB_SLOTS = 2,
};

// The best way to cover the plan from one action on.
typedef struct {
    const Fusion *first;
    uint32_t length; // of that fusion
    uint32_t handlers;
} Cover;

static MapKey key_of(const uint8_t actions[FUSION_MOST_ACTIONS])
{
    uint32_t halves[2];
    _Static_assert(sizeof halves == FUSION_MOST_ACTIONS, "a key holds all the actions");
    memcpy(halves, actions, sizeof halves);
    return MAP_KEY(halves[0], halves[1]);
}

void block_index_fusions(Arena *arena, Map *fusions)
{
    size_t count = 0;
    const Fusion *table = handlers_table(&count);
    for (size_t i = 0; i < count; i++) {
        map_put(arena, fusions, key_of(table[i].actions), (void *)&table[i]);
    }
}

static void find_covers(const Map *fusions, const Plan *plan, Cover *covers)
{
    covers[plan->count] = (Cover){0};
    for (uint32_t start = plan->count; start-- > 0;) {
        uint8_t actions[FUSION_MOST_ACTIONS] = {0};
        covers[start] = (Cover){.handlers = UINT32_MAX};
        for (uint32_t length = 1; length <= FUSION_MOST_ACTIONS && start + length <= plan->count;
             length++) {
            actions[length - 1] = (uint8_t)plan->actions[start + length - 1].action;
            const uint32_t handlers = covers[start + length].handlers + 1;
            const Fusion *fusion =
                handlers <= covers[start].handlers ? map_get(fusions, key_of(actions)) : NULL;
            if (fusion != NULL) {
                covers[start] = (Cover){fusion, length, handlers};
            }
        }
    }
}

static void write_operand(Arena *arena, const Plan *plan, OperandKind kind, Slot operand,
                          Slot *slot)
{
    *slot = operand;
    if (kind == OPERAND_EXIT) {
        slot->exit.unspent_steps = plan->steps - operand.exit.unspent_steps;
    } else if (kind == OPERAND_LINK) {
        Slot *stub = ARENA_ARRAY(arena, Slot, STUB_SLOTS) - HEADER_EXIT;
        stub[HEADER_EXIT].exit = (Exit){(uint32_t)operand.word, ENGINE_STUB_STEPS};
        stub->link = slot;
        slot->link = stub;
    }
}

Slot *block_build(Arena *arena, const Map *fusions, const Plan *plan)
{
    Cover covers[PLAN_MOST_ACTIONS + 1];
    find_covers(fusions, plan, covers);
    size_t slot_count = FRONT_SLOTS + covers[0].handlers;
    for (uint32_t i = 0; i < plan->count; i++) {
        slot_count += plan->actions[i].count;
    }
    Slot *block = ARENA_ARRAY(arena, Slot, slot_count) + FRONT_SLOTS;
    memcpy(block - FRONT_SLOTS, &plan->needs, sizeof plan->needs);
    block[HEADER_EXIT].exit = (Exit){plan->start, plan->steps};
    Slot *slot = block;
    for (uint32_t i = 0, next_fusion = 0; i < plan->count; i++) {
        if (i == next_fusion) {
            slot++->handler = covers[i].first->handler;
            next_fusion += covers[i].length;
        }
        const PlannedAction *action = &plan->actions[i];
        for (uint32_t j = 0; j < action->count; j++) {
            write_operand(arena, plan, action->kinds[j], action->operands[j], slot++);
        }
    }
    return block;
}

StackNeeds block_needs(const Slot *block)
{
    StackNeeds needs;
    memcpy(&needs, block - FRONT_SLOTS, sizeof needs);
    return needs;
}
