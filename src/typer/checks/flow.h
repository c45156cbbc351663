// Which statements can be reached, and whether control can fall off the end of a function.
#ifndef TYPER_CHECKS_FLOW_H
#define TYPER_CHECKS_FLOW_H

#include "base/diagnostic.h"
#include "parser/ast.h"

// Whether the end of the body can be reached. It warns of code that cannot.
bool flow_reaches_end(Diagnostics *diagnostics, const Function *function);

// Adds notes that show a path to the end of the body.
void flow_explain_path(Diagnostic *diagnostic, const Function *function);

#endif
