// Shows word-level code as nested lists, one statement a line:
//
//     function double.1 (n.0) -> word
//         (return (mul n.0 2))
//
// A number is a constant. A local or a function bears its index after a dot, since names repeat.
// A `!` marks an access that may meet address 0.
#include "codegen/backend.h"
#include "codegen/reach.h"

enum {
    INDENT_WIDTH = 4,
    // Deeper code is indented no further, or a long chain of `else if` would take quadratic room.
    DEEPEST_INDENT = 24,
};

typedef struct {
    const IrProgram *program;
    const IrFunction *function;
    Reach reach;
    Buffer *out;
} Dump;

static const char *const spellings[] = {
#define X(name, spelling) spelling,
    IR_OPERATIONS(X)
#undef X
};

static void add_name(Dump *dump, const char *name, uint32_t index)
{
    buffer_add_printable(dump->out, name, strlen(name));
    buffer_add_byte(dump->out, '.');
    buffer_add_integer(dump->out, index);
}

static void add_local(Dump *dump, uint32_t index)
{
    const char *name = dump->function->locals.items[index].name;
    add_name(dump, name != NULL ? name : "t", index);
}

static void add_function(Dump *dump, uint32_t index)
{
    reach_add(&dump->reach, index);
    add_name(dump, dump->program->functions.items[index]->name, index);
}

static void add_value(Dump *dump, const Ir *node)
{
    switch (ir_value_kind(node->op)) {
    case IR_VALUE_NONE:
        break;
    case IR_VALUE_LOCAL:
        add_local(dump, (uint32_t)node->value);
        break;
    case IR_VALUE_FUNCTION:
        add_function(dump, (uint32_t)node->value);
        break;
    case IR_VALUE_NUMBER:
    case IR_VALUE_LABEL:
        buffer_add_integer(dump->out, node->value);
        break;
    }
}

static void start_line(Dump *dump, uint32_t depth)
{
    const size_t levels = depth < DEEPEST_INDENT ? depth : DEEPEST_INDENT;
    buffer_add_byte(dump->out, '\n');
    buffer_add_repeated(dump->out, ' ', levels * INDENT_WIDTH);
}

static bool gets_own_line(const Ir *node, const Ir *operand)
{
    const bool is_controlled =
        (node->op == IR_IF || node->op == IR_WHILE) && operand != node->first;
    return is_controlled || node->op == IR_SEQUENCE || node->op == IR_BLOCK;
}

static void add_node(Dump *dump, const Ir *node, uint32_t depth)
{
    if (node->op == IR_CONSTANT || node->op == IR_LOCAL) {
        add_value(dump, node);
        return;
    }
    buffer_add_byte(dump->out, '(');
    buffer_add(dump->out, spellings[node->op]);
    buffer_add(dump->out, node->fault != FAULT_NONE ? "!" : "");
    if (ir_value_kind(node->op) != IR_VALUE_NONE) {
        buffer_add_byte(dump->out, ' ');
        add_value(dump, node);
    }
    for (const Ir *operand = node->first; operand != NULL; operand = operand->next) {
        if (gets_own_line(node, operand)) {
            start_line(dump, depth + 1);
            add_node(dump, operand, depth + 1);
        } else {
            buffer_add_byte(dump->out, ' ');
            add_node(dump, operand, depth);
        }
    }
    buffer_add_byte(dump->out, ')');
}

static void add_definition(Dump *dump, uint32_t index)
{
    const IrFunction *function = dump->program->functions.items[index];
    dump->function = function;
    buffer_add(dump->out, "function ");
    add_function(dump, index);
    buffer_add(dump->out, " (");
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        buffer_add(dump->out, i > 0 ? " " : "");
        add_local(dump, i);
    }
    buffer_add(dump->out, function->returns_value ? ") -> word" : ")");
    start_line(dump, 1);
    add_node(dump, function->body, 1);
    buffer_add_byte(dump->out, '\n');
}

void backend_dump(const IrProgram *program, Buffer *out)
{
    Dump dump = {.program = program, .reach = reach_start(program->arena, program), .out = out};
    for (uint32_t i = 0; i < dump.reach.count; i++) {
        buffer_add(out, i > 0 ? "\n" : "");
        add_definition(&dump, dump.reach.functions[i]);
    }
}
