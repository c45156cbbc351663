// An open class has had one instance all through its group, and what was assumed meanwhile must now
// be made true: that a global holds only one instance, that type arguments written after the class
// name that same instance, and that no use chose its own type for a variable that ended up in a
// member.
#include "typer/infer/open_classes.h"

#include "typer/infer/annotation.h"
#include "typer/infer/mismatch.h"
#include "typer/types/scheme.h"
#include "typer/types/unify.h"

static Type *member_type(const Symbol *class_symbol, uint32_t index)
{
    return class_symbol->class_decl->members.items[index]->id.symbol->type;
}

// Those that it lists, then the variables left in its members and in the open classes among them.
static Types parameters_of(Checker *checker, const Symbol *class_symbol)
{
    TypeStore *types = &checker->types;
    const Types *named = &definition_of(class_symbol)->named_variables;
    const uint32_t listed = class_symbol->class_decl->type_parameters.count;
    Types found = {0};
    Types parameters = {0};
    type_walk_start(types);
    for (uint32_t i = 0; i < listed && i < named->count; i++) {
        scheme_collect(types, named->items[i], &found);
    }
    scheme_collect(types, class_symbol->details->declared_type, &found);
    for (uint32_t next = 0; next < found.count; next++) {
        Type *type = found.items[next];
        if (type->kind == TYPE_VARIABLE) {
            VECTOR_PUSH(checker->arena, &parameters, type);
            continue;
        }
        for (uint32_t i = 0; i < type->symbol->class_decl->members.count; i++) {
            scheme_collect(types, member_type(type->symbol, i), &found);
        }
    }
    mismatch_check_overflow(checker, class_symbol->id->span);
    return parameters;
}

static void make_members_global(Checker *checker, const Symbol *class_symbol)
{
    const Types *named = &definition_of(class_symbol)->named_variables;
    const Type *escaping = named->count > 0 ? named->items[0] : NULL;
    for (uint32_t i = 0; i < class_symbol->class_decl->members.count && escaping == NULL; i++) {
        escaping = unify_make_global(&checker->types, member_type(class_symbol, i));
    }
    if (escaping != NULL) {
        Diagnostic *error = diagnostic_error(
            checker->diagnostics, class_symbol->id->span,
            "'%s' cannot be generic in '%s', as it uses a global or an enum that holds one",
            symbol_name(class_symbol), escaping->name->text);
        diagnostic_note(error, NO_SPAN, "write out the whole type of each of its members");
    }
}

// Returns whether it changed anything, as each of these steps may give the others more to do.
static bool fix_classes_held_by_globals(Checker *checker, const Symbols *open, Map *fixed)
{
    bool has_changed = false;
    for (uint32_t i = 0; i < open->count; i++) {
        Symbol *symbol = open->items[i];
        if (symbol->details->declared_type->level == LEVEL_GLOBAL &&
            map_get(fixed, MAP_KEY(symbol, 0)) == NULL) {
            map_put(checker->arena, fixed, MAP_KEY(symbol, 0), symbol);
            make_members_global(checker, symbol);
            has_changed = true;
        }
    }
    return has_changed;
}

static void require_same_instance(Checker *checker, Type *parameter, Type *argument, Span span)
{
    const Expectation expected = {
        parameter, REASON_RULE,
        .text = "a class whose member types are inferred has one instance inside its own group"};
    mismatch_check(checker, &expected, argument, span, NULL);
}

static bool apply_written_arguments(Checker *checker)
{
    const uint32_t count = checker->pending_arguments.count;
    for (uint32_t i = 0; i < count; i++) {
        const PendingArguments *pending = &checker->pending_arguments.items[i];
        const Types parameters = parameters_of(checker, pending->class_symbol);
        if (annotation_check_count(checker, pending->class_symbol, parameters.count,
                                   pending->arguments.count, pending->span)) {
            for (uint32_t j = 0; j < parameters.count; j++) {
                require_same_instance(checker, parameters.items[j], pending->arguments.items[j],
                                      pending->span);
            }
        }
    }
    checker->pending_arguments.count = 0;
    return count > 0;
}

static bool tie_uses_to_members(Checker *checker, const Symbols *open)
{
    Map in_members = {0};
    for (uint32_t i = 0; i < open->count; i++) {
        const Types parameters = parameters_of(checker, open->items[i]);
        for (uint32_t j = 0; j < parameters.count; j++) {
            map_put(checker->arena, &in_members, MAP_KEY(parameters.items[j], 0), checker);
        }
    }
    bool has_changed = false;
    for (uint32_t i = 0; i < checker->group_uses.count; i++) {
        const GroupUse *use = checker->group_uses.items[i];
        for (uint32_t j = 0; use->instance != NULL && j < use->instance->count; j++) {
            Type *variable = type_resolve(use->instance->variables[j]);
            Type **argument = &use->instance->arguments[j];
            if (type_resolve(*argument) != variable && map_get(&in_members, MAP_KEY(variable, 0))) {
                require_same_instance(checker, variable, *argument, use->span);
                *argument = variable;
                has_changed = true;
            }
        }
    }
    return has_changed;
}

static Symbols find_open(Checker *checker, const Group *group)
{
    Symbols open = {0};
    for (uint32_t i = 0; i < group->count; i++) {
        Symbol *symbol = group->items[i];
        if (symbol->kind == SYMBOL_CLASS && type_is_open_class(symbol->details->declared_type)) {
            VECTOR_PUSH(checker->arena, &open, symbol);
        }
    }
    return open;
}

void open_classes_tie_uses(Checker *checker, const Group *group)
{
    const Symbols open = find_open(checker, group);
    bool has_changed = open.count > 0;
    while (has_changed) {
        has_changed = tie_uses_to_members(checker, &open);
    }
}

void open_classes_close(Checker *checker, const Group *group)
{
    const Symbols open = find_open(checker, group);
    if (open.count == 0) {
        return;
    }
    Map fixed = {0};
    bool has_changed = true;
    while (has_changed) {
        has_changed = fix_classes_held_by_globals(checker, &open, &fixed) ||
                      tie_uses_to_members(checker, &open) || apply_written_arguments(checker);
    }
    // All are found before any class is closed, since finding them looks through open ones.
    Types *parameters = ARENA_ARRAY(checker->arena, Types, open.count);
    for (uint32_t i = 0; i < open.count; i++) {
        parameters[i] = parameters_of(checker, open.items[i]);
    }
    for (uint32_t i = 0; i < open.count; i++) {
        Type *type = open.items[i]->details->declared_type;
        type->parts = parameters[i].items;
        type->part_count = parameters[i].count;
        type_finish(type);
    }
}
