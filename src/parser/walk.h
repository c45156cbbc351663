// Visits the nodes of a syntax tree in source order, for the tools that treat most of them alike.
#ifndef PARSER_WALK_H
#define PARSER_WALK_H

#include "parser/ast.h"

typedef enum {
    NODE_CLASS,
    NODE_ENUM,
    NODE_VARIANT,
    NODE_FUNCTION, // also a method and a lambda
    NODE_VARIABLE, // also a member, a parameter and a name in a pattern
    NODE_STMT,
    NODE_EXPR,
    NODE_LABEL, // of a named argument
    NODE_PATTERN,
    NODE_TYPE,
    NODE_TYPE_PARAMETER,
} NodeKind;

typedef struct {
    NodeKind kind;
    union {
        const void *address; // of whichever it is
        const Class *class_decl;
        const Enum *enum_decl;
        const Variant *variant;
        const Function *function;
        const Variable *variable;
        const Stmt *stmt;
        const Expr *expr;
        const Pattern *pattern;
        const TypeSyntax *type;
        const Identifier *id; // of a label or a type parameter
    };
} Node;

// It is called for each child, and calls walk_children itself where it wants to go deeper.
typedef void Visitor(void *context, Node node);

void walk_tree(const SyntaxTree *tree, Visitor *visit, void *context);
void walk_children(Node node, Visitor *visit, void *context);

Span node_span(Node node);

// The name that a node declares or, for a label, uses. NULL for the other kinds.
const Identifier *node_identifier(Node node);

#endif
