// An open-addressed table of hashes and ids. A probe reads a name only when the hash is equal.
#include "base/name.h"

#include "base/unicode.h"
#include "base/utf8.h"

#include <string.h>

enum {
    FIRST_SLOT_COUNT = 1024
};

typedef struct NameSlot {
    uint32_t hash;
    uint32_t id_plus_one; // 0 in a free slot
} NameSlot;

// FNV-1a.
static uint32_t hash_text(const char *text, size_t length)
{
    uint32_t hash = 2166136261U;
    for (size_t i = 0; i < length; i++) {
        hash = (hash ^ (unsigned char)text[i]) * 16777619U;
    }
    return hash ^ hash >> 15;
}

static void enlarge(NameTable *table)
{
    const uint32_t count = table->slot_count ? 2 * table->slot_count : FIRST_SLOT_COUNT;
    NameSlot *slots = ARENA_ARRAY(table->arena, NameSlot, count);
    for (uint32_t i = 0; i < table->slot_count; i++) {
        if (table->slots[i].id_plus_one != 0) {
            uint32_t index = table->slots[i].hash & (count - 1);
            while (slots[index].id_plus_one != 0) {
                index = (index + 1) & (count - 1);
            }
            slots[index] = table->slots[i];
        }
    }
    table->slots = slots;
    table->slot_count = count;
}

static const Name *add_name(NameTable *table, const char *text, size_t length)
{
    Name *name = arena_allocate(table->arena, sizeof(Name) + length + 1);
    name->id = table->names.count;
    name->length = (uint32_t)length;
    memcpy(name->text, text, length);
    VECTOR_PUSH(table->arena, &table->names, name);
    return name;
}

const Name *name_intern(NameTable *table, const char *text, size_t length)
{
    if (2 * table->names.count >= table->slot_count) {
        enlarge(table);
    }
    const uint32_t hash = hash_text(text, length);
    for (uint32_t index = hash;; index++) {
        NameSlot *slot = &table->slots[index & (table->slot_count - 1)];
        if (slot->id_plus_one == 0) {
            *slot = (NameSlot){hash, table->names.count + 1};
            return add_name(table, text, length);
        }
        if (slot->hash == hash) {
            const Name *name = table->names.items[slot->id_plus_one - 1];
            if (name->length == length && memcmp(name->text, text, length) == 0) {
                return name;
            }
        }
    }
}

const Name *name_intern_text(NameTable *table, const char *text)
{
    return name_intern(table, text, strlen(text));
}

bool name_is(const Name *name, const char *text)
{
    return strcmp(name->text, text) == 0;
}

bool name_is_capitalised(const Name *name)
{
    size_t at = 0;
    return name->length > 0 && unicode_is_capital(utf8_decode(name->text, name->length, &at));
}

bool name_is_internal(const Name *name)
{
    return name->text[0] == '_' && name->text[1] == '_';
}
