// Whole nodes are linked once their parts are equal, not only variables. A node that is shared is
// then unified once, and the work is bounded by the graph rather than by the tree it unfolds to.
#include "typer/types/unify.h"

#include "typer/symbol.h"

typedef struct {
    TypeStore *store;
    Span place;
    Clash clash;
    uint32_t pair_count;
    // An error fits every type without being equal to it, so the nodes above one are not linked.
    bool met_error;
} Unifier;

// Lowers the variables of a type to `level`, and looks for `sought` on the way: the occurs check.
static bool adjust(Unifier *unifier, Type *type, Level level, const Type *sought, uint32_t depth)
{
    if (type == sought) {
        unifier->clash.kind = CLASH_INFINITE;
        return false;
    }
    if (type->level < level || !type_walk_enter(unifier->store, type, depth)) {
        return true;
    }
    if (type->kind == TYPE_VARIABLE || type_is_open_class(type)) {
        if (type->name != NULL && type->level > level && type->symbol->kind != SYMBOL_GLOBAL) {
            unifier->clash.kind = CLASH_ESCAPE;
            unifier->clash.escaping = type;
            return false;
        }
        type->level = level;
        return true;
    }
    for (uint32_t i = 0; i < type->part_count; i++) {
        if (!adjust(unifier, type_part(type, i), level, sought, depth + 1)) {
            return false;
        }
    }
    type_finish(type);
    return true;
}

static bool bind(Unifier *unifier, Type *variable, Type *type)
{
    if (type->level >= variable->level) {
        type_walk_start(unifier->store);
        if (!adjust(unifier, type, variable->level, variable, 0)) {
            return false;
        }
        // An occurs check that gave up proves nothing, and a cycle must never be made.
        type = unifier->store->nodes_left == 0 ? unifier->store->error : type;
    }
    variable->link = type;
    if (variable->name == NULL) {
        variable->origin = unifier->place;
    }
    return true;
}

static bool is_class_of(const Symbol *owner, const Symbol *method)
{
    return method->kind == SYMBOL_METHOD && method->owner == owner;
}

// Named variables of one declaration must stay distinct. Those of different declarations may turn
// out to be the same, as when two methods put their argument in one member.
static bool join_named_variables(Unifier *unifier, Type *a, Type *b)
{
    if (a->symbol == b->symbol || is_class_of(a->symbol, b->symbol) ||
        is_class_of(b->symbol, a->symbol)) {
        return false;
    }
    const bool keep_a =
        a->level != b->level ? a->level < b->level : a->symbol->kind == SYMBOL_CLASS;
    if (a->level != b->level) {
        Type *higher = keep_a ? b : a;
        type_walk_start(unifier->store);
        if (!adjust(unifier, higher, LEVEL_GLOBAL, NULL, 0)) {
            return false;
        }
    }
    return keep_a ? bind(unifier, b, a) : bind(unifier, a, b);
}

// A part that is a variable remembers where it was decided, so a node that has one is kept.
static void join_equal_nodes(Type *a, Type *b)
{
    const bool keep_b =
        b->part_count > 0 && type_is_flexible(b->parts[0]) && !type_is_flexible(a->parts[0]);
    Type *kept = keep_b ? b : a;
    (keep_b ? a : b)->link = kept;
    type_finish(kept);
}

static bool unify_at(Unifier *unifier, Type *expected, Type *found, uint32_t depth)
{
    Type *a = type_resolve(expected);
    Type *b = type_resolve(found);
    if (a == b) {
        return true;
    }
    unifier->clash = (Clash){CLASH_DIFFERENT, expected, found, NULL};
    if (type_is_flexible(a) || type_is_flexible(b)) {
        return type_is_flexible(a) ? bind(unifier, a, b) : bind(unifier, b, a);
    }
    if (a->kind == TYPE_ERROR || b->kind == TYPE_ERROR) {
        unifier->met_error = true;
        return true;
    }
    if (a->kind == TYPE_VARIABLE && b->kind == TYPE_VARIABLE) {
        return join_named_variables(unifier, a, b);
    }
    if (a->kind != b->kind || a->symbol != b->symbol || a->part_count != b->part_count) {
        return false;
    }
    if (depth > TYPE_MOST_DEPTH || ++unifier->pair_count > TYPE_MOST_NODES) {
        unifier->store->overflowed |= !unifier->met_error;
        unifier->met_error = true;
        return true;
    }
    for (uint32_t i = 0; i < a->part_count; i++) {
        if (!unify_at(unifier, a->parts[i], b->parts[i], depth + 1)) {
            return false;
        }
    }
    if (!unifier->met_error && !unifier->store->overflowed) {
        join_equal_nodes(a, b);
    }
    return true;
}

Clash unify(TypeStore *store, Type *expected, Type *found, Span place)
{
    Unifier unifier = {.store = store, .place = place};
    return unify_at(&unifier, expected, found, 0) ? (Clash){.kind = CLASH_NONE} : unifier.clash;
}

Type *unify_make_global(TypeStore *store, Type *type)
{
    Unifier unifier = {.store = store};
    type_walk_start(store);
    adjust(&unifier, type_resolve(type), LEVEL_GLOBAL, NULL, 0);
    return unifier.clash.escaping;
}

Span unify_origin(Type *type)
{
    const Type *resolved = type_resolve(type);
    return type_is_flexible(type) && resolved->kind != TYPE_VARIABLE ? type->origin : NO_SPAN;
}
