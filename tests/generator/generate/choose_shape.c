// Picks shapes at random, of which the current body can make a value.
#include "tests/generator/generate/generator.h"

enum {
    SHAPE_DEPTH = 2,
    MOST_TRIES = 12,
    MOST_FAVOURITES = 6,
};

static const Shape *choose(Generator *generator, Traits traits, uint32_t depth);

static const Shape *choose_function(Generator *generator, uint32_t depth)
{
    Shapes parts = {0};
    for (uint32_t left = random_below(&generator->random, 3); left > 0; left--) {
        shapes_add(&parts, choose(generator, TRAIT_PORTABLE, depth));
    }
    shapes_add(&parts, random_chance(&generator->random, 15)
                           ? &shape_void
                           : choose(generator, TRAIT_PORTABLE, depth));
    return shape_make(generator->arena, SHAPE_FUNCTION, NULL, &parts);
}

static const Shape *choose_data_type(Generator *generator, ShapeKind kind, uint32_t depth)
{
    const DataType *data = NULL;
    uint32_t total = 0;
    for (uint32_t i = 0; i < generator->data_types.count; i++) {
        const DataType *candidate = generator->data_types.items[i];
        if (candidate->kind == kind && random_prefers(&generator->random, &total, 1)) {
            data = candidate;
        }
    }
    if (data == NULL) {
        return NULL;
    }
    Shapes arguments = {0};
    for (uint32_t i = 0; i < data->variables.count; i++) {
        shapes_add(&arguments, choose(generator, data->variables.items[i]->traits, depth));
    }
    return shape_make(generator->arena, kind, data, &arguments);
}

// NULL if there is no shape of this kind. `depth` is that of its parts.
static const Shape *build(Generator *generator, ShapeKind kind, uint32_t depth)
{
    const Shapes *variables = &generator->body.variables;
    switch (kind) {
    case SHAPE_BOOL:
        return &shape_bool;
    case SHAPE_CHAR:
        return &shape_char;
    case SHAPE_LIST:
        return shape_compound(generator->arena, kind, choose(generator, TRAIT_WORD, depth), NULL);
    case SHAPE_TUPLE: {
        const Shape *first = choose(generator, TRAIT_WORD, depth);
        return shape_compound(generator->arena, kind, first, choose(generator, TRAIT_WORD, depth));
    }
    case SHAPE_POINTER:
        return shape_compound(generator->arena, kind, choose(generator, 0, depth), NULL);
    case SHAPE_FUNCTION:
        return choose_function(generator, depth);
    case SHAPE_CLASS:
    case SHAPE_ENUM:
        return choose_data_type(generator, kind, depth);
    case SHAPE_VARIABLE:
        return variables->count == 0
                   ? NULL
                   : variables->items[random_below(&generator->random, variables->count)];
    default:
        return &shape_int;
    }
}

static const Shape *choose(Generator *generator, Traits traits, uint32_t depth)
{
    static const ShapeKind simple[] = {SHAPE_INT,  SHAPE_INT,      SHAPE_INT,     SHAPE_BOOL,
                                       SHAPE_CHAR, SHAPE_VARIABLE, SHAPE_VARIABLE};
    static const ShapeKind compound[] = {SHAPE_LIST,    SHAPE_LIST,    SHAPE_TUPLE, SHAPE_CLASS,
                                         SHAPE_CLASS,   SHAPE_CLASS,   SHAPE_ENUM,  SHAPE_ENUM,
                                         SHAPE_POINTER, SHAPE_FUNCTION};
    Random *random = &generator->random;
    for (uint32_t tries = 0; tries < MOST_TRIES; tries++) {
        const Shape *shape =
            depth > 0 && random_chance(random, generator->style.compound_percent * depth)
                ? build(generator, RANDOM_ITEM(random, compound), depth - 1)
                : build(generator, RANDOM_ITEM(random, simple), 0);
        if (shape != NULL && shape_has(shape, traits)) {
            return shape;
        }
    }
    return &shape_int;
}

const Shape *choose_shape(Generator *generator, Traits traits)
{
    Random *random = &generator->random;
    if (generator->favourites.count > 0 && random_chance(random, 40)) {
        const Shape *shape =
            generator->favourites.items[random_below(random, generator->favourites.count)];
        if (shape_has(shape, traits)) {
            return shape;
        }
    }
    const Shape *shape = choose(generator, traits, SHAPE_DEPTH);
    const bool suits_any_body = generator->body.variables.count == 0;
    if (suits_any_body && shape->kind > SHAPE_CHAR &&
        generator->favourites.count < MOST_FAVOURITES && random_chance(random, 20)) {
        VECTOR_PUSH(generator->arena, &generator->favourites, shape);
    }
    return shape;
}

// NULL if it finds none.
const Shape *choose_shape_of_kind(Generator *generator, ShapeKind kind, Traits traits)
{
    const Shape *shape = build(generator, kind, SHAPE_DEPTH - 1);
    return shape != NULL && shape_has(shape, traits) ? shape : NULL;
}

const Shape *choose_result(Generator *generator)
{
    return random_chance(&generator->random, 20) ? &shape_void : choose_shape(generator, 0);
}

// Adds `count` variables that have at least these traits.
void choose_type_variables(Generator *generator, Shapes *variables, uint32_t count, Traits least)
{
    static const char *const names[] = {"a", "b", "t", "item"};
    static const Traits bounds[] = {
        0,
        TRAIT_PRINT,
        TRAIT_PRINT | TRAIT_ZERO,
        TRAITS_CAPTURED,
        TRAITS_CAPTURED | TRAIT_PRINT | TRAIT_EQUAL,
        TRAITS_CAPTURED | TRAIT_PRINT | TRAIT_EQUAL | TRAIT_ORDER,
    };
    for (uint32_t i = 0; i < count; i++) {
        Shape *variable = ARENA_NEW(generator->arena, Shape);
        variable->kind = SHAPE_VARIABLE;
        variable->traits = least | RANDOM_ITEM(&generator->random, bounds);
        variable->text = names[variables->count];
        shapes_add(variables, variable);
    }
}
