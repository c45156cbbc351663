// Breaks text into lines, in the manner of Oppen and Wadler. The text comes with nested groups and
// with the places where it may be broken; the printer knows nothing of the language.
#ifndef PRETTY_PRINTER_H
#define PRETTY_PRINTER_H

#include "base/buffer.h"
#include "base/vector.h"

#include <stdbool.h>

enum {
    PRINTER_LINE_WIDTH = 100,
    PRINTER_INDENT_WIDTH = 4,
    // Deeper lines stay at this column, so the output is linear in the input.
    PRINTER_MOST_INDENTATION = 80,
};

// When a place becomes a line end.
typedef enum {
    BREAK_NEVER,
    BREAK_LAST_RESORT, // if even the text up to the next place does not fit
    BREAK_FILL,        // if the text up to the next place of this group does not fit
    BREAK_WITH_GROUP,  // if the group does not fit as a whole
    BREAK_ALWAYS,
} BreakRule;

typedef struct {
    BreakRule rule;
    bool is_space; // what it is otherwise: a space, or nothing
    uint8_t level; // of the next line, counted from the line on which the group began
} Break;

// Start one with `Printer printer = {.pending.arena = arena, .out = out};`.
typedef struct {
    Buffer *out;
    // What has come since the last certain line end: its text as one line, and the marks in it.
    Buffer pending;
    uint32_t pending_width;
    VECTOR(struct PrinterMark) marks;
    VECTOR(struct PrinterReach) reaches;
    VECTOR(struct PrinterGroup) groups; // those that are open in the output
    uint32_t indentation;               // of the current line of the output
    uint32_t column;
} Printer;

void printer_text(Printer *printer, const char *text, size_t length);

// Text that is no reason to break a line, such as a comment at its end.
void printer_overhang(Printer *printer, const char *text, size_t length);

// A group fits if its text does, up to its first certain line end. So a call stays on one line
// although its last argument is a lambda of many.
void printer_begin(Printer *printer);
void printer_end(Printer *printer);

// Output is written at each BREAK_ALWAYS, which also counts as its own group not fitting.
void printer_break(Printer *printer, Break place);

// Directly after a BREAK_ALWAYS.
void printer_blank_line(Printer *printer);

#endif
