// Takes steps in a way that can be undone, and keeps what only the debugger knows up to date: the
// depth of calls, and the captions that `annote` puts on words.
#ifndef SSM_DEBUGGER_RECORDER_H
#define SSM_DEBUGGER_RECORDER_H

#include "ssm/debugger/session.h"

// Begins a record, for a machine that has taken no step. It uses the machine's write hook.
void recorder_start(Session *session);

// Redoes a step if any was undone, and otherwise executes one. The machine must be running.
void recorder_step(Session *session);

// NULL if the word has none.
const char *recorder_caption(const Session *session, Word address);

#endif
