// Messages about a running program: where it is, what happened, and which calls led there.
#ifndef SSM_INSPECT_REPORT_H
#define SSM_INSPECT_REPORT_H

#include "ssm/inspect/debug_info.h"
#include "ssm/machine/machine.h"

// Each flushes the program's output, then writes to its stream for errors.
void report_fault(DebugInfo *info, const Machine *machine);
void report_step_limit(DebugInfo *info, const Machine *machine);

// About the instruction being executed.
void report_warning(DebugInfo *info, const Machine *machine, const char *message);

void report_write(const MachineOptions *options, const Buffer *text);

#endif
