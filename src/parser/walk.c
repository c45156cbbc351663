// Lists the children of each kind of node.
#include "parser/walk.h"

typedef struct {
    Visitor *visit;
    void *context;
} Walk;

// An absent child is passed over.
#define VISIT(walk, node_kind, field, child)                                                       \
    visit_if(walk, (child) != NULL, (Node){.kind = (node_kind), .field = (child)})

static void visit_if(const Walk *walk, bool is_present, Node node)
{
    if (is_present) {
        walk->visit(walk->context, node);
    }
}

static void visit_expr(const Walk *walk, const Expr *expr)
{
    VISIT(walk, NODE_EXPR, expr, expr);
}

static void visit_stmt(const Walk *walk, const Stmt *stmt)
{
    VISIT(walk, NODE_STMT, stmt, stmt);
}

static void visit_types(const Walk *walk, const TypeSyntaxes *types)
{
    for (uint32_t i = 0; i < types->count; i++) {
        VISIT(walk, NODE_TYPE, type, types->items[i]);
    }
}

static void visit_variables(const Walk *walk, const Variables *variables)
{
    for (uint32_t i = 0; i < variables->count; i++) {
        VISIT(walk, NODE_VARIABLE, variable, variables->items[i]);
    }
}

static void visit_type_parameters(const Walk *walk, const Identifiers *parameters)
{
    for (uint32_t i = 0; i < parameters->count; i++) {
        VISIT(walk, NODE_TYPE_PARAMETER, id, &parameters->items[i]);
    }
}

static void walk_expr(const Walk *walk, const Expr *expr)
{
    switch (expr->kind) {
    case EXPR_LIST:
    case EXPR_CONS:
    case EXPR_TUPLE:
        for (uint32_t i = 0; i < expr->elements.count; i++) {
            visit_expr(walk, expr->elements.items[i]);
        }
        break;
    case EXPR_UNARY:
        visit_expr(walk, expr->unary.operand);
        break;
    case EXPR_BINARY:
        visit_expr(walk, expr->binary.first);
        for (uint32_t i = 0; i < expr->binary.rest.count; i++) {
            visit_expr(walk, expr->binary.rest.items[i].operand);
        }
        break;
    case EXPR_CAST:
        VISIT(walk, NODE_TYPE, type, expr->cast.target);
        visit_expr(walk, expr->cast.operand);
        break;
    case EXPR_CALL:
        visit_expr(walk, expr->call->callee);
        for (uint32_t i = 0; i < expr->call->arguments.count; i++) {
            VISIT(walk, NODE_LABEL, id, expr->call->arguments.items[i].label);
            visit_expr(walk, expr->call->arguments.items[i].value);
        }
        break;
    case EXPR_INDEX:
        visit_expr(walk, expr->index.pointer);
        visit_expr(walk, expr->index.offset);
        break;
    case EXPR_MEMBER:
        visit_expr(walk, expr->member->object);
        break;
    case EXPR_LAMBDA:
        VISIT(walk, NODE_FUNCTION, function, expr->lambda);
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
            visit_stmt(walk, stmt->block.items[i]);
        }
        break;
    case STMT_VARIABLE:
        VISIT(walk, NODE_VARIABLE, variable, stmt->variable);
        break;
    case STMT_FUNCTION:
        VISIT(walk, NODE_FUNCTION, function, stmt->function);
        break;
    case STMT_EXPRESSION:
    case STMT_RETURN:
        visit_expr(walk, stmt->value);
        break;
    case STMT_ASSIGN:
        visit_expr(walk, stmt->assign.target);
        visit_expr(walk, stmt->assign.value);
        break;
    case STMT_IF:
        for (uint32_t i = 0; i < stmt->choice.branches.count; i++) {
            visit_expr(walk, stmt->choice.branches.items[i].condition);
            visit_stmt(walk, stmt->choice.branches.items[i].body);
        }
        visit_stmt(walk, stmt->choice.otherwise);
        break;
    case STMT_WHILE:
        visit_expr(walk, stmt->loop.condition);
        visit_stmt(walk, stmt->loop.body);
        break;
    case STMT_MATCH:
        visit_expr(walk, stmt->match.subject);
        for (uint32_t i = 0; i < stmt->match.arms.count; i++) {
            VISIT(walk, NODE_PATTERN, pattern, stmt->match.arms.items[i].pattern);
            visit_stmt(walk, stmt->match.arms.items[i].body);
        }
        break;
    default:
        break;
    }
}

static void walk_pattern(const Walk *walk, const Pattern *pattern)
{
    if (pattern->kind == PATTERN_VARIABLE) {
        VISIT(walk, NODE_VARIABLE, variable, pattern->variable);
    } else if (pattern->kind == PATTERN_LITERAL) {
        visit_expr(walk, pattern->literal);
    }
    for (uint32_t i = 0; i < pattern->parts.count; i++) {
        VISIT(walk, NODE_PATTERN, pattern, pattern->parts.items[i]);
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
            VISIT(walk, NODE_FUNCTION, function, node.class_decl->methods.items[i]);
        }
        break;
    case NODE_ENUM:
        visit_type_parameters(walk, &node.enum_decl->type_parameters);
        for (uint32_t i = 0; i < node.enum_decl->variants.count; i++) {
            VISIT(walk, NODE_VARIANT, variant, node.enum_decl->variants.items[i]);
        }
        break;
    case NODE_VARIANT:
        visit_types(walk, &node.variant->fields);
        break;
    case NODE_FUNCTION:
        visit_variables(walk, &node.function->parameters);
        VISIT(walk, NODE_TYPE, type, node.function->signature);
        visit_stmt(walk, node.function->body);
        break;
    case NODE_VARIABLE:
        VISIT(walk, NODE_TYPE, type, node.variable->annotation);
        visit_expr(walk, node.variable->value);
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

void walk_tree(const SyntaxTree *tree, Visitor *visit, void *context)
{
    for (uint32_t i = 0; i < tree->decls.count; i++) {
        visit(context, node_of_decl(tree->decls.items[i]));
    }
}

Node node_of_decl(Decl decl)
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
