// One walk over each declaration, with a stack of scopes for the locals and the namespace behind
// it.
#include "typer/names/resolve.h"

#include "typer/definition.h"
#include "typer/names/capture.h"
#include "typer/names/declare.h"
#include "typer/names/unknown_name.h"

typedef struct {
    const Namespace *space;
    const Module *module;
    Arena *arena;
    Diagnostics *diagnostics;
    Scopes *scopes;
    Captures captures;
    Symbols *unused;

    Symbol *owner;    // the top-level declaration or method
    Symbol *function; // the innermost function, or else the owner
    Symbols locals;   // of the owner, so far
    Symbols nested_functions;
    const Variable *initialised;
    const Expr *assigned;
    Map undeclared;           // pairs of an owner and an unknown name that it assigns to
    const Name *last_unknown; // in this statement, where it is reported once
    uint32_t loop_depth;
} Resolver;

static void resolve_expr(Resolver *resolver, Expr *expr);
static void resolve_stmt(Resolver *resolver, Stmt *stmt);

static NOINLINE void report_ambiguity(Resolver *resolver, Span span, const Symbol *one,
                                      const Symbol *other)
{
    Diagnostic *error = diagnostic_error(
        resolver->diagnostics, span, "'%s' is declared in two included files", symbol_name(one));
    diagnostic_note(error, other->id->span, "it could be this one");
    diagnostic_note(error, one->id->span, "or this one; rename either");
}

static NOINLINE void report_unknown(Resolver *resolver, Space which, const Name *name, Span span)
{
    const Expr *target = resolver->assigned;
    const NameContext context = {resolver->space,
                                 resolver->scopes,
                                 resolver->owner,
                                 &resolver->locals,
                                 resolver->initialised,
                                 target != NULL && target->kind == EXPR_NAME &&
                                     target->span.start == span.start};
    // An assignment that only lacks its `var` is the one mistake, however often the name follows.
    const MapKey key = MAP_KEY(resolver->owner, name);
    if (name != resolver->last_unknown && map_get(&resolver->undeclared, key) == NULL) {
        unknown_name_report(&context, which, name, span);
    }
    if (context.is_assigned) {
        map_put(resolver->arena, &resolver->undeclared, key, resolver);
    }
    resolver->last_unknown = name;
}

static Symbol *find_top_level(Resolver *resolver, Space which, const Name *name, Span span)
{
    Symbol *rival = NULL;
    Symbol *symbol = namespace_find(resolver->space, resolver->module, which, name, &rival);
    if (symbol == NULL) {
        report_unknown(resolver, which, name, span);
        return NULL;
    }
    if (rival != NULL) {
        report_ambiguity(resolver, span, symbol, rival);
        return NULL;
    }
    definition_add_edge(resolver->arena, GRAPH_TYPING, resolver->owner, symbol);
    if (which == SPACE_VALUES && symbol->kind != SYMBOL_VARIANT) {
        definition_add_edge(resolver->arena, GRAPH_RUNNING, resolver->owner, symbol);
    }
    return symbol;
}

static Symbol *find_value(Resolver *resolver, const Name *name, Span span)
{
    Symbol *local = scope_find(resolver->scopes, name);
    if (local == NULL) {
        return find_top_level(resolver, SPACE_VALUES, name, span);
    }
    local->is_used = true;
    if (local->owner != resolver->function) {
        capture_note_use(&resolver->captures, resolver->function, local);
    }
    return local;
}

static Symbol *declare_local(Resolver *resolver, SymbolKind kind, Identifier *id)
{
    Symbol *symbol = symbol_create(resolver->arena, kind, id, resolver->module, resolver->function);
    symbol->index = resolver->locals.count;
    VECTOR_PUSH(resolver->arena, &resolver->locals, symbol);
    return symbol;
}

