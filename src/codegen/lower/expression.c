// Literals, names, lists, tuples and casts, and the way into all other expressions.
#include "codegen/lower/expression.h"

#include "codegen/lower/cells.h"
#include "codegen/lower/variables.h"

static Ir *lower_name(Body *body, const Expr *expr)
{
    Symbol *symbol = expr->use.symbol;
    if (symbol->details != NULL && symbol->details->primitive == PRIMITIVE_NULL_POINTER) {
        return make_constant(body, 0);
    }
    if (symbol_is_variable(symbol)) {
        return place_load(body, lower_place(body, expr));
    }
    if (symbol->kind == SYMBOL_NESTED_FUNCTION) {
        return closure_is_needed(symbol) ? make_get(body, variable_storage(body, symbol).local)
                                         : closure_new(body, symbol);
    }
    if (symbol->kind == SYMBOL_VARIANT && symbol->variant->fields.count == 0) {
        return variant_new(body, symbol, (IrList){0});
    }
    body_blame(body, expr->span);
    const uint32_t function =
        specialise_use(body->lowering, body->copy, symbol, expr->use.instance);
    return ir_leaf(body->arena, IR_FUNCTION_VALUE, (int32_t)function);
}

static Ir *lower_string(Body *body, const String *string)
{
    IrList characters = {0};
    for (uint32_t i = 0; i < string->length; i++) {
        ir_list_add(&characters, make_constant(body, (int32_t)string->code_points[i]));
    }
    return cells_list(body, characters, string->length, make_constant(body, 0));
}

static Ir *lower_list(Body *body, const Expr *expr)
{
    const uint32_t count = expr->elements.count - (expr->kind == EXPR_CONS);
    IrList elements = {0};
    for (uint32_t i = 0; i < count; i++) {
        ir_list_add(&elements, lower_value(body, expr->elements.items[i]));
    }
    Ir *rest = expr->kind == EXPR_CONS ? lower_value(body, expr->elements.items[count])
                                       : make_constant(body, 0);
    return cells_list(body, elements, count, rest);
}

static Ir *lower_tuple(Body *body, const Expr *expr)
{
    Ir *first = lower_value(body, expr->elements.items[0]);
    return cell_new(body, IR_NEW_PAIR, first, lower_value(body, expr->elements.items[1]));
}

static Ir *lower_cast(Body *body, const Expr *expr)
{
    const Expr *operand = expr->cast.operand;
    Ir *word = body_class(body, operand->type) != NULL
                   ? place_load(body, lower_place(body, operand))
                   : lower_value(body, operand);
    return body_type(body, expr->type)->kind == TYPE_BOOL
               ? make_binary(body, IR_NOT_EQUAL, word, make_constant(body, 0))
               : word;
}

Ir *lower_value(Body *body, const Expr *expr)
{
    switch (expr->kind) {
    case EXPR_BOOL:
        return make_constant(body, expr->value != 0 ? -1 : 0);
    case EXPR_STRING:
        return lower_string(body, &expr->string);
    case EXPR_NAME:
        return lower_name(body, expr);
    case EXPR_LIST:
    case EXPR_CONS:
        return lower_list(body, expr);
    case EXPR_TUPLE:
        return lower_tuple(body, expr);
    case EXPR_UNARY:
        return lower_unary(body, expr);
    case EXPR_BINARY:
        return lower_binary(body, expr);
    case EXPR_CAST:
        return lower_cast(body, expr);
    case EXPR_CALL:
        return lower_call(body, expr, NULL);
    case EXPR_INDEX:
    case EXPR_MEMBER:
        return place_load(body, lower_place(body, expr));
    case EXPR_LAMBDA:
        return closure_new(body, expr->lambda->id.symbol);
    default:
        return make_constant(body, (int32_t)expr->value);
    }
}

Ir *lower_effects(Body *body, const Expr *expr)
{
    return make_drop(body, body_class(body, expr->type) != NULL
                               ? place_address(body, lower_place(body, expr))
                               : lower_value(body, expr));
}
