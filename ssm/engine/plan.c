// Following SP from action to action gives the range that one check on entry must cover.
#include "ssm/engine/plan.h"

// The actions are left as they are, since most blocks use few of them.
void plan_start(Plan *plan, uint32_t address)
{
    plan->start = plan->pc = address;
    plan->steps = plan->count = 0;
    plan->depth = 0;
    plan->has_lost_sp = plan->has_ended = false;
    plan->needs = (StackNeeds){.highest = INT32_MAX};
}

void plan_need_below(Plan *plan, int32_t offset)
{
    StackNeeds *needs = &plan->needs;
    if (!plan->has_lost_sp && plan->depth + offset < needs->fall) {
        needs->fall = plan->depth + offset;
    }
}

void plan_move_sp(Plan *plan, int32_t distance)
{
    plan->depth += distance;
    plan_need_below(plan, 0);
    if (!plan->has_lost_sp && plan->depth > plan->needs.rise) {
        plan->needs.rise = plan->depth;
    }
}

Plan *plan_action(Plan *plan, Action action, int32_t pops, int32_t pushes)
{
    plan->actions[plan->count++] = (PlannedAction){.action = action};
    plan_move_sp(plan, -pops);
    plan_move_sp(plan, pushes);
    return plan;
}

static Plan *add_operand(Plan *plan, OperandKind kind, Slot slot)
{
    PlannedAction *action = &plan->actions[plan->count - 1];
    action->kinds[action->count] = kind;
    action->operands[action->count++] = slot;
    return plan;
}

Plan *plan_word(Plan *plan, Word word)
{
    return add_operand(plan, OPERAND_PLAIN, (Slot){.word = word});
}

Plan *plan_offset(Plan *plan, ptrdiff_t offset)
{
    return add_operand(plan, OPERAND_PLAIN, (Slot){.offset = offset});
}

Plan *plan_wide(Plan *plan, int64_t wide)
{
    return add_operand(plan, OPERAND_PLAIN, (Slot){.wide = wide});
}

Plan *plan_cell(Plan *plan, Word *cell)
{
    return add_operand(plan, OPERAND_PLAIN, (Slot){.cell = cell});
}

Plan *plan_exit(Plan *plan)
{
    return add_operand(plan, OPERAND_EXIT, (Slot){.exit = {plan->pc, plan->steps}});
}

Plan *plan_link(Plan *plan, uint32_t address)
{
    plan->has_ended = true;
    return add_operand(plan, OPERAND_LINK, (Slot){.word = (Word)address});
}
