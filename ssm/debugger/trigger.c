// A function or a line of source may stand in the code many times, specialised or inlined. A
// breakpoint on it is set at the first instruction of each copy.
#include "ssm/debugger/trigger.h"

#include "ssm/assembler/assembler.h"
#include "ssm/debugger/expression.h"

#include <inttypes.h>

typedef struct {
    Session *session;
    Addresses addresses;
    Map copies; // those that have an address already
} Search;

static void add_once_per_copy(Search *search, uint32_t address, const InlinedCall *inside)
{
    Session *session = search->session;
    const DebugFunction *function = debug_info_function(session->info, (Word)address);
    if (function == NULL || map_get(&search->copies, MAP_KEY(function, inside)) != NULL) {
        return;
    }
    map_put(session->arena, &search->copies, MAP_KEY(function, inside), search);
    // Variables make sense only once the frame is there.
    const Word *code = session->info->assembly->code.items;
    if (address == function->address && code[address] == OP_LINK) {
        address += instruction_info(OP_LINK)->words;
    }
    VECTOR_PUSH(session->arena, &search->addresses, address);
}

static void find_function(Search *search, const char *name)
{
    const DebugInfo *info = search->session->info;
    for (uint32_t i = 0; info->is_compiled && i < info->functions.count; i++) {
        const DebugFunction *function = &info->functions.items[i];
        if (function->name != NULL && strcmp(function->name, name) == 0) {
            add_once_per_copy(search, function->address, NULL);
        }
    }
    for (uint32_t i = 0; i < info->positions.count; i++) {
        const DebugPosition *position = &info->positions.items[i];
        if (position->inside != NULL && strcmp(position->inside->name, name) == 0) {
            add_once_per_copy(search, position->address, position->inside);
        }
    }
}

// A line without code stands for the next one that has some, here and in find_source_line.
static void find_assembly_line(Search *search, uint32_t line)
{
    const DebugInfo *info = search->session->info;
    for (uint32_t address = 0; address < info->assembly->code.count; address++) {
        if (debug_info_assembly_place(info, (Word)address).line >= line) {
            VECTOR_PUSH(search->session->arena, &search->addresses, address);
            return;
        }
    }
}

static void find_source_line(Search *search, const DebugFile *file, uint32_t line)
{
    const DebugInfo *info = search->session->info;
    uint32_t nearest = UINT32_MAX;
    for (uint32_t i = 0; i < info->positions.count; i++) {
        const DebugPlace place = info->positions.items[i].place;
        if (place.file == file && place.line >= line && place.line < nearest) {
            nearest = place.line;
        }
    }
    for (uint32_t i = 0; i < info->positions.count; i++) {
        const DebugPosition *position = &info->positions.items[i];
        if (position->place.file == file && position->place.line == nearest) {
            add_once_per_copy(search, position->address, position->inside);
        }
    }
}

// Whether the path is `name`, or ends in a slash and `name`.
static bool path_ends_in(const char *path, const char *name, size_t length)
{
    const size_t path_length = strlen(path);
    return path_length >= length && strncmp(path + path_length - length, name, length) == 0 &&
           (path_length == length || path[path_length - length - 1] == '/');
}

// NULL if the program has none of that name.
static const DebugFile *find_file(const DebugInfo *info, const char *name, size_t length)
{
    for (uint32_t i = 0; i < info->files.count; i++) {
        if (path_ends_in(info->files.items[i]->path, name, length)) {
            return info->files.items[i];
        }
    }
    return path_ends_in(info->assembly->path, name, length) ? info->assembly_file : NULL;
}

// place = [[file ":"] line | function | ["*"] expression]. False if the reply says what is wrong.
static bool find_place(Search *search, const char *text)
{
    Session *session = search->session;
    const char *colon = strrchr(text, ':');
    const char *digits = colon != NULL ? colon + 1 : text;
    Word line = 0;
    if (assembler_read_number(digits, strlen(digits), &line) && line > 0) {
        const int length = colon != NULL ? (int)(colon - text) : 0;
        const DebugFile *file = length == 0 ? session_users_file(session)
                                            : find_file(session->info, text, (size_t)length);
        if (file == NULL) {
            buffer_add_format(&session->reply, "the program has no file '%.*s'\n", length, text);
            return false;
        }
        if (file == session->info->assembly_file) {
            find_assembly_line(search, (uint32_t)line);
        } else {
            find_source_line(search, file, (uint32_t)line);
        }
        return true;
    }
    find_function(search, text);
    if (search->addresses.count > 0) {
        return true;
    }
    Evaluation address = {.value = session_register(session, REGISTER_PC)};
    if (text[0] != '\0' && !expression_evaluate(session, text + (text[0] == '*'), &address)) {
        return false;
    }
    if ((uint32_t)address.value < session->machine->code_words) {
        VECTOR_PUSH(session->arena, &search->addresses, (uint32_t)address.value);
    }
    return true;
}

