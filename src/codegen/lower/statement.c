// Every way out of a scope gets its own calls of the destructors that are due.
#include "codegen/lower/statement.h"

#include "codegen/lower/expression.h"
#include "codegen/lower/lifetime.h"
#include "codegen/lower/variables.h"

static void lower_stmt(Body *body, const Stmt *stmt, IrList *code);

static Ir *lower_condition(Body *body, const Expr *condition)
{
    const uint32_t frame_top = body->frame_top;
    Ir *value = lifetime_end_temporaries(body, lower_value(body, condition));
    body->frame_top = frame_top;
    return located(value, condition->span.start);
}

static void lower_declaration(Body *body, const Variable *variable, IrList *code)
{
    const Symbol *symbol = variable->id.symbol;
    Concrete *type = body_class(body, symbol->type);
    const Address object =
        type != NULL ? variable_declare_object(body, symbol, type) : (Address){0};
    const uint32_t local = type != NULL ? 0 : body_local(body, symbol_name(symbol), 1);
    const uint32_t frame_top = body->frame_top;
    Ir *setting = NULL;
    if (type != NULL) {
        setting = variable->value ? lower_into(body, variable->value, object)
                                  : object_clear(body, type, object);
    } else {
        setting =
            make_set(body, local,
                     variable->value ? lower_value(body, variable->value) : make_constant(body, 0));
    }
    ir_list_add(code, located(lifetime_end_temporaries(body, setting), variable->span.start));
    body->frame_top = frame_top;
    if (type != NULL) {
        lifetime_add_variable(body, symbol, type, object);
    } else {
        variable_adopt(body, symbol, local, code);
    }
}

static void lower_nested_function(Body *body, const Function *function, IrList *code)
{
    Symbol *symbol = function->id.symbol;
    if (closure_is_needed(symbol)) {
        const uint32_t local = body_local(body, symbol_name(symbol), 1);
        Ir *setting = make_set(body, local, closure_new(body, symbol));
        ir_list_add(code, located(setting, function->span.start));
        variable_adopt(body, symbol, local, code);
    }
}

static Ir *lower_assignment(Body *body, const Stmt *stmt)
{
    Concrete *type = body_class(body, stmt->assign.target->type);
    if (type != NULL) {
        return lower_object_assignment(body, stmt, type);
    }
    Ir *value = lower_value(body, stmt->assign.value);
    return place_store(body, lower_place(body, stmt->assign.target), value);
}

// A long run of `else if` stays flat: each branch but the last leaves a block when it is done.
static Ir *lower_if(Body *body, const Stmt *stmt)
{
    const uint32_t count = stmt->choice.branches.count;
    Label end = {0};
    IrList code = {0};
    for (uint32_t i = 0; i < count; i++) {
        const Branch *branch = &stmt->choice.branches.items[i];
        Ir *condition = lower_condition(body, branch->condition);
        Ir *then = lower_scoped(body, branch->body);
        Ir *otherwise = NULL;
        if (i + 1 < count) {
            then = make_binary(body, IR_SEQUENCE, then, make_exit(body, &end));
        } else if (stmt->choice.otherwise != NULL) {
            otherwise = lower_scoped(body, stmt->choice.otherwise);
        }
        ir_list_add(&code, make_if(body, condition, then, otherwise));
    }
    return make_block(body, end, code);
}

static Ir *lower_while(Body *body, const Stmt *stmt)
{
    Ir *condition = lower_condition(body, stmt->loop.condition);
    Loop *outer = body->loop;
    Loop loop = {.cleanup_count = body->variables.count};
    body->loop = &loop;
    Ir *round = lower_scoped(body, stmt->loop.body);
    body->loop = outer;
    round = make_block(body, loop.next_round, (IrList){round, round});
    Ir *whole = make_binary(body, IR_WHILE, condition, round);
    return make_block(body, loop.end, (IrList){whole, whole});
}

static Ir *lower_jump(Body *body, Label *label)
{
    IrList code = {0};
    lifetime_destroy_variables(body, body->loop->cleanup_count, NULL, &code);
    return make_then(body, code, make_exit(body, label));
}

// The local or parameter that `return` moves rather than copies, or NULL.
static const Symbol *moved_variable(const Body *body, const Expr *value)
{
    const Symbol *symbol = value != NULL && value->kind == EXPR_NAME ? value->use.symbol : NULL;
    return body->result->kind == TYPE_CLASS && symbol != NULL && symbol->kind != SYMBOL_GLOBAL
               ? symbol
               : NULL;
}

