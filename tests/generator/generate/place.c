// Picks a place: a variable in sight, followed by a few fields, members or pointers.
#include "tests/generator/generate/generator.h"

enum {
    MOST_STEPS = 3
};

// A way to a place. Its text is only written if it is picked.
typedef struct {
    uint32_t binding;
    uint32_t length;
    uint32_t parts[MOST_STEPS];          // which one each step takes
    const Shape *shapes[MOST_STEPS + 1]; // before each step, and at the end
    bool is_writable;
    bool is_lasting;
} Path;

typedef struct {
    Generator *generator;
    const Shape *shape;
    PlaceUse use;
    uint32_t total_weight;
    Path picked;
} Search;

static bool can_call(const Search *search, const Path *path)
{
    const Generator *generator = search->generator;
    const bool is_older = !path->is_writable && path->binding < generator->body.first_binding;
    return body_may(generator, MAY_CALL_VALUES) ||
           (is_older && body_may(generator, MAY_CALL_CAPTURED));
}

static bool suits(const Search *search, const Path *path)
{
    const Shape *shape = path->shapes[path->length];
    if (search->use == PLACE_RECEIVER) {
        return shape->kind == SHAPE_CLASS && shape->data->methods.count > 0;
    }
    if (path->length == 0 &&
        search->generator->bindings.items[path->binding].access == ACCESS_SELF) {
        return false;
    }
    if (search->use == PLACE_CALL) {
        if (shape->kind != SHAPE_FUNCTION || !can_call(search, path)) {
            return false;
        }
        shape = shape->parts.items[shape->parts.count - 1];
    }
    return (search->shape == NULL || shape_equal(shape, search->shape)) &&
           (search->use != PLACE_WRITE || path->is_writable) &&
           (search->use != PLACE_POINT || (path->is_writable && path->is_lasting));
}

static void explore(Search *search, const Path *path)
{
    Generator *generator = search->generator;
    const uint32_t weight = generator->bindings.items[path->binding].is_global ? 1 : 3;
    if (suits(search, path) && random_prefers(&generator->random, &search->total_weight, weight)) {
        search->picked = *path;
    }
    const Shape *shape = path->shapes[path->length];
    const bool is_object = shape->kind == SHAPE_CLASS;
    if (path->length == MOST_STEPS ||
        (!is_object && shape->kind != SHAPE_TUPLE && shape->kind != SHAPE_POINTER)) {
        return;
    }
    const Shapes *parts = is_object ? &shape->data->members : &shape->parts;
    for (uint32_t i = 0; i < parts->count; i++) {
        Path longer = *path;
        longer.parts[longer.length++] = i;
        longer.shapes[longer.length] =
            is_object ? shape_inside(generator->arena, shape, parts->items[i]) : parts->items[i];
        longer.is_writable = true;
        longer.is_lasting |= !is_object;
        explore(search, &longer);
    }
}

static bool is_in_sight(const Generator *generator, uint32_t index)
{
    const Binding *binding = &generator->bindings.items[index];
    return !binding->is_hidden &&
           (binding->is_global || index >= generator->body.first_binding ||
            (binding->access == ACCESS_DIRECT && shape_has(binding->shape, TRAITS_CAPTURED)));
}

static Place follow(Generator *generator, Code pointer)
{
    const char *operand = code_operand(generator, pointer, PRECEDENCE_POSTFIX);
    const Code code = random_chance(&generator->random, 85)
                          ? code_format(generator, PRECEDENCE_PREFIX, "*%s", operand)
                          : code_format(generator, PRECEDENCE_POSTFIX, "%s[0]", operand);
    return (Place){.code = code, .pointer = operand};
}

static Place write_element(Generator *generator, const char *array, uint32_t depth)
{
    const uint32_t index = random_below(&generator->random, ARRAY_LENGTH);
    if (random_chance(&generator->random, 30)) {
        return follow(generator, code_format(generator, PRECEDENCE_SHIFT, "%s &+ %u &- %u", array,
                                             ARRAY_LENGTH, index + 1));
    }
    if (depth == 0) {
        return (Place){.code = code_format(generator, PRECEDENCE_POSTFIX, "%s[%u]", array, index)};
    }
    const Code offset = expression_make(generator, &shape_int, depth - 1);
    return (Place){.code = code_format(generator, PRECEDENCE_POSTFIX, "%s[%s & %u]", array,
                                       code_operand(generator, offset, PRECEDENCE_AND),
                                       ARRAY_LENGTH - 1)};
}

static Place write_step(Generator *generator, Place place, const Shape *shape, uint32_t part)
{
    if (shape->kind == SHAPE_POINTER) {
        return follow(generator, place.code);
    }
    const char *owner = code_operand(generator, place.code, PRECEDENCE_POSTFIX);
    if (shape->kind == SHAPE_TUPLE) {
        return (Place){.code = code_format(generator, PRECEDENCE_POSTFIX, "%s.%s", owner,
                                           part == 0 ? "fst" : "snd")};
    }
    const bool has_arrow = place.pointer != NULL && random_chance(&generator->random, 85);
    return (Place){.code = code_format(generator, PRECEDENCE_POSTFIX, "%s%s%s",
                                       has_arrow ? place.pointer : owner, has_arrow ? "->" : ".",
                                       shape->data->member_names[part])};
}

static Place write_path(Generator *generator, const Path *path, uint32_t depth)
{
    const Binding binding = generator->bindings.items[path->binding];
    Place place = {.code = {binding.name, PRECEDENCE_POSTFIX}, .is_variable = true};
    if (binding.access == ACCESS_ARRAY) {
        place = write_element(generator, binding.name, depth);
    } else if (binding.access != ACCESS_DIRECT) {
        place = follow(generator, place.code);
    }
    for (uint32_t i = 0; i < path->length; i++) {
        place = write_step(generator, place, path->shapes[i], path->parts[i]);
    }
    place.shape = path->shapes[path->length];
    return place;
}

Place place_choose(Generator *generator, const Shape *shape, PlaceUse use, uint32_t depth)
{
    Search search = {.generator = generator, .shape = shape, .use = use};
    for (uint32_t i = 0; i < generator->bindings.count; i++) {
        const Binding *binding = &generator->bindings.items[i];
        if (is_in_sight(generator, i)) {
            explore(&search, &(Path){.binding = i,
                                     .shapes = {binding->shape},
                                     .is_writable = !binding->is_constant,
                                     .is_lasting = binding->is_global});
        }
    }
    return search.total_weight == 0 ? (Place){.code = NO_CODE}
                                    : write_path(generator, &search.picked, depth);
}
