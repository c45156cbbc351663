// Resolves the names of a program and infers its types.
#ifndef TYPER_TYPER_H
#define TYPER_TYPER_H

#include "typer/program.h"

// Fills in the "typer" fields of every tree, as far as errors allow, and reports all mistakes.
void typer_check(Program *program);

// The groups of a module with their types, for --dump=groups.
void typer_dump_groups(const Module *module, Buffer *out);

#endif
