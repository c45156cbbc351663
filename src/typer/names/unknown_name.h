// The error for a name that means nothing, with a guess at what was meant.
#ifndef TYPER_NAMES_UNKNOWN_NAME_H
#define TYPER_NAMES_UNKNOWN_NAME_H

#include "typer/names/namespace.h"
#include "typer/names/scope.h"

typedef struct {
    const Namespace *space;
    const Scopes *scopes;
    const Symbol *owner;         // the top-level declaration or method in which the name stands
    const Symbols *locals;       // of the owner so far, in scope or not
    const Variable *initialised; // the local whose initial value this is, or NULL
    bool is_assigned;
} NameContext;

void unknown_name_report(const NameContext *context, Space which, const Name *name, Span span);

// Suggests a field, a member or a method with a spelling like this one.
void unknown_name_suggest_content(const Namespace *space, const Module *module, const Name *name,
                                  Diagnostic *error);

#endif
