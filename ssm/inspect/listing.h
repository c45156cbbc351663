// Turns words back into assembly, for the trace and the debugger.
#ifndef SSM_INSPECT_LISTING_H
#define SSM_INSPECT_LISTING_H

#include "ssm/inspect/debug_info.h"
#include "ssm/machine/machine.h"

// Adds the instruction that memory holds at the address now, and returns its number of words.
uint32_t listing_add_instruction(const DebugInfo *info, const Machine *machine, Word address,
                                 Buffer *out);

// Adds "label" or "label+3", or the number if no label precedes it.
void listing_add_address(const DebugInfo *info, Word address, Buffer *out);

// Adds a line such as "[... 3 4 5 6]", which ends with the top.
void listing_add_stack_top(const Machine *machine, Buffer *out);

// Takes one step, and then writes a line with the instruction and the top of the stack to the
// stream for errors. `line` is scratch space.
void listing_trace_step(const DebugInfo *info, Machine *machine, Buffer *line);

#endif
