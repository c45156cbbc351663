// Fixed text travels as constants, four ASCII characters to a word, so it needs no heap and little
// code.
#include "codegen/lower/show.h"

#include "base/utf8.h"
#include "codegen/lower/cells.h"
#include "ssm/instruction.h"

enum {
    CHARACTERS_PER_WORD = 4,
    BITS_PER_CHARACTER = 8,
    LAST_PACKABLE = 0x7F,
    // Fewer than this take no more code one by one.
    FEWEST_WORTH_PACKING = 3,
};

typedef struct {
    const Body *body;
    IrList *code;
    uint32_t waiting[CHARACTERS_PER_WORD];
    uint32_t waiting_count;
} TextPrinter;

static Ir *put_character(const Body *body, Ir *character)
{
    return ir_unary(body->arena, IR_TRAP, TRAP_PRINT_CHARACTER, character);
}

static void flush(TextPrinter *printer)
{
    const Body *body = printer->body;
    uint32_t packed = 0;
    for (uint32_t i = 0; i < printer->waiting_count; i++) {
        if (printer->waiting_count < FEWEST_WORTH_PACKING) {
            ir_list_add(printer->code,
                        put_character(body, make_constant(body, (int32_t)printer->waiting[i])));
        } else {
            packed |= printer->waiting[i] << BITS_PER_CHARACTER * i;
        }
    }
    if (packed != 0) {
        ir_list_add(printer->code, make_runtime_call(body, RUNTIME_PUT_PACKED, NULL,
                                                     make_constant(body, (int32_t)packed), NULL));
    }
    printer->waiting_count = 0;
}

static void put(TextPrinter *printer, uint32_t code_point)
{
    const bool is_packable = code_point != 0 && code_point <= LAST_PACKABLE;
    if (!is_packable) {
        flush(printer);
    }
    printer->waiting[printer->waiting_count++] = code_point;
    if (!is_packable || printer->waiting_count == CHARACTERS_PER_WORD) {
        flush(printer);
    }
}

void show_literal(const Body *body, String text, bool ends_line, IrList *code)
{
    TextPrinter printer = {.body = body, .code = code};
    for (uint32_t i = 0; i < text.length; i++) {
        put(&printer, text.code_points[i]);
    }
    if (ends_line) {
        put(&printer, '\n');
    }
    flush(&printer);
}

static void show_text(const Body *body, const char *text, IrList *code)
{
    TextPrinter printer = {.body = body, .code = code};
    const size_t length = strlen(text);
    for (size_t at = 0; at < length;) {
        put(&printer, utf8_decode(text, length, &at));
    }
    flush(&printer);
}

Ir *show_value(Body *body, Concrete *type, Ir *value, bool is_bare)
{
    static const RuntimeFunction functions[TYPE_ENUM + 1] = {
        [TYPE_INT] = RUNTIME_SHOW_INT,         [TYPE_VOID] = RUNTIME_SHOW_INT,
        [TYPE_BOOL] = RUNTIME_SHOW_BOOL,       [TYPE_CHAR] = RUNTIME_SHOW_CHAR,
        [TYPE_LIST] = RUNTIME_SHOW_LIST,       [TYPE_TUPLE] = RUNTIME_SHOW_TUPLE,
        [TYPE_POINTER] = RUNTIME_SHOW_POINTER, [TYPE_FUNCTION] = RUNTIME_SHOW_FUNCTION};
    if (type->symbol != NULL) {
        return make_call(body, specialise_for_type(body->lowering, body->copy, ROLE_SHOW, type),
                         false, value, NULL);
    }
    if (type->kind == TYPE_CHAR && is_bare) {
        return put_character(body, value);
    }
    if (type->kind == TYPE_LIST && type->parts[0]->kind == TYPE_CHAR) {
        return make_runtime_call(body, is_bare ? RUNTIME_WRITE_TEXT : RUNTIME_SHOW_TEXT, NULL,
                                 value, NULL);
    }
    return make_runtime_call(body, functions[type->kind], type, value, NULL);
}

static Ir *show_object(Body *body, Concrete *type, uint32_t object)
{
    const Layout *layout = layout_of(body->lowering, type);
    IrList code = {0};
    show_text(body, arena_format(body->arena, "%s(", symbol_name(type->symbol)), &code);
    for (uint32_t i = 0; i < layout->member_count; i++) {
        const MemberSlot *member = &layout->members[i];
        Ir *address = make_address(body, (Address){IR_LOCAL, object, member->offset});
        Ir *value =
            member->type->kind == TYPE_CLASS ? address : make_load(body, address, 0, FAULT_NONE);
        show_text(body, i > 0 ? ", " : "", &code);
        ir_list_add(&code, show_value(body, member->type, value, false));
    }
    show_text(body, ")", &code);
    return make_sequence(body, code);
}

static Ir *show_variant(Body *body, const Symbol *variant, uint32_t value)
{
    const uint32_t count = variant->variant->fields.count;
    const uint32_t frame_top = body->frame_top;
    RecordReader reader = variant_reader(body, variant, value);
    IrList code = {0};
    show_text(body, arena_format(body->arena, "%s%s", symbol_name(variant), count ? "(" : ""),
              &code);
    for (uint32_t i = 0; i < count; i++) {
        show_text(body, i > 0 ? ", " : "", &code);
        Ir *field = record_read(body, &reader, i, &code);
        Concrete *type = body_type(body, type_resolve(variant->type)->parts[i]);
        ir_list_add(&code, show_value(body, type, field, false));
    }
    show_text(body, count > 0 ? ")" : "", &code);
    body->frame_top = frame_top;
    return make_sequence(body, code);
}

Ir *show_function_body(Body *body, Concrete *type)
{
    const uint32_t value = body_parameter(body, "value");
    if (type->kind == TYPE_CLASS) {
        return show_object(body, type, value);
    }
    const Enum *syntax = type->symbol->enum_decl;
    IrList code = {0};
    const uint32_t index = body_save(body, &code, variant_index(body, type->symbol, value));
    for (uint32_t i = 0; i < syntax->variants.count; i++) {
        Ir *is_this =
            make_binary(body, IR_EQUAL, make_get(body, index), make_constant(body, (int32_t)i));
        ir_list_add(&code,
                    make_if(body, is_this,
                            show_variant(body, syntax->variants.items[i]->id.symbol, value), NULL));
    }
    return make_sequence(body, code);
}
