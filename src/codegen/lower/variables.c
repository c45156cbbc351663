// A closure holds copies. That is right for a variable that never changes; one that is both
// captured and assigned lives in a cell of its own, and closures copy the reference to it.
#include "codegen/lower/variables.h"

#include "codegen/lower/cells.h"

static void set_storage(const Body *body, const Symbol *variable, StorageKind kind, uint32_t local)
{
    Lowering *lowering = body->lowering;
    VECTOR_RESERVE(lowering->arena, &lowering->storage, (size_t)variable->index + 1);
    lowering->storage.items[variable->index] = (Storage){kind, local};
}

Storage variable_storage(const Body *body, const Symbol *variable)
{
    return body->lowering->storage.items[variable->index];
}

static bool is_shared(const Symbol *variable)
{
    return variable->is_captured && variable->is_assigned;
}

void variable_adopt(Body *body, const Symbol *variable, uint32_t local, IrList *code)
{
    if (body_class(body, variable->type) != NULL) {
        set_storage(body, variable, STORAGE_BORROWED, local);
    } else if (is_shared(variable)) {
        Ir *cell = cell_new(body, IR_NEW_CELL, make_constant(body, 0), make_get(body, local));
        ir_list_add(code, located(make_set(body, local, cell), variable->id->span.start));
        set_storage(body, variable, STORAGE_CELL, local);
    } else {
        set_storage(body, variable, STORAGE_WORD, local);
    }
}

Address variable_declare_object(Body *body, const Symbol *variable, Concrete *type)
{
    const uint32_t words = layout_words(body->lowering, type);
    set_storage(body, variable, STORAGE_OBJECT, body_local(body, symbol_name(variable), words));
    return variable_address(body, variable);
}

// A global gets its words when it is first needed, so the library's cost nothing until then.
static uint32_t global_word(const Body *body, const Symbol *global)
{
    enum {
        MOST_GLOBAL_WORDS = 1 << 28
    };
    Lowering *lowering = body->lowering;
    IrProgram *ir = lowering->ir;
    uint32_t *known = &lowering->global_words[global->index];
    if (*known == 0) {
        const uint32_t words = layout_words(lowering, body_outline(body, global->type));
        VECTOR_PUSH(ir->arena, &ir->globals,
                    (IrGlobal){symbol_name(global), ir->global_words, words});
        *known = ir->global_words + 1;
        ir->global_words += lowering->has_failed ? 0 : words;
        if (ir->global_words > MOST_GLOBAL_WORDS) {
            lowering_fail(lowering, "the globals take more than %d words", MOST_GLOBAL_WORDS);
        }
    }
    return *known - 1;
}

Address variable_address(const Body *body, const Symbol *variable)
{
    if (variable->kind == SYMBOL_GLOBAL) {
        return (Address){IR_GLOBAL_ADDRESS, global_word(body, variable), 0};
    }
    const Storage storage = variable_storage(body, variable);
    const bool is_in_frame = storage.kind == STORAGE_OBJECT || storage.kind == STORAGE_WORD;
    return (Address){is_in_frame ? IR_LOCAL_ADDRESS : IR_LOCAL, storage.local, 0};
}

bool closure_is_needed(const Symbol *nested_function)
{
    return nested_function->details->captures.count > 0;
}

Ir *closure_new(Body *body, Symbol *nested_function)
{
    const int32_t function =
        (int32_t)specialise_nested(body->lowering, body->copy, nested_function);
    if (!closure_is_needed(nested_function)) {
        return ir_leaf(body->arena, IR_FUNCTION_VALUE, function);
    }
    body->lowering->ir->has_closures = true;
    const Symbols *captures = &nested_function->details->captures;
    IrList fields = {0};
    for (uint32_t i = captures->count; i-- > 0;) {
        ir_list_add(&fields, make_get(body, variable_storage(body, captures->items[i]).local));
    }
    ir_list_add(&fields, ir_leaf(body->arena, IR_CODE_ADDRESS, function));
    return record_new(body, fields);
}

void closure_unpack(Body *body, const Symbol *nested_function, IrList *code)
{
    const Symbols *captures = &nested_function->details->captures;
    const uint32_t closure = body_save(body, code, ir_leaf(body->arena, IR_ENVIRONMENT, 0));
    set_storage(body, nested_function, STORAGE_WORD, closure);
    RecordReader reader = {.local = closure, .field_count = 1 + captures->count, .first_field = 1};
    for (uint32_t i = 0; i < captures->count; i++) {
        const Symbol *captured = captures->items[i];
        Ir *value = record_read(body, &reader, i, code);
        const uint32_t local = body_local(body, symbol_name(captured), 1);
        ir_list_add(code, make_set(body, local, value));
        set_storage(body, captured, is_shared(captured) ? STORAGE_CELL : STORAGE_WORD, local);
    }
}
