// Interned names: equal text is one Name, so names compare by address and index dense tables.
#ifndef BASE_NAME_H
#define BASE_NAME_H

#include "base/vector.h"

#include <stdbool.h>

typedef struct Name {
    uint32_t id; // its index in NameTable.names
    uint32_t length;
    char text[]; // with a closing NUL
} Name;

// Start one with `NameTable table = {.arena = arena};`.
typedef struct {
    Arena *arena;
    VECTOR(const Name *) names;
    struct NameSlot *slots;
    uint32_t slot_count;
} NameTable;

const Name *name_intern(NameTable *table, const char *text, size_t length);
const Name *name_intern_text(NameTable *table, const char *text);

bool name_is(const Name *name, const char *text);
bool name_is_capitalised(const Name *name);

// Whether it starts with two underscores, as the names inside the library do.
bool name_is_internal(const Name *name);

#endif
