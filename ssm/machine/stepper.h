// The plain engine: it fetches, checks and executes one instruction at a time. It defines what each
// instruction means, and the fast engine leaves everything rare to it.
#ifndef SSM_MACHINE_STEPPER_H
#define SSM_MACHINE_STEPPER_H

#include "ssm/machine/machine.h"

// The machine must be running.
void stepper_step(Machine *machine);

// Until the machine stops, or has taken `step_limit` steps since its start.
void stepper_run(Machine *machine, uint64_t step_limit);

#endif
