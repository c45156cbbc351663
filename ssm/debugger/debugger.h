// An interactive debugger with gdb's habits, which can also step backward.
#ifndef SSM_DEBUGGER_DEBUGGER_H
#define SSM_DEBUGGER_DEBUGGER_H

#include "ssm/inspect/debug_info.h"
#include "ssm/machine/machine.h"

// Obeys the commands in `input` until `quit` or its end, and answers on the machine's output. The
// machine must not have taken a step. It catches SIGINT meanwhile.
void debugger_run(Machine *machine, DebugInfo *info, Input *input, uint64_t step_limit);

#endif
