// Lists the children of each kind of node.
#include "parser/walk.h"

typedef struct {
    Visitor *visit;
    void *context;
} Walk;

// An absent child is passed over.
static void visit_child(const Walk *walk, NodeKind kind, const void *child)
{
    if (child != NULL) {
        walk->visit(walk->context, (Node){.kind = kind, .address = child});
    }
}

static void visit_types(const Walk *walk, const TypeSyntaxes *types)
{
    for (uint32_t i = 0; i < types->count; i++) {
        visit_child(walk, NODE_TYPE, types->items[i]);
    }
}

static void visit_variables(const Walk *walk, const Variables *variables)
{
    for (uint32_t i = 0; i < variables->count; i++) {
        visit_child(walk, NODE_VARIABLE, variables->items[i]);
    }
}

static void visit_type_parameters(const Walk *walk, const Identifiers *parameters)
{
    for (uint32_t i = 0; i < parameters->count; i++) {
        visit_child(walk, NODE_TYPE_PARAMETER, &parameters->items[i]);
    }
}

static void walk_expr(const Walk *walk, const Expr *expr)
{
    switch (expr->kind) {
    case EXPR_LIST:
    case EXPR_CONS:
    case EXPR_TUPLE:
        for (uint32_t i = 0; i < expr->elements.count; i++) {
            visit_child(walk, NODE_EXPR, expr->elements.items[i]);
        }
        break;
    case EXPR_UNARY:
        visit_child(walk, NODE_EXPR, expr->unary.operand);
        break;
    case EXPR_BINARY:
        visit_child(walk, NODE_EXPR, expr->binary.first);
        for (uint32_t i = 0; i < expr->binary.rest.count; i++) {
            visit_child(walk, NODE_EXPR, expr->binary.rest.items[i].operand);
        }
        break;
    case EXPR_CAST:
        visit_child(walk, NODE_TYPE, expr->cast.target);
        visit_child(walk, NODE_EXPR, expr->cast.operand);
        break;
    case EXPR_CALL:
        visit_child(walk, NODE_EXPR, expr->call->callee);
        for (uint32_t i = 0; i < expr->call->arguments.count; i++) {
            visit_child(walk, NODE_LABEL, expr->call->arguments.items[i].label);
            visit_child(walk, NODE_EXPR, expr->call->arguments.items[i].value);
        }
        break;
    case EXPR_INDEX:
        visit_child(walk, NODE_EXPR, expr->index.pointer);
        visit_child(walk, NODE_EXPR, expr->index.offset);
        break;
    case EXPR_MEMBER:
        visit_child(walk, NODE_EXPR, expr->member->object);
        break;
    case EXPR_LAMBDA:
        visit_child(walk, NODE_FUNCTION, expr->lambda);
        break;
    default:
        break;
    }
}

static void walk_stmt(const Walk *walk, const Stmt *stmt)
{
    switch (stmt->kind) {
    case STMT_BLOCK:
        for (uint32_t i = 0; i < stmt->block.count; i++) {
            visit_child(walk, NODE_STMT, stmt->block.items[i]);
        }
        break;
    case STMT_VARIABLE:
        visit_child(walk, NODE_VARIABLE, stmt->variable);
        break;
    case STMT_FUNCTION:
        visit_child(walk, NODE_FUNCTION, stmt->function);
        break;
    case STMT_EXPRESSION:
    case STMT_RETURN:
        visit_child(walk, NODE_EXPR, stmt->value);
        break;
    case STMT_ASSIGN:
        visit_child(walk, NODE_EXPR, stmt->assign.target);
        visit_child(walk, NODE_EXPR, stmt->assign.value);
        break;
    case STMT_IF:
        for (uint32_t i = 0; i < stmt->choice.branches.count; i++) {
            visit_child(walk, NODE_EXPR, stmt->choice.branches.items[i].condition);
            visit_child(walk, NODE_STMT, stmt->choice.branches.items[i].body);
        }
        visit_child(walk, NODE_STMT, stmt->choice.otherwise);
        break;
    case STMT_WHILE:
        visit_child(walk, NODE_EXPR, stmt->loop.condition);
        visit_child(walk, NODE_STMT, stmt->loop.body);
        break;
    case STMT_MATCH:
        visit_child(walk, NODE_EXPR, stmt->match.subject);
        for (uint32_t i = 0; i < stmt->match.arms.count; i++) {
            visit_child(walk, NODE_PATTERN, stmt->match.arms.items[i].pattern);
            visit_child(walk, NODE_STMT, stmt->match.arms.items[i].body);
        }
        break;
    default:
        break;
    }
}

