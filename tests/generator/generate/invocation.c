// Calls: finds a routine whose result fits, decides its type variables, and writes its arguments.
#include "tests/generator/generate/generator.h"

// A routine with a shape, or NULL so far, for each of its variables.
typedef struct {
    const Routine *routine;
    Shapes values;
} Use;

static bool use_match(Use *use, const Shape *pattern, const Shape *shape)
{
    return shape == NULL || shape_match(pattern, shape, &use->routine->variables, &use->values);
}

static bool can_call(const Generator *generator, const Routine *routine)
{
    return body_affords(generator, routine->cost) &&
           (!routine->calls_values || body_may(generator, MAY_CALL_VALUES));
}

// One of the routines that give `result` and, if they are methods, take `receiver`.
static Use pick_routine(Generator *generator, const Routines *routines, const Shape *receiver,
                        const Shape *result)
{
    Use picked = {0};
    uint32_t total = 0;
    for (uint32_t i = 0; i < routines->count; i++) {
        Use use = {.routine = routines->items[i]};
        if (can_call(generator, use.routine) && use_match(&use, use.routine->result, result) &&
            use_match(&use, use.routine->parameters.items[0], receiver) &&
            random_prefers(&generator->random, &total, i + 1)) {
            picked = use;
        }
    }
    return picked;
}

static const char *write_borrowed(Generator *generator, const Shape *shape, uint32_t depth)
{
    const Place place = place_choose(generator, shape, PLACE_WRITE, depth);
    if (place.code.text == NULL) {
        const Shape *pointer = shape_compound(generator->arena, SHAPE_POINTER, shape, NULL);
        return expression_make(generator, pointer, depth).text;
    }
    return place.pointer != NULL ? place.pointer
                                 : arena_format(generator->arena, "&%s", place.code.text);
}

static const char *write_argument(Generator *generator, const Use *use, uint32_t index,
                                  uint32_t depth)
{
    const Routine *routine = use->routine;
    const Shape *shape = shape_substitute(generator->arena, routine->parameters.items[index],
                                          &routine->variables, &use->values);
    switch (routine->passing[index]) {
    case PASS_BORROWED:
        return write_borrowed(generator, shape, depth);
    case PASS_FUEL:
        return routine == generator->body.recursive
                   ? arena_format(generator->arena, "%s - 1", routine->parameter_names[index])
                   : arena_format(generator->arena, "%u",
                                  random_between(&generator->random, 1, MOST_FUEL));
    default:
        return expression_make(generator, shape, depth).text;
    }
}

// All but the receiver. At times the last few are named, and then they are rotated.
static const char *write_arguments(Generator *generator, Use *use, bool may_name, uint32_t depth)
{
    const Routine *routine = use->routine;
    for (uint32_t i = 0; i < routine->variables.count; i++) {
        if (use->values.items[i] == NULL) {
            use->values.items[i] = choose_shape(generator, routine->variables.items[i]->traits);
        }
    }
    body_spend(generator, routine->cost);

    const uint32_t first = routine->passing[0] == PASS_RECEIVER;
    const uint32_t count = routine->parameters.count;
    const bool names =
        may_name && routine->parameter_names[0] != NULL && random_chance(&generator->random, 20);
    const uint32_t first_named = names ? random_between(&generator->random, first, count) : count;
    const uint32_t rotation = random_below(&generator->random, MOST_PARTS);
    Buffer text = {.arena = generator->arena};
    for (uint32_t i = first; i < count; i++) {
        buffer_add(&text, i == first ? "" : ", ");
        uint32_t index = i;
        if (i >= first_named) {
            index = first_named + (i + rotation) % (count - first_named);
            buffer_add_format(&text, "%s = ", routine->parameter_names[index]);
        }
        buffer_add(&text, write_argument(generator, use, index, depth));
    }
    return buffer_text(&text);
}

static Code write_call(Generator *generator, Use use, uint32_t depth)
{
    if (use.routine == NULL) {
        return NO_CODE;
    }
    // The callee goes through a function value, though it is plain which one.
    const bool is_indirect = random_chance(&generator->random, 6);
    return code_format(generator, PRECEDENCE_POSTFIX, is_indirect ? "same(%s)(%s)" : "%s(%s)",
                       use.routine->name, write_arguments(generator, &use, !is_indirect, depth));
}

Code invoke_routine(Generator *generator, const Routine *routine, uint32_t depth)
{
    return write_call(generator, (Use){.routine = routine}, depth);
}

Code invoke_function(Generator *generator, const Shape *shape, uint32_t depth)
{
    return write_call(generator, pick_routine(generator, &generator->routines, NULL, shape), depth);
}

