// What the Java machine does where ours stops with a fault. Only --cli comes here.
#ifndef SSM_MACHINE_JAVA_H
#define SSM_MACHINE_JAVA_H

#include "ssm/machine/machine.h"

// Prints one of its messages on standard output.
void java_print_message(const MachineOptions *options, const char *message);

// The same from a running machine.
void java_say(Machine *machine, const char *format, ...) PRINTF_LIKE(2, 3);

void java_refuse_address(Machine *machine, Word address);
void java_refuse_register(Machine *machine, Word number);

// Copies what it can, and complains of each other word.
void java_copy_out_of_bounds(Machine *machine, Word from, Word to, Word count);

// Executes a word that is none of our opcodes. PC has passed it.
void java_execute_illegal(Machine *machine, Word word);

#endif
