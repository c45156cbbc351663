// Only the variables matter on which behaviour depends. A use is safe if each of those is decided
// by an argument that comes from a variable, since that has its type written out as well.
#include "pretty/recursion.h"

#include "parser/walk.h"

enum {
    MOST_NODES_SEARCHED = 1000
};

typedef struct {
    Map members;   // the symbols of the group, methods included
    Map sensitive; // the type variables with NEED_EXACT
    bool is_safe;
} Audit;

static bool search(const Type *type, const Type *variable, uint32_t *nodes_left)
{
    for (uint32_t i = 0; *nodes_left != 0 && i < type->part_count; i++) {
        --*nodes_left;
        if (search(type_part(type, i), variable, nodes_left)) {
            return true;
        }
    }
    return type == variable;
}

static bool is_rooted_in_variable(const Expr *expr)
{
    switch (expr->kind) {
    case EXPR_NAME:
        return symbol_is_variable(expr->use.symbol) && expr->use.instance == NULL;
    case EXPR_MEMBER:
        return is_rooted_in_variable(expr->member->object);
    case EXPR_INDEX:
        return is_rooted_in_variable(expr->index.pointer);
    case EXPR_UNARY:
        return is_rooted_in_variable(expr->unary.operand);
    case EXPR_BINARY:
        return is_rooted_in_variable(expr->binary.first);
    default:
        return false;
    }
}

static bool decides(const Expr *expr, const Type *variable)
{
    if (expr->kind == EXPR_LIST || expr->kind == EXPR_CONS || expr->kind == EXPR_TUPLE) {
        for (uint32_t i = 0; i < expr->elements.count; i++) {
            if (decides(expr->elements.items[i], variable)) {
                return true;
            }
        }
    }
    uint32_t nodes_left = MOST_NODES_SEARCHED;
    return is_rooted_in_variable(expr) && search(type_resolve(expr->type), variable, &nodes_left);
}

static bool call_decides(const Call *call, const Type *variable)
{
    for (uint32_t i = 0; i < call->arguments.count; i++) {
        if (decides(call->arguments.items[i].value, variable)) {
            return true;
        }
    }
    return call->callee->kind == EXPR_MEMBER && decides(call->callee->member->object, variable);
}

// `call` is NULL where the name is not called.
static void audit_use(Audit *audit, const Expr *use, const Call *call)
{
    const Symbol *symbol = use->kind == EXPR_NAME ? use->use.symbol : use->member->id.symbol;
    if (map_get(&audit->members, MAP_KEY(symbol, 0)) == NULL ||
        (symbol_is_function(symbol) && symbol->function->signature != NULL)) {
        return;
    }
    const Scheme *scheme = &symbol->details->scheme;
    for (uint32_t i = 0; i < scheme->count; i++) {
        if (map_get(&audit->sensitive, MAP_KEY(scheme->variables[i], 0)) != NULL) {
            audit->is_safe &= call != NULL && call_decides(call, scheme->variables[i]);
        }
    }
}

static bool is_use(const Expr *expr)
{
    return expr->kind == EXPR_NAME || expr->kind == EXPR_MEMBER;
}

static void audit_node(void *context, Node node)
{
    Audit *audit = context;
    if (node.kind == NODE_EXPR && node.expr->kind == EXPR_CALL && is_use(node.expr->call->callee)) {
        const Call *call = node.expr->call;
        audit_use(audit, call->callee, call);
        walk_children((Node){.kind = NODE_EXPR, .expr = call->callee}, audit_node, audit);
        for (uint32_t i = 0; i < call->arguments.count; i++) {
            audit_node(audit, (Node){.kind = NODE_EXPR, .expr = call->arguments.items[i].value});
        }
        return;
    }
    if (node.kind == NODE_EXPR && is_use(node.expr)) {
        audit_use(audit, node.expr, NULL);
    }
    walk_children(node, audit_node, audit);
}

static void enrol(Arena *arena, Audit *audit, Symbol *symbol)
{
    const Scheme *scheme = &symbol->details->scheme;
    map_put(arena, &audit->members, MAP_KEY(symbol, 0), symbol);
    for (uint32_t i = 0; i < scheme->count; i++) {
        if ((scheme->needs[i] & NEED_EXACT) != 0) {
            map_put(arena, &audit->sensitive, MAP_KEY(scheme->variables[i], 0), symbol);
        }
    }
    for (uint32_t i = 0; symbol->kind == SYMBOL_CLASS && i < symbol->class_decl->methods.count;
         i++) {
        enrol(arena, audit, symbol->class_decl->methods.items[i]->id.symbol);
    }
}

bool recursion_allows_signatures(Arena *arena, const Group *group)
{
    Audit audit = {.is_safe = true};
    for (uint32_t i = 0; i < group->count; i++) {
        enrol(arena, &audit, group->items[i]);
    }
    for (uint32_t i = 0; i < group->count && audit.sensitive.count > 0; i++) {
        const Symbol *symbol = group->items[i];
        if (symbol->kind == SYMBOL_FUNCTION) {
            audit_node(&audit, (Node){.kind = NODE_FUNCTION, .function = symbol->function});
        } else if (symbol->kind == SYMBOL_CLASS) {
            audit_node(&audit, (Node){.kind = NODE_CLASS, .class_decl = symbol->class_decl});
        }
    }
    return audit.is_safe;
}
