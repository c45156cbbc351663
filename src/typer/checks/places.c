// A member or a cast is as persistent as what it is taken from. A field of a list or a tuple always
// is, since the cell outlives the expression.
#include "typer/checks/places.h"

#include "typer/symbol.h"

// The part of the expression that makes it temporary, or NULL. What has an error counts as
// persistent.
static const Expr *temporary_part(const Expr *expr)
{
    while (expr->kind == EXPR_CAST || (expr->kind == EXPR_MEMBER && !expr->member->is_arrow &&
                                       expr->member->field == FIELD_MEMBER)) {
        expr = expr->kind == EXPR_CAST ? expr->cast.operand : expr->member->object;
    }
    switch (expr->kind) {
    case EXPR_ERROR:
    case EXPR_MEMBER:
    case EXPR_INDEX:
        return NULL;
    case EXPR_UNARY:
        return expr->unary.op == UNARY_DEREFERENCE ? NULL : expr;
    case EXPR_NAME: {
        const Symbol *symbol = expr->use.symbol;
        const bool is_constant =
            symbol != NULL && symbol->details != NULL &&
            (symbol->kind != SYMBOL_GLOBAL || symbol->details->primitive != PRIMITIVE_NONE);
        return is_constant ? expr : NULL;
    }
    default:
        return expr;
    }
}

bool place_is_persistent(const Expr *expr)
{
    return temporary_part(expr) == NULL;
}

void place_check(Diagnostics *diagnostics, const Expr *expr, bool is_assigned)
{
    const Expr *temporary = temporary_part(expr);
    if (temporary == NULL) {
        return;
    }
    const char *action = is_assigned ? "assign to" : "take the address of";
    if (temporary->kind == EXPR_NAME) {
        const Symbol *symbol = temporary->use.symbol;
        const char *kind = symbol_is_variable(symbol) ? "constant" : symbol_kind_text(symbol->kind);
        Diagnostic *error = diagnostic_error(diagnostics, expr->span, "cannot %s the %s '%s'",
                                             action, kind, symbol_name(symbol));
        if (is_assigned) {
            diagnostic_note(error, NO_SPAN, "to declare a variable of that name, start with 'var'");
        } else if (symbol_is_function(symbol)) {
            diagnostic_note(error, NO_SPAN, "a function is passed by its name alone, without '&'");
        }
        return;
    }
    Diagnostic *error =
        diagnostic_error(diagnostics, expr->span, "cannot %s a temporary value", action);
    diagnostic_note(error, NO_SPAN,
                    is_assigned ? "before '=' stands a variable, a field, a member, '*p' or 'p[i]'"
                                : "store it in a variable first, or use 'new'");
}
