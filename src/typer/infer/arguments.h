// Puts the arguments of a call, positional and named, in the order of the parameters.
#ifndef TYPER_INFER_ARGUMENTS_H
#define TYPER_INFER_ARGUMENTS_H

#include "typer/infer/checker.h"

typedef struct {
    const Symbol *symbol; // the declaration that is called directly, or NULL
    uint32_t first;       // the first parameter that takes an argument: 1 skips a receiver
    uint32_t count;       // of all parameters
} Callee;

// Sets call->ordered, or reports why it cannot and returns false.
bool arguments_order(Checker *checker, const Expr *call, const Callee *callee);

#endif
