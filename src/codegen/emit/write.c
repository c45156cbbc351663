// Writes a program as assembly text, one function at a time, in the order in which the code first
// mentions them. The file holds the start-up code, the functions, and then the tables that the
// program reads as data: function descriptors and type frames. All before those is guarded.
#include "codegen/backend.h"
#include "codegen/emit/comments.h"
#include "codegen/emit/cursor.h"
#include "codegen/emit/labels.h"
#include "codegen/emit/peephole.h"
#include "codegen/emit/select.h"
#include "codegen/reach.h"

// No label from labels_make, nor one made from that, has these endings.
#define TABLES_LABEL "code-tables"
#define END_LABEL "code-last"

#define INDENT "    "

// The start of an instruction's line, in an array of fixed size because that is quickest to copy.
typedef struct {
    char text[16];
    uint8_t length;
    uint8_t words;
    char operands[SSM_MOST_OPERANDS + 1];
} Mnemonic;

static const Mnemonic mnemonics[] = {
#define X(name, mnemonic, opcode, operands)                                                        \
    [opcode] = {INDENT mnemonic, sizeof(INDENT mnemonic) - 1, sizeof(operands), operands},
    SSM_INSTRUCTIONS(X)
#undef X
};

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

static char *put_local_label(const Writer *writer, char *at, Label label)
{
    at = cursor_put(at, writer->label);
    *at++ = '-';
    return cursor_put_integer(cursor_put(at, writer->code.labels.items[label].role), label);
}

// The label that an instruction names. Mentioning a function has it written in its turn.
static char *put_label(Writer *writer, char *at, uint8_t opcode, int32_t operand)
{
    switch (opcode) {
    case OP_BSR:
    case CODE_LDC_FUNCTION:
        return cursor_put(at, function_label(writer, (uint32_t)operand));
    case CODE_LDC_DESCRIPTOR:
        writer->has_descriptor[operand] = true;
        return cursor_put(cursor_put(at, function_label(writer, (uint32_t)operand)), "-value");
    case CODE_LDC_TYPE_FRAME:
        // The library asks for the first one even if there is none.
        return (uint32_t)operand < writer->program->type_frames.count
                   ? cursor_put(cursor_put(at, writer->class_labels[operand]), "-type")
                   : cursor_put(at, END_LABEL);
    case CODE_LDC_END:
        return cursor_put(at, END_LABEL);
    case CODE_LDC_TABLES:
        return cursor_put(at, TABLES_LABEL);
    default:
        return put_local_label(writer, at, operand);
    }
}

// Defines the label that such an instruction would name.
static void write_label(Writer *writer, uint8_t opcode, int32_t operand)
{
    char *at = put_label(writer, cursor_open(writer->out), opcode, operand);
    cursor_close(writer->out, cursor_put(at, ":\n"));
}

// `kind` is a letter from the table of instructions.
static inline char *put_operand(char *at, char kind, int32_t operand)
{
    *at++ = ' ';
    return kind == 'r' ? cursor_put(at, register_name((Register)operand))
                       : cursor_put_integer(at, operand);
}

static inline void write_instruction(Writer *writer, const Instruction *instruction)
{
    const uint8_t opcode = instruction->opcode;
    const Mnemonic *mnemonic = &mnemonics[opcode > CODE_LABEL ? OP_LDC : opcode];
    comments_before(&writer->comments, instruction);
    char *at = cursor_open(writer->out);
    memcpy(at, mnemonic->text, sizeof mnemonic->text);
    at += mnemonic->length;
    if (opcode > CODE_LABEL || mnemonic->operands[0] == 'd') {
        at = put_label(writer, cursor_put(at, " "), opcode, instruction->operand);
    } else if (mnemonic->words > 1) {
        at = put_operand(at, mnemonic->operands[0], instruction->operand);
    }
    if (mnemonic->words > 2) {
        at = put_operand(at, mnemonic->operands[1], instruction->words);
    }
    writer->words += mnemonic->words;
    if (instruction->fault == FAULT_NONE && !writer->comments.is_plain) {
        cursor_close(writer->out, cursor_put(at, "\n"));
    } else {
        cursor_close(writer->out, at);
        comments_after(&writer->comments, instruction);
    }
}

static void write_instructions(Writer *writer, const Instruction *instructions, size_t count)
{
    for (const Instruction *next = instructions; next != instructions + count; next++) {
        if (next->opcode == CODE_LABEL) {
            write_label(writer, CODE_LABEL, next->operand);
        } else {
            write_instruction(writer, next);
        }
    }
}

static void write_code(Writer *writer)
{
    write_instructions(writer, writer->code.instructions.items, writer->code.instructions.count);
}

static void write_function(Writer *writer, uint32_t function)
{
    comments_start_function(&writer->comments, writer->program->functions.items[function]);
    writer->label = function_label(writer, function);
    write_label(writer, OP_BSR, (int32_t)function);
    write_code(writer);
}

// ---- Tables. Assembly cannot define data, so a word in a table is the operand of an `ldc`.

static void write_bare(Writer *writer, uint8_t opcode, uint32_t operand)
{
    write_instructions(writer, &(Instruction){.opcode = opcode, .operand = (int32_t)operand}, 1);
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
    write_label(writer, CODE_LDC_TABLES, 0);
    for (uint32_t i = 0; i < program->functions.count; i++) {
        if (writer->has_descriptor[i]) {
            write_label(writer, CODE_LDC_DESCRIPTOR, (int32_t)i);
            write_bare(writer, CODE_LDC_FUNCTION, i);
        }
    }
    for (uint32_t i = 0; i < program->type_frames.count; i++) {
        const IrTypeFrame *frame = &program->type_frames.items[i];
        write_label(writer, CODE_LDC_TYPE_FRAME, (int32_t)i);
        write_bare(writer, OP_LDC, frame->words);
        write_bare(writer, OP_NOP, 0);
        write_method(writer, frame->copier);
        write_method(writer, frame->destructor);
    }
    // A label needs an instruction after it.
    write_label(writer, CODE_LDC_END, 0);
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
