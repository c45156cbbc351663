// The layout of expressions. The tree has no parentheses; they are written where it needs them.
#include "pretty/style.h"

static void style_with_gap(Writer *writer, const Expr *expr, Gap after_operator);

static Precedence precedence_of(const Expr *expr)
{
    switch (expr->kind) {
    case EXPR_BINARY:
        return binary_operator_precedence(expr->binary.rest.items[0].op);
    case EXPR_CONS:
        return PRECEDENCE_CONS;
    case EXPR_UNARY:
    case EXPR_CAST:
        return PRECEDENCE_PREFIX;
    default:
        return PRECEDENCE_POSTFIX;
    }
}

// Whether its text ends in `\(x) -> e`, which would take in whatever follows.
static bool ends_open(const Expr *expr)
{
    const Expr *last = NULL;
    switch (expr->kind) {
    case EXPR_LAMBDA:
        return expr->lambda->is_expression;
    case EXPR_UNARY:
        last = expr->unary.operand;
        break;
    case EXPR_CAST:
        last = expr->cast.operand;
        break;
    case EXPR_BINARY:
        last = VECTOR_LAST(&expr->binary.rest).operand;
        break;
    case EXPR_CONS:
        last = VECTOR_LAST(&expr->elements);
        break;
    default:
        return false;
    }
    const bool is_bare =
        precedence_of(last) >= PRECEDENCE_PREFIX || precedence_of(last) > precedence_of(expr);
    return is_bare && ends_open(last);
}

// An operand goes in parentheses unless it binds tighter than `floor`.
static void style_operand(Writer *writer, const Expr *operand, Precedence floor, bool is_last,
                          Gap after_operator)
{
    if (precedence_of(operand) > floor && (is_last || !ends_open(operand))) {
        style_with_gap(writer, operand, after_operator);
        return;
    }
    write_token(writer, "(");
    style_with_gap(writer, operand, after_operator);
    write_token(writer, ")");
}

static void style_operator(Writer *writer, const char *text, Gap after)
{
    write_gap(writer, GAP_SPACE);
    write_token(writer, text);
    write_gap(writer, after);
}

static void style_binary(Writer *writer, const Expr *expr, Gap gap)
{
    const Precedence precedence = precedence_of(expr);
    const uint32_t count = expr->binary.rest.count;
    write_begin(writer);
    style_operand(writer, expr->binary.first, precedence, false, gap);
    for (uint32_t i = 0; i < count; i++) {
        const Operation *operation = &expr->binary.rest.items[i];
        style_operator(writer, binary_operator_text(operation->op), gap);
        style_operand(writer, operation->operand, precedence, i + 1 == count, GAP_FILL);
    }
    write_end(writer);
}

static void style_cons(Writer *writer, const Expr *expr, Gap gap)
{
    const uint32_t count = expr->elements.count;
    write_begin(writer);
    for (uint32_t i = 0; i < count; i++) {
        if (i > 0) {
            style_operator(writer, ":", gap);
        }
        style_operand(writer, expr->elements.items[i], PRECEDENCE_CONS, i + 1 == count, GAP_FILL);
    }
    write_end(writer);
}

static void style_after_prefix(Writer *writer, const Expr *operand)
{
    style_operand(writer, operand, PRECEDENCE_PRODUCT, true, GAP_FILL);
}

static void style_before_postfix(Writer *writer, const Expr *operand)
{
    style_operand(writer, operand, PRECEDENCE_PREFIX, false, GAP_FILL);
}

// A word needs a space after it, and so do `- -x`, `& -x` and `& &x`, to stay two operators.
static bool needs_space(UnaryOperator op, const Expr *operand)
{
    if (op == UNARY_NEW || op == UNARY_DELETE) {
        return true;
    }
    if (operand->kind != EXPR_UNARY || (op != UNARY_NEGATE && op != UNARY_ADDRESS)) {
        return false;
    }
    return operand->unary.op == UNARY_NEGATE || operand->unary.op == op;
}

static void style_unary(Writer *writer, const Expr *expr)
{
    write_token(writer, unary_operator_text(expr->unary.op));
    write_gap(writer, needs_space(expr->unary.op, expr->unary.operand) ? GAP_SPACE : GAP_NONE);
    style_after_prefix(writer, expr->unary.operand);
}

static void style_cast(Writer *writer, const Expr *expr)
{
    write_token(writer, "(");
    style_type(writer, expr->cast.target);
    write_token(writer, ")");
    write_gap(writer, GAP_SPACE);
    style_after_prefix(writer, expr->cast.operand);
}

static bool is_leaf(const Expr *expr)
{
    if (expr->kind == EXPR_UNARY) {
        expr = expr->unary.operand;
    }
    return expr->kind >= EXPR_INT && expr->kind <= EXPR_NAME;
}

