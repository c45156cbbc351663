// A recursive descent over nested lists.
#include "tests/unit/ir_reader.h"

#include <check.h>
#include <stdlib.h>

typedef struct {
    Arena *arena;
    const Source *source;
    const char *at;
    IrProgram *program;
    IrFunction *function;
} Reader;

static const char *const spellings[] = {
#define X(name, spelling) spelling,
    IR_OPERATIONS(X)
#undef X
};

static bool accept(Reader *reader, const char *text)
{
    reader->at += strspn(reader->at, " \n");
    const bool is_next = strncmp(reader->at, text, strlen(text)) == 0;
    reader->at += is_next ? strlen(text) : 0;
    return is_next;
}

static const char *read_word(Reader *reader)
{
    accept(reader, "");
    const size_t length = strcspn(reader->at, " \n()!");
    ck_assert_msg(length > 0, "expected a word at '%.20s'", reader->at);
    reader->at += length;
    return arena_copy_text(reader->arena, reader->at - length, length);
}

static Location here(const Reader *reader)
{
    return reader->source->start + (Location)(reader->at - reader->source->text.bytes);
}

static int32_t find_local(Reader *reader, const char *name, bool is_parameter)
{
    IrFunction *function = reader->function;
    for (uint32_t i = 0; i < function->locals.count; i++) {
        if (strcmp(function->locals.items[i].name, name) == 0) {
            return (int32_t)i;
        }
    }
    const uint32_t offset = is_parameter ? function->parameter_count++ : function->frame_words++;
    VECTOR_PUSH(reader->arena, &function->locals, (IrLocal){name, offset, 1});
    return (int32_t)function->locals.count - 1;
}

static int32_t find_function(Reader *reader, const char *name)
{
    IrProgram *program = reader->program;
    for (uint32_t i = 0; i < program->functions.count; i++) {
        if (strcmp(program->functions.items[i]->name, name) == 0) {
            return (int32_t)i;
        }
    }
    IrFunction *function = ARENA_NEW(reader->arena, IrFunction);
    function->name = name;
    VECTOR_PUSH(reader->arena, &program->functions, function);
    return (int32_t)program->functions.count - 1;
}

static int32_t read_value(Reader *reader, IrOp op)
{
    switch (ir_value_kind(op)) {
    case IR_VALUE_NONE:
        return 0;
    case IR_VALUE_LOCAL:
        return find_local(reader, read_word(reader), false);
    case IR_VALUE_FUNCTION:
        return find_function(reader, read_word(reader));
    default:
        return (int32_t)strtol(read_word(reader), NULL, 10);
    }
}

static IrOp read_op(Reader *reader)
{
    const char *word = read_word(reader);
    size_t op = 0;
    while (op < COUNT_OF(spellings) && strcmp(spellings[op], word) != 0) {
        op++;
    }
    ck_assert_msg(op < COUNT_OF(spellings), "unknown operation '%s'", word);
    return (IrOp)op;
}

// A call that stands where a word is wanted yields one.
static Ir *read_node(Reader *reader, bool wants_word)
{
    if (!accept(reader, "(")) {
        const IrOp op = strchr("-0123456789", *reader->at) != NULL ? IR_CONSTANT : IR_LOCAL;
        return ir_leaf(reader->arena, op, read_value(reader, op));
    }
    const Location location = here(reader);
    const IrOp op = read_op(reader);
    const bool can_fault = accept(reader, "!");
    const int32_t value = read_value(reader, op);
    IrList operands = {0};
    for (int count = 0; !accept(reader, ")"); count++) {
        const bool is_branch = op == IR_IF && count > 0;
        const bool is_statement = op == IR_SEQUENCE || op == IR_BLOCK ||
                                  ((op == IR_WHILE || op == IR_KEEP) && count == 1) ||
                                  ((op == IR_NEW_CELL || op == IR_NEW_PAIR) && count == 2);
        ir_list_add(&operands, read_node(reader, is_branch ? wants_word : !is_statement));
    }
    Ir *node = ir_node(reader->arena, op, value, operands);
    node->location = location;
    node->fault = can_fault ? FAULT_NULL_POINTER : FAULT_NONE;
    node->yields |= wants_word && op >= IR_CALL && op <= IR_TRAP;
    if (op == IR_BLOCK && (uint32_t)value >= reader->function->label_count) {
        reader->function->label_count = (uint32_t)value + 1;
    }
    if (op == IR_GLOBAL_ADDRESS && (uint32_t)value >= reader->program->global_words) {
        reader->program->global_words = (uint32_t)value + 1;
    }
    reader->program->has_closures |= op == IR_ENVIRONMENT;
    return node;
}

IrProgram *ir_read(SourceSet *sources, const char *text)
{
    Arena *arena = sources->arena;
    IrProgram *program = ARENA_NEW(arena, IrProgram);
    *program = (IrProgram){.arena = arena, .layout = IR_NO_FUNCTION, .initialiser = IR_NO_FUNCTION};
    Reader reader = {arena, source_add_text(sources, "test.ir", text), text, program, NULL};
    while (accept(&reader, "function")) {
        const int32_t index = find_function(&reader, read_word(&reader));
        reader.function = program->functions.items[index];
        reader.function->location = here(&reader);
        ck_assert(accept(&reader, "("));
        while (!accept(&reader, ")")) {
            find_local(&reader, read_word(&reader), true);
        }
        reader.function->returns_value = accept(&reader, "-> word");
        reader.function->body = read_node(&reader, false);
    }
    ck_assert_str_eq(reader.at, "");
    return program;
}
