// Expressions that store an object. A persistent one is copied. A temporary one is built where it
// is wanted, which is what moving it comes to.
#include "codegen/lower/expression.h"

#include "codegen/lower/lifetime.h"
#include "typer/checks/places.h"

static Ir *with_fault(Ir *node, Place place)
{
    node->fault = node->op == IR_COPY ? (uint8_t)place.fault : node->fault;
    return located(node, place.location);
}

// The member of a temporary is moved out of it, and left empty for its owner's destructor.
static Ir *move_out(Body *body, Concrete *type, Place place, Address destination)
{
    IrList code = {0};
    const Address source = {IR_LOCAL, body_save(body, &code, place_address(body, place)), 0};
    ir_list_add(&code, object_move(body, type, make_address(body, source),
                                   make_address(body, destination)));
    return make_then(body, code, object_clear(body, type, source));
}

Ir *lower_into(Body *body, const Expr *expr, Address destination)
{
    Concrete *type = body_class(body, expr->type);
    if (type == NULL) {
        return make_store(body, lower_value(body, expr), make_address(body, destination), 0);
    }
    if (expr->kind == EXPR_CALL) {
        return lower_call(body, expr, &destination);
    }
    const Place place = lower_place(body, expr);
    if (!place_is_persistent(expr)) {
        return move_out(body, type, place, destination);
    }
    body_blame(body, expr->span);
    Ir *copy = object_copy(body, type, place_address(body, place), make_address(body, destination));
    return located(with_fault(copy, place), expr->span.start);
}

Ir *lower_object_assignment(Body *body, const Stmt *assignment, Concrete *type)
{
    const Address value = object_reserve(body, type);
    IrList code = {0};
    ir_list_add(&code, lower_into(body, assignment->assign.value, value));
    const Place place = lower_place(body, assignment->assign.target);
    const Address target = {IR_LOCAL, body_save(body, &code, place_address(body, place)), 0};
    object_destroy(body, type, target, &code);
    Ir *move = object_move(body, type, make_address(body, value), make_address(body, target));
    return make_then(body, code, with_fault(move, place));
}

// An object is built in its block, so that a pointer that `__init__` keeps to it stays right.
Ir *lower_new(Body *body, const Expr *expr)
{
    const Expr *operand = expr->unary.operand;
    const bool is_object = body_class(body, operand->type) != NULL;
    IrList code = {0};
    const uint32_t value = is_object ? 0 : body_save(body, &code, lower_value(body, operand));
    Ir *size = make_constant(body, (int32_t)lower_element_words(body, expr->type));
    const uint32_t block =
        body_save(body, &code, make_runtime_call(body, RUNTIME_ALLOCATE, NULL, size, NULL));
    ir_list_add(&code, is_object
                           ? lower_into(body, operand, (Address){IR_LOCAL, block, 0})
                           : make_store(body, make_get(body, value), make_get(body, block), 0));
    return make_then(body, code, make_get(body, block));
}

Ir *lower_delete(Body *body, const Expr *expr)
{
    const Expr *operand = expr->unary.operand;
    Concrete *target = body_outline(body, type_resolve(operand->type)->parts[0]);
    Ir *pointer = lower_value(body, operand);
    if (target->kind != TYPE_CLASS || !layout_of(body->lowering, target)->has_destructor) {
        return make_runtime_call(body,
                                 target->kind == TYPE_VOID ? RUNTIME_DELETE_UNKNOWN : RUNTIME_FREE,
                                 NULL, pointer, NULL);
    }
    IrList code = {0};
    const uint32_t block = body_save(body, &code, pointer);
    // A second `delete` is caught before the destructor runs on what is no longer an object.
    IrList steps = {0};
    ir_list_add(&steps,
                make_runtime_call(body, RUNTIME_CHECK_BLOCK, NULL, make_get(body, block), NULL));
    object_destroy(body, target, (Address){IR_LOCAL, block, 0}, &steps);
    ir_list_add(&steps, make_runtime_call(body, RUNTIME_FREE, NULL, make_get(body, block), NULL));
    Ir *is_set = make_binary(body, IR_NOT_EQUAL, make_get(body, block), make_constant(body, 0));
    return make_then(body, code, make_if(body, is_set, make_sequence(body, steps), NULL));
}
