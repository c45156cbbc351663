// Fills in the templates of forms. A hole is a sign and then a shape:
//
//     $Int        an expression           @T    a place that can be written, as an operand
//     #[U]        one as an operand       ^T    the shape itself, as a type
//     ?           a statement, with no shape after it
//
// A shape is written as a type is, from Int, Bool, Char and these letters: T is the wanted shape,
// A and B are its first and second part, and U is picked at random, once for the whole template.
#include "tests/generator/generate/generator.h"

enum {
    MOST_TRIES = 6
};

typedef struct {
    Generator *generator;
    const Form *form;
    const char *cursor;
    const Shape *wanted;
    const Shape *other;
    uint32_t depth;
} Expansion;

Code code_format(Generator *generator, Precedence precedence, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const Code code = {arena_format_list(generator->arena, format, arguments), precedence};
    va_end(arguments);
    return code;
}

const char *code_operand(Generator *generator, Code code, Precedence least)
{
    return code.text == NULL || code.precedence >= least
               ? code.text
               : arena_format(generator->arena, "(%s)", code.text);
}

static bool accept(Expansion *expansion, const char *text)
{
    const bool is_next = strncmp(expansion->cursor, text, strlen(text)) == 0;
    expansion->cursor += is_next ? strlen(text) : 0;
    return is_next;
}

static const Shape *read_letter(Expansion *expansion)
{
    const char letter = *expansion->cursor++;
    if (letter == 'T') {
        return expansion->wanted;
    }
    if (letter != 'U') {
        return expansion->wanted->parts.items[letter - 'A'];
    }
    if (expansion->other == NULL) {
        expansion->other = choose_shape(expansion->generator, expansion->form->other);
    }
    return expansion->other;
}

static const Shape *read_shape(Expansion *expansion)
{
    static const Shape *const named[] = {&shape_int, &shape_bool, &shape_char};
    Arena *arena = expansion->generator->arena;
    for (size_t i = 0; i < COUNT_OF(named); i++) {
        if (accept(expansion, named[i]->text)) {
            return named[i];
        }
    }
    if (accept(expansion, "[")) {
        const Shape *element = read_shape(expansion);
        accept(expansion, "]");
        return shape_compound(arena, SHAPE_LIST, element, NULL);
    }
    if (accept(expansion, "(")) {
        const Shape *first = read_shape(expansion);
        const bool is_tuple = accept(expansion, ", ");
        accept(expansion, " -> ");
        const Shape *second = read_shape(expansion);
        accept(expansion, ")");
        return shape_compound(arena, is_tuple ? SHAPE_TUPLE : SHAPE_FUNCTION, first, second);
    }
    return read_letter(expansion);
}

// All binary operators but `:` group to the left, so only that side may be of the same level.
static Precedence operand_precedence(const Form *form, bool is_first)
{
    if (form->precedence == PRECEDENCE_NONE || form->precedence == PRECEDENCE_POSTFIX) {
        return PRECEDENCE_POSTFIX;
    }
    const bool may_be_level =
        form->precedence == PRECEDENCE_PREFIX || is_first != (form->precedence == PRECEDENCE_CONS);
    return may_be_level ? form->precedence : (Precedence)(form->precedence + 1);
}

static const char *fill_hole(Expansion *expansion)
{
    Generator *generator = expansion->generator;
    const bool is_first = expansion->cursor == expansion->form->template;
    const char sign = *expansion->cursor++;
    if (sign == '?') {
        return nesting_branch(generator, expansion->depth);
    }
    const Shape *shape = read_shape(expansion);
    switch (sign) {
    case '$':
        return expression_make(generator, shape, expansion->depth).text;
    case '#':
        return code_operand(generator, expression_make(generator, shape, expansion->depth),
                            operand_precedence(expansion->form, is_first));
    case '@':
        return code_operand(generator,
                            place_choose(generator, shape, PLACE_WRITE, expansion->depth).code,
                            PRECEDENCE_POSTFIX);
    default:
        return shape->text;
    }
}

static Code expand(Generator *generator, const Form *form, const Shape *shape, uint32_t depth)
{
    Expansion expansion = {generator, form, form->template, shape, NULL, depth};
    Buffer text = {.arena = generator->arena};
    while (*expansion.cursor != '\0') {
        if (strchr("$#@^?", *expansion.cursor) == NULL) {
            buffer_add_byte(&text, *expansion.cursor++);
            continue;
        }
        const char *filling = fill_hole(&expansion);
        if (filling == NULL) {
            return NO_CODE;
        }
        buffer_add(&text, filling);
    }
    return (Code){buffer_text(&text), form->precedence};
}

static bool applies(const Generator *generator, const Form *form, const Shape *shape)
{
    return (form->kind == SHAPE_ANY || form->kind == shape->kind) &&
           shape_has(shape, form->traits) && body_may(generator, form->needs);
}

// The same for one form throughout a program.
static uint32_t emphasis(const Generator *generator, size_t form_number)
{
    static const uint32_t factors[] = {0, 0, 1, 1, 1, 1, 2, 6};
    Random random = {(uint64_t)generator->style.taste << 32 | form_number};
    return RANDOM_ITEM(&random, factors);
}

// NULL if none applies.
static const Form *pick(Generator *generator, const Form *forms, size_t count, const Shape *shape)
{
    const Form *picked = NULL;
    uint32_t total = 0;
    for (size_t i = 0; i < count; i++) {
        if (applies(generator, &forms[i], shape) &&
            random_prefers(&generator->random, &total,
                           forms[i].weight * emphasis(generator, i + count))) {
            picked = &forms[i];
        }
    }
    return picked;
}

Code template_choose(Generator *generator, const Form *forms, size_t count, const Shape *shape,
                     uint32_t depth)
{
    Code code = NO_CODE;
    for (uint32_t tries = 0; code.text == NULL && tries < MOST_TRIES; tries++) {
        const Form *form = pick(generator, forms, count, shape);
        if (form != NULL) {
            code = form->make != NULL ? form->make(generator, shape, depth)
                                      : expand(generator, form, shape, depth);
        }
    }
    return code;
}
