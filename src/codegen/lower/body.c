// Locals, types and nodes.
#include "codegen/lower/body.h"

enum {
    STEPS_PER_TEMPORARY = 8
};

uint32_t body_parameter(Body *body, const char *name)
{
    IrFunction *function = body->function;
    VECTOR_PUSH(body->arena, &function->locals, (IrLocal){name, function->parameter_count, 1});
    return function->parameter_count++;
}

uint32_t body_local(Body *body, const char *name, uint32_t words)
{
    enum {
        LARGEST_FRAME = 1 << 28
    };
    IrFunction *function = body->function;
    VECTOR_PUSH(body->arena, &function->locals, (IrLocal){name, body->frame_top, words});
    if (body->frame_top + words > LARGEST_FRAME) {
        lowering_fail(body->lowering, "the variables here take more than %d words", LARGEST_FRAME);
    } else {
        body->frame_top += words;
    }
    if (body->frame_top > function->frame_words) {
        function->frame_words = body->frame_top;
    }
    return function->locals.count - 1;
}

uint32_t body_save(Body *body, IrList *code, Ir *value)
{
    const uint32_t local = body_local(body, NULL, 1);
    ir_list_add(code, make_set(body, local, value));
    return local;
}

Concrete *body_type(const Body *body, Type *type)
{
    return concrete_of(body->lowering, type, &body->copy->environment);
}

Concrete *body_outline(const Body *body, Type *type)
{
    return concrete_outline(body->lowering, type, &body->copy->environment);
}

Concrete *body_class(const Body *body, Type *type)
{
    Concrete *outline = body_outline(body, type);
    return outline->kind == TYPE_CLASS ? outline : NULL;
}

void body_blame(const Body *body, Span span)
{
    if (!body->function->is_library) {
        body->lowering->blame = span;
    }
}

Ir *make_constant(const Body *body, int32_t value)
{
    return ir_leaf(body->arena, IR_CONSTANT, value);
}

Ir *make_get(const Body *body, uint32_t local)
{
    return ir_leaf(body->arena, IR_LOCAL, (int32_t)local);
}

Ir *make_set(const Body *body, uint32_t local, Ir *value)
{
    return ir_unary(body->arena, IR_SET_LOCAL, (int32_t)local, value);
}

Ir *make_binary(const Body *body, IrOp op, Ir *left, Ir *right)
{
    return ir_binary(body->arena, op, 0, left, right);
}

Ir *make_offset(const Body *body, Ir *address, int32_t offset)
{
    return offset == 0 ? address : make_binary(body, IR_ADD, address, make_constant(body, offset));
}

Ir *make_address(const Body *body, Address address)
{
    return make_offset(body, ir_leaf(body->arena, address.base, (int32_t)address.index),
                       (int32_t)address.offset);
}

Ir *make_load(const Body *body, Ir *address, int32_t offset, IrFault fault)
{
    Ir *load = ir_unary(body->arena, IR_LOAD, offset, address);
    load->fault = (uint8_t)fault;
    return load;
}

Ir *make_store(const Body *body, Ir *value, Ir *address, int32_t offset)
{
    return ir_binary(body->arena, IR_STORE, offset, value, address);
}

Ir *make_copy(const Body *body, uint32_t words, Ir *from, Ir *to)
{
    return ir_binary(body->arena, IR_COPY, (int32_t)words, from, to);
}

Ir *make_drop(const Body *body, Ir *value)
{
    return value->yields ? ir_unary(body->arena, IR_DROP, 0, value) : value;
}

Ir *make_probe(const Body *body, uint32_t local, IrFault fault)
{
    return make_drop(body, make_load(body, make_get(body, local), 0, fault));
}

Ir *make_sequence(const Body *body, IrList code)
{
    return code.first != NULL && code.first == code.last
               ? code.first
               : ir_node(body->arena, IR_SEQUENCE, 0, code);
}

Ir *make_then(const Body *body, IrList code, Ir *last)
{
    ir_list_add(&code, last);
    return make_sequence(body, code);
}

static IrList list_of(Ir *first, Ir *second, Ir *third)
{
    Ir *const nodes[] = {first, second, third};
    IrList list = {0};
    for (size_t i = 0; i < COUNT_OF(nodes) && nodes[i] != NULL; i++) {
        ir_list_add(&list, nodes[i]);
    }
    return list;
}

Ir *make_if(const Body *body, Ir *condition, Ir *then, Ir *otherwise)
{
    return ir_node(body->arena, IR_IF, 0, list_of(condition, then, otherwise));
}

Ir *make_return(const Body *body, Ir *value)
{
    return ir_node(body->arena, IR_RETURN, 0, list_of(value, NULL, NULL));
}

Ir *make_exit(const Body *body, Label *label)
{
    if (label->number == 0) {
        label->number = ++body->function->label_count;
    }
    return ir_leaf(body->arena, IR_EXIT, (int32_t)label->number - 1);
}

Ir *make_block(const Body *body, Label label, IrList code)
{
    return label.number == 0 ? make_sequence(body, code)
                             : ir_node(body->arena, IR_BLOCK, (int32_t)label.number - 1, code);
}

Ir *make_call(const Body *body, uint32_t function, bool yields, Ir *first, Ir *second)
{
    Ir *call = ir_node(body->arena, IR_CALL, (int32_t)function, list_of(first, second, NULL));
    call->yields = yields;
    return call;
}

Ir *make_runtime_call(const Body *body, RuntimeFunction function, const Concrete *type, Ir *first,
                      Ir *second)
{
    const Type *result = type_result(type_resolve(body->lowering->runtime[function]->type));
    return make_call(body, specialise_runtime(body->lowering, body->copy, function, type),
                     result->kind != TYPE_VOID, first, second);
}

Ir *accumulator_take(Body *body, Accumulator *accumulator)
{
    if (++accumulator->steps % STEPS_PER_TEMPORARY != 0) {
        return accumulator->value;
    }
    if (accumulator->earlier.first == NULL) {
        accumulator->local = body_local(body, NULL, 1);
    }
    ir_list_add(&accumulator->earlier, make_set(body, accumulator->local, accumulator->value));
    return make_get(body, accumulator->local);
}

Ir *accumulator_finish(const Body *body, const Accumulator *accumulator)
{
    return make_then(body, accumulator->earlier, accumulator->value);
}
