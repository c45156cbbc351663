// Files and inlined calls are numbered by the compiler. The numbers become pointers as they are
// read, so one that is used before it is defined cannot form a cycle.
#include "ssm/inspect/debug_comment.h"

#include "base/map.h"

#include <stdlib.h>

enum {
    DECIMAL = 10,
    HEXADECIMAL = 16,
    FORMAT_VERSION = 1,
};

typedef struct {
    DebugInfo *info;
    Map files;
    Map calls;
    uint32_t address;
    const char *at;
    bool is_understood;
} Reader;

static void skip_blanks(Reader *reader)
{
    reader->at += strspn(reader->at, " \t");
}

static bool accept(Reader *reader, const char *word)
{
    skip_blanks(reader);
    const size_t length = strlen(word);
    if (strncmp(reader->at, word, length) != 0 || strchr(" \t\n", reader->at[length]) == NULL) {
        return false;
    }
    reader->at += length;
    return true;
}

static Word read_number(Reader *reader)
{
    skip_blanks(reader);
    const char *digits = reader->at + (*reader->at == '-');
    if (*digits < '0' || *digits > '9') {
        reader->is_understood = false;
        return 0;
    }
    char *end = NULL;
    const long long value = strtoll(reader->at, &end, DECIMAL);
    reader->at = end;
    reader->is_understood &= value >= INT32_MIN && value <= INT32_MAX;
    return reader->is_understood ? (Word)value : 0;
}

static void read_escape(Reader *reader, Buffer *text)
{
    static const char letters[] = "nrt";
    static const char meanings[] = "\n\r\t";
    const char *at = reader->at;
    if (at[0] == 'u' && at[1] == '{') {
        const size_t digits = strspn(at + 2, "0123456789ABCDEFabcdef");
        if (digits > 0 && at[2 + digits] == '}') {
            buffer_add_code_point(text, (uint32_t)strtoul(at + 2, NULL, HEXADECIMAL));
            reader->at += digits + sizeof "u{}" - 1;
            return;
        }
    }
    if (at[0] != '\0' && at[0] != '\n') {
        const char *letter = strchr(letters, at[0]);
        buffer_add_bytes(text, letter != NULL ? &meanings[letter - letters] : at, 1);
        reader->at++;
    }
}

static const char *read_text(Reader *reader)
{
    skip_blanks(reader);
    Buffer text = {.arena = reader->info->arena};
    if (*reader->at == '"') {
        for (reader->at++; strchr("\"\n", *reader->at) == NULL;) {
            const char byte = *reader->at++;
            if (byte == '\\') {
                read_escape(reader, &text);
            } else {
                buffer_add_byte(&text, byte);
            }
        }
    }
    reader->is_understood &= *reader->at == '"';
    reader->at += *reader->at == '"';
    return buffer_text(&text);
}

static uint32_t read_after_colon(Reader *reader)
{
    reader->is_understood &= *reader->at == ':';
    reader->at += *reader->at == ':';
    const Word number = read_number(reader);
    reader->is_understood &= number > 0;
    return (uint32_t)number;
}

// place = file ":" line ":" column
static DebugPlace read_place(Reader *reader)
{
    DebugPlace place = {.file = map_get(&reader->files, MAP_KEY(read_number(reader), 1))};
    place.line = read_after_colon(reader);
    place.column = read_after_colon(reader);
    reader->is_understood &= place.file != NULL;
    return place;
}

static const InlinedCall *read_call_number(Reader *reader)
{
    return map_get(&reader->calls, MAP_KEY(read_number(reader), 1));
}

static void read_file(Reader *reader)
{
    DebugInfo *info = reader->info;
    const Word number = read_number(reader);
    DebugFile *file = ARENA_NEW(info->arena, DebugFile);
    file->path = read_text(reader);
    file->is_library = accept(reader, "library");
    if (reader->is_understood) {
        map_put(info->arena, &reader->files, MAP_KEY(number, 1), file);
        VECTOR_PUSH(info->arena, &info->files, file);
    }
}

static void begin_function(Reader *reader, const char *name)
{
    DebugInfo *info = reader->info;
    const DebugFunction function = {reader->address, name, accept(reader, "library")};
    if (reader->is_understood) {
        VECTOR_PUSH(info->arena, &info->functions, function);
        VECTOR_PUSH(info->arena, &info->positions, (DebugPosition){.address = reader->address});
    }
}

static void read_function(Reader *reader)
{
    begin_function(reader, read_text(reader));
}

static void read_start(Reader *reader)
{
    begin_function(reader, NULL);
}

static void read_position(Reader *reader)
{
    DebugPosition position = {.address = reader->address, .place = read_place(reader)};
    if (accept(reader, "in")) {
        position.inside = read_call_number(reader);
    }
    if (reader->is_understood) {
        VECTOR_PUSH(reader->info->arena, &reader->info->positions, position);
    }
}

static void read_inlined_call(Reader *reader)
{
    const Word number = read_number(reader);
    InlinedCall *call = ARENA_NEW(reader->info->arena, InlinedCall);
    call->name = read_text(reader);
    call->place = read_place(reader);
    call->parent = read_call_number(reader);
    call->is_library = accept(reader, "library");
    if (reader->is_understood && number > 0) {
        map_put(reader->info->arena, &reader->calls, MAP_KEY(number, 1), call);
    }
}

static void read_fault_meaning(Reader *reader)
{
    const FaultMeaning meaning = {reader->address, read_text(reader)};
    if (reader->is_understood) {
        VECTOR_PUSH(reader->info->arena, &reader->info->fault_meanings, meaning);
    }
}

static DebugVariable read_variable(Reader *reader)
{
    const Word offset = read_number(reader);
    return (DebugVariable){reader->address, offset, read_text(reader)};
}

static void read_local(Reader *reader)
{
    const DebugVariable variable = read_variable(reader);
    if (reader->is_understood) {
        VECTOR_PUSH(reader->info->arena, &reader->info->locals, variable);
    }
}

static void read_global(Reader *reader)
{
    const DebugVariable variable = read_variable(reader);
    if (reader->is_understood) {
        VECTOR_PUSH(reader->info->arena, &reader->info->globals, variable);
    }
}

static void read_comment(Reader *reader)
{
    static const struct {
        const char *word;
        void (*read)(Reader *reader);
    } kinds[] = {
        {"at", read_position},         {"fault", read_fault_meaning}, {"local", read_local},
        {"inline", read_inlined_call}, {"function", read_function},   {"start", read_start},
        {"global", read_global},       {"file", read_file},
    };
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        if (accept(reader, kinds[i].word)) {
            kinds[i].read(reader);
            return;
        }
    }
}

void debug_comments_read(DebugInfo *info)
{
    const Assembly *assembly = info->assembly;
    Reader reader = {.info = info};
    for (uint32_t i = 0; i < assembly->debug_comments.count; i++) {
        const DebugComment comment = assembly->debug_comments.items[i];
        reader.address = comment.address;
        reader.at = assembly_text_at(assembly, comment.text);
        reader.is_understood = true;
        if (info->is_compiled) {
            read_comment(&reader);
        } else if (accept(&reader, "format")) {
            info->is_compiled = read_number(&reader) == FORMAT_VERSION;
        }
    }
}