static void walk_pattern(const Walk *walk, const Pattern *pattern)
{
    if (pattern->kind == PATTERN_VARIABLE) {
        visit_child(walk, NODE_VARIABLE, pattern->variable);
    } else if (pattern->kind == PATTERN_LITERAL) {
        visit_child(walk, NODE_EXPR, pattern->literal);
    }
    for (uint32_t i = 0; i < pattern->parts.count; i++) {
        visit_child(walk, NODE_PATTERN, pattern->parts.items[i]);
    }
}

void walk_children(Node node, Visitor *visit, void *context)
{
    const Walk *walk = &(Walk){visit, context};
    switch (node.kind) {
    case NODE_CLASS:
        visit_type_parameters(walk, &node.class_decl->type_parameters);
        visit_variables(walk, &node.class_decl->members);
        for (uint32_t i = 0; i < node.class_decl->methods.count; i++) {
            visit_child(walk, NODE_FUNCTION, node.class_decl->methods.items[i]);
        }
        break;
    case NODE_ENUM:
        visit_type_parameters(walk, &node.enum_decl->type_parameters);
        for (uint32_t i = 0; i < node.enum_decl->variants.count; i++) {
            visit_child(walk, NODE_VARIANT, node.enum_decl->variants.items[i]);
        }
        break;
    case NODE_VARIANT:
        visit_types(walk, &node.variant->fields);
        break;
    case NODE_FUNCTION:
        visit_variables(walk, &node.function->parameters);
        visit_child(walk, NODE_TYPE, node.function->signature);
        visit_child(walk, NODE_STMT, node.function->body);
        break;
    case NODE_VARIABLE:
        visit_child(walk, NODE_TYPE, node.variable->annotation);
        visit_child(walk, NODE_EXPR, node.variable->value);
        break;
    case NODE_STMT:
        walk_stmt(walk, node.stmt);
        break;
    case NODE_EXPR:
        walk_expr(walk, node.expr);
        break;
    case NODE_PATTERN:
        walk_pattern(walk, node.pattern);
        break;
    case NODE_TYPE:
        visit_types(walk, &node.type->parts);
        break;
    case NODE_LABEL:
    case NODE_TYPE_PARAMETER:
        break;
    }
}

static Node node_of_decl(Decl decl)
{
    switch (decl.kind) {
    case DECL_VARIABLE:
        return (Node){.kind = NODE_VARIABLE, .variable = decl.variable};
    case DECL_FUNCTION:
        return (Node){.kind = NODE_FUNCTION, .function = decl.function};
    case DECL_CLASS:
        return (Node){.kind = NODE_CLASS, .class_decl = decl.class_decl};
    default:
        return (Node){.kind = NODE_ENUM, .enum_decl = decl.enum_decl};
    }
}

void walk_tree(const SyntaxTree *tree, Visitor *visit, void *context)
{
    for (uint32_t i = 0; i < tree->decls.count; i++) {
        visit(context, node_of_decl(tree->decls.items[i]));
    }
}

Span node_span(Node node)
{
    switch (node.kind) {
    case NODE_CLASS:
        return node.class_decl->span;
    case NODE_ENUM:
        return node.enum_decl->span;
    case NODE_VARIANT:
        return node.variant->span;
    case NODE_FUNCTION:
        return node.function->span;
    case NODE_VARIABLE:
        return node.variable->span;
    case NODE_STMT:
        return node.stmt->span;
    case NODE_EXPR:
        return node.expr->span;
    case NODE_PATTERN:
        return node.pattern->span;
    case NODE_TYPE:
        return node.type->span;
    default:
        return node.id->span;
    }
}

const Identifier *node_identifier(Node node)
{
    switch (node.kind) {
    case NODE_CLASS:
        return &node.class_decl->id;
    case NODE_ENUM:
        return &node.enum_decl->id;
    case NODE_VARIANT:
        return &node.variant->id;
    case NODE_FUNCTION:
        return &node.function->id;
    case NODE_VARIABLE:
        return &node.variable->id;
    case NODE_LABEL:
    case NODE_TYPE_PARAMETER:
        return node.id;
    default:
        return NULL;
    }
}
