// Addresses and values are decimal, as they are in assembly.
#include "ssm/debugger/view.h"

#include "ssm/assembler/assembler.h"
#include "ssm/debugger/expression.h"
#include "ssm/debugger/recorder.h"
#include "ssm/inspect/backtrace.h"
#include "ssm/inspect/listing.h"
#include "ssm/machine/arithmetic.h"

#include <inttypes.h>

enum {
    DEFAULT_WORDS = 20,
    MOST_WORDS = 100000,
    CONTEXT_LINES = 5,
    CODE_LINES = 10,
    LONGEST_SOURCE_LINE = 200,
    ADDRESS_COLUMNS = 10,
};

bool view_read_count(Session *session, const char *argument, uint32_t *count)
{
    Word number = (Word)*count;
    if (argument[0] != '\0' &&
        (!assembler_read_number(argument, strlen(argument), &number) || number < 1)) {
        buffer_add_format(&session->reply, "expected a count, not '%s'\n", argument);
        return false;
    }
    *count = (uint32_t)number;
    return true;
}

static bool read_word_count(Session *session, const char *argument, uint32_t *count)
{
    const bool is_right = view_read_count(session, argument, count);
    *count = *count > MOST_WORDS ? MOST_WORDS : *count;
    return is_right;
}

static void add_text(Session *session, const char *before, const char *text)
{
    if (text != NULL) {
        buffer_add(&session->reply, before);
        buffer_add_printable(&session->reply, text, strlen(text));
    }
}

void view_start_line(Session *session)
{
    if (session->machine->is_mid_line) {
        (void)fputc('\n', session->machine->options.output);
        session->machine->is_mid_line = false;
    }
}

// False if the file or the line is not there.
static bool add_source_line(Session *session, DebugFile *file, uint32_t number, bool is_marked)
{
    const Span start = debug_info_span(session->info, (DebugPlace){file, number, 1});
    if (start.start == 0 || *source_bytes(file->source, start.start) == '\0') {
        return false;
    }
    const Span line = source_line(file->source, number);
    const char *text = source_bytes(file->source, line.start);
    const char *end =
        text + (span_length(line) > LONGEST_SOURCE_LINE ? LONGEST_SOURCE_LINE : span_length(line));
    buffer_add_format(&session->reply, "%s%5" PRIu32 " | ", is_marked ? "=>" : "  ", number);
    while (text < end) {
        const char *tab = memchr(text, '\t', (size_t)(end - text));
        buffer_add_printable(&session->reply, text, (size_t)((tab != NULL ? tab : end) - text));
        buffer_add(&session->reply, tab != NULL ? "\t" : "");
        text = tab != NULL ? tab + 1 : end;
    }
    buffer_add_byte(&session->reply, '\n');
    return true;
}

static uint32_t add_instruction(Session *session, Word address)
{
    const bool is_next = address == session_register(session, REGISTER_PC);
    buffer_add_format(&session->reply, "%s%5" PRId32 "   ", is_next ? "=>" : "  ", address);
    const uint32_t words =
        listing_add_instruction(session->info, session->machine, address, &session->reply);
    buffer_add_byte(&session->reply, '\n');
    return words;
}

static void add_whereabouts(Session *session, Word pc)
{
    const DebugPosition position = debug_info_position(session->info, pc);
    const DebugFunction *function = debug_info_function(session->info, pc);
    const char *name = function != NULL ? function->name : "no part of the code";
    name = position.inside != NULL ? position.inside->name : name;
    add_text(session, "in ", name != NULL ? name : "the top level");
    if (position.place.file != NULL) {
        buffer_add(&session->reply, ", at ");
        debug_place_describe(position.place, &session->reply);
    }
    buffer_add_byte(&session->reply, '\n');
}

void view_stop(Session *session, bool names_function, bool shows_instruction)
{
    const Word pc = session_register(session, REGISTER_PC);
    const DebugPlace place = debug_info_position(session->info, pc).place;
    const bool is_readable = debug_info_span(session->info, place).start != 0;
    const bool is_assembly = place.file == session->info->assembly_file;
    if (names_function || !is_readable) {
        add_whereabouts(session, pc);
    }
    if (is_readable) {
        add_source_line(session, place.file, place.line, true);
    }
    if (!is_readable || (shows_instruction && !is_assembly)) {
        add_instruction(session, pc);
    }
    if (shows_instruction || is_assembly) {
        buffer_add(&session->reply, "stack: ");
        listing_add_stack_top(session->machine, &session->reply);
    }
}

