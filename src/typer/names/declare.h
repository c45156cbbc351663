// The first pass over a file: a symbol for each top-level declaration, and for what is in it.
#ifndef TYPER_NAMES_DECLARE_H
#define TYPER_NAMES_DECLARE_H

#include "typer/names/namespace.h"

void declare_module(Namespace *space, Module *module);

// Reports that `symbol` repeats the name of `earlier` in one scope.
void declare_report_repeat(Diagnostics *diagnostics, const Symbol *symbol, const Symbol *earlier);

#endif
