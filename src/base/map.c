// Open addressing with linear probing, in a table that is at most half full.
#include "base/map.h"

enum {
    SMALLEST_CAPACITY = 8
};

typedef struct MapEntry {
    MapKey key;
    void *value;
} MapEntry;

// The entry with this key, or the free one where it belongs.
static MapEntry *find_entry(const Map *map, MapKey key)
{
    const uint64_t golden_ratio = UINT64_C(0x9E3779B97F4A7C15);
    const uint64_t hash = (key.first * golden_ratio + key.second) * golden_ratio;
    for (size_t index = (size_t)(hash >> 32);; index++) {
        MapEntry *entry = &map->entries[index & (map->capacity - 1)];
        if (entry->value == NULL ||
            (entry->key.first == key.first && entry->key.second == key.second)) {
            return entry;
        }
    }
}

static void enlarge(Arena *arena, Map *map)
{
    const Map old = *map;
    map->capacity = old.capacity ? 2 * old.capacity : SMALLEST_CAPACITY;
    map->entries = ARENA_ARRAY(arena, MapEntry, map->capacity);
    for (size_t i = 0; i < old.capacity; i++) {
        if (old.entries[i].value != NULL) {
            *find_entry(map, old.entries[i].key) = old.entries[i];
        }
    }
}

void *map_get(const Map *map, MapKey key)
{
    return map->count == 0 ? NULL : find_entry(map, key)->value;
}

void map_put(Arena *arena, Map *map, MapKey key, void *value)
{
    if (2 * map->count >= map->capacity) {
        enlarge(arena, map);
    }
    MapEntry *entry = find_entry(map, key);
    map->count += entry->value == NULL;
    *entry = (MapEntry){key, value};
}
