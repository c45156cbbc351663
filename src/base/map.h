// A hash table from a pair of words, usually pointers, to a pointer. A zeroed Map is empty.
// It cannot be listed, so no output ever depends on an address.
#ifndef BASE_MAP_H
#define BASE_MAP_H

#include "base/arena.h"

#include <stdint.h>

typedef struct {
    uintptr_t first;
    uintptr_t second;
} MapKey;

#define MAP_KEY(first, second) ((MapKey){(uintptr_t)(first), (uintptr_t)(second)})

typedef struct {
    struct MapEntry *entries;
    size_t count;
    size_t capacity;
} Map;

// NULL if the key is absent.
void *map_get(const Map *map, MapKey key);

// Adds or replaces. The value is not NULL.
void map_put(Arena *arena, Map *map, MapKey key, void *value);

#endif
