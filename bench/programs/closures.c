// The twin of closures.spl. A closure is a function pointer with what it captures.
#include "allocate.h"

#include <stdio.h>

typedef enum {
    NUMBER,
    VARIABLE,
    ADD,
    MULTIPLY,
} Kind;

typedef struct Expression Expression;
struct Expression {
    Kind kind;
    int value;
    Expression *a;
    Expression *b;
};

typedef struct Closure Closure;
typedef int Code(const Closure *self, int x);
struct Closure {
    Code *code;
    int value;
    Closure *left;
    Closure *right;
};

static Expression *build(int depth, int n)
{
    Expression *expression = allocate(sizeof *expression);
    if (depth == 0) {
        *expression = (Expression){.kind = n % 3 == 0 ? VARIABLE : NUMBER, .value = n % 10};
    } else if (n % 2 == 0) {
        *expression = (Expression){ADD, 0, build(depth - 1, n + 1), build(depth - 1, n + 4)};
    } else {
        *expression = (Expression){MULTIPLY, 0, build(depth - 1, n + 3), build(depth - 1, n + 2)};
    }
    return expression;
}

static int evaluate(const Expression *expression, int x)
{
    switch (expression->kind) {
    case NUMBER:
        return expression->value;
    case VARIABLE:
        return x;
    case ADD:
        return (evaluate(expression->a, x) + evaluate(expression->b, x)) % 10007;
    default:
        return evaluate(expression->a, x) * evaluate(expression->b, x) % 10007;
    }
}

static int call(const Closure *closure, int x)
{
    return closure->code(closure, x);
}

static int run_number(const Closure *self, int x)
{
    (void)x;
    return self->value;
}

static int run_variable(const Closure *self, int x)
{
    (void)self;
    return x;
}

static int run_add(const Closure *self, int x)
{
    return (call(self->left, x) + call(self->right, x)) % 10007;
}

static int run_multiply(const Closure *self, int x)
{
    return call(self->left, x) * call(self->right, x) % 10007;
}

static Closure *compile(const Expression *expression)
{
    static Code *const codes[] = {run_number, run_variable, run_add, run_multiply};
    Closure *closure = allocate(sizeof *closure);
    *closure = (Closure){.code = codes[expression->kind], .value = expression->value};
    if (expression->a != NULL) {
        closure->left = compile(expression->a);
        closure->right = compile(expression->b);
    }
    return closure;
}

static void destroy(Closure *closure)
{
    if (closure != NULL) {
        destroy(closure->left);
        destroy(closure->right);
        free(closure);
    }
}

int main(void)
{
    static const Expression *expression;
    expression = build(9, 0);
    int walked = 0;
    int called = 0;
    for (int round = 0; round < 600; round++) {
        Closure *function = compile(expression);
        for (int x = round; x < round + 5; x++) {
            walked += evaluate(expression, x);
            called += call(function, x + 1);
        }
        destroy(function);
    }
    printf("%d\n%d\n", walked, called);
    return 0;
}
