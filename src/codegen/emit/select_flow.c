// Selects instructions for sequences, conditions, loops and exits.
//
// Each node is selected for a goal, which says what is to become of its word. A structured node
// hands the goal down to the operands that produce that word, so `if (a && !b)` jumps straight from
// each test and never builds a truth value, even when `a` is the body of an inlined function.
#include "codegen/emit/selector.h"

enum {
    NO_LABEL = -1
};

typedef enum {
    GOAL_STACK,  // leave the word there and go on
    GOAL_RETURN, // return it
    GOAL_BRANCH, // jump on it
} GoalKind;

typedef struct {
    GoalKind kind;
    Label if_true;
    Label if_false;
    Label next; // the one of those two that follows this code, and so needs no jump
} Goal;

struct OpenBlock {
    Goal goal;
    Label end;
};

static const Goal onto_stack = {.kind = GOAL_STACK};
static const Goal returning = {.kind = GOAL_RETURN};

static void select_for(Selector *selector, const Ir *node, const Goal *goal);

static Label new_label(Selector *selector, const char *role)
{
    Code *code = selector->code;
    VECTOR_PUSH(code->arena, &code->labels, (LabelInfo){.role = role});
    return (Label)code->labels.count - 1;
}

// For the head of a loop, whose jumps are yet to come.
static void define_label(Selector *selector, Label label)
{
    selector->is_reachable = true;
    select_emit(selector, CODE_LABEL, label);
}

static void define_if_used(Selector *selector, Label label)
{
    if (selector->code->labels.items[label].uses > 0) {
        define_label(selector, label);
    }
}

static void jump(Selector *selector, Opcode opcode, Label label)
{
    select_emit(selector, (uint8_t)opcode, label);
    selector->code->labels.items[label].uses += selector->is_reachable;
    selector->is_reachable = selector->is_reachable && opcode != OP_BRA;
}

static void jump_unless_next(Selector *selector, Label label, const Goal *goal)
{
    if (label != goal->next) {
        jump(selector, OP_BRA, label);
    }
}

// Meets the goal with the word that is now on the stack.
static void finish(Selector *selector, const Goal *goal)
{
    if (goal->kind == GOAL_RETURN) {
        select_return(selector, selector->function->returns_value);
    } else if (goal->kind == GOAL_BRANCH && goal->next == goal->if_true) {
        jump(selector, OP_BRF, goal->if_false);
    } else if (goal->kind == GOAL_BRANCH) {
        jump(selector, OP_BRT, goal->if_true);
        jump_unless_next(selector, goal->if_false, goal);
    }
}

static void finish_with_constant(Selector *selector, int32_t value, const Goal *goal)
{
    if (goal->kind == GOAL_BRANCH) {
        jump_unless_next(selector, value != 0 ? goal->if_true : goal->if_false, goal);
    } else {
        select_emit(selector, OP_LDC, value);
        finish(selector, goal);
    }
}

// Meets the goal from a place that other code follows. That code ends at `end`. `node` may be NULL.
static void select_and_leave(Selector *selector, const Ir *node, const Goal *goal, Label end)
{
    Goal from_afar = *goal;
    from_afar.next = NO_LABEL;
    if (node != NULL) {
        select_for(selector, node, &from_afar);
    } else {
        finish(selector, &from_afar);
    }
    jump(selector, OP_BRA, end);
}

// Jumps to `target` if the condition has the given truth, and otherwise goes on.
static void select_jump_if(Selector *selector, const Ir *condition, bool truth, Label target)
{
    const Label next = new_label(selector, "next");
    const Goal goal = {GOAL_BRANCH, truth ? target : next, truth ? next : target, next};
    select_for(selector, condition, &goal);
    define_if_used(selector, next);
}

static void select_sequence(Selector *selector, const Ir *node, const Goal *goal)
{
    if (node->first == NULL) {
        finish(selector, goal);
    }
    for (const Ir *operand = node->first; operand != NULL; operand = operand->next) {
        select_for(selector, operand, operand->next == NULL ? goal : &onto_stack);
    }
}

static void select_block(Selector *selector, const Ir *node, const Goal *goal)
{
    const Label end = new_label(selector, "end");
    selector->blocks.items[node->value] = (struct OpenBlock){*goal, end};
    select_sequence(selector, node, goal);
    define_if_used(selector, end);
}

static void select_if(Selector *selector, const Ir *node, const Goal *goal)
{
    const Ir *then = node->first->next;
    const Label otherwise = new_label(selector, then->next != NULL ? "else" : "endif");
    select_jump_if(selector, node->first, false, otherwise);
    if (then->next == NULL) {
        select_for(selector, then, &onto_stack);
        define_if_used(selector, otherwise);
        finish(selector, goal);
        return;
    }
    const Label end = new_label(selector, "endif");
    select_and_leave(selector, then, goal, end);
    define_if_used(selector, otherwise);
    select_for(selector, then->next, goal);
    define_if_used(selector, end);
}

