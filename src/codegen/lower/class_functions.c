// Each wraps the user's special method, if there is one, in the work on the members.
#include "codegen/lower/class_functions.h"

#include "codegen/lower/expression.h"
#include "codegen/lower/lifetime.h"

static uint32_t function_if(const Body *body, bool is_needed, Role role, Concrete *type)
{
    return is_needed ? specialise_for_type(body->lowering, body->copy, role, type) : IR_NO_FUNCTION;
}

static Ir *type_frame_address(const Body *body, Concrete *type)
{
    IrProgram *ir = body->lowering->ir;
    Layout *layout = layout_of(body->lowering, type);
    if (layout->type_frame == 0) {
        const IrTypeFrame frame = {symbol_name(type->symbol), layout->words,
                                   function_if(body, layout->has_copier, ROLE_COPY, type),
                                   function_if(body, layout->has_destructor, ROLE_DESTROY, type)};
        VECTOR_PUSH(body->arena, &ir->type_frames, frame);
        layout->type_frame = ir->type_frames.count;
    }
    return ir_leaf(body->arena, IR_TYPE_FRAME, (int32_t)layout->type_frame - 1);
}

// What an object is like before `__init__` or `__copy__` sees it.
static void prepare(Body *body, Concrete *type, Address object, bool clears, IrList *code)
{
    const Variables *members = &type->symbol->class_decl->members;
    const Layout *layout = layout_of(body->lowering, type);
    if (clears) {
        ir_list_add(code, object_clear(body, type, object));
    }
    ir_list_add(code,
                make_store(body, type_frame_address(body, type), make_address(body, object), 0));
    for (uint32_t i = 0; i < members->count; i++) {
        const Expr *value = members->items[i]->value;
        if (value != NULL) {
            Ir *setting = lower_into(body, value, address_plus(object, layout->members[i].offset));
            ir_list_add(code, located(lifetime_end_temporaries(body, setting), value->span.start));
        }
    }
}

static Ir *call_method(const Body *body, Symbol *method, IrList arguments)
{
    const uint32_t function = specialise_use(body->lowering, body->copy, method, NULL);
    return ir_node(body->arena, IR_CALL, (int32_t)function, arguments);
}

static void store_arguments(const Body *body, Concrete *type, Address object, IrList *code)
{
    const Variables *members = &type->symbol->class_decl->members;
    const Layout *layout = layout_of(body->lowering, type);
    uint32_t parameter = 0;
    for (uint32_t i = 0; i < members->count; i++) {
        if (members->items[i]->value == NULL) {
            const MemberSlot *slot = &layout->members[i];
            Ir *argument = make_get(body, parameter++);
            Ir *member = make_address(body, address_plus(object, slot->offset));
            ir_list_add(code, slot->type->kind == TYPE_CLASS
                                  ? object_move(body, slot->type, argument, member)
                                  : make_store(body, argument, member, 0));
        }
    }
}

Ir *class_constructor_body(Body *body, const Symbol *class_symbol)
{
    Concrete *type = body_type(body, class_symbol->details->declared_type);
    Symbol *init = class_symbol->details->init;
    const uint32_t count = type_resolve(class_symbol->type)->part_count - 1;
    for (uint32_t i = 0; i < count; i++) {
        body_parameter(body, NULL);
    }
    const Address object = {IR_LOCAL, body_parameter(body, "self"), 0};
    IrList code = {0};
    prepare(body, type, object, init != NULL, &code);
    if (init == NULL) {
        store_arguments(body, type, object, &code);
        return make_sequence(body, code);
    }
    IrList arguments = {0};
    for (uint32_t i = count; i-- > 0;) {
        ir_list_add(&arguments, make_get(body, i));
    }
    ir_list_add(&arguments, make_address(body, object));
    return make_then(body, code, call_method(body, init, arguments));
}

static Ir *is_live(const Body *body, Address object)
{
    Ir *frame = make_load(body, make_address(body, object), 0, FAULT_NULL_POINTER);
    return make_binary(body, IR_NOT_EQUAL, frame, make_constant(body, 0));
}

static Ir *copy_members(const Body *body, Concrete *type, Address from, Address to)
{
    const Layout *layout = layout_of(body->lowering, type);
    IrList code = {0};
    ir_list_add(&code, object_move(body, type, make_address(body, from), make_address(body, to)));
    for (uint32_t i = 0; i < layout->member_count; i++) {
        const MemberSlot *slot = &layout->members[i];
        if (slot->type->kind == TYPE_CLASS && layout_of(body->lowering, slot->type)->has_copier) {
            ir_list_add(&code, object_copy(body, slot->type,
                                           make_address(body, address_plus(from, slot->offset)),
                                           make_address(body, address_plus(to, slot->offset))));
        }
    }
    return make_sequence(body, code);
}

Ir *class_copier_body(Body *body, Concrete *type)
{
    const Address to = {IR_LOCAL, body_parameter(body, "to"), 0};
    const Address from = {IR_LOCAL, body_parameter(body, "from"), 0};
    Symbol *method = type->symbol->details->copy;
    IrList code = {0};
    if (method == NULL) {
        ir_list_add(&code, copy_members(body, type, from, to));
    } else {
        IrList arguments = {0};
        ir_list_add(&arguments, make_address(body, from));
        ir_list_add(&arguments, make_address(body, to));
        prepare(body, type, to, true, &code);
        ir_list_add(&code, call_method(body, method, arguments));
    }
    return make_if(body, is_live(body, from), make_sequence(body, code),
                   object_move(body, type, make_address(body, from), make_address(body, to)));
}

Ir *class_destructor_body(Body *body, Concrete *type)
{
    const Address object = {IR_LOCAL, body_parameter(body, "self"), 0};
    const Layout *layout = layout_of(body->lowering, type);
    Symbol *method = type->symbol->details->destruct;
    IrList code = {0};
    if (method != NULL) {
        IrList arguments = {0};
        ir_list_add(&arguments, make_address(body, object));
        ir_list_add(&code, call_method(body, method, arguments));
    }
    for (uint32_t i = layout->member_count; i-- > 0;) {
        const MemberSlot *slot = &layout->members[i];
        object_destroy(body, slot->type, address_plus(object, slot->offset), &code);
    }
    return make_if(body, is_live(body, object), make_sequence(body, code), NULL);
}
