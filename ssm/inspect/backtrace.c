// A stack that has overflowed holds millions of frames, so nothing is kept for each of them.
#include "ssm/inspect/backtrace.h"

#include <inttypes.h>

enum {
    // A comment may claim any depth of inlining, for each of millions of frames.
    MOST_INLINED_CALLS = 64
};

static bool is_repetition(const BacktraceEntry *last, const BacktraceEntry *entry)
{
    return last->function == entry->function && last->place.file == entry->place.file &&
           last->place.line == entry->place.line && last->place.column == entry->place.column;
}

static void add_entry(Backtrace *backtrace, BacktraceEntry entry)
{
    if (entry.is_library && entry.function != NULL && strncmp(entry.function, "__", 2) == 0) {
        return;
    }
    if (backtrace->headline.file == NULL && !entry.is_library) {
        backtrace->headline = entry.place;
    }
    if (backtrace->count > 0 && is_repetition(&backtrace->entries[backtrace->count - 1], &entry)) {
        backtrace->entries[backtrace->count - 1].times++;
        return;
    }
    if (backtrace->count == BACKTRACE_ENTRIES) {
        BacktraceEntry *outer = &backtrace->entries[BACKTRACE_INNER_ENTRIES];
        backtrace->left_out += outer->times;
        memmove(outer, outer + 1, (BACKTRACE_OUTER_ENTRIES - 1) * sizeof *outer);
        backtrace->count--;
    }
    backtrace->entries[backtrace->count++] = entry;
}

static void add_frame(Backtrace *backtrace, const DebugInfo *info, const DebugFunction *function,
                      DebugPosition position)
{
    DebugPlace place = position.place;
    const InlinedCall *call = position.inside;
    for (int depth = 0; call != NULL && depth < MOST_INLINED_CALLS; call = call->parent, depth++) {
        add_entry(backtrace, (BacktraceEntry){call->name, call->is_library, place, 1});
        place = call->place;
    }
    const bool is_start_up = info->is_compiled && function->name == NULL &&
                             (place.file == NULL || place.file == info->assembly_file);
    if (place.file != NULL && !is_start_up) {
        const bool is_library = function->is_library || place.file->is_library;
        add_entry(backtrace, (BacktraceEntry){function->name, is_library, place, 1});
    }
}

Backtrace backtrace_collect(const DebugInfo *info, const Machine *machine, Frame innermost)
{
    Backtrace backtrace = {0};
    Frame frame = innermost;
    DebugPosition position = debug_info_position(info, frame.pc);
    const DebugPlace innermost_place = position.place;
    for (bool has_frame = frame.function != NULL; has_frame;) {
        add_frame(&backtrace, info, frame.function, position);
        const Word pc = frame.pc;
        has_frame = frame_leave(info, machine, &frame);
        if (frame.pc != pc) {
            position = debug_info_position(info, frame.pc);
        }
    }
    if (backtrace.headline.file == NULL) {
        backtrace.headline = innermost_place;
    }
    return backtrace;
}

void backtrace_describe(const Backtrace *backtrace, Buffer *out)
{
    for (uint32_t i = 0; i < backtrace->count; i++) {
        const BacktraceEntry *entry = &backtrace->entries[i];
        if (i == BACKTRACE_INNER_ENTRIES && backtrace->left_out > 0) {
            buffer_add_format(out, "  ... %" PRIu64 " more call%s ...\n", backtrace->left_out,
                              PLURAL(backtrace->left_out));
        }
        const char *name = entry->function != NULL ? entry->function : "the top level";
        buffer_add(out, i == 0 ? "  in " : "  called from ");
        buffer_add_printable(out, name, strlen(name));
        if (entry->is_library) {
            buffer_add(out, ", in the library");
        } else {
            buffer_add(out, ", at ");
            debug_place_describe(entry->place, out);
        }
        if (entry->times > 1) {
            buffer_add_format(out, " (%" PRIu64 " times)", entry->times);
        }
        buffer_add_byte(out, '\n');
    }
}
