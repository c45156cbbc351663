// The layout of lists in brackets, and of the two things that describe shapes: types and patterns.
#include "pretty/style.h"

Items style_open_items(Writer *writer, const char *opener, const char *closer, Gap between)
{
    write_token(writer, opener);
    printer_begin(&writer->printer);
    return (Items){closer, between, 0};
}

void style_next_item(Writer *writer, Items *items)
{
    if (items->count++ == 0) {
        write_gap(writer, GAP_AFTER_BRACKET);
    } else {
        write_token(writer, ",");
        write_gap(writer, items->between);
    }
}

void style_close_items(Writer *writer, const Items *items)
{
    write_gap(writer, items->count == 0 ? GAP_EMPTY : GAP_BEFORE_BRACKET);
    write_token(writer, items->closer);
    write_end(writer);
}

void style_signature(Writer *writer, const TypeSyntax *signature)
{
    const uint32_t last = signature->parts.count - 1;
    for (uint32_t i = 0; i < last; i++) {
        style_type(writer, signature->parts.items[i]);
        write_gap(writer, GAP_FILL);
    }
    write_token(writer, "->");
    write_gap(writer, GAP_SPACE);
    style_type(writer, signature->parts.items[last]);
}

static void style_type_parts(Writer *writer, const TypeSyntax *type, const char *opener,
                             const char *closer)
{
    write_begin(writer);
    write_token(writer, opener);
    for (uint32_t i = 0; i < type->parts.count; i++) {
        if (i > 0) {
            write_token(writer, ",");
            write_gap(writer, GAP_FILL);
        }
        style_type(writer, type->parts.items[i]);
    }
    write_token(writer, closer);
    write_end(writer);
}

void style_type(Writer *writer, const TypeSyntax *type)
{
    switch (type->kind) {
    case SYNTAX_NAMED:
        write_name(writer, type->id.name);
        if (type->parts.count > 0) {
            style_type_parts(writer, type, "<", ">");
        }
        break;
    case SYNTAX_LIST:
        style_type_parts(writer, type, "[", "]");
        break;
    case SYNTAX_TUPLE:
        style_type_parts(writer, type, "(", ")");
        break;
    case SYNTAX_POINTER:
        style_type(writer, type->parts.items[0]);
        write_token(writer, "*");
        break;
    case SYNTAX_FUNCTION:
        write_begin(writer);
        write_token(writer, "(");
        style_signature(writer, type);
        write_token(writer, ")");
        write_end(writer);
        break;
    default:
        write_spelling(writer, type->span);
        break;
    }
}

static void style_pattern_parts(Writer *writer, const Pattern *pattern, const char *opener,
                                const char *closer)
{
    Items items = style_open_items(writer, opener, closer, GAP_BETWEEN_ITEMS);
    for (uint32_t i = 0; i < pattern->parts.count; i++) {
        style_next_item(writer, &items);
        style_pattern(writer, pattern->parts.items[i]);
    }
    style_close_items(writer, &items);
}

static void style_cons_pattern(Writer *writer, const Pattern *pattern)
{
    write_begin(writer);
    for (uint32_t i = 0; i < pattern->parts.count; i++) {
        const Pattern *part = pattern->parts.items[i];
        if (i > 0) {
            write_gap(writer, GAP_SPACE);
            write_token(writer, ":");
            write_gap(writer, GAP_FILL);
        }
        if (part->kind == PATTERN_CONS) {
            write_token(writer, "(");
            style_pattern(writer, part);
            write_token(writer, ")");
        } else {
            style_pattern(writer, part);
        }
    }
    write_end(writer);
}

void style_pattern(Writer *writer, const Pattern *pattern)
{
    switch (pattern->kind) {
    case PATTERN_LITERAL:
        style_expression(writer, pattern->literal);
        break;
    case PATTERN_LIST:
        style_pattern_parts(writer, pattern, "[", "]");
        break;
    case PATTERN_TUPLE:
        style_pattern_parts(writer, pattern, "(", ")");
        break;
    case PATTERN_CONS:
        style_cons_pattern(writer, pattern);
        break;
    case PATTERN_VARIANT:
        write_name(writer, pattern->variant.name);
        if (pattern->parts.count > 0) {
            style_pattern_parts(writer, pattern, "(", ")");
        }
        break;
    default:
        write_spelling(writer, pattern->span);
        break;
    }
}
