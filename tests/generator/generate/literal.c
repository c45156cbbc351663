// Values that are built on the spot. At depth 0 this ends, as each part has a simpler shape.
#include "tests/generator/generate/generator.h"

enum {
    MOST_ELEMENTS = 4
};

static const char *integer(Generator *generator)
{
    static const char *const edges[] = {
        "0",    "1",      "-1",         "2",          "8",          "31",          "32",  "33",
        "0xff", "0x8000", "2147483647", "0x80000000", "0xFFFFFFFF", "-2147483648", "007", "65536",
    };
    Random *random = &generator->random;
    if (random_chance(random, 25)) {
        return RANDOM_ITEM(random, edges);
    }
    const uint32_t bound = random_chance(random, 90) ? 12 : INT32_MAX;
    const char *sign = random_chance(random, 15) ? "-" : "";
    return arena_format(generator->arena, "%s%u", sign, random_below(random, bound));
}

static const char *character(Random *random)
{
    static const char *const plain[] = {"a", "b", "c", "z", "A", "0"};
    static const char *const odd[] = {"\\n", "\\t", "\\0", "\\\\", "\\'",        "\\\"",
                                      "\\r", " ",   ";",   "{",    "\\u{1F95B}", "é",
                                      "ж",   "/",   "*",   ","};
    return random_chance(random, 80) ? RANDOM_ITEM(random, plain) : RANDOM_ITEM(random, odd);
}

const char *literal_scalar(Generator *generator, ShapeKind kind)
{
    if (kind == SHAPE_BOOL) {
        return random_chance(&generator->random, 50) ? "True" : "False";
    }
    return kind == SHAPE_CHAR
               ? arena_format(generator->arena, "'%s'", character(&generator->random))
               : integer(generator);
}

const char *literal_quoted_text(Generator *generator)
{
    Buffer text = {.arena = generator->arena};
    const uint32_t most = random_chance(&generator->random, 80) ? 2 : 14;
    for (uint32_t left = random_between(&generator->random, 0, most); left > 0; left--) {
        buffer_add(&text, character(&generator->random));
    }
    return arena_format(generator->arena, "\"%s\"", buffer_text(&text));
}

static Code list(Generator *generator, const Shape *element, uint32_t depth)
{
    if (element->kind == SHAPE_CHAR && random_chance(&generator->random, 70)) {
        return (Code){literal_quoted_text(generator), PRECEDENCE_POSTFIX};
    }
    const uint32_t most = element->parts.count == 0 ? MOST_ELEMENTS : MOST_ELEMENTS / 2;
    Buffer text = {.arena = generator->arena};
    for (uint32_t left = random_between(&generator->random, 0, most); left > 0; left--) {
        buffer_add(&text, expression_make(generator, element, depth).text);
        buffer_add(&text, left > 1 ? ", " : "");
    }
    return code_format(generator, PRECEDENCE_POSTFIX, "[%s]", buffer_text(&text));
}

static Code tuple(Generator *generator, const Shape *shape, uint32_t depth)
{
    const Code first = expression_make(generator, shape->parts.items[0], depth);
    const Code second = expression_make(generator, shape->parts.items[1], depth);
    return code_format(generator, PRECEDENCE_POSTFIX, "(%s, %s)", first.text, second.text);
}

static Code pointer(Generator *generator, const Shape *target, uint32_t depth)
{
    const Place place = place_choose(generator, target, PLACE_POINT, depth);
    const bool is_new = place.code.text == NULL || random_chance(&generator->random, 30);
    const Code operand = is_new ? expression_make(generator, target, depth) : place.code;
    return code_format(generator, PRECEDENCE_PREFIX, "%s%s", is_new ? "new " : "&",
                       code_operand(generator, operand, PRECEDENCE_PREFIX));
}

Code literal_make(Generator *generator, const Shape *shape, uint32_t depth)
{
    switch (shape->kind) {
    case SHAPE_INT:
    case SHAPE_BOOL:
    case SHAPE_CHAR: {
        const char *text = literal_scalar(generator, shape->kind);
        return (Code){text, text[0] == '-' ? PRECEDENCE_PREFIX : PRECEDENCE_POSTFIX};
    }
    case SHAPE_LIST:
        return list(generator, shape->parts.items[0], depth);
    case SHAPE_TUPLE:
        return tuple(generator, shape, depth);
    case SHAPE_POINTER:
        return pointer(generator, shape->parts.items[0], depth);
    case SHAPE_FUNCTION:
        return function_make_lambda(generator, shape, depth);
    case SHAPE_CLASS:
    case SHAPE_ENUM:
        return invoke_maker(generator, shape, depth);
    default:
        return NO_CODE;
    }
}
