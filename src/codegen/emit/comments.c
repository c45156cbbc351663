// The comments around instructions: places, faults, and the names of functions and variables.
#include "codegen/emit/comments.h"

#include "base/utf8.h"
#include "codegen/emit/cursor.h"

enum {
    LONGEST_QUOTED_LINE = 90
}; // in bytes

static const char *const fault_comments[] = {
#define X(name, message) [FAULT_##name] = " ;@ fault \"" message "\"",
    IR_FAULTS(X)
#undef X
};

static void add_number(Comments *comments, const char *before, int64_t number)
{
    buffer_add(comments->out, before);
    buffer_add_integer(comments->out, number);
}

static void add_text(Comments *comments, const char *text)
{
    buffer_add_byte(comments->out, ' ');
    buffer_add_quoted(comments->out, text, strlen(text));
}

static void end_line(Comments *comments, bool is_library)
{
    buffer_add(comments->out, is_library ? " library\n" : "\n");
}

Comments comments_start(Arena *arena, const IrProgram *program, const SourceSet *sources,
                        bool is_plain, Buffer *out)
{
    Comments comments = {
        .arena = arena,
        .program = program,
        .sources = sources,
        .is_plain = is_plain,
        .out = out,
        .file_numbers = ARENA_ARRAY(arena, uint32_t, sources->files.count),
        .inlining_numbers = ARENA_ARRAY(arena, uint32_t, program->inlinings.count + 1),
    };
    buffer_add(out, ";@ format 1\n");
    for (uint32_t i = 0; i < program->globals.count; i++) {
        add_number(&comments, ";@ global ", program->globals.items[i].index);
        add_text(&comments, program->globals.items[i].name);
        end_line(&comments, false);
    }
    return comments;
}

void comments_start_function(Comments *comments, const IrFunction *function)
{
    comments->function = function;
    comments->place = (CodePlace){0};
    comments->line_span = NO_SPAN;
    if (function == NULL) {
        buffer_add(comments->out, "\n;@ start\n");
        return;
    }
    buffer_add(comments->out, "\n;@ function");
    add_text(comments, function->name);
    end_line(comments, function->is_library);
    comments->is_introduced.count = 0;
    while (comments->is_plain && comments->is_introduced.count < function->locals.count) {
        VECTOR_PUSH(comments->arena, &comments->is_introduced, false);
    }
}

// ---- Places

static const Source *declare_file(Comments *comments, Location location)
{
    const Source *source = source_at(comments->sources, location);
    if (comments->file_numbers[source->index] == 0) {
        comments->file_numbers[source->index] = ++comments->file_count;
        add_number(comments, ";@ file ", comments->file_count);
        add_text(comments, source->path);
        end_line(comments, source->is_library);
    }
    return source;
}

static char *put_place(char *at, uint32_t file_number, LineColumn position)
{
    *at++ = ' ';
    at = cursor_put_count(at, file_number);
    *at++ = ':';
    at = cursor_put_count(at, position.line);
    *at++ = ':';
    return cursor_put_count(at, position.column);
}

// Returns its number in this file.
static uint32_t declare_inlining(Comments *comments, uint32_t inlining)
{
    if (inlining != 0 && comments->inlining_numbers[inlining] == 0) {
        const IrInlining *call = &comments->program->inlinings.items[inlining - 1];
        const IrFunction *callee = comments->program->functions.items[call->function];
        const uint32_t parent = declare_inlining(comments, call->parent);
        const Source *source = declare_file(comments, call->call);
        comments->inlining_numbers[inlining] = ++comments->inlining_count;
        add_number(comments, ";@ inline ", comments->inlining_count);
        add_text(comments, callee->name);
        const LineColumn position = source_line_column_near(source, call->call, comments->line);
        const uint32_t file_number = comments->file_numbers[source->index];
        cursor_close(comments->out, put_place(cursor_open(comments->out), file_number, position));
        add_number(comments, " ", parent);
        end_line(comments, callee->is_library);
    }
    return comments->inlining_numbers[inlining];
}

static void quote_line(Comments *comments)
{
    const char *text = source_bytes(comments->source, comments->line_span.start);
    const size_t indent = strspn(text, " \t");
    const size_t length = span_length(comments->line_span) - indent;
    const bool is_cut = length > LONGEST_QUOTED_LINE;
    text += indent;
    buffer_add(comments->out, "; ");
    buffer_add_printable(comments->out, text,
                         is_cut ? utf8_valid_length(text, LONGEST_QUOTED_LINE) : length);
    buffer_add(comments->out, is_cut ? "...\n" : "\n");
}

void comments_move_to(Comments *comments, CodePlace place)
{
    if (place.location == 0) {
        return;
    }
    const uint32_t inlining = place.inlining != 0 ? declare_inlining(comments, place.inlining) : 0;
    const Source *source = comments->source;
    if (source == NULL || place.location - source->start > source->text.length) {
        source = comments->source = declare_file(comments, place.location);
    }
    const LineColumn position = source_line_column_near(source, place.location, comments->line);
    const Location old_line_start = comments->line_span.start;
    comments->place = place;
    comments->line = position.line;
    comments->line_span = source_line(source, position.line);
    if (comments->is_plain && !source->is_library && comments->line_span.start != old_line_start) {
        quote_line(comments);
    }
    char *at = cursor_put(cursor_open(comments->out), ";@ at");
    at = put_place(at, comments->file_numbers[source->index], position);
    if (inlining != 0) {
        at = cursor_put_count(cursor_put(at, " in "), inlining);
    }
    cursor_close(comments->out, cursor_put(at, "\n"));
}

// ---- Variables

// Tells the debugger about a local, and captions its words in the window of the Java machine.
static void introduce(Comments *comments, uint32_t index)
{
    const IrLocal *local = &comments->function->locals.items[index];
    if (local->name == NULL || comments->is_introduced.items[index]) {
        return;
    }
    comments->is_introduced.items[index] = true;
    const int64_t offset = code_frame_offset(comments->function, index);
    add_number(comments, "    annote MP ", offset);
    add_number(comments, " ", offset + local->words - 1);
    buffer_add(comments->out, " blue");
    add_text(comments, local->name);
    add_number(comments, "\n;@ local ", offset);
    add_text(comments, local->name);
    end_line(comments, false);
}

static void name_variables(Comments *comments, const Instruction *instruction)
{
    const IrFunction *function = comments->function;
    const uint32_t local = instruction->local;
    const char *name = local != 0 ? function->locals.items[local - 1].name : NULL;
    if (name != NULL) {
        buffer_add(comments->out, " ; ");
        buffer_add_printable(comments->out, name, strlen(name));
    }
    end_line(comments, false);
    if (name != NULL) {
        introduce(comments, local - 1);
    }
    for (uint32_t i = 0; instruction->opcode == OP_LINK && i < function->parameter_count; i++) {
        introduce(comments, i);
    }
}

void comments_after(Comments *comments, const Instruction *instruction)
{
    if (instruction->fault != FAULT_NONE) {
        buffer_add(comments->out, fault_comments[instruction->fault]);
    }
    if (comments->is_plain) {
        name_variables(comments, instruction);
    } else {
        buffer_add_byte(comments->out, '\n');
    }
}