// Optimised code has the test after the body, which saves a jump in every round.
static void select_while(Selector *selector, const Ir *node, const Goal *goal)
{
    const Ir *condition = node->first;
    const Label loop = new_label(selector, "loop");
    if (selector->optimise && condition->op != IR_CONSTANT) {
        const Label test = new_label(selector, "test");
        jump(selector, OP_BRA, test);
        define_label(selector, loop);
        select_for(selector, condition->next, &onto_stack);
        define_label(selector, test);
        select_jump_if(selector, condition, true, loop);
    } else {
        const Label done = new_label(selector, "done");
        define_label(selector, loop);
        select_jump_if(selector, condition, false, done);
        select_and_leave(selector, condition->next, &onto_stack, loop);
        define_if_used(selector, done);
    }
    finish(selector, goal);
}

// IR_AND and IR_OR. Any operand but the last may decide the whole.
static void select_short_circuit(Selector *selector, const Ir *node, const Goal *goal)
{
    const bool deciding_truth = node->op == IR_OR;
    const Label shortcut = deciding_truth ? goal->if_true : goal->if_false;
    const Label decided = goal->kind == GOAL_BRANCH ? shortcut : new_label(selector, "decided");
    const Ir *operand = node->first;
    for (; operand->next != NULL; operand = operand->next) {
        select_jump_if(selector, operand, deciding_truth, decided);
    }
    if (goal->kind == GOAL_BRANCH) {
        select_for(selector, operand, goal);
        return;
    }
    const Label end = new_label(selector, "end");
    select_and_leave(selector, operand, goal, end);
    define_if_used(selector, decided);
    finish_with_constant(selector, deciding_truth ? -1 : 0, goal);
    define_if_used(selector, end);
}

static void select_negated_branch(Selector *selector, const Ir *node, const Goal *goal)
{
    const Goal swapped = {GOAL_BRANCH, goal->if_false, goal->if_true, goal->next};
    select_for(selector, node, &swapped);
}

static void select_in_place(Selector *selector, const Ir *node, const Goal *goal)
{
    switch (node->op) {
    case IR_CONSTANT:
        finish_with_constant(selector, node->value, goal);
        break;
    case IR_SEQUENCE:
        select_sequence(selector, node, goal);
        break;
    case IR_BLOCK:
        select_block(selector, node, goal);
        break;
    case IR_EXIT: {
        const struct OpenBlock *block = &selector->blocks.items[node->value];
        select_and_leave(selector, node->first, &block->goal, block->end);
        break;
    }
    case IR_RETURN:
        select_sequence(selector, node, &returning);
        break;
    case IR_IF:
        select_if(selector, node, goal);
        break;
    case IR_WHILE:
        select_while(selector, node, goal);
        break;
    case IR_AND:
    case IR_OR:
        select_short_circuit(selector, node, goal);
        break;
    default:
        if (node->op == IR_NOT && goal->kind == GOAL_BRANCH) {
            select_negated_branch(selector, node->first, goal);
        } else {
            select_operation(selector, node);
            finish(selector, goal);
        }
    }
}

static void select_for(Selector *selector, const Ir *node, const Goal *goal)
{
    if (!selector->is_reachable) {
        return;
    }
    const CodePlace around = selector->place;
    if (node->location != 0) {
        selector->place = (CodePlace){node->location, node->inlining};
    }
    select_in_place(selector, node, goal);
    selector->place = around;
}

void select_onto_stack(Selector *selector, const Ir *node)
{
    select_for(selector, node, &onto_stack);
}

static void start_code(Selector *selector, const IrFunction *function)
{
    selector->code->instructions.count = 0;
    selector->code->labels.count = 0;
    selector->function = function;
    selector->place = (CodePlace){.location = function != NULL ? function->location : 0};
    selector->is_reachable = true;
}

void select_function(Selector *selector, const IrFunction *function)
{
    start_code(selector, function);
    VECTOR_RESERVE(selector->code->arena, &selector->blocks, function->label_count);
    select_emit(selector, OP_LINK, (int32_t)function->frame_words);
    select_for(selector, function->body, function->returns_value ? &onto_stack : &returning);
    // Only the front end knows that a call of `fail` ends a path; a label may still lead here.
    select_return(selector, false);
}

void select_start_up(Selector *selector)
{
    const IrProgram *program = selector->program;
    start_code(selector, NULL);
    if (program->global_words > 0) {
        select_emit(selector, OP_AJS, (int32_t)program->global_words);
    }
    select_emit(selector, CODE_LDC_TABLES, 0);
    select_emit(selector, OP_TRAP, TRAP_GUARD);
    select_emit(selector, OP_AJS, -1);
    if (program->layout != IR_NO_FUNCTION) {
        select_emit(selector, OP_BSR, (int32_t)program->layout);
        select_emit(selector, OP_LDRR, REGISTER_SP)->words = REGISTER_RR;
    }
    select_emit(selector, OP_BSR, (int32_t)program->entry);
    select_emit(selector, OP_HALT, 0);
}
