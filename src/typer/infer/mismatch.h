// Where the type that was found meets the one that was expected, and the message if they differ.
#ifndef TYPER_INFER_MISMATCH_H
#define TYPER_INFER_MISMATCH_H

#include "typer/infer/checker.h"

// Unifies, and reports at `span` if that fails. `expr` is what stands there, or NULL.
bool mismatch_check(Checker *checker, const Expectation *expected, Type *found, Span span,
                    const Expr *expr);

// Reports a type that has passed the limits since this was last called, once in a group.
void mismatch_check_overflow(Checker *checker, Span span);

// A type as a message shows it.
const char *mismatch_type_text(const Checker *checker, Type *type);

// Adds a note that shows the type of a function, and its place if that is in the user's code.
void mismatch_note_signature(const Checker *checker, Diagnostic *error, const Symbol *callee);

// Adds a note on where the variable that `expr` names got its type, if it is one.
void mismatch_note_source(const Checker *checker, Diagnostic *error, const Expr *expr);

#endif
