// The commands that show something, and change nothing.
#ifndef SSM_DEBUGGER_VIEW_H
#define SSM_DEBUGGER_VIEW_H

#include "ssm/debugger/session.h"

// Ends a line of the program's output that is still open.
void view_start_line(Session *session);

// Shows the line at which the program stands, which is the next to be executed.
void view_stop(Session *session, bool names_function, bool shows_instruction);

void view_frame(Session *session, const char *argument);
void view_registers(Session *session, const char *argument);
void view_backtrace(Session *session, const char *argument);
void view_stack(Session *session, const char *argument);
void view_heap(Session *session, const char *argument);
void view_variables(Session *session, const char *argument);
void view_value(Session *session, const char *argument);
void view_memory(Session *session, const char *argument);
void view_source(Session *session, const char *argument);
void view_code(Session *session, const char *argument);

// Reads a command's optional count into `*count`. False if the reply says what is wrong with it.
bool view_read_count(Session *session, const char *argument, uint32_t *count);

#endif
