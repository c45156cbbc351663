// The calls that led to an instruction, as the author of the source knows them: with the inlined
// ones, without the library's internal ones, and abridged if there are very many.
#ifndef SSM_INSPECT_BACKTRACE_H
#define SSM_INSPECT_BACKTRACE_H

#include "ssm/inspect/frame.h"

enum {
    BACKTRACE_INNER_ENTRIES = 10,
    BACKTRACE_OUTER_ENTRIES = 5,
    BACKTRACE_ENTRIES = BACKTRACE_INNER_ENTRIES + BACKTRACE_OUTER_ENTRIES,
};

typedef struct {
    const char *function; // NULL at the top level
    bool is_library;
    DebugPlace place;
    uint64_t times; // in a row
} BacktraceEntry;

typedef struct {
    BacktraceEntry entries[BACKTRACE_ENTRIES]; // the innermost first
    uint32_t count;
    uint64_t left_out;   // between the inner and the outer entries
    DebugPlace headline; // the innermost place in the user's code, or failing that any
} Backtrace;

Backtrace backtrace_collect(const DebugInfo *info, const Machine *machine, Frame innermost);

// One line for each entry.
void backtrace_describe(const Backtrace *backtrace, Buffer *out);

#endif
