// The values and addresses that commands take, such as `SP-1`, `*2000`, `loop+4` or `&count`.
#ifndef SSM_DEBUGGER_EXPRESSION_H
#define SSM_DEBUGGER_EXPRESSION_H

#include "ssm/debugger/session.h"

typedef struct {
    Word value;
    bool is_in_memory; // as a variable is, and `*address`
    Word address;
} Evaluation;

// False if it is wrong, which the session's reply then explains.
bool expression_evaluate(Session *session, const char *text, Evaluation *result);

// The address that a command means: that of a word in memory, or else the value.
bool expression_evaluate_address(Session *session, const char *text, Word *address);

// Whether it is in the memory. If not, the reply says so.
bool expression_check_address(Session *session, Word address);

Word expression_global_address(const Session *session, const DebugVariable *global);

#endif