void view_frame(Session *session, const char *argument)
{
    (void)argument;
    view_stop(session, true, true);
}

void view_registers(Session *session, const char *argument)
{
    (void)argument;
    for (Register number = REGISTER_PC; number < REGISTER_COUNT; number++) {
        const Word value = session_register(session, number);
        buffer_add_format(&session->reply, "%s %11" PRId32, register_name(number), value);
        if (number == REGISTER_PC && debug_info_label_before(session->info, value) != NULL) {
            buffer_add(&session->reply, "  ");
            listing_add_address(session->info, value, &session->reply);
        }
        buffer_add_byte(&session->reply, '\n');
    }
}

void view_backtrace(Session *session, const char *argument)
{
    (void)argument;
    const Frame frame = frame_innermost(session->info, session->machine->registers);
    const Backtrace backtrace = backtrace_collect(session->info, session->machine, frame);
    backtrace_describe(&backtrace, &session->reply);
    if (backtrace.count == 0) {
        buffer_add(&session->reply, "no call is in progress\n");
    }
}

// Starts the line of one word, which is in the memory. Without a name it shows its caption.
static void add_word(Session *session, Word address, const char *name)
{
    buffer_add_format(&session->reply, "%*" PRId32 ": %11" PRId32, ADDRESS_COLUMNS, address,
                      session->machine->memory[address]);
    for (Register number = REGISTER_SP; number <= REGISTER_HP; number++) {
        if (address == session_register(session, number)) {
            add_text(session, "  <- ", register_name(number));
        }
    }
    add_text(session, "  ", name != NULL ? name : recorder_caption(session, address));
}

static const char *name_in_frame(const Session *session, const Frame *frame, Word address)
{
    const DebugVariable *local = debug_scope_find(debug_info_scope(session->info, frame->pc),
                                                  word_subtract(address, frame->mp));
    return local != NULL ? local->name : NULL;
}

// The arguments of a call lie among its caller's words, so those may have the callee's names.
void view_stack(Session *session, const char *argument)
{
    const Machine *machine = session->machine;
    uint32_t count = DEFAULT_WORDS;
    if (!read_word_count(session, argument, &count)) {
        return;
    }
    Frame frame = frame_innermost(session->info, machine->registers);
    Frame callee = frame;
    Frame caller = frame;
    bool has_caller = frame_leave(session->info, machine, &caller);
    Word address = frame.sp;
    add_whereabouts(session, frame.pc);
    for (; count > 0 && address >= machine->layout.stack_base &&
           machine_has_address(machine, address);
         count--, address--) {
        if (has_caller && address <= caller.sp) {
            callee = frame;
            frame = caller;
            has_caller = frame_leave(session->info, machine, &caller);
            add_whereabouts(session, frame.pc);
        }
        const char *name = name_in_frame(session, &callee, address);
        add_word(session, address, name != NULL ? name : name_in_frame(session, &frame, address));
        if (has_caller && address == caller.sp + 1) {
            buffer_add(&session->reply, "  (return address)");
        } else if (has_caller && address == frame.mp) {
            buffer_add(&session->reply, "  (caller's MP)");
        }
        buffer_add_byte(&session->reply, '\n');
    }
    const int64_t rest = (int64_t)address - machine->layout.stack_base + 1;
    if (rest > 0) {
        buffer_add_format(&session->reply, "... %" PRId64 " more word%s\n", rest, PLURAL(rest));
    } else if (address == session_register(session, REGISTER_SP)) {
        buffer_add(&session->reply, "the stack is empty\n");
    }
}

static void add_words(Session *session, int64_t first, int64_t end)
{
    for (int64_t address = first < 0 ? 0 : first;
         address < end && address < session->machine->options.memory_words; address++) {
        add_word(session, (Word)address, NULL);
        buffer_add_byte(&session->reply, '\n');
    }
}