// Literals and names fill their lines, and larger elements get one each.
static void style_elements(Writer *writer, const Expr *expr, const char *opener, const char *closer)
{
    bool are_leaves = true;
    for (uint32_t i = 0; i < expr->elements.count; i++) {
        are_leaves &= is_leaf(expr->elements.items[i]);
    }
    Items items =
        style_open_items(writer, opener, closer, are_leaves ? GAP_FILL : GAP_BETWEEN_ITEMS);
    for (uint32_t i = 0; i < expr->elements.count; i++) {
        style_next_item(writer, &items);
        style_expression(writer, expr->elements.items[i]);
    }
    style_close_items(writer, &items);
}

// A lone argument with brackets of its own shares its lines with those of the call.
static bool is_hugged(const Call *call)
{
    if (call->arguments.count != 1 || call->arguments.items[0].label != NULL) {
        return false;
    }
    const ExprKind kind = call->arguments.items[0].value->kind;
    return kind == EXPR_LIST || kind == EXPR_TUPLE;
}

static void style_call(Writer *writer, const Call *call)
{
    style_before_postfix(writer, call->callee);
    if (is_hugged(call)) {
        write_token(writer, "(");
        style_expression(writer, call->arguments.items[0].value);
        write_token(writer, ")");
        return;
    }
    Items items = style_open_items(writer, "(", ")", GAP_BETWEEN_ITEMS);
    for (uint32_t i = 0; i < call->arguments.count; i++) {
        const Argument *argument = &call->arguments.items[i];
        style_next_item(writer, &items);
        if (argument->label != NULL) {
            write_name(writer, argument->label->name);
            style_operator(writer, "=", GAP_SPACE);
        }
        style_expression(writer, argument->value);
    }
    style_close_items(writer, &items);
}

static void style_index(Writer *writer, const Expr *pointer, const Expr *offset)
{
    style_before_postfix(writer, pointer);
    write_begin(writer);
    write_token(writer, "[");
    write_gap(writer, is_leaf(offset) ? GAP_NONE : GAP_TIGHT);
    style_expression(writer, offset);
    write_token(writer, "]");
    write_end(writer);
}

static void style_member(Writer *writer, const Member *member)
{
    write_begin(writer);
    style_before_postfix(writer, member->object);
    // A long chain may be broken, but not between a name and its first member.
    write_gap(writer, is_leaf(member->object) ? GAP_NONE : GAP_TIGHT);
    write_token(writer, member->is_arrow ? "->" : ".");
    write_name(writer, member->id.name);
    write_end(writer);
}

static void style_lambda(Writer *writer, const Function *lambda)
{
    write_begin(writer);
    write_token(writer, "\\");
    style_parameters(writer, lambda);
    if (lambda->is_expression) {
        style_operator(writer, "->", GAP_FILL);
        style_expression(writer, lambda->body->block.items[0]->value);
    } else {
        write_gap(writer, GAP_SPACE_ALIGNED);
        style_block(writer, lambda->body);
    }
    write_end(writer);
}

static void style_with_gap(Writer *writer, const Expr *expr, Gap after_operator)
{
    switch (expr->kind) {
    case EXPR_LIST:
        style_elements(writer, expr, "[", "]");
        break;
    case EXPR_TUPLE:
        style_elements(writer, expr, "(", ")");
        break;
    case EXPR_CONS:
        style_cons(writer, expr, after_operator);
        break;
    case EXPR_BINARY:
        style_binary(writer, expr, after_operator);
        break;
    case EXPR_UNARY:
        style_unary(writer, expr);
        break;
    case EXPR_CAST:
        style_cast(writer, expr);
        break;
    case EXPR_CALL:
        style_call(writer, expr->call);
        break;
    case EXPR_INDEX:
        style_index(writer, expr->index.pointer, expr->index.offset);
        break;
    case EXPR_MEMBER:
        style_member(writer, expr->member);
        break;
    case EXPR_LAMBDA:
        style_lambda(writer, expr->lambda);
        break;
    default:
        write_spelling(writer, expr->span);
        break;
    }
}

void style_expression(Writer *writer, const Expr *expr)
{
    style_with_gap(writer, expr, GAP_FILL);
}

void style_condition(Writer *writer, const Expr *condition)
{
    write_gap(writer, GAP_SPACE);
    write_token(writer, "(");
    style_with_gap(writer, condition, GAP_FILL_DEEP);
    write_token(writer, ")");
}

// Without its parentheses `(a * b) = c;` would declare b.
void style_target(Writer *writer, const Expr *target)
{
    style_after_prefix(writer, target);
}
