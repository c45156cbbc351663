// The value of an expression, and the address of one that has an address.
#include "tests/generator/evaluate/evaluator.h"

// ---- Addresses

static Word member_address(Evaluator *evaluator, const Member *member)
{
    evaluator_count(evaluator, FAMILY_FIELD, member->field);
    const Word base = expression_value(evaluator, member->object);
    const ActualType type = actual_type_of(evaluator, member->object);
    if (member->field == FIELD_MEMBER) {
        const Object owner = {base, member->is_arrow ? actual_part(type, 0) : type};
        return object_member(evaluator, owner, member->id.symbol->index).address;
    }
    const Word cell = member->is_arrow ? memory_load(evaluator, base) : base;
    return member->field == FIELD_TL || member->field == FIELD_FST ? cell : cell + LOWER_FIELD;
}

static Word element_address(Evaluator *evaluator, const Expr *pointer, const Expr *offset)
{
    const Word base = expression_value(evaluator, pointer);
    const Word count = expression_value(evaluator, offset);
    return operator_offset(evaluator, base, count, actual_type_of(evaluator, pointer));
}

Word expression_address(Evaluator *evaluator, const Expr *expr)
{
    switch (expr->kind) {
    case EXPR_NAME:
        return local_address(evaluator, expr->use.symbol);
    case EXPR_MEMBER:
        return member_address(evaluator, expr->member);
    case EXPR_INDEX:
        return element_address(evaluator, expr->index.pointer, expr->index.offset);
    case EXPR_CAST:
        return expression_address(evaluator, expr->cast.operand);
    default: // *pointer
        return expression_value(evaluator, expr->unary.operand);
    }
}

static Word stored_value(Evaluator *evaluator, const Expr *expr)
{
    return value_at(evaluator, expression_address(evaluator, expr),
                    actual_type_of(evaluator, expr));
}

// ---- Values

static Word string_value(Evaluator *evaluator, String string)
{
    Word list = 0;
    for (uint32_t i = string.length; i-- > 0;) {
        list = memory_new_cell(evaluator, (Word)string.code_points[i], list);
    }
    return list;
}

// A cell for each element. With `ends_in_rest` the last one is the tail instead.
static Word list_value(Evaluator *evaluator, const Exprs *elements, bool ends_in_rest)
{
    uint32_t count = elements->count;
    Word *values = ARENA_ARRAY(evaluator->arena, Word, count);
    for (uint32_t i = 0; i < count; i++) {
        values[i] = expression_value(evaluator, elements->items[i]);
    }
    Word rest = ends_in_rest ? values[--count] : 0;
    while (count > 0) {
        rest = memory_new_cell(evaluator, values[--count], rest);
    }
    return rest;
}

static Word tuple_value(Evaluator *evaluator, const Exprs *elements)
{
    const Word first = expression_value(evaluator, elements->items[0]);
    return memory_new_cell(evaluator, expression_value(evaluator, elements->items[1]), first);
}

static Word name_value(Evaluator *evaluator, const Expr *expr)
{
    const Symbol *symbol = expr->use.symbol;
    if (symbol->kind == SYMBOL_GLOBAL && symbol->details->primitive == PRIMITIVE_NULL_POINTER) {
        return 0;
    }
    if (symbol->kind != SYMBOL_FUNCTION && symbol->kind != SYMBOL_CLASS &&
        symbol->kind != SYMBOL_VARIANT) {
        return stored_value(evaluator, expr);
    }
    const Closure closure = {symbol,
                             {.types = actual_bind_use(evaluator, symbol, expr->use.instance)}};
    return symbol->kind == SYMBOL_VARIANT && symbol->variant->fields.count == 0
               ? call_closure(evaluator, closure, NULL)
               : call_make_value(evaluator, closure);
}

static Word new_value(Evaluator *evaluator, const Expr *operand)
{
    const ActualType type = actual_type_of(evaluator, operand);
    const Word size = actual_size(evaluator, type);
    if (actual_is_object(type) && operand->kind == EXPR_CALL) {
        // It is built in place: the words of the temporary become the block.
        expression_value(evaluator, operand);
        return memory_make_block(evaluator, VECTOR_POP(&evaluator->temporaries).address, size);
    }
    const Word value = expression_owned_value(evaluator, operand);
    const Word block = memory_new_block(evaluator, size);
    value_put(evaluator, block, value, type);
    return block;
}

static Word unary_value(Evaluator *evaluator, const Expr *expr)
{
    const Expr *operand = expr->unary.operand;
    evaluator_count(evaluator, FAMILY_UNARY, expr->unary.op);
    switch (expr->unary.op) {
    case UNARY_NOT:
        return word_from_bool(expression_value(evaluator, operand) == 0);
    case UNARY_NEGATE:
        return (Word)(0U - (uint32_t)expression_value(evaluator, operand));
    case UNARY_COMPLEMENT:
        return ~expression_value(evaluator, operand);
    case UNARY_ADDRESS:
        return expression_address(evaluator, operand);
    case UNARY_DEREFERENCE:
        return stored_value(evaluator, expr);
    case UNARY_NEW:
        return new_value(evaluator, operand);
    default:
        object_delete(evaluator, (Object){expression_value(evaluator, operand),
                                          actual_part(actual_type_of(evaluator, operand), 0)});
        return 0;
    }
}

static Word cast_value(Evaluator *evaluator, const Expr *expr)
{
    Word word = expression_value(evaluator, expr->cast.operand);
    if (actual_is_object(actual_type_of(evaluator, expr->cast.operand))) {
        word = memory_load(evaluator, word);
    }
    return actual_type_of(evaluator, expr).type->kind == TYPE_BOOL ? word_from_bool(word != 0)
                                                                   : word;
}

Word expression_value(Evaluator *evaluator, const Expr *expr)
{
    evaluator_count(evaluator, FAMILY_EXPRESSION, expr->kind);
    switch (expr->kind) {
    case EXPR_BOOL:
        return word_from_bool(expr->value != 0);
    case EXPR_STRING:
        return string_value(evaluator, expr->string);
    case EXPR_NAME:
        return name_value(evaluator, expr);
    case EXPR_LIST:
    case EXPR_CONS:
        return list_value(evaluator, &expr->elements, expr->kind == EXPR_CONS);
    case EXPR_TUPLE:
        return tuple_value(evaluator, &expr->elements);
    case EXPR_UNARY:
        return unary_value(evaluator, expr);
    case EXPR_BINARY:
        return operator_evaluate_chain(evaluator, expr);
    case EXPR_CAST:
        return cast_value(evaluator, expr);
    case EXPR_CALL:
        return call_evaluate(evaluator, expr);
    case EXPR_INDEX:
    case EXPR_MEMBER:
        return stored_value(evaluator, expr);
    case EXPR_LAMBDA:
        return call_make_value(evaluator,
                               (Closure){expr->lambda->id.symbol, evaluator->environment});
    default: // an Int or a Char
        return (Word)expr->value;
    }
}

// Of an object: only a call makes one, and its members are as temporary as it is.
static bool is_temporary(const Expr *expr)
{
    while (expr->kind == EXPR_MEMBER && !expr->member->is_arrow) {
        expr = expr->member->object;
    }
    return expr->kind == EXPR_CALL;
}

Word expression_owned_value(Evaluator *evaluator, const Expr *expr)
{
    const Object value = {expression_value(evaluator, expr), actual_type_of(evaluator, expr)};
    if (!actual_is_object(value.type)) {
        return value.address;
    }
    return is_temporary(expr) ? object_move_out(evaluator, value)
                              : object_make_copy(evaluator, value);
}
