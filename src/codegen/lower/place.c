// Variables, fields, members and what pointers point at. None of them checks for null or for an
// empty list: low addresses are forbidden, so the access itself faults, and the place says what
// that means.
#include "codegen/lower/expression.h"

#include "codegen/lower/cells.h"
#include "codegen/lower/lifetime.h"
#include "codegen/lower/variables.h"

static Place at_address(const Body *body, Address address)
{
    return (Place){.base = ir_leaf(body->arena, address.base, (int32_t)address.index),
                   .offset = (int32_t)address.offset};
}

static Place place_of_variable(const Body *body, const Symbol *variable)
{
    if (variable->kind != SYMBOL_GLOBAL && variable_storage(body, variable).kind == STORAGE_WORD) {
        return (Place){.local = variable_storage(body, variable).local};
    }
    return at_address(body, variable_address(body, variable));
}

// Makes the place fault now if its base is 0, for a use that would not fault by itself.
static Place probed(Body *body, Place place)
{
    IrList code = {0};
    const uint32_t base = body_save(body, &code, place.base);
    ir_list_add(&code, located(make_probe(body, base, place.fault), place.location));
    place.base = make_then(body, code, make_get(body, base));
    return place;
}

static Place through_pointer(Ir *pointer, const Expr *expr)
{
    return (Place){.base = pointer, .fault = FAULT_NULL_POINTER, .location = expr->span.start};
}

static Place place_of_member(Body *body, const Expr *expr)
{
    const Member *member = expr->member;
    Type *class_type = member->object->type;
    Place place;
    if (member->is_arrow) {
        class_type = type_resolve(class_type)->parts[0];
        place = through_pointer(lower_value(body, member->object), expr);
    } else {
        place = lower_place(body, member->object);
    }
    const Layout *layout = layout_of(body->lowering, body_type(body, class_type));
    const bool was_guarded = place.offset < IR_GUARDED_WORDS;
    place.offset += (int32_t)layout->members[member->id.symbol->index].offset;
    return place.fault != FAULT_NONE && was_guarded && place.offset >= IR_GUARDED_WORDS
               ? probed(body, place)
               : place;
}

static Place place_of_field(Body *body, const Expr *expr)
{
    static const struct {
        int32_t offset;
        IrFault fault;
    } fields[] = {[FIELD_HD] = {CELL_LOW, FAULT_HEAD},
                  [FIELD_TL] = {CELL_HIGH, FAULT_TAIL},
                  [FIELD_FST] = {CELL_HIGH, FAULT_TUPLE},
                  [FIELD_SND] = {CELL_LOW, FAULT_TUPLE}};
    const FieldKind field = expr->member->field;
    return (Place){.base = lower_value(body, expr->member->object),
                   .offset = fields[field].offset,
                   .fault = fields[field].fault,
                   .location = expr->span.start};
}

static Place place_of_element(Body *body, const Expr *expr)
{
    Ir *pointer = lower_value(body, expr->index.pointer);
    const Expr *index = expr->index.offset;
    Place place = through_pointer(pointer, expr);
    // Subscripts are unchecked, but one that plainly reaches past the guard need not hide a null.
    if (index->kind == EXPR_INT && index->value >= IR_GUARDED_WORDS) {
        place = probed(body, place);
    }
    Ir *offset = lower_scaled(body, lower_value(body, index), expr->index.pointer->type);
    place.base = make_binary(body, IR_ADD, place.base, offset);
    return place;
}

static Place place_of_temporary(Body *body, const Expr *call)
{
    Concrete *type = body_class(body, call->type);
    const Address address = object_reserve(body, type);
    IrList code = {0};
    ir_list_add(&code, lower_call(body, call, &address));
    lifetime_add_temporary(body, type, address);
    return (Place){.base = make_then(body, code, make_address(body, address))};
}

Place lower_place(Body *body, const Expr *expr)
{
    switch (expr->kind) {
    case EXPR_NAME:
        return place_of_variable(body, expr->use.symbol);
    case EXPR_CAST:
        return lower_place(body, expr->cast.operand);
    case EXPR_UNARY:
        return through_pointer(lower_value(body, expr->unary.operand), expr);
    case EXPR_INDEX:
        return place_of_element(body, expr);
    case EXPR_MEMBER:
        return expr->member->field == FIELD_MEMBER ? place_of_member(body, expr)
                                                   : place_of_field(body, expr);
    default:
        return place_of_temporary(body, expr);
    }
}

Ir *place_load(const Body *body, Place place)
{
    return place.base == NULL
               ? make_get(body, place.local)
               : located(make_load(body, place.base, place.offset, place.fault), place.location);
}

Ir *place_store(const Body *body, Place place, Ir *value)
{
    if (place.base == NULL) {
        return make_set(body, place.local, value);
    }
    Ir *store = make_store(body, value, place.base, place.offset);
    store->fault = (uint8_t)place.fault;
    return located(store, place.location);
}

// `&*p` is just `p`, as in C, but an empty list has no head to take the address of.
Ir *place_address(Body *body, Place place)
{
    if (place.base == NULL) {
        return ir_leaf(body->arena, IR_LOCAL_ADDRESS, (int32_t)place.local);
    }
    if (place.fault != FAULT_NONE && place.fault != FAULT_NULL_POINTER) {
        place = probed(body, place);
    }
    return make_offset(body, place.base, place.offset);
}