static Place choose_receiver(Generator *generator, uint32_t depth)
{
    const Place place = place_choose(generator, NULL, PLACE_RECEIVER, depth);
    if (place.code.text != NULL && random_chance(&generator->random, 75)) {
        return place;
    }
    const Shape *shape = choose_shape_of_kind(generator, SHAPE_CLASS, 0);
    return shape == NULL || shape->data->methods.count == 0
               ? place
               : (Place){.code = expression_make(generator, shape, depth), .shape = shape};
}

Code invoke_method(Generator *generator, const Shape *shape, uint32_t depth)
{
    const Place receiver = choose_receiver(generator, depth);
    if (receiver.code.text == NULL) {
        return NO_CODE;
    }
    Use use = pick_routine(generator, &receiver.shape->data->methods, receiver.shape, shape);
    if (use.routine == NULL) {
        return NO_CODE;
    }
    const char *name = use.routine->name;
    const char *object = code_operand(generator, receiver.code, PRECEDENCE_POSTFIX);
    const bool repeats_receiver = receiver.is_variable && random_chance(&generator->random, 15);
    const char *arguments = write_arguments(generator, &use, !repeats_receiver, depth);
    if (repeats_receiver) {
        return code_format(generator, PRECEDENCE_POSTFIX, "%s.%s(&%s%s%s)", object, name, object,
                           *arguments != '\0' ? ", " : "", arguments);
    }
    return receiver.pointer != NULL
               ? code_format(generator, PRECEDENCE_POSTFIX, "%s->%s(%s)", receiver.pointer, name,
                             arguments)
               : code_format(generator, PRECEDENCE_POSTFIX, "%s.%s(%s)", object, name, arguments);
}

Code invoke_value(Generator *generator, const Shape *shape, uint32_t depth)
{
    const Place callee = place_choose(generator, shape, PLACE_CALL, depth);
    if (callee.code.text == NULL) {
        return NO_CODE;
    }
    Routine routine = {.parameters = callee.shape->parts, .cost = VALUE_COST};
    routine.name = code_operand(generator, callee.code, PRECEDENCE_POSTFIX);
    routine.parameters.count--;
    return invoke_routine(generator, &routine, depth);
}

Code invoke_itself(Generator *generator, const Shape *shape, uint32_t depth)
{
    Body *body = &generator->body;
    if (body->recursive_calls_left == 0 || body->repeats > 1 ||
        (shape != NULL && !shape_equal(shape, body->recursive->result))) {
        return NO_CODE;
    }
    body->recursive_calls_left--;
    return write_call(generator, (Use){body->recursive, body->recursive->variables}, depth);
}

Code invoke_maker(Generator *generator, const Shape *shape, uint32_t depth)
{
    const Routines *makers = &shape->data->makers;
    const Routine *maker = makers->items[random_below(&generator->random, makers->count)];
    for (uint32_t i = 0; i < maker->parameters.count && depth == 0; i++) {
        if (maker->parameters.items[i]->data == shape->data) {
            maker = makers->items[0];
        }
    }
    if (shape->kind == SHAPE_ENUM && maker->parameters.count == 0) {
        return (Code){maker->name, PRECEDENCE_POSTFIX};
    }
    return write_call(generator, (Use){maker, shape->parts}, depth > 0 ? depth - 1 : 0);
}

static bool is_value_of(const Routine *routine, const Shape *function)
{
    Use use = {.routine = routine};
    const uint32_t count = routine->parameters.count;
    bool fits = !routine->calls_values && routine->cost <= VALUE_COST &&
                function->parts.count == count + 1 &&
                use_match(&use, routine->result, function->parts.items[count]);
    for (uint32_t i = 0; fits && i < count; i++) {
        fits = routine->passing[i] == PASS_VALUE &&
               use_match(&use, routine->parameters.items[i], function->parts.items[i]);
    }
    return fits;
}

Code invoke_later(Generator *generator, const Shape *shape, uint32_t depth)
{
    (void)depth;
    const Shape *result = shape->parts.items[shape->parts.count - 1];
    const bool has_variants = result->kind == SHAPE_ENUM && shape->parts.count > 1;
    const Routines *routines = has_variants ? &result->data->makers : &generator->routines;
    Code code = NO_CODE;
    uint32_t total = 0;
    for (uint32_t i = 0; i < routines->count; i++) {
        if (is_value_of(routines->items[i], shape) &&
            random_prefers(&generator->random, &total, 1)) {
            code = (Code){routines->items[i]->name, PRECEDENCE_POSTFIX};
        }
    }
    return code;
}
