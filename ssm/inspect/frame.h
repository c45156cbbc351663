// Finds the calls in progress by reading the stack, so that running a program records nothing.
#ifndef SSM_INSPECT_FRAME_H
#define SSM_INSPECT_FRAME_H

#include "ssm/inspect/debug_info.h"
#include "ssm/machine/machine.h"

// The registers of a call. In a caller, `pc` is the address of its `bsr` or `jsr`.
typedef struct {
    Word pc;
    Word sp;
    Word mp;
    const DebugFunction *function; // NULL outside the code
} Frame;

Frame frame_innermost(const DebugInfo *info, Registers registers);

// Moves to the caller; false if there is none. SP falls each time, so a walk always ends.
bool frame_leave(const DebugInfo *info, const Machine *machine, Frame *frame);

#endif
