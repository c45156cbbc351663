// Needs only grow, so inside a recursive group they are passed along the uses until none changes.
#include "typer/infer/needs.h"

#include "typer/infer/mismatch.h"
#include "typer/types/unify.h"

enum {
    // What a list, a tuple or an enum passes on to its parts.
    INHERITED_NEEDS = NEED_EQUALITY | NEED_ORDER | NEED_EXACT,
    NEEDS_BARRING_OBJECTS = NEED_WORD | NEED_EQUALITY | NEED_ORDER,
};

typedef struct {
    Checker *checker;
    const Requirement *requirement;
    Symbols changed; // declarations whose needs have grown
    bool is_final;   // globals can no longer be decided
} Solver;

static Diagnostic *report_void(Checker *checker, const Requirement *requirement)
{
    Diagnostics *diagnostics = checker->diagnostics;
    const Span span = requirement->span;
    Diagnostic *error = NULL;
    if (requirement->demand == DEMAND_DEREFERENCE) {
        error = diagnostic_error(diagnostics, span, "a Void* points at no value");
        diagnostic_note(error, NO_SPAN,
                        "cast it to another pointer type first, such as '(Int*) p'");
    } else if (requirement->demand == DEMAND_USE) {
        error =
            diagnostic_error(diagnostics, span, "'%s' needs a value where this use gives it Void",
                             symbol_name(requirement->subject));
        mismatch_note_signature(checker, error, requirement->subject);
    } else {
        error = diagnostic_error(diagnostics, span, "a value is needed here, but Void has none");
        diagnostic_note(error, NO_SPAN, "Void is only for a function that returns nothing");
    }
    return error;
}

static Diagnostic *report_object(Checker *checker, const Requirement *requirement, Type *object,
                                 Needs needs)
{
    Diagnostics *diagnostics = checker->diagnostics;
    const Span span = requirement->span;
    const char *type = mismatch_type_text(checker, object);
    const char *subject = requirement->subject ? symbol_name(requirement->subject) : NULL;
    const bool is_comparison = (needs & NEED_WORD) == 0;
    Diagnostic *error = NULL;
    switch (requirement->demand) {
    case DEMAND_USE:
        error = diagnostic_error(diagnostics, span, "'%s' would %s an object of class %s%s",
                                 subject, is_comparison ? "compare" : "put", type,
                                 is_comparison ? "" : " in a list, a tuple, an enum or a closure");
        break;
    case DEMAND_CAPTURE:
        error = diagnostic_error(diagnostics, span,
                                 "'%s' is an object of class %s, so it cannot be captured", subject,
                                 type);
        break;
    case DEMAND_CAST:
        error = diagnostic_error(diagnostics, span, "nothing can be cast to the class %s", type);
        break;
    case DEMAND_MATCH:
        error =
            diagnostic_error(diagnostics, span, "an object of class %s cannot be matched", type);
        diagnostic_note(error, NO_SPAN, "match one of its members");
        return error;
    case DEMAND_COMPARISON:
        error = diagnostic_error(diagnostics, span, "objects of class %s cannot be compared", type);
        break;
    default:
        error =
            diagnostic_error(diagnostics, span,
                             "an object of class %s cannot be in a list, a tuple or an enum", type);
    }
    diagnostic_note(error, NO_SPAN,
                    is_comparison ? "compare their members, or pointers to them"
                                  : "use a pointer to it, from 'new' or '&'");
    return error;
}

static Diagnostic *report_unordered(Checker *checker, const Requirement *requirement, Type *culprit)
{
    const char *type = mismatch_type_text(checker, culprit);
    Diagnostic *error =
        requirement->demand == DEMAND_USE
            ? diagnostic_error(checker->diagnostics, requirement->span,
                               "'%s' would order values of type %s, which have no order",
                               symbol_name(requirement->subject), type)
            : diagnostic_error(checker->diagnostics, requirement->span,
                               "values of type %s have no order", type);
    diagnostic_note(error, NO_SPAN, "functions can only be compared with '==' and '!='");
    return error;
}

