// A node and its parts are one allocation.
#include "typer/types/type_store.h"

TypeStore type_store_create(Arena *arena)
{
    TypeStore store = {.arena = arena};
    store.error = type_start(&store, TYPE_ERROR, 0);
    store.integer = type_start(&store, TYPE_INT, 0);
    store.boolean = type_start(&store, TYPE_BOOL, 0);
    store.character = type_start(&store, TYPE_CHAR, 0);
    store.nothing = type_start(&store, TYPE_VOID, 0);
    store.text = type_list(&store, store.character);
    return store;
}

Type *type_start(TypeStore *store, TypeKind kind, uint32_t part_count)
{
    Type *type = arena_allocate(store->arena, sizeof(Type) + part_count * sizeof(Type *));
    type->kind = kind;
    type->part_count = part_count;
    type->parts = (Type **)(type + 1);
    return type;
}

Type *type_finish(Type *type)
{
    type->level = LEVEL_GROUND;
    for (uint32_t i = 0; i < type->part_count; i++) {
        const Level level = type_part(type, i)->level;
        type->level = level > type->level ? level : type->level;
    }
    return type;
}

Type *type_variable(TypeStore *store, Level level)
{
    Type *variable = type_start(store, TYPE_VARIABLE, 0);
    variable->level = level;
    return variable;
}

static Type *wrap(TypeStore *store, TypeKind kind, Type *part)
{
    Type *type = type_start(store, kind, 1);
    type->parts[0] = part;
    return type_finish(type);
}

Type *type_list(TypeStore *store, Type *element)
{
    return wrap(store, TYPE_LIST, element);
}

Type *type_pointer(TypeStore *store, Type *target)
{
    return wrap(store, TYPE_POINTER, target);
}

Type *type_tuple(TypeStore *store, Type *first, Type *second)
{
    Type *type = type_start(store, TYPE_TUPLE, 2);
    type->parts[0] = first;
    type->parts[1] = second;
    return type_finish(type);
}

void type_walk_start(TypeStore *store)
{
    store->walk++;
    store->nodes_left = TYPE_MOST_NODES;
}

bool type_walk_may_go_on(TypeStore *store, uint32_t depth)
{
    if (depth > TYPE_MOST_DEPTH || store->nodes_left == 0) {
        store->nodes_left = 0;
        store->overflowed = true;
        return false;
    }
    store->nodes_left--;
    return true;
}

bool type_walk_enter(TypeStore *store, Type *resolved, uint32_t depth)
{
    if (resolved->visit == store->walk || !type_walk_may_go_on(store, depth)) {
        return false;
    }
    resolved->visit = store->walk;
    return true;
}