static void bind_local(Resolver *resolver, Symbol *symbol)
{
    const Symbol *hidden = scope_find(resolver->scopes, symbol->id->name);
    if (hidden != NULL && scope_find_here(resolver->scopes, symbol->id->name) != NULL) {
        declare_report_repeat(resolver->diagnostics, symbol, hidden);
    } else if (hidden != NULL && hidden->kind == SYMBOL_PARAMETER &&
               hidden->owner == symbol->owner) {
        Diagnostic *warning =
            diagnostic_warning(resolver->diagnostics, symbol->id->span,
                               "'%s' hides the parameter of the same name", symbol_name(symbol));
        diagnostic_note(warning, hidden->id->span, "the parameter is declared here");
    }
    scope_bind(resolver->scopes, symbol);
}

static Symbol *declare_variable(Resolver *resolver, SymbolKind kind, Variable *variable)
{
    Symbol *symbol = declare_local(resolver, kind, &variable->id);
    symbol->variable = variable;
    bind_local(resolver, symbol);
    return symbol;
}

static void resolve_type(Resolver *resolver, TypeSyntax *syntax)
{
    if (syntax == NULL) {
        return;
    }
    if (syntax->kind == SYNTAX_NAMED) {
        syntax->id.symbol = find_top_level(resolver, SPACE_TYPES, syntax->id.name, syntax->id.span);
    }
    for (uint32_t i = 0; i < syntax->parts.count; i++) {
        resolve_type(resolver, syntax->parts.items[i]);
    }
}

static void resolve_function(Resolver *resolver, Symbol *symbol)
{
    Function *function = symbol->function;
    Symbol *outer_function = resolver->function;
    const uint32_t outer_loop_depth = resolver->loop_depth;
    resolver->function = symbol;
    resolver->loop_depth = 0;

    resolve_type(resolver, function->signature);
    const uint32_t outer_scope = scope_open(resolver->scopes);
    for (uint32_t i = 0; i < function->parameters.count; i++) {
        declare_variable(resolver, SYMBOL_PARAMETER, function->parameters.items[i]);
    }
    resolve_stmt(resolver, function->body);
    scope_close(resolver->scopes, outer_scope);

    resolver->function = outer_function;
    resolver->loop_depth = outer_loop_depth;
}

static void resolve_nested_function(Resolver *resolver, Function *function)
{
    Symbol *symbol = declare_local(resolver, SYMBOL_NESTED_FUNCTION, &function->id);
    symbol->function = function;
    VECTOR_PUSH(resolver->arena, &resolver->nested_functions, symbol);
    if (function->id.name != NULL) {
        bind_local(resolver, symbol);
    } else {
        symbol->is_used = true;
    }
    resolve_function(resolver, symbol);
}

// A variable that is assigned to, or whose address is taken, cannot be copied into a closure.
static void note_assignment(Expr *target)
{
    while (target->kind == EXPR_CAST) {
        target = target->cast.operand;
    }
    if (target->kind == EXPR_NAME && target->use.symbol != NULL) {
        target->use.symbol->is_assigned = true;
    }
}

// The class of an object is usually known through something that the code names, and so is typed
// in time. Where it has to be guessed from the member, that class must be typed first too.
static void resolve_member(Resolver *resolver, const Member *member)
{
    resolve_expr(resolver, member->object);
    if (member->id.name == NULL ||
        (!member->is_arrow && field_named(member->id.name) != FIELD_UNKNOWN)) {
        return;
    }
    Symbol *only = namespace_only_class_with(resolver->space, resolver->module, member->id.name);
    if (only != NULL) {
        definition_add_edge(resolver->arena, GRAPH_TYPING, resolver->owner, only);
    }
}

