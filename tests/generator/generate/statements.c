// The forms of statement. Each is one statement, so it can be the branch of an `if` without braces.
// For a statement's form T is a shape picked at random, and depth is that of nested statements.
#include "tests/generator/generate/generator.h"

enum {
    EXPRESSION_DEPTH = 3,
    MOST_TURNS = 4,
};

#define STATEMENT(generator, ...) code_format((generator), PRECEDENCE_NONE, __VA_ARGS__)

static uint32_t expression_depth(Generator *generator)
{
    return random_between(&generator->random, 1, EXPRESSION_DEPTH);
}

static const char *value_of(Generator *generator, const Shape *shape)
{
    return expression_make(generator, shape, expression_depth(generator)).text;
}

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

// ---- Declarations

const char *statement_declare(Generator *generator, Binding binding, uint32_t depth)
{
    Random *random = &generator->random;
    const bool is_zero = shape_has(binding.shape, TRAIT_ZERO) && random_chance(random, 12);
    const bool is_inferred =
        (!binding.is_global || body_may(generator, MAY_INFER)) && random_chance(random, 65);
    const char *type = is_inferred ? "var" : binding.shape->text;
    const char *value = is_zero ? "" : expression_make(generator, binding.shape, depth).text;
    binding.is_constant = binding.shape->kind == SHAPE_FUNCTION && random_chance(random, 50);
    return arena_format(generator->arena, "%s %s%s%s;", type, scope_declare(generator, binding),
                        is_zero ? "" : " = ", value);
}

static Code declare_local(Generator *generator, const Shape *shape, uint32_t depth)
{
    (void)depth;
    const Binding binding = {.shape = shape};
    return STATEMENT(generator, "%s",
                     statement_declare(generator, binding, expression_depth(generator)));
}

