// The bodies of the functions in stdlib/primitives.spl. Only the library can call them, so their
// arguments are trusted to be as that file says.
#include "codegen/lower/expression.h"

#include "codegen/lower/compare.h"
#include "codegen/lower/show.h"
#include "ssm/instruction.h"

static Ir *argument(Body *body, const Call *call, uint32_t index)
{
    return lower_value(body, call->ordered.items[index]);
}

static int32_t literal(const Call *call)
{
    return (int32_t)call->ordered.items[0]->value;
}

static Ir *yielding(Ir *node)
{
    node->yields = true;
    return node;
}

static Ir *lower_printing(Body *body, const Expr *value, bool is_bare)
{
    if (value->kind == EXPR_STRING && is_bare) {
        IrList code = {0};
        show_literal(body, value->string, false, &code);
        return make_sequence(body, code);
    }
    Concrete *type = body_type(body, value->type);
    return show_value(body, type,
                      type->kind == TYPE_CLASS ? place_address(body, lower_place(body, value))
                                               : lower_value(body, value),
                      is_bare);
}

// Those that take two words, which are evaluated last to first like any arguments.
static Ir *lower_pair(Body *body, Primitive primitive, const Call *call)
{
    const uint32_t count = call->ordered.count;
    Ir *last = argument(body, call, count - 1);
    Ir *before = argument(body, call, count - 2);
    switch (primitive) {
    case PRIMITIVE_COMPARE:
        return compare_three_way(body, body_type(body, call->ordered.items[0]->type), last, before);
    case PRIMITIVE_XOR:
        return make_binary(body, IR_BIT_XOR, before, last);
    case PRIMITIVE_COPY_WORDS:
        return make_copy(body, (uint32_t)literal(call), before, last);
    default:
        return make_binary(body, IR_CALL_ADDRESS, last, before);
    }
}

Ir *lower_primitive(Body *body, Primitive primitive, const Call *call)
{
    Arena *arena = body->arena;
    switch (primitive) {
    case PRIMITIVE_WRITE:
    case PRIMITIVE_SHOW:
        return lower_printing(body, call->ordered.items[0], primitive == PRIMITIVE_WRITE);
    case PRIMITIVE_SIZE_OF:
        return make_constant(body,
                             (int32_t)lower_element_words(body, call->ordered.items[0]->type));
    case PRIMITIVE_PUT_CHAR:
        return ir_unary(arena, IR_TRAP, TRAP_PRINT_CHARACTER, argument(body, call, 0));
    case PRIMITIVE_TRAP:
        return yielding(ir_unary(arena, IR_TRAP, literal(call), argument(body, call, 1)));
    case PRIMITIVE_BARE_TRAP:
        return ir_leaf(arena, IR_TRAP, literal(call));
    case PRIMITIVE_POP:
        return ir_leaf(arena, IR_POP, 0);
    case PRIMITIVE_HALT:
        return ir_leaf(arena, IR_HALT, 0);
    case PRIMITIVE_REGISTER:
        return ir_leaf(arena, IR_REGISTER, literal(call));
    case PRIMITIVE_SET_REGISTER:
        return ir_unary(arena, IR_SET_REGISTER, literal(call), argument(body, call, 1));
    case PRIMITIVE_GLOBALS_START:
        return ir_leaf(arena, IR_GLOBALS_START, 0);
    case PRIMITIVE_GLOBALS_END:
        return ir_leaf(arena, IR_GLOBALS_END, 0);
    case PRIMITIVE_TYPE_FRAMES_START:
        return ir_leaf(arena, IR_TYPE_FRAME, 0);
    case PRIMITIVE_TYPE_FRAMES_END:
        return ir_leaf(arena, IR_TYPE_FRAMES_END, 0);
    default:
        return lower_pair(body, primitive, call);
    }
}