static void resolve_expr(Resolver *resolver, Expr *expr)
{
    switch (expr->kind) {
    case EXPR_ERROR:
    case EXPR_INT:
    case EXPR_BOOL:
    case EXPR_CHAR:
    case EXPR_STRING:
        break;
    case EXPR_NAME:
        expr->use.symbol = find_value(resolver, expr->use.name, expr->span);
        break;
    case EXPR_LIST:
    case EXPR_CONS:
    case EXPR_TUPLE:
        for (uint32_t i = 0; i < expr->elements.count; i++) {
            resolve_expr(resolver, expr->elements.items[i]);
        }
        break;
    case EXPR_UNARY:
        resolve_expr(resolver, expr->unary.operand);
        if (expr->unary.op == UNARY_ADDRESS) {
            note_assignment(expr->unary.operand);
        }
        break;
    case EXPR_BINARY:
        resolve_expr(resolver, expr->binary.first);
        for (uint32_t i = 0; i < expr->binary.rest.count; i++) {
            resolve_expr(resolver, expr->binary.rest.items[i].operand);
        }
        break;
    case EXPR_CAST:
        resolve_type(resolver, expr->cast.target);
        resolve_expr(resolver, expr->cast.operand);
        break;
    case EXPR_CALL:
        resolve_expr(resolver, expr->call->callee);
        for (uint32_t i = 0; i < expr->call->arguments.count; i++) {
            resolve_expr(resolver, expr->call->arguments.items[i].value);
        }
        break;
    case EXPR_INDEX:
        resolve_expr(resolver, expr->index.pointer);
        resolve_expr(resolver, expr->index.offset);
        break;
    case EXPR_MEMBER:
        resolve_member(resolver, expr->member);
        break;
    case EXPR_LAMBDA:
        resolve_nested_function(resolver, expr->lambda);
        break;
    }
}

static void resolve_pattern(Resolver *resolver, Pattern *pattern)
{
    if (pattern->kind == PATTERN_VARIABLE) {
        // Naming a part documents it, so such a name may go unused.
        declare_variable(resolver, SYMBOL_LOCAL, pattern->variable)->is_used = true;
    } else if (pattern->kind == PATTERN_VARIANT) {
        Identifier *id = &pattern->variant;
        id->symbol = find_top_level(resolver, SPACE_VALUES, id->name, id->span);
    }
    for (uint32_t i = 0; i < pattern->parts.count; i++) {
        resolve_pattern(resolver, pattern->parts.items[i]);
    }
}

// The body of an `if`, a `while` or an arm has a scope of its own, even without braces.
static void resolve_scoped(Resolver *resolver, Pattern *pattern, Stmt *body)
{
    const uint32_t outer_scope = scope_open(resolver->scopes);
    if (pattern != NULL) {
        resolve_pattern(resolver, pattern);
    }
    resolve_stmt(resolver, body);
    scope_close(resolver->scopes, outer_scope);
}

static void resolve_initial_value(Resolver *resolver, Variable *variable)
{
    resolve_type(resolver, variable->annotation);
    if (variable->value != NULL) {
        const Variable *outer = resolver->initialised;
        resolver->initialised = variable;
        resolve_expr(resolver, variable->value);
        resolver->initialised = outer;
    }
}

static void resolve_block(Resolver *resolver, const Stmts *block)
{
    const uint32_t outer_scope = scope_open(resolver->scopes);
    for (uint32_t i = 0; i < block->count; i++) {
        resolve_stmt(resolver, block->items[i]);
    }
    scope_close(resolver->scopes, outer_scope);
}

static void resolve_if(Resolver *resolver, const Stmt *stmt)
{
    for (uint32_t i = 0; i < stmt->choice.branches.count; i++) {
        resolve_expr(resolver, stmt->choice.branches.items[i].condition);
        resolve_scoped(resolver, NULL, stmt->choice.branches.items[i].body);
    }
    if (stmt->choice.otherwise != NULL) {
        resolve_scoped(resolver, NULL, stmt->choice.otherwise);
    }
}

