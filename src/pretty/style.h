// The rules of layout for each kind of node, as far as they call each other across files.
#ifndef PRETTY_STYLE_H
#define PRETTY_STYLE_H

#include "pretty/writer.h"

// A list in brackets stands on one line, or else has its items indented between them.
typedef struct {
    const char *closer;
    Gap between;
    uint32_t count;
} Items;

Items style_open_items(Writer *writer, const char *opener, const char *closer, Gap between);
void style_next_item(Writer *writer, Items *items);
void style_close_items(Writer *writer, const Items *items);

void style_type(Writer *writer, const TypeSyntax *type);
void style_signature(Writer *writer, const TypeSyntax *signature);
void style_pattern(Writer *writer, const Pattern *pattern);

void style_expression(Writer *writer, const Expr *expr);
void style_condition(Writer *writer, const Expr *condition);
void style_target(Writer *writer, const Expr *target);

void style_parameters(Writer *writer, const Function *function);

// Its braces are indented from the line on which the enclosing group began.
void style_block(Writer *writer, const Stmt *block);

#endif
