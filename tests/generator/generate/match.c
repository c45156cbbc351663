// Match statements with nested patterns. The last arms make each one exhaustive.
#include "tests/generator/generate/generator.h"

enum {
    PATTERN_DEPTH = 3,
    MOST_RANDOM_ARMS = 3,
};

static const char *make_pattern(Generator *generator, const Shape *shape, uint32_t depth);

static const char *make_patterns(Generator *generator, const Shapes *shapes, const char *separator,
                                 uint32_t depth)
{
    Buffer text = {.arena = generator->arena};
    for (uint32_t i = 0; i < shapes->count; i++) {
        buffer_add(&text, i == 0 ? "" : separator);
        buffer_add(&text, make_pattern(generator, shapes->items[i], depth));
    }
    return buffer_text(&text);
}

static const char *make_variant(Generator *generator, const Shape *shape, uint32_t index,
                                uint32_t depth)
{
    const Routine *variant = shape->data->makers.items[index];
    Shapes fields = variant->parameters;
    for (uint32_t i = 0; i < fields.count; i++) {
        fields.items[i] = shape_inside(generator->arena, shape, fields.items[i]);
    }
    return fields.count == 0 ? variant->name
                             : arena_format(generator->arena, "%s(%s)", variant->name,
                                            make_patterns(generator, &fields, ", ", depth));
}

static const char *make_list(Generator *generator, const Shape *shape, uint32_t depth)
{
    const Shape *element = shape->parts.items[0];
    if (element->kind == SHAPE_CHAR && random_chance(&generator->random, 40)) {
        return literal_quoted_text(generator);
    }
    Shapes parts = {random_below(&generator->random, 3), {element, element}};
    if (parts.count == 0 || random_chance(&generator->random, 40)) {
        return arena_format(generator->arena, "[%s]",
                            make_patterns(generator, &parts, ", ", depth));
    }
    shapes_add(&parts, shape);
    return arena_format(generator->arena, "(%s)", make_patterns(generator, &parts, " : ", depth));
}

// At depth 0 it fits every value.
static const char *make_pattern(Generator *generator, const Shape *shape, uint32_t depth)
{
    Random *random = &generator->random;
    const bool is_specific = depth == PATTERN_DEPTH || (depth > 0 && random_chance(random, 55));
    switch (is_specific ? shape->kind : SHAPE_ANY) {
    case SHAPE_INT:
    case SHAPE_BOOL:
    case SHAPE_CHAR:
        return literal_scalar(generator, shape->kind);
    case SHAPE_LIST:
        return make_list(generator, shape, depth - 1);
    case SHAPE_TUPLE:
        return arena_format(generator->arena, "(%s)",
                            make_patterns(generator, &shape->parts, ", ", depth - 1));
    case SHAPE_ENUM:
        return make_variant(generator, shape, random_below(random, shape->data->makers.count),
                            depth - 1);
    default:
        return random_chance(random, 30) ? "_"
                                         : scope_declare(generator, (Binding){.shape = shape});
    }
}

// One of the arms that together fit every value: by variant, by `[]` and `:`, or all at once.
static const char *make_closing_pattern(Generator *generator, const Shape *shape, uint32_t index,
                                        uint32_t count)
{
    if (count == 1) {
        return make_pattern(generator, shape, 0);
    }
    if (shape->kind == SHAPE_ENUM) {
        return make_variant(generator, shape, index, 0);
    }
    return index == 0
               ? "[]"
               : make_patterns(generator, &(Shapes){2, {shape->parts.items[0], shape}}, " : ", 0);
}

static uint32_t count_closing_arms(Generator *generator, const Shape *shape)
{
    if (random_chance(&generator->random, 40)) {
        return 1;
    }
    if (shape->kind == SHAPE_ENUM) {
        return shape->data->makers.count;
    }
    return shape->kind == SHAPE_LIST ? 2 : 1;
}

Code match_make(Generator *generator, bool returns, uint32_t depth)
{
    static const ShapeKind kinds[] = {SHAPE_ENUM, SHAPE_ENUM, SHAPE_LIST, SHAPE_TUPLE, SHAPE_INT};
    Random *random = &generator->random;
    const Shape *shape = choose_shape_of_kind(generator, RANDOM_ITEM(random, kinds), TRAIT_WORD);
    if (shape == NULL || random_chance(random, 40)) {
        shape = choose_shape(generator, TRAIT_WORD);
    }
    Buffer text = {.arena = generator->arena};
    buffer_add_format(&text, "match (%s) { ", expression_make(generator, shape, 2).text);
    const uint32_t random_arms = random_between(random, 0, MOST_RANDOM_ARMS);
    const uint32_t closing_arms = count_closing_arms(generator, shape);
    for (uint32_t i = 0; i < random_arms + closing_arms; i++) {
        const Scope outer = scope_enter(generator);
        const char *pattern =
            i < random_arms ? make_pattern(generator, shape, PATTERN_DEPTH)
                            : make_closing_pattern(generator, shape, i - random_arms, closing_arms);
        const char *observations = statement_observe(generator);
        const char *body =
            returns ? statement_return(generator, 0) : statement_make(generator, depth);
        if (random_chance(random, 70)) {
            body =
                arena_format(generator->arena, "{ print(%u); %s { %s } }", i, observations, body);
        }
        buffer_add_format(&text, "%s -> %s ", pattern, body);
        scope_leave(generator, outer);
    }
    return STATEMENT(generator, "%s}", buffer_text(&text));
}