static Code declare_pointer(Generator *generator, const Shape *shape, uint32_t depth)
{
    (void)depth;
    const Place place = place_choose(generator, shape, PLACE_WRITE, 1);
    if (place.code.text == NULL) {
        return NO_CODE;
    }
    const Binding binding = {scope_fresh_name(generator, "p"), shape, .access = ACCESS_BORROWED};
    return STATEMENT(generator, "%s* %s = &%s;", shape->text, scope_declare(generator, binding),
                     place.code.text);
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

// ---- Simple statements

static Code assign(Generator *generator, const Shape *shape, uint32_t depth)
{
    (void)shape;
    (void)depth;
    const Place place = place_choose(generator, NULL, PLACE_WRITE, 2);
    return place.code.text == NULL ? NO_CODE
                                   : STATEMENT(generator, "%s = %s;", place.code.text,
                                               value_of(generator, place.shape));
}

static Code call(Generator *generator, const Shape *shape, uint32_t depth)
{
    (void)shape;
    (void)depth;
    static Code (*const callers[])(Generator *, const Shape *, uint32_t) = {
        invoke_function, invoke_function, invoke_method, invoke_value, invoke_itself};
    const Code code = RANDOM_ITEM(&generator->random, callers)(generator, NULL, 1);
    return code.text == NULL ? NO_CODE : STATEMENT(generator, "%s;", code.text);
}

static Code return_early(Generator *generator, const Shape *shape, uint32_t depth)
{
    (void)shape;
    const char *condition = value_of(generator, &shape_bool);
    return STATEMENT(generator, "if (%s) %s", condition, statement_return(generator, depth));
}

// ---- Statements that hold others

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
    const char *value = value_of(generator, shape);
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
    return STATEMENT(generator, "{ %s* %s = %s(%u); %s measure(%s); free(%s); }", shape->text, name,
                     in_words ? "malloc" : "newArray", ARRAY_LENGTH, body, name, name);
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

// clang-format off
static const Form simple_forms[] = {
    {90, .make = declare_local},
    {14, .make = declare_pointer},
    {80, .make = assign},
    {80, .make = call},
    {16, .make = return_early, .needs = MAY_RETURN},
    {30, "print($T);", .traits = TRAIT_PRINT},
    {30, "println($T);", .traits = TRAIT_PRINT},
    {20, "@Int = @Int + #Int;", .kind = SHAPE_ANY},
    {20, "@T = @T;", .kind = SHAPE_ANY},
    {6, "swap(&@T, &@T);", .kind = SHAPE_ANY},
    {3, "setHead($[T], $T);", .traits = TRAIT_WORD},
    {2, "setTail($[T], $T);", .traits = TRAIT_WORD},
    {2, "dropSecond($[T]);", .traits = TRAIT_WORD},
    {2, "#(T, U).fst = $T;", .traits = TRAIT_WORD, .other = TRAIT_WORD},
    {2, "(Int) @Char = 65 + (#Int & 7);", .kind = SHAPE_ANY},
    {2, "delete new #T;", .kind = SHAPE_ANY},
    {1, "new #T;", .kind = SHAPE_ANY},
    {1, "{ ^T* none; delete none; free(none); print(malloc(0) == none); }", .kind = SHAPE_ANY},
    {1, "{}", .kind = SHAPE_ANY},
    {1, "{ Anchor* none; none->greet(); var made = new Anchor(); made->greet(); delete made; }", .kind = SHAPE_ANY},
    {3, "apply(println, $T);", .traits = TRAIT_PRINT},
    {8, "println(nextLine());", .needs = MAY_READ},
    {25, "if ($Bool) break;", .needs = MAY_BREAK},
    {25, "if ($Bool) continue;", .needs = MAY_BREAK},
    {4, "break;", .needs = MAY_BREAK},

    // Most of these fault for a value that nothing uses.
    {2, "{ var unused = #[T].hd; }", .traits = TRAIT_WORD, .needs = MAY_FAULT},
    {2, "{ var unused = #Int / #Int; }", .needs = MAY_FAULT},
    {2, "#[T].hd = $T;", .traits = TRAIT_WORD, .needs = MAY_FAULT},
    {1, "{ ^T* none; var unused = *none; }", .needs = MAY_FAULT},
    {1, "{ ^(T, T) none; same(none.snd); }", .traits = TRAIT_WORD, .needs = MAY_FAULT},
    {1, "{ ^(Int -> Int) none; none($Int); }", .needs = MAY_FAULT},
    {1, "{ var twice = new #T; free(twice); free(twice); }", .needs = MAY_FAULT},
    {4, "if ($Bool) fail($[Char]);", .needs = MAY_FAULT},
    {10, "if ($Bool) exit(4 + (#Int & 63));", .needs = MAY_FAULT},
    {1, "print(readLine());", .needs = MAY_FAULT | MAY_READ},
};

static const Form nesting_forms[] = {
    {12, "if ($Bool) ?", .kind = SHAPE_ANY},
    {12, "if ($Bool) ? else ?", .kind = SHAPE_ANY},
    {4, "if ($Bool) ? else if ($Bool) ? else ?", .kind = SHAPE_ANY},
    {6, .make = block},
    {20, .make = loop},
    {14, .make = match},
    {8, .make = declare_function},
    {5, .make = use_new},
    {8, .make = use_array, .traits = TRAIT_ZERO},
    {5, .make = collect_closures, .traits = TRAITS_CAPTURED | TRAIT_PRINT, .needs = MAY_CALL_VALUES},
};
// clang-format on

const char *statement_make(Generator *generator, uint32_t depth)
{
    const Shape *shape = choose_shape(generator, 0);
    const Code code =
        depth > 0 && random_chance(&generator->random, 35)
            ? template_choose(generator, nesting_forms, COUNT_OF(nesting_forms), shape, depth - 1)
            : template_choose(generator, simple_forms, COUNT_OF(simple_forms), shape,
                              random_below(&generator->random, EXPRESSION_DEPTH));
    return code.text != NULL ? code.text : "{}";
}

const char *statement_branch(Generator *generator, uint32_t depth)
{
    if (random_chance(&generator->random, 50)) {
        return block(generator, NULL, depth).text;
    }
    const Scope outer = scope_enter(generator);
    const char *text = statement_make(generator, depth);
    scope_leave(generator, outer);
    return text;
}

const char *statement_sequence(Generator *generator, uint32_t count, uint32_t depth)
{
    Buffer text = {.arena = generator->arena};
    for (uint32_t i = 0; i < count; i++) {
        buffer_add(&text, statement_make(generator, depth));
        buffer_add(&text, " ");
    }
    if (random_chance(&generator->random, generator->style.observe_percent)) {
        buffer_add(&text, statement_observe(generator));
    }
    return buffer_text(&text);
}

const char *statement_observe(Generator *generator)
{
    Buffer text = {.arena = generator->arena};
    for (uint32_t i = generator->scope.bindings; i < generator->bindings.count; i++) {
        const Binding *binding = &generator->bindings.items[i];
        if (!binding->is_hidden && binding->access != ACCESS_SELF &&
            shape_has(binding->shape, TRAIT_PRINT)) {
            buffer_add_format(&text, "println(%s%s); ", binding->access == ACCESS_DIRECT ? "" : "*",
                              binding->name);
        }
    }
    return buffer_text(&text);
}

// ---- Returning

static const char *return_value(Generator *generator)
{
    const Shape *result = generator->body.result;
    Code value =
        random_chance(&generator->random, 60) ? invoke_itself(generator, result, 1) : NO_CODE;
    if (result->kind == SHAPE_VOID) {
        if (value.text == NULL && random_chance(&generator->random, 30)) {
            value = invoke_function(generator, result, 1);
        }
    } else if (value.text == NULL) {
        value =
            expression_make(generator, result, random_below(&generator->random, EXPRESSION_DEPTH));
    }
    return value.text == NULL ? "return;"
                              : arena_format(generator->arena, "return %s;", value.text);
}

const char *statement_return(Generator *generator, uint32_t depth)
{
    switch (depth == 0 ? UINT32_MAX : random_below(&generator->random, 12)) {
    case 0:
        return match_make(generator, true, 0).text;
    case 1: {
        const char *condition = value_of(generator, &shape_bool);
        const char *first = statement_return(generator, depth - 1);
        return arena_format(generator->arena, "if (%s) { %s } else %s", condition, first,
                            statement_return(generator, depth - 1));
    }
    case 2:
        return arena_format(generator->arena, "while (True) %s", return_value(generator));
    default:
        return return_value(generator);
    }
}
