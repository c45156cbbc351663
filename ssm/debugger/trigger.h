// Breakpoints and watchpoints.
#ifndef SSM_DEBUGGER_TRIGGER_H
#define SSM_DEBUGGER_TRIGGER_H

#include "ssm/debugger/session.h"

// The commands `break`, `watch`, `delete` and `breakpoints`.
void trigger_break(Session *session, const char *argument);
void trigger_watch(Session *session, const char *argument);
void trigger_delete(Session *session, const char *argument);
void trigger_list(Session *session, const char *argument);

// Whether PC is at a breakpoint or a watched word has changed. If so, the reply says which.
bool trigger_has_fired(Session *session);

// Takes the present values of the watched words as the old ones.
void trigger_reset_watches(Session *session);

#endif
