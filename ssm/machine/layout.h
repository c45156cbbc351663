// Follows where the stack and the heap lie, to measure the stack and to warn when they collide.
#ifndef SSM_MACHINE_LAYOUT_H
#define SSM_MACHINE_LAYOUT_H

#include "ssm/machine/machine.h"

enum {
    // A program that raises SP or HP by more than this, with `str` or the like, is not reserving
    // words: it moves the whole stack or heap elsewhere.
    LAYOUT_LONGEST_RESERVATION = 256
};

// The addresses that the stack and the heap may grow up to, but not into, without a warning.
typedef struct {
    int64_t stack_end;
    int64_t heap_end;
} LayoutRoom;

// Called before an instruction gives the register a value of the program's choice.
void layout_note_assignment(Machine *machine, Register number, Word value);

void layout_note_push_into_code(Machine *machine);

// Called after each instruction.
void layout_check(Machine *machine);

LayoutRoom layout_room(const Machine *machine);

#endif
