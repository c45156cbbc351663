// The traps that open, read, write and close files.
#ifndef SSM_MACHINE_FILES_H
#define SSM_MACHINE_FILES_H

#include "ssm/machine/machine.h"

void files_execute_trap(Machine *machine, Trap trap);

// Closes those that the program left open. False if one of them could not be written.
bool files_close_all(Machine *machine);

#endif
