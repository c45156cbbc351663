// Operands are evaluated from the left but arguments from the right, so an operator hands its
// operands to a comparing function swapped, and mirrors the test of the answer.
#include "codegen/lower/compare.h"

#include "codegen/lower/cells.h"

Ir *compare_three_way(Body *body, Concrete *type, Ir *sooner, Ir *later)
{
    switch (type->kind) {
    case TYPE_LIST:
        return make_runtime_call(body, RUNTIME_COMPARE_LISTS, type, sooner, later);
    case TYPE_TUPLE:
        return make_runtime_call(body, RUNTIME_COMPARE_TUPLES, type, sooner, later);
    case TYPE_ENUM:
        return make_call(body, specialise_for_type(body->lowering, body->copy, ROLE_COMPARE, type),
                         true, sooner, later);
    case TYPE_BOOL:
        // True is -1, and comes after False.
        return make_binary(body, IR_SUBTRACT, sooner, later);
    default:
        return make_runtime_call(body, RUNTIME_COMPARE_WORDS, NULL, sooner, later);
    }
}

Ir *compare_by_operator(Body *body, IrOp op, Concrete *type, Ir *left, Ir *right, Location location)
{
    const bool is_cell = type->kind == TYPE_LIST || type->kind == TYPE_TUPLE;
    if (!is_cell && type->kind != TYPE_ENUM) {
        return make_binary(body, type->kind == TYPE_BOOL ? ir_mirrored(op) : op, left, right);
    }
    if (is_cell && (op == IR_EQUAL || op == IR_NOT_EQUAL)) {
        const RuntimeFunction function =
            type->kind == TYPE_LIST ? RUNTIME_EQUAL_LISTS : RUNTIME_EQUAL_TUPLES;
        Ir *are_equal = located(make_runtime_call(body, function, type, left, right), location);
        return op == IR_EQUAL ? are_equal : ir_unary(body->arena, IR_NOT, 0, are_equal);
    }
    Ir *order = located(compare_three_way(body, type, left, right), location);
    return make_binary(body, ir_mirrored(op), order, make_constant(body, 0));
}

static Ir *return_unless_zero(Body *body, uint32_t local)
{
    Ir *differs = make_binary(body, IR_NOT_EQUAL, make_get(body, local), make_constant(body, 0));
    return make_if(body, differs, make_return(body, make_get(body, local)), NULL);
}

// The last field is compared by a tail call, so that a long list-like value needs no stack.
static Ir *compare_fields(Body *body, const Symbol *variant, uint32_t left, uint32_t right)
{
    const uint32_t count = variant->variant->fields.count;
    const uint32_t frame_top = body->frame_top;
    const uint32_t order = body_local(body, NULL, 1);
    RecordReader left_reader = variant_reader(body, variant, left);
    RecordReader right_reader = variant_reader(body, variant, right);
    IrList code = {0};
    for (uint32_t i = 0; i < count; i++) {
        Ir *right_field = record_read(body, &right_reader, i, &code);
        Ir *left_field = record_read(body, &left_reader, i, &code);
        Concrete *type = body_type(body, type_resolve(variant->type)->parts[i]);
        Ir *result = compare_three_way(body, type, right_field, left_field);
        if (i + 1 == count) {
            ir_list_add(&code, make_return(body, result));
        } else {
            ir_list_add(&code, make_set(body, order, result));
            ir_list_add(&code, return_unless_zero(body, order));
        }
    }
    body->frame_top = frame_top;
    return make_sequence(body, code);
}

Ir *compare_function_body(Body *body, const Concrete *type)
{
    const uint32_t left = body_parameter(body, "left");
    const uint32_t right = body_parameter(body, "right");
    const Enum *syntax = type->symbol->enum_decl;
    IrList code = {0};
    const uint32_t index = body_save(body, &code, variant_index(body, type->symbol, left));
    Ir *difference = make_binary(body, IR_SUBTRACT, make_get(body, index),
                                 variant_index(body, type->symbol, right));
    const uint32_t order = body_save(body, &code, difference);
    ir_list_add(&code, return_unless_zero(body, order));
    for (uint32_t i = 0; i < syntax->variants.count; i++) {
        const Variant *variant = syntax->variants.items[i];
        if (variant->fields.count > 0) {
            Ir *is_this =
                make_binary(body, IR_EQUAL, make_get(body, index), make_constant(body, (int32_t)i));
            ir_list_add(&code,
                        make_if(body, is_this,
                                compare_fields(body, variant->id.symbol, left, right), NULL));
        }
    }
    return make_then(body, code, make_return(body, make_constant(body, 0)));
}
