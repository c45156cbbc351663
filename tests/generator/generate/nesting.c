// The forms of statement that hold other statements, as many levels deep as `depth` says.
#include "tests/generator/generate/generator.h"

enum {
    MOST_TURNS = 4
};

// Statements in a scope of their own, without braces.
static const char *scoped_sequence(Generator *generator, uint32_t depth)
{
    const Scope outer = scope_enter(generator);
    const uint32_t count = random_between(&generator->random, 1, generator->style.longest_block);
    const char *text = statement_sequence(generator, count, depth);
    scope_leave(generator, outer);
    return text;
}

// Statements that see one more variable.
static const char *sequence_with(Generator *generator, Binding binding, uint32_t depth)
{
    const Scope outer = scope_enter(generator);
    scope_declare(generator, binding);
    const char *text = scoped_sequence(generator, depth);
    const char *observation = statement_observe(generator);
    scope_leave(generator, outer);
    return arena_format(generator->arena, "{ %s } %s", text, observation);
}

static Code block(Generator *generator, const Shape *shape, uint32_t depth)
{
    (void)shape;
    return STATEMENT(generator, "{ %s }", scoped_sequence(generator, depth));
}

static Code match(Generator *generator, const Shape *shape, uint32_t depth)
{
    (void)shape;
    return match_make(generator, false, depth);
}

// The counter moves first, so that `continue` cannot skip it.
static Code loop(Generator *generator, const Shape *shape, uint32_t depth)
{
    (void)shape;
    const uint32_t turns = random_between(&generator->random, 0, MOST_TURNS);
    const char *name = scope_fresh_name(generator, "i");
    const Body outside = generator->body;
    generator->body.repeats *= turns + 1;
    const Code condition = expression_make(generator, &shape_bool, 2);
    generator->body.permissions |= MAY_BREAK;
    const char *body =
        sequence_with(generator, (Binding){name, &shape_int, .is_constant = true}, depth);
    generator->body.permissions = outside.permissions;
    generator->body.repeats = outside.repeats;

    switch (random_below(&generator->random, 4)) {
    case 0:
        return STATEMENT(generator, "{ var %s = %u; while (%s > 0) { %s = %s - 1; %s } }", name,
                         turns, name, name, name, body);
    case 1:
        return STATEMENT(generator, "{ Int %s; while (True) { if (bump(&%s) > %u) break; %s } }",
                         name, name, turns, body);
    case 2:
        return STATEMENT(generator, "{ var %s = 0; while (%s && %s != %u) { %s = 1 + %s; %s } }",
                         name, code_operand(generator, condition, PRECEDENCE_AND), name, turns,
                         name, name, body);
    default:
        return STATEMENT(generator, "{ var %s = 0; while (%s < %u) { %s = %s + 1; %s } }", name,
                         name, turns, name, name, body);
    }
}

static Code use_new(Generator *generator, const Shape *shape, uint32_t depth)
{
    const Binding binding = {scope_fresh_name(generator, "p"), shape, .access = ACCESS_BORROWED};
    const char *value = expression_text(generator, shape);
    const char *body = sequence_with(generator, binding, depth);
    const bool forgets_type = shape->kind == SHAPE_CLASS && random_chance(&generator->random, 40);
    return STATEMENT(generator, "{ var %s = new (%s); %s delete %s%s; }", binding.name, value, body,
                     forgets_type ? "(Void*) " : "", binding.name);
}

static Code use_array(Generator *generator, const Shape *shape, uint32_t depth)
{
    const char *name = scope_fresh_name(generator, "array");
    const bool in_words = shape_has(shape, TRAIT_WORD) && random_chance(&generator->random, 50);
    const char *body =
        sequence_with(generator, (Binding){name, shape, .access = ACCESS_ARRAY}, depth);
    return STATEMENT(generator, "{ %s* %s = checked(%s(%u)); %s measure(%s); free(%s); }",
                     shape->text, name, in_words ? "malloc" : "newArray", ARRAY_LENGTH, body, name,
                     name);
}

// A closure from each turn of a loop, over a variable of its own and one that all share.
static Code collect_closures(Generator *generator, const Shape *shape, uint32_t depth)
{
    (void)depth;
    const Shape *function = shape_compound(generator->arena, SHAPE_FUNCTION, shape, NULL);
    const Scope outer = scope_enter(generator);
    const char *all = scope_fresh_name(generator, "all");
    const char *own = statement_declare(generator, (Binding){.shape = shape}, 1);
    const Code lambda = function_make_lambda(generator, function, 2);
    const char *rest = statement_sequence(generator, 1, 0);
    scope_leave(generator, outer);
    return STATEMENT(generator,
                     "{ var %s = []; while (length(%s) < 3) { %s %s = (%s) : %s; %s } "
                     "callTwice(%s); }",
                     all, all, own, all, lambda.text, all, rest, all);
}

static Code declare_function(Generator *generator, const Shape *shape, uint32_t depth)
{
    (void)shape;
    Routine *routine = ARENA_NEW(generator->arena, Routine);
    routine->name = scope_fresh_name(generator, "inner");
    const char *text = function_make(generator, routine, true, depth);
    VECTOR_PUSH(generator->arena, &generator->routines, routine);
    return (Code){text, PRECEDENCE_NONE};
}

// clang-format off
static const Form forms[] = {
    {12, .template = "if ($Bool) ?"},
    {12, .template = "if ($Bool) ? else ?"},
    {4, .template = "if ($Bool) ? else if ($Bool) ? else ?"},
    {6, .make = block},
    {20, .make = loop},
    {14, .make = match},
    {8, .make = declare_function},
    {5, .make = use_new},
    {8, .make = use_array, .traits = TRAIT_ZERO},
    {5, .make = collect_closures, .traits = TRAITS_CAPTURED | TRAIT_PRINT,
     .needs = MAY_CALL_VALUES},
};
// clang-format on

Code nesting_make(Generator *generator, const Shape *shape, uint32_t depth)
{
    return template_choose(generator, forms, COUNT_OF(forms), shape, depth);
}

const char *nesting_branch(Generator *generator, uint32_t depth)
{
    if (random_chance(&generator->random, 50)) {
        return block(generator, NULL, depth).text;
    }
    const Scope outer = scope_enter(generator);
    const char *text = statement_make(generator, depth);
    scope_leave(generator, outer);
    return text;
}
