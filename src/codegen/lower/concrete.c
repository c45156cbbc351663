// Each node of a type is translated once for each environment, so sharing is kept.
#include "codegen/lower/concrete.h"

Concrete *concrete_plain(Lowering *lowering, TypeKind kind)
{
    Concrete **plain = &lowering->plain_types[kind];
    if (*plain == NULL) {
        *plain = ARENA_NEW(lowering->arena, Concrete);
        (*plain)->kind = kind;
    }
    return *plain;
}

static Concrete *intern(Lowering *lowering, const Type *type, Concrete **parts)
{
    KeyNode *key =
        lowering_key(lowering, lowering_key(lowering, NULL, type->kind), (uintptr_t)type->symbol);
    uint32_t depth = 0;
    for (uint32_t i = 0; i < type->part_count; i++) {
        key = lowering_key(lowering, key, (uintptr_t)parts[i]);
        depth = parts[i]->depth >= depth ? parts[i]->depth + 1 : depth;
    }
    if (key->value == NULL) {
        Concrete *concrete = ARENA_NEW(lowering->arena, Concrete);
        *concrete = (Concrete){type->kind, depth, type->part_count, type->symbol, parts, NULL};
        key->value = concrete;
    }
    return key->value;
}

static Concrete *look_up(Lowering *lowering, const Type *variable, const Environment *environment)
{
    for (uint32_t i = 0; i < environment->count; i++) {
        if (type_resolve(environment->variables[i]) == variable) {
            return environment->arguments[i];
        }
    }
    return concrete_plain(lowering, TYPE_INT);
}

static Concrete *translate(Lowering *lowering, const Type *type, const Environment *environment,
                           uint32_t depth)
{
    if (type->kind == TYPE_VARIABLE) {
        return look_up(lowering, type, environment);
    }
    if (type->kind != TYPE_LIST && type->kind != TYPE_TUPLE && type->symbol == NULL) {
        return concrete_plain(lowering, type->kind);
    }
    const MapKey key = MAP_KEY(type, type->level >= LEVEL_GROUP ? environment->arguments : NULL);
    Concrete *concrete = map_get(&lowering->concrete_types, key);
    if (concrete != NULL) {
        return concrete;
    }
    Concrete **parts = ARENA_ARRAY(lowering->arena, Concrete *, type->part_count);
    for (uint32_t i = 0; i < type->part_count; i++) {
        parts[i] = depth < TYPE_MOST_DEPTH
                       ? translate(lowering, type_part(type, i), environment, depth + 1)
                       : concrete_plain(lowering, TYPE_INT);
    }
    concrete = intern(lowering, type, parts);
    if (depth >= TYPE_MOST_DEPTH || concrete->depth > TYPE_MOST_DEPTH) {
        lowering_fail(lowering, "this needs code for a type that is more than %d levels deep",
                      TYPE_MOST_DEPTH);
    }
    map_put(lowering->arena, &lowering->concrete_types, key, concrete);
    return concrete;
}

Concrete *concrete_of(Lowering *lowering, Type *type, const Environment *environment)
{
    return translate(lowering, type_resolve(type), environment, 0);
}

static bool is_word(TypeKind kind)
{
    return kind != TYPE_CLASS && kind != TYPE_VOID && kind != TYPE_VARIABLE;
}

Concrete *concrete_outline(Lowering *lowering, Type *type, const Environment *environment)
{
    if (!is_word(type_resolve(type)->kind)) {
        Concrete *concrete = concrete_of(lowering, type, environment);
        if (!is_word(concrete->kind)) {
            return concrete;
        }
    }
    return concrete_plain(lowering, TYPE_INT);
}

Environment concrete_environment(const Concrete *type)
{
    return (Environment){type->part_count, type->symbol->details->declared_type->parts,
                         type->parts};
}
