// Collects text up to a certain line end, measures it in one pass backward, and writes it in one
// pass forward, so the time is linear.
#include "pretty/printer.h"

#include "base/unicode.h"

typedef enum {
    MARK_BEGIN,
    MARK_END,
    MARK_BREAK,
} MarkKind;

typedef struct PrinterMark {
    MarkKind kind;
    Break place;
    bool must_break; // of a group
    uint32_t offset; // in the pending text
    uint32_t column; // the same, as a width
    uint32_t reach;  // the column up to which the text must fit, for it not to break
} Mark;

// What lies ahead in a group, as columns of the pending text.
typedef struct PrinterReach {
    uint32_t next_place; // of this group, or else `end`
    uint32_t end;        // the first place after the group
} Reach;

typedef struct PrinterGroup {
    uint32_t indentation;
    bool is_broken;
} Group;

void printer_overhang(Printer *printer, const char *text, size_t length)
{
    buffer_add_bytes(&printer->pending, text, length);
}

void printer_text(Printer *printer, const char *text, size_t length)
{
    printer_overhang(printer, text, length);
    printer->pending_width += (uint32_t)unicode_text_width(text, length);
}

static void add_mark(Printer *printer, MarkKind kind, Break place)
{
    VECTOR_PUSH(printer->pending.arena, &printer->marks,
                (Mark){.kind = kind,
                       .place = place,
                       .offset = (uint32_t)printer->pending.length,
                       .column = printer->pending_width});
}

void printer_begin(Printer *printer)
{
    add_mark(printer, MARK_BEGIN, (Break){0});
}

void printer_end(Printer *printer)
{
    add_mark(printer, MARK_END, (Break){0});
}

// The last mark is the certain line end.
static void measure(Printer *printer)
{
    const Reach to_line_end = {printer->pending_width, printer->pending_width};
    Reach ahead = to_line_end;
    uint32_t next_place = printer->pending_width;
    bool owns_line_end = true;
    printer->reaches.count = 0;
    for (uint32_t i = printer->marks.count; i-- > 0;) {
        Mark *mark = &printer->marks.items[i];
        if (mark->kind == MARK_END) {
            VECTOR_PUSH(printer->pending.arena, &printer->reaches, ahead);
            ahead = (Reach){next_place, next_place};
        } else if (mark->kind == MARK_BREAK) {
            mark->reach = mark->place.rule == BREAK_LAST_RESORT ? next_place : ahead.next_place;
            next_place = ahead.next_place = mark->column;
        } else if (printer->reaches.count > 0) {
            mark->reach = ahead.end;
            ahead = VECTOR_POP(&printer->reaches);
        } else {
            mark->reach = ahead.end;
            mark->must_break = owns_line_end;
            owns_line_end = false;
            ahead = to_line_end;
        }
    }
}

static bool fits(uint32_t column, const Mark *mark)
{
    return column + (mark->reach - mark->column) <= PRINTER_LINE_WIDTH;
}

static bool ends_line(const Printer *printer, const Mark *mark, Group group, uint32_t indentation)
{
    if (mark->place.rule == BREAK_ALWAYS ||
        (mark->place.rule == BREAK_WITH_GROUP && group.is_broken)) {
        return true;
    }
    if (fits(printer->column, mark) || indentation >= printer->column) {
        return false;
    }
    return mark->place.rule != BREAK_LAST_RESORT || fits(indentation, mark);
}

// Returns whether it ended the line.
static bool write_break(Printer *printer, const Mark *mark)
{
    const Group group = printer->groups.count > 0 ? VECTOR_LAST(&printer->groups) : (Group){0};
    const uint32_t wanted = group.indentation + (uint32_t)mark->place.level * PRINTER_INDENT_WIDTH;
    const uint32_t indentation =
        wanted < PRINTER_MOST_INDENTATION ? wanted : PRINTER_MOST_INDENTATION;
    if (!ends_line(printer, mark, group, indentation)) {
        return false;
    }
    buffer_add_byte(printer->out, '\n');
    buffer_add_repeated(printer->out, ' ', indentation);
    printer->column = printer->indentation = indentation;
    return true;
}

static void write_pending(Printer *printer)
{
    const char *text = buffer_text(&printer->pending);
    Mark written = {0};
    for (uint32_t i = 0; i < printer->marks.count; i++) {
        const Mark *mark = &printer->marks.items[i];
        buffer_add_bytes(printer->out, text + written.offset, mark->offset - written.offset);
        printer->column += mark->column - written.column;
        written = *mark;
        if (mark->kind == MARK_BEGIN) {
            const bool is_broken = mark->must_break || !fits(printer->column, mark);
            VECTOR_PUSH(printer->pending.arena, &printer->groups,
                        (Group){printer->indentation, is_broken});
        } else if (mark->kind == MARK_END) {
            printer->groups.count--;
        } else if (write_break(printer, mark) && mark->place.is_space) {
            written.offset++;
            written.column++;
        }
    }
    printer->pending.length = 0;
    printer->pending_width = 0;
    printer->marks.count = 0;
}

void printer_break(Printer *printer, Break place)
{
    if (place.rule != BREAK_NEVER) {
        add_mark(printer, MARK_BREAK, place);
    }
    if (place.rule == BREAK_ALWAYS) {
        measure(printer);
        write_pending(printer);
    } else if (place.is_space) {
        printer_text(printer, " ", 1);
    }
}

void printer_blank_line(Printer *printer)
{
    printer->out->length -= printer->indentation;
    buffer_add_byte(printer->out, '\n');
    buffer_add_repeated(printer->out, ' ', printer->indentation);
}
