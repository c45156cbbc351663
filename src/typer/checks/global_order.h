// The order in which the globals of a file are initialised.
#ifndef TYPER_CHECKS_GLOBAL_ORDER_H
#define TYPER_CHECKS_GLOBAL_ORDER_H

#include "typer/program.h"

// Sets module->globals, and reports any that needs itself. Which method a call means must be known,
// so this runs after inference.
void global_order_decide(Program *program, Module *module);

#endif
