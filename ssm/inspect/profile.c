// Inlined code counts for the function that it was written in, and the copies of a polymorphic
// function count as one, since rows are joined by their titles.
#include "ssm/inspect/profile.h"

#include "base/name.h"

#include <inttypes.h>
#include <stdlib.h>

enum {
    MOST_ROWS = 20,
    PERCENT = 100,
};

typedef struct {
    const Name *title;
    uint64_t count;
} Row;

typedef struct {
    NameTable titles;
    VECTOR(Row) rows; // by the id of the title, until they are sorted
} Table;

static void add_to_row(Table *table, const Buffer *title, uint64_t count)
{
    const Name *name = name_intern(&table->titles, title->bytes, title->length);
    if (name->id == table->rows.count) {
        VECTOR_PUSH(table->titles.arena, &table->rows, (Row){.title = name});
    }
    table->rows.items[name->id].count += count;
}

static int compare_rows(const void *left, const void *right)
{
    const Row *first = left;
    const Row *second = right;
    if (first->count != second->count) {
        return first->count > second->count ? -1 : 1;
    }
    return first->title->id < second->title->id ? -1 : 1;
}

static void describe_table(Table *table, const char *heading, uint64_t total, Buffer *out)
{
    buffer_add_format(out, "%14s %7s  %s\n", "instructions", "share", heading);
    if (table->rows.count > 0) {
        qsort(table->rows.items, table->rows.count, sizeof(Row), compare_rows);
    }
    for (uint32_t i = 0; i < table->rows.count && i < MOST_ROWS; i++) {
        const Row row = table->rows.items[i];
        buffer_add_format(out, "%14" PRIu64 " %6.1f%%  ", row.count,
                          PERCENT * (double)row.count / (double)total);
        buffer_add_printable(out, row.title->text, row.title->length);
        buffer_add_byte(out, '\n');
    }
    if (table->rows.count > MOST_ROWS) {
        buffer_add_format(out, "%24s... and %" PRIu32 " more\n", "", table->rows.count - MOST_ROWS);
    }
}

void profile_describe(DebugInfo *info, const uint64_t *counts, uint64_t total, Buffer *out)
{
    Table functions = {.titles = {.arena = info->arena}};
    Table lines = {.titles = {.arena = info->arena}};
    Buffer title = {.arena = info->arena};
    for (Word address = 0; (uint32_t)address < info->assembly->code.count; address++) {
        if (counts[address] == 0) {
            continue;
        }
        const DebugPosition position = debug_info_position(info, address);
        const char *name = position.inside != NULL ? position.inside->name
                                                   : debug_info_function(info, address)->name;
        title.length = 0;
        buffer_add_format(&title, "%s", name != NULL ? name : "(top level)");
        add_to_row(&functions, &title, counts[address]);
        if (position.place.file != NULL) {
            title.length = 0;
            buffer_add_format(&title, "%s:%" PRIu32, position.place.file->path,
                              position.place.line);
            add_to_row(&lines, &title, counts[address]);
        }
    }
    describe_table(&functions, "function", total, out);
    buffer_add_byte(out, '\n');
    describe_table(&lines, "line", total, out);
}