void view_heap(Session *session, const char *argument)
{
    uint32_t count = DEFAULT_WORDS;
    if (!read_word_count(session, argument, &count)) {
        return;
    }
    const int64_t end = session_register(session, REGISTER_HP);
    const int64_t hidden = end - session->machine->layout.heap_base - count;
    if (end <= session->machine->layout.heap_base) {
        buffer_add(&session->reply, "the heap is empty\n");
    } else if (hidden > 0) {
        buffer_add_format(&session->reply, "... %" PRId64 " earlier word%s\n", hidden,
                          PLURAL(hidden));
    }
    add_words(session, hidden > 0 ? end - count : session->machine->layout.heap_base, end);
}

static void add_variable(Session *session, const char *name, Word address)
{
    if (machine_has_address(session->machine, address)) {
        add_text(session, "", name);
        buffer_add_format(&session->reply, " = %" PRId32 "\n", session->machine->memory[address]);
    }
}

void view_variables(Session *session, const char *argument)
{
    (void)argument;
    const DebugInfo *info = session->info;
    const DebugScope scope = debug_info_scope(info, session_register(session, REGISTER_PC));
    for (uint32_t i = 0; i < scope.count; i++) {
        const DebugVariable *local = &scope.locals[i];
        if (debug_scope_find(scope, local->offset) == local) {
            add_variable(session, local->name,
                         word_add(session_register(session, REGISTER_MP), local->offset));
        }
    }
    for (uint32_t i = 0; i < info->globals.count; i++) {
        const DebugVariable *global = &info->globals.items[i];
        if (strncmp(global->name, "__", 2) != 0) {
            add_variable(session, global->name, expression_global_address(session, global));
        }
    }
    if (scope.count == 0) {
        buffer_add(&session->reply, "no locals are known here; 'splc -O0' keeps their names\n");
    }
}

void view_value(Session *session, const char *argument)
{
    Evaluation result = {0};
    if (expression_evaluate(session, argument, &result)) {
        buffer_add_format(&session->reply, "%" PRId32 "\n", result.value);
    }
}

// argument = ["/" count] expression. Letters after the count are gdb's formats, and are ignored.
void view_memory(Session *session, const char *argument)
{
    uint32_t count = 1;
    if (argument[0] == '/') {
        const char *digits =
            arena_copy_text(session->arena, argument + 1, strspn(argument + 1, "0123456789"));
        if (!read_word_count(session, digits, &count)) {
            return;
        }
        argument += strcspn(argument, " \t");
    }
    Evaluation address = {0};
    if (expression_evaluate(session, argument, &address) &&
        expression_check_address(session, address.value)) {
        add_words(session, address.value, (int64_t)address.value + count);
    }
}

void view_source(Session *session, const char *argument)
{
    DebugPlace here =
        debug_info_position(session->info, session_register(session, REGISTER_PC)).place;
    DebugFile *file = session_users_file(session);
    uint32_t middle = here.file == file ? here.line : 1;
    if (!view_read_count(session, argument, &middle)) {
        return;
    }
    const uint32_t first = middle > CONTEXT_LINES ? middle - CONTEXT_LINES : 1;
    uint32_t line = first;
    while (line <= first + 2 * CONTEXT_LINES &&
           add_source_line(session, file, line, here.file == file && line == here.line)) {
        line++;
    }
    if (line == first) {
        add_text(session, file->source != NULL ? "that is past the end of " : "cannot read ",
                 file->path);
        buffer_add_byte(&session->reply, '\n');
    }
}

void view_code(Session *session, const char *argument)
{
    Word address = session_register(session, REGISTER_PC);
    if (argument[0] != '\0' && !expression_evaluate_address(session, argument, &address)) {
        return;
    }
    for (int i = 0; i < CODE_LINES; i++) {
        const AssemblyLabel *label = debug_info_label_before(session->info, address);
        if (label != NULL && label->address == (uint32_t)address) {
            add_text(session, "", label->name);
            buffer_add(&session->reply, ":\n");
        }
        address = word_add(address, (Word)add_instruction(session, address));
        if ((uint32_t)address == session->machine->code_words) {
            break;
        }
    }
}
