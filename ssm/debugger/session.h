// The state that the debugger's commands share.
#ifndef SSM_DEBUGGER_SESSION_H
#define SSM_DEBUGGER_SESSION_H

#include "base/map.h"
#include "ssm/debugger/history.h"
#include "ssm/inspect/debug_info.h"

typedef VECTOR(uint32_t) Addresses;

// A breakpoint, or a watchpoint on one word.
typedef struct {
    uint32_t number;
    const char *subject;  // as the user should read it
    Addresses addresses;  // of a breakpoint; a line or a function may have been compiled many times
    Word watched_address; // of a watchpoint, which has no `addresses`
    Word watched_value;
} Trigger;

typedef struct {
    Arena *arena;
    Machine *machine;
    DebugInfo *info;
    uint64_t step_limit;
    History history;
    Word call_depth; // calls less returns; a Word, so that the history can restore it
    Map captions;    // from an address to a Word: 1 + the index of its annotation, or 0
    VECTOR(Trigger) triggers;
    uint32_t triggers_made;
    uint32_t *breakpoint_counts; // by address
    Buffer reply;                // what the current command has to say
    bool is_over;
} Session;

static inline Word session_register(const Session *session, Register number)
{
    return session->machine->registers.values[number];
}

// Whether the place is in the text that the user wrote: the source of a compiled program, without
// the library and the start-up code, and otherwise the assembly.
bool session_is_users(const Session *session, DebugPlace place);

// The one that the program is in now, or else the first.
DebugFile *session_users_file(const Session *session);

#endif
