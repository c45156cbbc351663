// Selects instructions for the nodes that compute: the operands go onto the stack, and then most
// take one instruction. Better forms of neighbouring instructions are left to the peephole pass.
#include "codegen/emit/selector.h"

enum {
    CELL_WORDS = 2
};

// The operations that are their operands and then one instruction, with Ir.value as its operand.
static const uint8_t opcodes[IR_HALT + 1] = {
    [IR_TYPE_FRAME] = CODE_LDC_TYPE_FRAME,
    [IR_TYPE_FRAMES_END] = CODE_LDC_END,
    [IR_CODE_ADDRESS] = CODE_LDC_FUNCTION,
    [IR_REGISTER] = OP_LDR,
    [IR_SET_REGISTER] = OP_STR,
    [IR_LOAD] = OP_LDA,
    [IR_STORE] = OP_STA,
    [IR_NEGATE] = OP_NEG,
    [IR_COMPLEMENT] = OP_NOT,
    [IR_NOT] = OP_NOT,
    [IR_ADD] = OP_ADD,
    [IR_SUBTRACT] = OP_SUB,
    [IR_MULTIPLY] = OP_MUL,
    [IR_DIVIDE] = OP_DIV,
    [IR_REMAINDER] = OP_MOD,
    [IR_BIT_AND] = OP_AND,
    [IR_BIT_OR] = OP_OR,
    [IR_BIT_XOR] = OP_XOR,
    [IR_SHIFT_LEFT] = OP_LSL,
    [IR_SHIFT_RIGHT] = OP_LSR,
    [IR_EQUAL] = OP_EQ,
    [IR_NOT_EQUAL] = OP_NE,
    [IR_LESS] = OP_LT,
    [IR_GREATER] = OP_GT,
    [IR_LESS_EQUAL] = OP_LE,
    [IR_GREATER_EQUAL] = OP_GE,
    [IR_TRAP] = OP_TRAP,
};

static void emit_local(Selector *selector, Opcode opcode, const Ir *node)
{
    const uint32_t local = (uint32_t)node->value;
    Instruction *instruction =
        select_emit(selector, (uint8_t)opcode, code_frame_offset(selector->function, local));
    instruction->local = selector->optimise ? 0 : 1 + local;
}

// Returns how many there are. Half of all nodes are the two leaves that take the short way here.
static int32_t select_operands(Selector *selector, const Ir *node)
{
    int32_t count = 0;
    for (const Ir *operand = node->first; operand != NULL; operand = operand->next, count++) {
        if (operand->op == IR_CONSTANT) {
            select_emit(selector, OP_LDC, operand->value);
        } else if (operand->op == IR_LOCAL) {
            emit_local(selector, OP_LDL, operand);
        } else {
            select_onto_stack(selector, operand);
        }
    }
    return count;
}

static Instruction *emit_fallible(Selector *selector, uint8_t opcode, int32_t operand,
                                  IrFault fault)
{
    Instruction *instruction = select_emit(selector, opcode, operand);
    instruction->fault = (uint8_t)fault;
    instruction->may_be_reported = true;
    return instruction;
}

static bool can_fail(const Ir *node)
{
    if (node->op == IR_DIVIDE || node->op == IR_REMAINDER) {
        const Ir *divisor = node->first->next;
        return divisor->op != IR_CONSTANT || divisor->value == 0;
    }
    return node->fault != FAULT_NONE || node->op == IR_TRAP;
}

// Assembly has no way to add a number to a label.
static void emit_address(Selector *selector, uint8_t label, int32_t which, int32_t offset)
{
    select_emit(selector, label, which);
    select_emit(selector, OP_LDAA, offset);
}

static void emit_pop(Selector *selector, int32_t words)
{
    if (words > 0) {
        select_emit(selector, OP_AJS, -words);
    }
}

static void select_new_cell(Selector *selector, const Ir *node)
{
    const Ir *second = node->first->next;
    select_onto_stack(selector, node->first);
    select_onto_stack(selector, second);
    if (node->op == IR_NEW_PAIR) {
        select_emit(selector, OP_SWP, 0);
    }
    select_emit(selector, OP_STMH, CELL_WORDS);
    select_onto_stack(selector, second->next);
}

// ---- Calls

static bool returns_in_register(const Selector *selector, int32_t parameters)
{
    return !selector->optimise || parameters == 0;
}

