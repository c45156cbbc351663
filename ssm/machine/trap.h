// The traps: how a program prints, reads, and learns about the machine.
#ifndef SSM_MACHINE_TRAP_H
#define SSM_MACHINE_TRAP_H

#include "ssm/machine/machine.h"

// A number that is no trap does nothing.
void trap_execute(Machine *machine, Word number);

// Halts, or faults if the program has begun to describe a failure.
void trap_halt(Machine *machine);

#endif
