// Does what the command asks with one file.
#ifndef DRIVER_ACTION_H
#define DRIVER_ACTION_H

#include "driver/command.h"

// Returns a Status, or with --run the exit status of the program.
int action_perform(Arena *arena, const Command *command, const char *path);

#endif