void select_return(Selector *selector, bool has_result)
{
    const uint32_t parameters = selector->function->parameter_count;
    if (has_result && returns_in_register(selector, (int32_t)parameters)) {
        select_emit(selector, OP_STR, REGISTER_RR);
    } else if (has_result) {
        select_emit(selector, OP_STL, code_frame_offset(selector->function, parameters - 1));
    }
    select_emit(selector, OP_UNLINK, 0);
    select_emit(selector, OP_RET, 0);
    selector->is_reachable = false;
}

// Replaces the arguments by the result. There may be more of them than the callee has parameters.
static void emit_after_call(Selector *selector, const Ir *call, int32_t arguments,
                            int32_t parameters)
{
    if (!call->yields) {
        emit_pop(selector, arguments);
    } else if (returns_in_register(selector, parameters)) {
        emit_pop(selector, arguments);
        select_emit(selector, OP_LDR, REGISTER_RR);
    } else {
        emit_pop(selector, parameters - 1);
        if (arguments > parameters) {
            select_emit(selector, OP_STS, parameters - arguments);
            emit_pop(selector, arguments - parameters - 1);
        }
    }
}

static void select_direct_call(Selector *selector, const Ir *call)
{
    int32_t arguments = select_operands(selector, call);
    if (call->op == IR_CALL_CLOSURE) {
        select_emit(selector, OP_STR, REGISTER_RR);
        arguments--;
    }
    emit_fallible(selector, OP_BSR, call->value, FAULT_NONE);
    const IrFunction *callee = selector->program->functions.items[call->value];
    emit_after_call(selector, call, arguments, (int32_t)callee->parameter_count);
}

// A function value is never the code address itself: a jump to 0 would start the program again,
// whereas a load from there faults.
static void select_indirect_call(Selector *selector, const Ir *call)
{
    const int32_t arguments = select_operands(selector, call) - 1;
    if (call->op == IR_CALL_VALUE) {
        if (selector->program->has_closures) {
            select_emit(selector, OP_STR, REGISTER_RR);
            select_emit(selector, OP_LDR, REGISTER_RR);
        }
        emit_fallible(selector, OP_LDA, 0, FAULT_FUNCTION);
    }
    emit_fallible(selector, OP_JSR, 0, FAULT_NONE);
    emit_after_call(selector, call, arguments, arguments);
}

void select_operation(Selector *selector, const Ir *node)
{
    switch (node->op) {
    case IR_LOCAL:
        emit_local(selector, OP_LDL, node);
        break;
    case IR_SET_LOCAL:
        select_operands(selector, node);
        emit_local(selector, OP_STL, node);
        break;
    case IR_LOCAL_ADDRESS:
        emit_local(selector, OP_LDLA, node);
        break;
    case IR_GLOBALS_START:
    case IR_GLOBAL_ADDRESS:
        emit_address(selector, CODE_LDC_END, 0, CODE_END_TO_GLOBALS + node->value);
        break;
    case IR_GLOBALS_END:
        emit_address(selector, CODE_LDC_END, 0,
                     CODE_END_TO_GLOBALS + (int32_t)selector->program->global_words);
        break;
    case IR_FUNCTION_VALUE:
        emit_address(selector, CODE_LDC_DESCRIPTOR, node->value, 1);
        break;
    case IR_ENVIRONMENT:
        select_emit(selector, OP_LDR, REGISTER_RR);
        break;
    case IR_COPY:
        select_onto_stack(selector, node->first);
        emit_fallible(selector, OP_LDMA, 0, node->fault)->words = node->value;
        select_onto_stack(selector, node->first->next);
        emit_fallible(selector, OP_STMA, 0, node->fault)->words = node->value;
        break;
    case IR_NEW_CELL:
    case IR_NEW_PAIR:
        select_new_cell(selector, node);
        break;
    case IR_DROP:
        select_onto_stack(selector, node->first);
        emit_pop(selector, 1);
        break;
    case IR_CALL:
    case IR_CALL_CLOSURE:
        select_direct_call(selector, node);
        break;
    case IR_CALL_VALUE:
    case IR_CALL_ADDRESS:
        select_indirect_call(selector, node);
        break;
    case IR_KEEP:
    case IR_POP:
        select_operands(selector, node);
        break;
    case IR_HALT:
        select_emit(selector, OP_HALT, 0);
        selector->is_reachable = false;
        break;
    default:
        select_operands(selector, node);
        emit_fallible(selector, opcodes[node->op], node->value, node->fault)->may_be_reported =
            can_fail(node);
    }
}