// Whether the code itself does the forbidden thing, rather than handle a value that came of it.
static bool is_misuse(Demand demand, const Type *culprit, Needs needs)
{
    if (culprit->kind == TYPE_VOID) {
        return demand == DEMAND_DEREFERENCE;
    }
    const bool is_inherited = (needs & ~INHERITED_NEEDS) == 0;
    return demand == DEMAND_ELEMENT || demand == DEMAND_MATCH ||
           (demand == DEMAND_COMPARISON && !is_inherited);
}

// A wrong type that inference carried to several places is one mistake, and so is one function's
// capturing of a variable, however often it names it. But two misuses of one type are two mistakes.
static bool is_new_cause(Checker *checker, const Requirement *requirement, const Type *culprit,
                         Needs needs)
{
    const MapKey cause = requirement->demand == DEMAND_CAPTURE
                             ? MAP_KEY(requirement->subject, requirement->function)
                             : MAP_KEY(unify_origin(requirement->type).start, culprit->kind);
    const bool misuses = is_misuse(requirement->demand, culprit, needs);
    bool *first_misused = map_get(&checker->reported_causes, cause);
    if (cause.first != 0 && first_misused != NULL) {
        return *first_misused && misuses;
    }
    first_misused = ARENA_NEW(checker->arena, bool);
    *first_misused = misuses;
    map_put(checker->arena, &checker->reported_causes, cause, first_misused);
    return true;
}

static bool breaks_a_need(const Type *type, Needs needs)
{
    switch (type->kind) {
    case TYPE_VOID:
        return (needs & NEED_VALUE) != 0;
    case TYPE_CLASS:
        return (needs & NEEDS_BARRING_OBJECTS) != 0;
    case TYPE_FUNCTION:
        return (needs & NEED_ORDER) != 0;
    case TYPE_ENUM:
        return (needs & NEED_ORDER) != 0 && definition_of(type->symbol)->holds_function;
    default:
        return false;
    }
}

// Returns the error, or NULL if none is shown.
static NOINLINE Diagnostic *report(Checker *checker, const Requirement *requirement, Type *culprit,
                                   Needs needs)
{
    if (!is_new_cause(checker, requirement, culprit, needs)) {
        return NULL;
    }
    return culprit->kind == TYPE_VOID    ? report_void(checker, requirement)
           : culprit->kind == TYPE_CLASS ? report_object(checker, requirement, culprit, needs)
                                         : report_unordered(checker, requirement, culprit);
}

// Whether the needs cannot concern anything inside the type.
static bool is_settled(const Type *type, Needs needs)
{
    switch (type->kind) {
    case TYPE_VARIABLE:
        return needs == 0 && type->name != NULL;
    case TYPE_CLASS:
        return type->level == LEVEL_GROUND;
    case TYPE_LIST:
    case TYPE_TUPLE:
    case TYPE_ENUM:
        return (needs & (type->level == LEVEL_GROUND ? NEED_ORDER : INHERITED_NEEDS)) == 0;
    default:
        return true;
    }
}

Type *needs_require(Checker *checker, Type *type, Needs needs, Demand demand, Span span,
                    const Symbol *subject)
{
    Type *resolved = type_resolve(type);
    const Requirement requirement = {type,    needs,          demand,           span,
                                     subject, checker->owner, checker->function};
    // Whether an enum holds a function is only known at the end of its group.
    if (resolved->kind != TYPE_ENUM && breaks_a_need(resolved, needs)) {
        report(checker, &requirement, resolved, needs);
        return checker->types.error;
    }
    if (!is_settled(resolved, needs)) {
        VECTOR_PUSH(checker->arena, &checker->requirements, requirement);
    }
    return type;
}

void needs_require_of_use(Checker *checker, const Symbol *used, const Instance *instance, Span span)
{
    // Any other declaration might copy or destroy an object of the type that it is given.
    if (used->details->primitive == PRIMITIVE_NULL_POINTER) {
        return;
    }
    const Scheme *scheme = &used->details->scheme;
    for (uint32_t i = 0; i < scheme->count; i++) {
        needs_require(checker, instance->arguments[i], scheme->needs[i], DEMAND_USE, span, used);
    }
}