static void resolve_stmt(Resolver *resolver, Stmt *stmt)
{
    resolver->last_unknown = NULL;
    switch (stmt->kind) {
    case STMT_ERROR:
        break;
    case STMT_BLOCK:
        resolve_block(resolver, &stmt->block);
        break;
    case STMT_VARIABLE:
        resolve_initial_value(resolver, stmt->variable);
        declare_variable(resolver, SYMBOL_LOCAL, stmt->variable);
        break;
    case STMT_FUNCTION:
        resolve_nested_function(resolver, stmt->function);
        break;
    case STMT_EXPRESSION:
        resolve_expr(resolver, stmt->value);
        break;
    case STMT_ASSIGN:
        resolver->assigned = stmt->assign.target;
        resolve_expr(resolver, stmt->assign.target);
        resolve_expr(resolver, stmt->assign.value);
        note_assignment(stmt->assign.target);
        break;
    case STMT_IF:
        resolve_if(resolver, stmt);
        break;
    case STMT_WHILE:
        resolve_expr(resolver, stmt->loop.condition);
        resolver->loop_depth++;
        resolve_scoped(resolver, NULL, stmt->loop.body);
        resolver->loop_depth--;
        break;
    case STMT_MATCH:
        resolve_expr(resolver, stmt->match.subject);
        for (uint32_t i = 0; i < stmt->match.arms.count; i++) {
            const Arm *arm = &stmt->match.arms.items[i];
            resolve_scoped(resolver, arm->pattern, arm->body);
        }
        break;
    case STMT_RETURN:
        if (stmt->value != NULL) {
            definition_of(resolver->function)->returns_value = true;
            resolve_expr(resolver, stmt->value);
        }
        break;
    case STMT_BREAK:
    case STMT_CONTINUE:
        if (resolver->loop_depth == 0) {
            diagnostic_error(resolver->diagnostics, stmt->span, "'%s' is not inside a loop",
                             stmt->kind == STMT_BREAK ? "break" : "continue");
        }
        break;
    }
}

static void finish_owner(Resolver *resolver)
{
    capture_prune(&resolver->nested_functions);
    for (uint32_t i = 0; i < resolver->locals.count; i++) {
        Symbol *local = resolver->locals.items[i];
        if (!local->is_used && local->kind != SYMBOL_PARAMETER) {
            VECTOR_PUSH(resolver->arena, resolver->unused, local);
        }
    }
    resolver->locals.count = 0;
    resolver->nested_functions.count = 0;
}

static void resolve_declaration(Resolver *resolver, Symbol *symbol)
{
    resolver->owner = resolver->function = symbol;
    resolver->last_unknown = NULL;
    if (symbol_is_function(symbol)) {
        resolve_function(resolver, symbol);
    } else if (symbol->kind == SYMBOL_GLOBAL) {
        resolve_initial_value(resolver, symbol->variable);
    } else if (symbol->kind == SYMBOL_VARIANT) {
        for (uint32_t i = 0; i < symbol->variant->fields.count; i++) {
            resolve_type(resolver, symbol->variant->fields.items[i]);
        }
    } else if (symbol->kind == SYMBOL_CLASS) {
        for (uint32_t i = 0; i < symbol->class_decl->members.count; i++) {
            resolve_initial_value(resolver, symbol->class_decl->members.items[i]);
        }
    }
    finish_owner(resolver);
    for (uint32_t i = 0; symbol->kind == SYMBOL_CLASS && i < symbol->class_decl->methods.count;
         i++) {
        resolve_declaration(resolver, symbol->class_decl->methods.items[i]->id.symbol);
    }
}

void resolve_module(const Namespace *space, Scopes *scopes, const Module *module, Symbols *unused)
{
    Program *program = space->program;
    Resolver resolver = {.space = space,
                         .module = module,
                         .arena = program->arena,
                         .diagnostics = &program->diagnostics,
                         .scopes = scopes,
                         .captures = {.arena = program->arena},
                         .unused = unused};
    for (uint32_t i = 0; i < module->symbols.count; i++) {
        resolve_declaration(&resolver, module->symbols.items[i]);
    }
}
