// Runs the program forward or backward until a goal is reached or something intervenes.
#ifndef SSM_DEBUGGER_MOTION_H
#define SSM_DEBUGGER_MOTION_H

#include "ssm/debugger/session.h"

#include <signal.h>

typedef enum {
    GOAL_NONE,        // continue
    GOAL_INSTRUCTION, // stepi
    GOAL_LINE,        // step
    GOAL_CALLER,      // finish
} Goal;

typedef struct {
    Goal goal;
    bool passes_calls;
    bool is_backward;
} Motion;

// Reaches the goal so many times, and says where the program is then. It stops early when a signal
// handler sets `*is_interrupted`.
void motion_perform(Session *session, Motion motion, uint32_t times,
                    const volatile sig_atomic_t *is_interrupted);

#endif
