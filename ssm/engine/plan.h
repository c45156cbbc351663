// The plan of a block: its actions with their operands, and what it needs of the stack.
#ifndef SSM_ENGINE_PLAN_H
#define SSM_ENGINE_PLAN_H

#include "ssm/engine/code.h"

#include <stdbool.h>

enum {
    PLAN_MOST_STEPS = 64,
    PLAN_MOST_ACTIONS = PLAN_MOST_STEPS + 2,
    ACTION_MOST_OPERANDS = 3,
};

typedef enum {
    OPERAND_PLAIN,
    OPERAND_EXIT, // counts the steps before it, until the length of the block is known
    OPERAND_LINK, // holds the address as a word
} OperandKind;

typedef struct {
    Action action;
    uint32_t count;
    OperandKind kinds[ACTION_MOST_OPERANDS];
    Slot operands[ACTION_MOST_OPERANDS];
} PlannedAction;

// What a block asks of SP at its start.
typedef struct {
    int32_t fall; // SP + fall must be free to write
    int32_t rise; // SP + rise must be inside the stack
    Word lowest;
    Word highest;
} StackNeeds;

typedef struct {
    uint32_t start;
    uint32_t pc; // of the instruction being planned
    uint32_t steps;
    int32_t depth;    // SP, counted from where it was at the start
    bool has_lost_sp; // SP was assigned, so `depth` means nothing
    bool has_ended;
    StackNeeds needs;
    uint32_t count;
    PlannedAction actions[PLAN_MOST_ACTIONS];
} Plan;

void plan_start(Plan *plan, uint32_t address);

// The word at SP + `offset` is used.
void plan_need_below(Plan *plan, int32_t offset);

void plan_move_sp(Plan *plan, int32_t distance);

// Starts an action that pops and then pushes so many words. The others add its operands. All return
// the plan.
Plan *plan_action(Plan *plan, Action action, int32_t pops, int32_t pushes);
Plan *plan_word(Plan *plan, Word word);
Plan *plan_offset(Plan *plan, ptrdiff_t offset);
Plan *plan_wide(Plan *plan, int64_t wide);
Plan *plan_cell(Plan *plan, Word *cell);
Plan *plan_exit(Plan *plan);
Plan *plan_link(Plan *plan, uint32_t address); // ends the plan

#endif
