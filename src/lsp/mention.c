// One walk over the tree, which looks at the name that each kind of node has.
#include "lsp/mention.h"

#include "parser/walk.h"

typedef struct {
    Arena *arena;
    Mentions found;
} Collector;

// The name that a node declares or uses. NULL if it has none, or is an expression.
static const Identifier *identifier_of(Node node)
{
    switch (node.kind) {
    case NODE_PATTERN:
        return node.pattern->kind == PATTERN_VARIANT ? &node.pattern->variant : NULL;
    case NODE_TYPE:
        return node.type->kind == SYNTAX_NAMED ? &node.type->id : NULL;
    case NODE_TYPE_PARAMETER:
        return NULL;
    default:
        return node_identifier(node);
    }
}

static void add(Collector *collector, const Identifier *id, const Expr *expr)
{
    if (id != NULL && id->name != NULL) {
        VECTOR_PUSH(collector->arena, &collector->found,
                    (Mention){id->name, id->span, id->symbol, expr});
    }
}

static void collect(void *context, Node node)
{
    add(context, identifier_of(node), NULL);
    walk_children(node, collect, context);
    if (node.kind != NODE_EXPR) {
        return;
    }
    const Expr *expr = node.expr;
    if (expr->kind == EXPR_NAME) {
        add(context, &(Identifier){expr->use.name, expr->span, expr->use.symbol}, expr);
    } else if (expr->kind == EXPR_MEMBER &&
               (expr->member->id.symbol != NULL || expr->member->field == FIELD_UNKNOWN)) {
        add(context, &expr->member->id, expr);
    }
}

Mentions mentions_in(Arena *arena, const Module *module)
{
    Collector collector = {.arena = arena};
    walk_tree(module->tree, collect, &collector);
    return collector.found;
}

const Mention *mention_at(Arena *arena, const Module *module, Location cursor)
{
    const Mentions all = mentions_in(arena, module);
    for (uint32_t i = 0; i < all.count; i++) {
        const Mention *mention = &all.items[i];
        if (mention->symbol != NULL && mention->span.start <= cursor &&
            cursor <= mention->span.end) {
            return mention;
        }
    }
    return NULL;
}
