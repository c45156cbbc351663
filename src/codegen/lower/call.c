// Calls. Arguments are evaluated last to first, and then the callee or the receiver. An object is
// built in the caller's frame and passed by its address; the callee destroys it.
#include "codegen/lower/expression.h"

#include "codegen/lower/cells.h"
#include "codegen/lower/lifetime.h"
#include "codegen/lower/show.h"
#include "codegen/lower/variables.h"

static Ir *lower_argument(Body *body, const Expr *argument)
{
    Concrete *type = body_class(body, argument->type);
    if (type == NULL) {
        return lower_value(body, argument);
    }
    const Address address = object_reserve(body, type);
    IrList code = {0};
    ir_list_add(&code, lower_into(body, argument, address));
    return make_then(body, code, make_address(body, address));
}

static Ir *lower_receiver(Body *body, const Member *member)
{
    return member->is_arrow ? lower_value(body, member->object)
                            : place_address(body, lower_place(body, member->object));
}

static bool calls_method(const Call *call)
{
    return call->callee->kind == EXPR_MEMBER && call->callee->member->field == FIELD_METHOD;
}

// Whether it is spelt `object.method(&object, ...)`.
static bool repeats_receiver(const Call *call)
{
    return calls_method(call) &&
           call->ordered.count == call->callee->member->id.symbol->function->parameters.count;
}

// The operands lack the first argument, which is the pointer to the object.
static Ir *call_method(Body *body, const Call *call, IrList operands)
{
    const Member *member = call->callee->member;
    Symbol *method = member->id.symbol;
    if (!repeats_receiver(call)) {
        ir_list_add(&operands, lower_receiver(body, member));
    } else {
        // The argument is what counts; the receiver is evaluated for its effects alone.
        ir_list_add(&operands, make_binary(body, IR_KEEP, lower_value(body, call->ordered.items[0]),
                                           make_drop(body, lower_receiver(body, member))));
    }
    body_blame(body, call->callee->span);
    const uint32_t function = specialise_use(body->lowering, body->copy, method, member->instance);
    return ir_node(body->arena, IR_CALL, (int32_t)function, operands);
}

static Ir *call_declared(Body *body, const Expr *callee, IrList operands)
{
    Symbol *symbol = callee->use.symbol;
    body_blame(body, callee->span);
    if (symbol->kind != SYMBOL_NESTED_FUNCTION) {
        const uint32_t function =
            specialise_use(body->lowering, body->copy, symbol, callee->use.instance);
        return ir_node(body->arena, IR_CALL, (int32_t)function, operands);
    }
    const int32_t function = (int32_t)specialise_nested(body->lowering, body->copy, symbol);
    if (!closure_is_needed(symbol)) {
        return ir_node(body->arena, IR_CALL, function, operands);
    }
    ir_list_add(&operands, lower_value(body, callee));
    return ir_node(body->arena, IR_CALL_CLOSURE, function, operands);
}

static Ir *call_value(Body *body, const Expr *callee, IrList operands)
{
    ir_list_add(&operands, lower_value(body, callee));
    Ir *call = ir_node(body->arena, IR_CALL_VALUE, 0, operands);
    call->fault = FAULT_FUNCTION;
    return call;
}

// Printing a string literal builds no list, so a program that only says things needs no heap.
static Ir *print_literal(Body *body, const Symbol *callee, const Call *call)
{
    Symbol *const *runtime = body->lowering->runtime;
    if ((callee != runtime[RUNTIME_PRINT] && callee != runtime[RUNTIME_PRINTLN]) ||
        call->ordered.items[0]->kind != EXPR_STRING) {
        return NULL;
    }
    IrList code = {0};
    show_literal(body, call->ordered.items[0]->string, callee == runtime[RUNTIME_PRINTLN], &code);
    return make_sequence(body, code);
}

// What a call comes to if it is not one at run time, or NULL.
static Ir *lower_special(Body *body, const Symbol *callee, const Call *call)
{
    const Primitive primitive = callee->details->primitive;
    return primitive != PRIMITIVE_NONE ? lower_primitive(body, primitive, call)
                                       : print_literal(body, callee, call);
}

Ir *lower_call(Body *body, const Expr *expr, const Address *destination)
{
    const Call *call = expr->call;
    const Expr *callee = call->callee;
    const Symbol *declared = callee->kind == EXPR_NAME && !symbol_is_variable(callee->use.symbol)
                                 ? callee->use.symbol
                                 : NULL;
    Ir *node = declared != NULL ? lower_special(body, declared, call) : NULL;
    if (node != NULL) {
        return located(node, expr->span.start);
    }
    IrList operands = {0};
    if (destination != NULL) {
        ir_list_add(&operands, make_address(body, *destination));
    }
    const uint32_t first = repeats_receiver(call) ? 1 : 0;
    for (uint32_t i = call->ordered.count; i-- > first;) {
        ir_list_add(&operands, lower_argument(body, call->ordered.items[i]));
    }
    if (declared != NULL && declared->kind == SYMBOL_VARIANT) {
        return located(variant_new(body, declared, operands), expr->span.start);
    }

    node = declared != NULL     ? call_declared(body, callee, operands)
           : calls_method(call) ? call_method(body, call, operands)
                                : call_value(body, callee, operands);
    node->yields = body_outline(body, expr->type)->kind == TYPE_INT;
    return located(node, expr->span.start);
}