static void solve_variable(Solver *solver, Type *variable, Needs needs)
{
    Symbol *owner = solver->requirement->owner;
    if (variable->level == LEVEL_GLOBAL && !solver->is_final && (needs & ~NEED_EXACT) != 0) {
        Requirement later = *solver->requirement;
        later.type = variable;
        later.needs = needs;
        VECTOR_PUSH(solver->checker->arena, &solver->checker->global_requirements, later);
    }
    const Scheme *scheme = &owner->details->scheme;
    for (uint32_t i = 0; variable->level == LEVEL_GENERIC && i < scheme->count; i++) {
        if (scheme->variables[i] == variable && (needs & ~scheme->needs[i]) != 0) {
            scheme->needs[i] |= needs;
            if (!definition_of(owner)->is_queued) {
                definition_of(owner)->is_queued = true;
                VECTOR_PUSH(solver->checker->arena, &solver->changed, owner);
            }
        }
    }
}

// Code that has an object in hand may copy or destroy it, which can depend on any type argument of
// its class. So those are needed exactly, whatever is needed of the object.
static bool solve_type(Solver *solver, Type *type, Needs needs, uint32_t depth)
{
    if (breaks_a_need(type, needs)) {
        Diagnostic *error = report(solver->checker, solver->requirement, type, needs);
        if (solver->is_final) {
            diagnostic_note(error, unify_origin(solver->requirement->type),
                            "the type is that of a global, and this later use decides it");
        }
        return false;
    }
    if (type->kind == TYPE_VARIABLE) {
        solve_variable(solver, type, needs);
        return true;
    }
    if (is_settled(type, needs) || !type_walk_enter(&solver->checker->types, type, depth)) {
        return true;
    }
    for (uint32_t i = 0; i < type->part_count; i++) {
        const bool is_element = type->kind == TYPE_ENUM ? definition_of(type->symbol)->holds[i]
                                                        : type->kind != TYPE_CLASS;
        // An object among the elements is reported where it is put there.
        const bool inherits = is_element && type_part(type, i)->kind != TYPE_CLASS;
        const Needs inherited = inherits ? needs & INHERITED_NEEDS : NEED_EXACT;
        if (!solve_type(solver, type_part(type, i), inherited, depth + 1)) {
            return false;
        }
    }
    return true;
}

static void solve(Solver *solver, const Requirement *requirement)
{
    solver->requirement = requirement;
    type_walk_start(&solver->checker->types);
    solve_type(solver, type_resolve(requirement->type), requirement->needs, 0);
    mismatch_check_overflow(solver->checker, requirement->span);
}

static void solve_use(Solver *solver, const GroupUse *use)
{
    const Scheme *scheme = &use->used->details->scheme;
    for (uint32_t i = 0; i < scheme->count; i++) {
        const Requirement requirement = {instance_argument(use->instance, scheme, i),
                                         scheme->needs[i],
                                         DEMAND_USE,
                                         use->span,
                                         use->used,
                                         use->user,
                                         use->user};
        solve(solver, &requirement);
    }
    solver->requirement = NULL;
}

void needs_solve_group(Checker *checker)
{
    Solver solver = {.checker = checker};
    for (uint32_t i = 0; i < checker->requirements.count; i++) {
        solve(&solver, &checker->requirements.items[i]);
    }
    for (uint32_t i = 0; i < checker->group_uses.count; i++) {
        solve_use(&solver, checker->group_uses.items[i]);
    }
    while (solver.changed.count > 0) {
        Definition *changed = definition_of(VECTOR_POP(&solver.changed));
        changed->is_queued = false;
        for (const GroupUse *use = changed->uses; use != NULL; use = use->next) {
            solve_use(&solver, use);
        }
    }
    checker->requirements.count = 0;
}

void needs_solve_globals(Checker *checker)
{
    Solver solver = {.checker = checker, .is_final = true};
    for (uint32_t i = 0; i < checker->global_requirements.count; i++) {
        solve(&solver, &checker->global_requirements.items[i]);
    }
}