static bool is_watchpoint(const Trigger *trigger)
{
    return trigger->addresses.count == 0;
}

static void describe(Session *session, const Trigger *trigger)
{
    buffer_add_format(&session->reply, "%s %" PRIu32 " %s\n",
                      is_watchpoint(trigger) ? "watchpoint" : "breakpoint", trigger->number,
                      trigger->subject);
}

static void add_trigger(Session *session, Trigger trigger)
{
    trigger.number = ++session->triggers_made;
    VECTOR_PUSH(session->arena, &session->triggers, trigger);
    describe(session, &trigger);
}

void trigger_break(Session *session, const char *argument)
{
    Search search = {.session = session};
    if (!find_place(&search, argument)) {
        return;
    }
    if (search.addresses.count == 0) {
        buffer_add_format(&session->reply, "there is no code at '%s'\n", argument);
        return;
    }
    const Word first = (Word)search.addresses.items[0];
    const DebugPlace place = debug_info_position(session->info, first).place;
    Buffer subject = {.arena = session->arena};
    buffer_add_format(&subject, "at address %" PRId32, first);
    if (place.file != NULL) {
        buffer_add(&subject, ", ");
        debug_place_describe(place, &subject);
    }
    if (search.addresses.count > 1) {
        buffer_add_format(&subject, " (%" PRIu32 " copies)", search.addresses.count);
    }
    for (uint32_t i = 0; i < search.addresses.count; i++) {
        session->breakpoint_counts[search.addresses.items[i]]++;
    }
    add_trigger(session,
                (Trigger){.subject = buffer_text(&subject), .addresses = search.addresses});
}

void trigger_watch(Session *session, const char *argument)
{
    Word address = 0;
    if (expression_evaluate_address(session, argument, &address)) {
        const char *subject = arena_format(session->arena, "on address %" PRId32, address);
        add_trigger(session, (Trigger){.subject = subject,
                                       .watched_address = address,
                                       .watched_value = session->machine->memory[address]});
    }
}

void trigger_delete(Session *session, const char *argument)
{
    Word number = 0;
    assembler_read_number(argument, strlen(argument), &number);
    uint32_t kept = 0;
    for (uint32_t i = 0; i < session->triggers.count; i++) {
        const Trigger trigger = session->triggers.items[i];
        if (argument[0] != '\0' && trigger.number != (uint32_t)number) {
            session->triggers.items[kept++] = trigger;
            continue;
        }
        for (uint32_t j = 0; j < trigger.addresses.count; j++) {
            session->breakpoint_counts[trigger.addresses.items[j]]--;
        }
    }
    if (argument[0] != '\0' && kept == session->triggers.count) {
        buffer_add_format(&session->reply, "no breakpoint or watchpoint has the number '%s'\n",
                          argument);
    }
    session->triggers.count = kept;
}

void trigger_list(Session *session, const char *argument)
{
    (void)argument;
    for (uint32_t i = 0; i < session->triggers.count; i++) {
        describe(session, &session->triggers.items[i]);
    }
    if (session->triggers.count == 0) {
        buffer_add(&session->reply, "there are no breakpoints or watchpoints\n");
    }
}

static bool is_breakpoint_at(const Trigger *trigger, uint32_t address)
{
    for (uint32_t i = 0; i < trigger->addresses.count; i++) {
        if (trigger->addresses.items[i] == address) {
            return true;
        }
    }
    return false;
}

bool trigger_has_fired(Session *session)
{
    const uint32_t pc = (uint32_t)session_register(session, REGISTER_PC);
    const bool is_marked = pc < session->machine->code_words && session->breakpoint_counts[pc] > 0;
    bool has_fired = false;
    for (uint32_t i = 0; i < session->triggers.count; i++) {
        Trigger *trigger = &session->triggers.items[i];
        const Word value = session->machine->memory[trigger->watched_address];
        if (is_watchpoint(trigger) && value != trigger->watched_value) {
            buffer_add_format(&session->reply,
                              "watchpoint %" PRIu32 " %s: was %" PRId32 ", is now %" PRId32 "\n",
                              trigger->number, trigger->subject, trigger->watched_value, value);
            trigger->watched_value = value;
            has_fired = true;
        } else if (is_marked && is_breakpoint_at(trigger, pc)) {
            buffer_add_format(&session->reply, "breakpoint %" PRIu32 "\n", trigger->number);
            has_fired = true;
        }
    }
    return has_fired;
}

void trigger_reset_watches(Session *session)
{
    for (uint32_t i = 0; i < session->triggers.count; i++) {
        Trigger *trigger = &session->triggers.items[i];
        trigger->watched_value = session->machine->memory[trigger->watched_address];
    }
}
