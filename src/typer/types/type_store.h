// Makes types, and keeps the state that walks over them share.
#ifndef TYPER_TYPES_TYPE_STORE_H
#define TYPER_TYPES_TYPE_STORE_H

#include "typer/type.h"

typedef struct {
    Arena *arena;
    Type *error;
    Type *integer;
    Type *boolean;
    Type *character;
    Type *nothing; // Void
    Type *text;    // [Char]

    // The walk under way. No walk starts another.
    uint32_t walk;
    uint32_t nodes_left;
    // A walk gave up on a type past the limits. Whoever reports that clears it.
    bool overflowed;
} TypeStore;

TypeStore type_store_create(Arena *arena);

Type *type_variable(TypeStore *store, Level level);
Type *type_list(TypeStore *store, Type *element);
Type *type_pointer(TypeStore *store, Type *target);
Type *type_tuple(TypeStore *store, Type *first, Type *second);

// A node whose parts the caller sets, and then passes to type_finish.
Type *type_start(TypeStore *store, TypeKind kind, uint32_t part_count);
Type *type_finish(Type *type);

// A variable that may still become anything, as opposed to one that the user named.
static inline bool type_is_flexible(const Type *resolved)
{
    return resolved->kind == TYPE_VARIABLE && resolved->name == NULL;
}

// A class whose type parameters are not known until its group has been typed. Until then this one
// node stands for the class everywhere.
static inline bool type_is_open_class(const Type *resolved)
{
    return resolved->kind == TYPE_CLASS && resolved->part_count == 0 &&
           resolved->level != LEVEL_GROUND;
}

void type_walk_start(TypeStore *store);

// Counts a node against the limits. False once the walk must give up.
bool type_walk_may_go_on(TypeStore *store, uint32_t depth);

// Marks a node. False if this walk has been there, or must give up.
bool type_walk_enter(TypeStore *store, Type *resolved, uint32_t depth);

#endif
