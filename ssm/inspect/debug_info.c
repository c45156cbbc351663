// Every table is in the order of its addresses, and is searched by halving.
#include "ssm/inspect/debug_info.h"

#include "base/file.h"
#include "base/utf8.h"
#include "ssm/inspect/debug_comment.h"

#include <inttypes.h>
#include <sys/stat.h>

enum {
    LARGEST_SOURCE_MIB = 256
};

// How many items of a vector start at or before `address`. Each begins with its own, a uint32_t.
#define COUNT_UP_TO(vector, address)                                                               \
    count_up_to((vector)->items, (vector)->count, sizeof *(vector)->items, (address))

static uint32_t count_up_to(const void *items, uint32_t count, size_t item_size, int64_t address)
{
    uint32_t low = 0;
    for (uint32_t high = count; low < high;) {
        const uint32_t middle = low + (high - low) / 2;
        uint32_t start = 0;
        memcpy(&start, (const char *)items + middle * item_size, sizeof start);
        if (start <= address) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

static bool is_in_code(const DebugInfo *info, Word address)
{
    return (uint32_t)address < info->assembly->code.count;
}

// Without comments, a function is a label that is called or that opens a frame.
static void guess_functions(DebugInfo *info)
{
    const Assembly *assembly = info->assembly;
    const Word *code = assembly->code.items;
    bool *is_called = ARENA_ARRAY(info->arena, bool, assembly->code.count);
    for (uint32_t at = 0; at + 2 < assembly->code.count; at++) {
        const bool is_direct = code[at] == OP_BSR;
        const uint32_t target = (uint32_t)code[at + 1] + (is_direct ? at + 2 : 0);
        if (assembly->locations.items[at] != 0 && target < assembly->code.count &&
            (is_direct || (code[at] == OP_LDC && code[at + 2] == OP_JSR))) {
            is_called[target] = true;
        }
    }
    for (uint32_t i = 0; i < assembly->labels.count; i++) {
        const AssemblyLabel label = assembly->labels.items[i];
        if (is_called[label.address] || code[label.address] == OP_LINK) {
            VECTOR_PUSH(info->arena, &info->functions,
                        (DebugFunction){.address = label.address, .name = label.name});
        }
    }
}

DebugInfo *debug_info_read(Arena *arena, const Assembly *assembly, bool may_read_files)
{
    DebugInfo *info = ARENA_NEW(arena, DebugInfo);
    *info = (DebugInfo){.arena = arena,
                        .assembly = assembly,
                        .sources = {.arena = arena},
                        .may_read_files = may_read_files,
                        .assembly_file = ARENA_NEW(arena, DebugFile)};
    *info->assembly_file =
        (DebugFile){.path = assembly->path,
                    .was_looked_for = true,
                    .source = source_add(&info->sources, assembly->path, assembly->text)};
    VECTOR_PUSH(arena, &info->functions, (DebugFunction){0});
    debug_comments_read(info);
    if (info->functions.count == 1) {
        guess_functions(info);
    }
    return info;
}

const DebugFunction *debug_info_function(const DebugInfo *info, Word address)
{
    if (!is_in_code(info, address)) {
        return NULL;
    }
    return &info->functions.items[COUNT_UP_TO(&info->functions, address) - 1];
}

DebugPlace debug_info_assembly_place(const DebugInfo *info, Word address)
{
    // An address inside an instruction belongs to its line. The added `halt` has none.
    const Location *locations = info->assembly->locations.items;
    if (address < 0 || (uint32_t)address + 1 >= info->assembly->code.count) {
        return (DebugPlace){0};
    }
    while (locations[address] == 0) {
        address--;
    }
    const LineColumn at = source_line_column(info->assembly_file->source, locations[address]);
    return (DebugPlace){info->assembly_file, at.line, at.column};
}

DebugPosition debug_info_position(const DebugInfo *info, Word address)
{
    const uint32_t count = is_in_code(info, address) ? COUNT_UP_TO(&info->positions, address) : 0;
    if (count > 0 && info->positions.items[count - 1].place.file != NULL) {
        return info->positions.items[count - 1];
    }
    return (DebugPosition){(uint32_t)address, debug_info_assembly_place(info, address), NULL};
}

const char *debug_info_fault_meaning(const DebugInfo *info, Word address)
{
    const uint32_t count = COUNT_UP_TO(&info->fault_meanings, address);
    if (count == 0 || info->fault_meanings.items[count - 1].address != (uint32_t)address) {
        return NULL;
    }
    return info->fault_meanings.items[count - 1].text;
}

const AssemblyLabel *debug_info_label_before(const DebugInfo *info, Word address)
{
    const uint32_t count = COUNT_UP_TO(&info->assembly->labels, address);
    return count > 0 && is_in_code(info, address) ? &info->assembly->labels.items[count - 1] : NULL;
}

const AssemblyLabel *debug_info_label_named(const DebugInfo *info, const char *name, size_t length)
{
    for (uint32_t i = 0; i < info->assembly->labels.count; i++) {
        const AssemblyLabel *label = &info->assembly->labels.items[i];
        if (strncmp(label->name, name, length) == 0 && label->name[length] == '\0') {
            return label;
        }
    }
    return NULL;
}

DebugScope debug_info_scope(const DebugInfo *info, Word address)
{
    const DebugFunction *function = debug_info_function(info, address);
    // At its first instruction a function has no frame yet.
    if (function == NULL || function->address == (uint32_t)address || info->locals.count == 0) {
        return (DebugScope){0};
    }
    const uint32_t first = COUNT_UP_TO(&info->locals, (int64_t)function->address - 1);
    return (DebugScope){info->locals.items + first, COUNT_UP_TO(&info->locals, address) - first};
}

const DebugVariable *debug_scope_find(DebugScope scope, Word offset)
{
    for (uint32_t i = scope.count; i-- > 0;) {
        if (scope.locals[i].offset == offset) {
            return &scope.locals[i];
        }
    }
    return NULL;
}

uint32_t debug_info_first_annotation(const DebugInfo *info, uint32_t address)
{
    return COUNT_UP_TO(&info->assembly->annotations, (int64_t)address - 1);
}

// A comment may name anything, and a pipe or a device could make us wait forever.
static void look_for(DebugInfo *info, DebugFile *file)
{
    file->was_looked_for = true;
    struct stat status;
    Text text;
    if (info->may_read_files && !file->is_library && strcmp(file->path, "-") != 0 &&
        stat(file->path, &status) == 0 && S_ISREG(status.st_mode) &&
        file_read_text(info->arena, file->path, LARGEST_SOURCE_MIB, &text) == NULL) {
        file->source = source_add(&info->sources, file->path, text);
    }
}

Span debug_info_span(DebugInfo *info, DebugPlace place)
{
    if (place.file != NULL && !place.file->was_looked_for) {
        look_for(info, place.file);
    }
    const Source *source = place.file != NULL ? place.file->source : NULL;
    if (source == NULL || place.line > source->line_offsets.count) {
        return NO_SPAN;
    }
    const Span line = source_line(source, place.line);
    size_t at = 0;
    for (uint32_t column = 1; column < place.column; column++) {
        if (at == span_length(line)) {
            return NO_SPAN;
        }
        utf8_decode(source_bytes(source, line.start), span_length(line), &at);
    }
    return (Span){line.start + (Location)at, line.start + (Location)at};
}

void debug_place_describe(DebugPlace place, Buffer *out)
{
    buffer_add_printable(out, place.file->path, strlen(place.file->path));
    buffer_add_format(out, ":%" PRIu32 ":%" PRIu32, place.line, place.column);
}
