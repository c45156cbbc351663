// Writes a program as assembly text, one function at a time, in the order in which the code first
// mentions them. The file holds the start-up code, the functions, and then the tables that the
// program reads as data: function descriptors and type frames. All before those is guarded.
#include "codegen/backend.h"
#include "codegen/emit/comments.h"
#include "codegen/emit/labels.h"
#include "codegen/emit/peephole.h"
#include "codegen/emit/select.h"
#include "codegen/reach.h"

// No label from labels_make, nor one made from that, has these endings.
#define TABLES_LABEL "code-tables"
#define END_LABEL "code-last"

typedef struct {
    const IrProgram *program;
    Buffer *out;
    Code code;
    Comments comments;
    Labels labels;
    Reach reach;
    const char **function_labels; // NULL until the function is mentioned
    const char **class_labels;
    bool *has_descriptor;
    const char *label; // of the function that is being written
    size_t words;      // written so far
} Writer;

static const char *function_label(Writer *writer, uint32_t function)
{
    if (writer->function_labels[function] == NULL) {
        const char *name = writer->program->functions.items[function]->name;
        writer->function_labels[function] = labels_make(&writer->labels, name);
        reach_add(&writer->reach, function);
    }
    return writer->function_labels[function];
}

static void add_local_label(Writer *writer, Label label)
{
    buffer_add(writer->out, writer->label);
    buffer_add_byte(writer->out, '-');
    buffer_add(writer->out, writer->code.labels.items[label].role);
    buffer_add_integer(writer->out, label);
}

static void add_descriptor_label(Writer *writer, uint32_t function)
{
    writer->has_descriptor[function] = true;
    buffer_add(writer->out, function_label(writer, function));
    buffer_add(writer->out, "-value");
}

// The library asks for the first type frame even if there is none.
static void add_type_frame_label(Writer *writer, uint32_t index)
{
    const bool exists = index < writer->program->type_frames.count;
    buffer_add(writer->out, exists ? writer->class_labels[index] : END_LABEL);
    buffer_add(writer->out, exists ? "-type" : "");
}

// `kind` is a letter from the table of instructions.
static void add_operand(Writer *writer, uint8_t opcode, char kind, int32_t operand)
{
    buffer_add_byte(writer->out, ' ');
    switch (opcode) {
    case OP_BRA:
    case OP_BRF:
    case OP_BRT:
        add_local_label(writer, operand);
        break;
    case OP_BSR:
    case CODE_LDC_FUNCTION:
        buffer_add(writer->out, function_label(writer, (uint32_t)operand));
        break;
    case CODE_LDC_DESCRIPTOR:
        add_descriptor_label(writer, (uint32_t)operand);
        break;
    case CODE_LDC_TYPE_FRAME:
        add_type_frame_label(writer, (uint32_t)operand);
        break;
    case CODE_LDC_END:
        buffer_add(writer->out, END_LABEL);
        break;
    case CODE_LDC_TABLES:
        buffer_add(writer->out, TABLES_LABEL);
        break;
    default:
        if (kind == 'r') {
            buffer_add(writer->out, register_name((Register)operand));
        } else {
            buffer_add_integer(writer->out, operand);
        }
    }
}

static void write_instruction(Writer *writer, const Instruction *instruction)
{
    const uint8_t opcode = instruction->opcode;
    const InstructionInfo *info = instruction_info(opcode > CODE_LABEL ? OP_LDC : opcode);
    comments_before(&writer->comments, instruction);
    buffer_add(writer->out, "    ");
    buffer_add(writer->out, info->mnemonic);
    if (info->words > 1) {
        add_operand(writer, opcode, info->operands[0], instruction->operand);
    }
    if (info->words > 2) {
        add_operand(writer, opcode, info->operands[1], instruction->words);
    }
    comments_after(&writer->comments, instruction);
    writer->words += info->words;
}

static void write_code(Writer *writer)
{
    for (uint32_t i = 0; i < writer->code.instructions.count; i++) {
        const Instruction *instruction = &writer->code.instructions.items[i];
        if (instruction->opcode == CODE_LABEL) {
            add_local_label(writer, instruction->operand);
            buffer_add(writer->out, ":\n");
        } else {
            write_instruction(writer, instruction);
        }
    }
}

static void write_function(Writer *writer, uint32_t function)
{
    comments_start_function(&writer->comments, writer->program->functions.items[function]);
    writer->label = function_label(writer, function);
    buffer_add(writer->out, writer->label);
    buffer_add(writer->out, ":\n");
    write_code(writer);
}

// ---- Tables. Assembly cannot define data, so a word in a table is the operand of an `ldc`.

static void write_bare(Writer *writer, uint8_t opcode, uint32_t operand)
{
    write_instruction(writer, &(Instruction){.opcode = opcode, .operand = (int32_t)operand});
}

static void write_method(Writer *writer, uint32_t function)
{
    const bool exists = function != IR_NO_FUNCTION;
    write_bare(writer, exists ? CODE_LDC_FUNCTION : OP_LDC, exists ? function : 0);
    write_bare(writer, OP_NOP, 0);
}

static void write_tables(Writer *writer)
{
    const IrProgram *program = writer->program;
    comments_start_function(&writer->comments, NULL);
    while (writer->words < IR_GUARDED_WORDS) {
        write_bare(writer, OP_NOP, 0);
    }
    buffer_add(writer->out, TABLES_LABEL ":\n");
    for (uint32_t i = 0; i < program->functions.count; i++) {
        if (writer->has_descriptor[i]) {
            add_descriptor_label(writer, i);
            buffer_add(writer->out, ":\n");
            write_bare(writer, CODE_LDC_FUNCTION, i);
        }
    }
    for (uint32_t i = 0; i < program->type_frames.count; i++) {
        const IrTypeFrame *frame = &program->type_frames.items[i];
        add_type_frame_label(writer, i);
        buffer_add(writer->out, ":\n");
        write_bare(writer, OP_LDC, frame->words);
        write_bare(writer, OP_NOP, 0);
        write_method(writer, frame->copier);
        write_method(writer, frame->destructor);
    }
    // A label needs an instruction after it.
    buffer_add(writer->out, END_LABEL ":\n");
    write_bare(writer, OP_HALT, 0);
}

void backend_write(const IrProgram *program, const SourceSet *sources, bool optimise, Buffer *out)
{
    Arena *arena = arena_child(program->arena);
    Writer writer = {
        .program = program,
        .out = out,
        .code = {.arena = arena},
        .comments = comments_start(arena, program, sources, !optimise, out),
        .labels = labels_start(arena),
        .reach = reach_start(arena, program),
        .function_labels = ARENA_ARRAY(arena, const char *, program->functions.count),
        .class_labels = ARENA_ARRAY(arena, const char *, program->type_frames.count),
        .has_descriptor = ARENA_ARRAY(arena, bool, program->functions.count),
    };
    for (uint32_t i = 0; i < program->type_frames.count; i++) {
        writer.class_labels[i] = labels_make(&writer.labels, program->type_frames.items[i].name);
    }
    Selector selector = {.program = program, .optimise = optimise, .code = &writer.code};
    Peephole peephole;
    peephole_prepare(&peephole);

    select_start_up(&selector);
    comments_start_function(&writer.comments, NULL);
    write_code(&writer);
    for (uint32_t i = 0; i < writer.reach.count; i++) {
        const uint32_t function = writer.reach.functions[i];
        select_function(&selector, program->functions.items[function]);
        if (optimise) {
            peephole_run(&peephole, &writer.code);
        }
        write_function(&writer, function);
    }
    write_tables(&writer);
    arena_release(arena);
}
