// Each walk stops at nodes whose level shows that they hold nothing to generalise or replace, and
// visits the others once. Substitution keeps the sharing of the original.
#include "typer/types/scheme.h"

static void collect(TypeStore *store, Type *type, Types *found, bool quantify, uint32_t depth)
{
    if (type->level < LEVEL_GROUP || !type_walk_enter(store, type, depth)) {
        return;
    }
    if (type->kind == TYPE_VARIABLE || type_is_open_class(type)) {
        VECTOR_PUSH(store->arena, found, type);
        type->level = quantify ? LEVEL_GENERIC : type->level;
        return;
    }
    for (uint32_t i = 0; i < type->part_count; i++) {
        collect(store, type_part(type, i), found, quantify, depth + 1);
    }
    type_finish(type);
}

void scheme_collect(TypeStore *store, Type *type, Types *found)
{
    collect(store, type_resolve(type), found, false, 0);
}

void scheme_generalise(TypeStore *store, Type *type, Types *variables)
{
    collect(store, type_resolve(type), variables, true, 0);
}

Scheme scheme_create(TypeStore *store, const Types *variables)
{
    if (variables->count == 0) {
        return (Scheme){0};
    }
    const Scheme scheme = {variables->count, ARENA_ARRAY(store->arena, Type *, variables->count),
                           ARENA_ARRAY(store->arena, Needs, variables->count)};
    memcpy(scheme.variables, variables->items, variables->count * sizeof(Type *));
    return scheme;
}

Instance *scheme_instantiate(TypeStore *store, const Scheme *scheme)
{
    if (scheme->count == 0) {
        return NULL;
    }
    Instance *instance = ARENA_NEW(store->arena, Instance);
    *instance = (Instance){scheme->count, scheme->variables,
                           ARENA_ARRAY(store->arena, Type *, scheme->count)};
    for (uint32_t i = 0; i < scheme->count; i++) {
        instance->arguments[i] = type_variable(store, LEVEL_GROUP);
    }
    return instance;
}

// A part that does not change is returned as it came, unresolved, so that it keeps its origin.
static Type *substitute(TypeStore *store, Type *original, uint32_t depth)
{
    Type *type = type_resolve(original);
    if (type->level < LEVEL_GROUP) {
        return original;
    }
    if (type->visit != store->walk) {
        if (!type_walk_enter(store, type, depth)) {
            return store->error;
        }
        Type *copy = NULL;
        for (uint32_t i = 0; i < type->part_count; i++) {
            Type *part = substitute(store, type->parts[i], depth + 1);
            if (part != type->parts[i] && copy == NULL) {
                copy = type_start(store, type->kind, type->part_count);
                copy->symbol = type->symbol;
                memcpy(copy->parts, type->parts, type->part_count * sizeof(Type *));
            }
            if (copy != NULL) {
                copy->parts[i] = part;
            }
        }
        type->image = copy != NULL ? type_finish(copy) : NULL;
    }
    return type->image != NULL ? type->image : original;
}

Type *scheme_substitute(TypeStore *store, Type *type, const Instance *instance)
{
    if (instance == NULL) {
        return type;
    }
    type_walk_start(store);
    for (uint32_t i = 0; i < instance->count; i++) {
        Type *variable = type_resolve(instance->variables[i]);
        variable->visit = store->walk;
        variable->image = instance->arguments[i];
    }
    Type *result = substitute(store, type, 0);
    return store->nodes_left == 0 ? store->error : result;
}
