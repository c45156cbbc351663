// The places in a file where a declaration is named.
#ifndef LSP_MENTION_H
#define LSP_MENTION_H

#include "typer/program.h"

typedef struct {
    const Name *name;
    Span span;
    const Symbol *symbol; // NULL after an error
    const Expr *expr;     // if it is a name or a member in an expression
} Mention;

typedef VECTOR(Mention) Mentions;

// All those of the file, with the declarations themselves, labels of arguments, types and patterns.
// The fields of lists and tuples and the type variables have no declaration, and are left out.
Mentions mentions_in(Arena *arena, const Module *module);

// The resolved mention that the cursor is in or just after, or NULL.
const Mention *mention_at(Arena *arena, const Module *module, Location cursor);

static inline bool mention_is_declaration(const Mention *mention)
{
    return mention->symbol != NULL && mention->symbol->id->span.start == mention->span.start;
}

#endif
