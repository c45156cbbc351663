// Building and reading lists, records and variants.
#include "codegen/lower/cells.h"

enum {
    // A longer list is built by a loop in the library, which takes much less code.
    LONGEST_UNROLLED_LIST = 4
};

Ir *cell_new(Body *body, IrOp op, Ir *first, Ir *second)
{
    body->lowering->uses_cells = true;
    IrList operands = {0};
    ir_list_add(&operands, first);
    ir_list_add(&operands, second);
    ir_list_add(&operands, make_runtime_call(body, RUNTIME_CELL_TAKEN, NULL, NULL, NULL));
    return ir_node(body->arena, op, 0, operands);
}

static Ir *detach(Ir **nodes)
{
    Ir *node = *nodes;
    *nodes = node->next;
    node->next = NULL;
    return node;
}

static Ir *unrolled_list(Body *body, Ir *elements, Ir *rest)
{
    if (elements == NULL) {
        return rest;
    }
    Ir *head = detach(&elements);
    return cell_new(body, IR_NEW_CELL, head, unrolled_list(body, elements, rest));
}

Ir *cells_list(Body *body, IrList elements, uint32_t count, Ir *rest)
{
    if (count <= LONGEST_UNROLLED_LIST) {
        return unrolled_list(body, elements.first, rest);
    }
    body->lowering->uses_cells = true;
    Ir *call =
        make_runtime_call(body, RUNTIME_LIST_OF, NULL, rest, make_constant(body, (int32_t)count));
    elements.last->next = call->first;
    call->first = elements.first;
    return call;
}

Ir *record_new(Body *body, IrList fields)
{
    Ir *rest = fields.first;
    Accumulator record = {.value = rest->next != NULL ? detach(&rest) : make_constant(body, 0)};
    while (rest != NULL) {
        Ir *low = accumulator_take(body, &record);
        record.value = cell_new(body, IR_NEW_CELL, low, detach(&rest));
    }
    return accumulator_finish(body, &record);
}

static Ir *read_word(const Body *body, RecordReader *reader, int32_t offset)
{
    const IrFault fault = reader->fault;
    reader->fault = FAULT_NONE;
    return make_load(body, make_get(body, reader->local), offset, fault);
}

Ir *record_read(Body *body, RecordReader *reader, uint32_t field, IrList *code)
{
    field += reader->first_field;
    const bool is_low = field > 0 && field + 1 == reader->field_count;
    for (; reader->cell < field - is_low; reader->cell++) {
        Ir *next = read_word(body, reader, CELL_LOW);
        // The first local belongs to the caller.
        reader->local = reader->cell == 0 ? body_local(body, NULL, 1) : reader->local;
        ir_list_add(code, make_set(body, reader->local, next));
    }
    return read_word(body, reader, is_low ? CELL_LOW : CELL_HIGH);
}

EnumForm enum_form(Lowering *lowering, const Symbol *enum_symbol)
{
    KeyNode *known = lowering_key(lowering, enum_symbol->enum_decl, 0);
    if (known->value == NULL) {
        EnumForm *form = ARENA_NEW(lowering->arena, EnumForm);
        for (uint32_t i = 0; i < enum_symbol->enum_decl->variants.count; i++) {
            const bool has_fields = enum_symbol->enum_decl->variants.items[i]->fields.count > 0;
            form->record_count += has_fields;
            form->plain_count += !has_fields;
        }
        known->value = form;
    }
    return *(const EnumForm *)known->value;
}

Ir *variant_new(Body *body, const Symbol *variant, IrList fields)
{
    if (fields.first == NULL) {
        return make_constant(body, ~(int32_t)variant->index);
    }
    if (enum_form(body->lowering, variant->owner).record_count > 1) {
        ir_list_add(&fields, make_constant(body, (int32_t)variant->index));
    }
    return record_new(body, fields);
}

RecordReader variant_reader(const Body *body, const Symbol *variant, uint32_t local)
{
    const uint32_t tag_count = enum_form(body->lowering, variant->owner).record_count > 1;
    return (RecordReader){.local = local,
                          .field_count = tag_count + variant->variant->fields.count,
                          .first_field = tag_count};
}

// The zero of a variable without a value counts as a record, so reading it faults.
Ir *variant_index(Body *body, const Symbol *enum_symbol, uint32_t local)
{
    const Enum *syntax = enum_symbol->enum_decl;
    Ir *of_record = make_load(body, make_get(body, local), CELL_HIGH, FAULT_ENUM);
    if (enum_form(body->lowering, enum_symbol).record_count == 1) {
        uint32_t only = 0;
        while (syntax->variants.items[only]->fields.count == 0) {
            only++;
        }
        IrList code = {0};
        ir_list_add(&code, make_drop(body, of_record));
        of_record = make_then(body, code, make_constant(body, (int32_t)only));
    }
    return make_if(body, make_binary(body, IR_LESS, make_get(body, local), make_constant(body, 0)),
                   ir_unary(body->arena, IR_COMPLEMENT, 0, make_get(body, local)), of_record);
}
