// Builds, compares and instantiates shapes. Two shapes are equal when they are spelt alike.
#include "tests/generator/generate/shape.h"

#include "base/buffer.h"

#include <assert.h>

const Shape shape_void = {.kind = SHAPE_VOID, .traits = TRAIT_PORTABLE, .text = "Void"};
const Shape shape_int = {.kind = SHAPE_INT, .traits = TRAITS_ALL, .text = "Int"};
const Shape shape_bool = {.kind = SHAPE_BOOL, .traits = TRAITS_ALL, .text = "Bool"};
const Shape shape_char = {.kind = SHAPE_CHAR, .traits = TRAITS_ALL, .text = "Char"};

// How a shape is written around its parts. It has the traits `always`, and those of `inherited`
// that all its parts have.
static const struct {
    const char *before;
    const char *between;
    const char *after;
    Traits always;
    Traits inherited;
} compounds[] = {
    [SHAPE_LIST] = {"[", "", "]", TRAIT_WORD | TRAIT_ZERO, TRAITS_ALL},
    [SHAPE_TUPLE] = {"(", ", ", ")", TRAIT_WORD, TRAITS_ALL & ~TRAIT_ZERO},
    [SHAPE_POINTER] = {"", "", "*", TRAIT_WORD | TRAIT_EQUAL, TRAIT_PORTABLE},
    [SHAPE_FUNCTION] = {"(", " ", ")", TRAIT_WORD | TRAIT_PRINT, TRAIT_PORTABLE},
    [SHAPE_CLASS] = {"<", ", ", ">", 0, TRAIT_PORTABLE | TRAIT_PRINT | TRAIT_ZERO},
    [SHAPE_ENUM] = {"<", ", ", ">", TRAIT_WORD, TRAITS_ALL & ~TRAIT_ZERO},
};

void shapes_add(Shapes *shapes, const Shape *shape)
{
    assert(shapes->count < MOST_PARTS);
    shapes->items[shapes->count++] = shape;
}

const Shape *shape_make(Arena *arena, ShapeKind kind, const DataType *data, const Shapes *parts)
{
    Traits traits = compounds[kind].inherited & (data != NULL ? data->traits : TRAITS_ALL);
    Buffer text = {.arena = arena};
    buffer_add(&text, data != NULL ? data->name : "");
    for (uint32_t i = 0; i < parts->count; i++) {
        const bool is_last = i + 1 == parts->count;
        buffer_add(&text, i == 0 ? compounds[kind].before : compounds[kind].between);
        buffer_add(&text, is_last && kind == SHAPE_FUNCTION ? "-> " : "");
        buffer_add(&text, parts->items[i]->text);
        buffer_add(&text, is_last ? compounds[kind].after : "");
        traits &= parts->items[i]->traits;
    }
    Shape *shape = ARENA_NEW(arena, Shape);
    *shape = (Shape){kind, traits | compounds[kind].always, buffer_text(&text), *parts, data};
    return shape;
}

const Shape *shape_compound(Arena *arena, ShapeKind kind, const Shape *first, const Shape *second)
{
    return shape_make(arena, kind, NULL, &(Shapes){second != NULL ? 2 : 1, {first, second}});
}

bool shape_equal(const Shape *left, const Shape *right)
{
    return left->kind == right->kind && strcmp(left->text, right->text) == 0;
}

bool shape_has(const Shape *shape, Traits traits)
{
    return (shape->traits & traits) == traits;
}

// `variables->count` if it is not among them.
static uint32_t index_of(const Shape *shape, const Shapes *variables)
{
    uint32_t index = 0;
    while (index < variables->count && variables->items[index] != shape) {
        index++;
    }
    return index;
}

bool shape_match(const Shape *pattern, const Shape *shape, const Shapes *variables, Shapes *values)
{
    const uint32_t index = index_of(pattern, variables);
    if (index < variables->count) {
        if (values->items[index] == NULL) {
            values->items[index] = shape;
        }
        return shape->kind != SHAPE_VOID && shape_has(shape, pattern->traits) &&
               shape_equal(values->items[index], shape);
    }
    if (pattern->parts.count == 0) {
        return shape_equal(pattern, shape);
    }
    bool matches = pattern->kind == shape->kind && pattern->data == shape->data &&
                   pattern->parts.count == shape->parts.count;
    for (uint32_t i = 0; matches && i < pattern->parts.count; i++) {
        matches = shape_match(pattern->parts.items[i], shape->parts.items[i], variables, values);
    }
    return matches;
}

const Shape *shape_substitute(Arena *arena, const Shape *pattern, const Shapes *variables,
                              const Shapes *values)
{
    const uint32_t index = index_of(pattern, variables);
    if (index < variables->count) {
        return values->items[index];
    }
    Shapes parts = pattern->parts;
    bool is_changed = false;
    for (uint32_t i = 0; i < parts.count; i++) {
        parts.items[i] = shape_substitute(arena, parts.items[i], variables, values);
        is_changed |= parts.items[i] != pattern->parts.items[i];
    }
    return is_changed ? shape_make(arena, pattern->kind, pattern->data, &parts) : pattern;
}

const Shape *shape_inside(Arena *arena, const Shape *owner, const Shape *field)
{
    return shape_substitute(arena, field, &owner->data->variables, &owner->parts);
}
