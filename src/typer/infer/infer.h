// Algorithm M. The expected type goes down the tree, so a mismatch is found at the smallest
// expression that is wrong. The parts call each other, so they share this header.
#ifndef TYPER_INFER_INFER_H
#define TYPER_INFER_INFER_H

#include "typer/infer/checker.h"

// ---- infer_expr.c

// Sets expr->type, and returns it. That is the error type if it is not what was expected.
Type *infer_expr(Checker *checker, Expr *expr, const Expectation *expected);

// The same where a value of any type will do.
Type *infer_value(Checker *checker, Expr *expr);

// The same where a rule of the language, which `rule` states, asks for a type.
Type *infer_by_rule(Checker *checker, Expr *expr, Type *type, const char *rule);

// NULL unless it is an Int, a Bool, a Char or a string.
Type *infer_literal(const Checker *checker, const Expr *expr);

// The type of one use of a symbol: an instance of its scheme, if it has one.
Type *infer_use(Checker *checker, Symbol *symbol, Span span, Instance **instance);

// Records that the current declaration uses one of its own group.
void infer_note_group_use(Checker *checker, Symbol *used, Instance *instance, Span span);

// ---- infer_operator.c

Type *infer_unary(Checker *checker, Expr *expr, const Expectation *expected);
Type *infer_binary(Checker *checker, Expr *expr);
Type *infer_index(Checker *checker, Expr *expr);

// The type that an expression, which has its own, points at.
Type *infer_target(Checker *checker, const Expr *pointer, const char *rule);

// ---- infer_call.c

Type *infer_call(Checker *checker, Expr *expr, const Expectation *expected);

// Matches the arguments of a call with its callee, which has its type. Arguments that have theirs
// too are only compared. Returns the type of the result.
Type *infer_arguments(Checker *checker, Expr *call, const Expectation *expected);

// ---- infer_member.c

// Sets the type of `object.name` or `object->name`, the callee of `call` unless that is NULL. False
// if that has to wait until the class is known; the type is then a fresh variable.
bool infer_member(Checker *checker, Expr *access, Expr *call);

// At the end of the group.
void infer_pending_members(Checker *checker);

// ---- infer_match.c

void infer_match(Checker *checker, Stmt *stmt);

// ---- infer_stmt.c

void infer_stmt(Checker *checker, Stmt *stmt);

// Checks the initial value of a variable that has its type.
void infer_initial_value(Checker *checker, const Symbol *variable);

// ---- infer_function.c

// Gives a function and its parameters their types, from its signature or as fresh variables.
void infer_header(Checker *checker, Symbol *function);
void infer_body(Checker *checker, Symbol *function);

// At the end of the group: a function whose end can be reached returns Void.
void infer_open_ends(Checker *checker);

#endif