static Ir *lower_return(Body *body, const Expr *value)
{
    const Address destination = {IR_LOCAL, body->function->parameter_count - 1, 0};
    const Symbol *moved = moved_variable(body, value);
    Ir *result = NULL;
    if (moved != NULL) {
        result = object_move(body, body->result, make_address(body, variable_address(body, moved)),
                             make_address(body, destination));
    } else if (value != NULL) {
        result = body->result->kind == TYPE_CLASS ? lower_into(body, value, destination)
                                                  : lower_value(body, value);
        result = lifetime_end_temporaries(body, result);
    }
    IrList code = {0};
    if (result != NULL && !body->function->returns_value) {
        ir_list_add(&code, result);
    }
    lifetime_destroy_variables(body, 0, moved, &code);
    return body->function->returns_value && result != NULL
               ? make_return(body, lifetime_followed_by(body, result, code))
               : make_then(body, code, make_return(body, NULL));
}

static Ir *lower_action(Body *body, const Stmt *stmt)
{
    switch (stmt->kind) {
    case STMT_EXPRESSION:
        return lifetime_end_temporaries(body, lower_effects(body, stmt->value));
    case STMT_ASSIGN:
        return lifetime_end_temporaries(body, lower_assignment(body, stmt));
    case STMT_IF:
        return lower_if(body, stmt);
    case STMT_WHILE:
        return lower_while(body, stmt);
    case STMT_MATCH:
        return lower_match(body, stmt);
    case STMT_RETURN:
        return lower_return(body, stmt->value);
    case STMT_BREAK:
        return lower_jump(body, &body->loop->end);
    case STMT_CONTINUE:
        return lower_jump(body, &body->loop->next_round);
    default:
        return lower_scoped(body, stmt);
    }
}

static void lower_stmt(Body *body, const Stmt *stmt, IrList *code)
{
    body_blame(body, stmt->span);
    if (stmt->kind == STMT_VARIABLE) {
        lower_declaration(body, stmt->variable, code);
    } else if (stmt->kind == STMT_FUNCTION) {
        lower_nested_function(body, stmt->function, code);
    } else {
        const uint32_t frame_top = body->frame_top;
        ir_list_add(code, located(lower_action(body, stmt), stmt->span.start));
        body->frame_top = frame_top;
    }
}

static bool is_jump(const Stmt *stmt)
{
    return stmt->kind == STMT_RETURN || stmt->kind == STMT_BREAK || stmt->kind == STMT_CONTINUE;
}

// Lowers the statements of a scope, and ends the variables after the first `kept`.
static void lower_scope(Body *body, const Stmt *stmt, uint32_t kept, IrList *code)
{
    const uint32_t frame_top = body->frame_top;
    const uint32_t count = stmt->kind == STMT_BLOCK ? stmt->block.count : 1;
    bool has_left = false;
    for (uint32_t i = 0; i < count && !has_left; i++) {
        const Stmt *inner = stmt->kind == STMT_BLOCK ? stmt->block.items[i] : stmt;
        lower_stmt(body, inner, code);
        has_left = is_jump(inner);
    }
    if (!has_left && body->variables.count > kept) {
        IrList cleanup = {0};
        lifetime_destroy_variables(body, kept, NULL, &cleanup);
        ir_list_add(code, located(make_sequence(body, cleanup), stmt->span.end - 1));
    }
    body->variables.count = kept;
    body->frame_top = frame_top;
}

Ir *lower_scoped(Body *body, const Stmt *stmt)
{
    IrList code = {0};
    lower_scope(body, stmt, body->variables.count, &code);
    return make_sequence(body, code);
}

Ir *lower_function_body(Body *body, const Symbol *function)
{
    const Variables *parameters = &function->function->parameters;
    body->result = body_outline(body, type_result(type_resolve(function->type)));
    body->function->returns_value = body->result->kind == TYPE_INT;
    for (uint32_t i = 0; i < parameters->count; i++) {
        body_parameter(body, parameters->items[i]->id.name->text);
    }
    if (body->result->kind == TYPE_CLASS) {
        body_parameter(body, NULL);
    }
    IrList code = {0};
    if (function->kind == SYMBOL_NESTED_FUNCTION && closure_is_needed(function)) {
        closure_unpack(body, function, &code);
    }
    // Backwards, since what is added last is destroyed first.
    for (uint32_t i = parameters->count; i-- > 0;) {
        const Symbol *parameter = parameters->items[i]->id.symbol;
        Concrete *type = body_class(body, parameter->type);
        variable_adopt(body, parameter, i, &code);
        if (type != NULL) {
            lifetime_add_variable(body, parameter, type, variable_address(body, parameter));
        }
    }
    lower_scope(body, function->function->body, 0, &code);
    return make_sequence(body, code);
}
