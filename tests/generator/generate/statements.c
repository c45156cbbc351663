// The forms of statement that hold no others, and sequences of statements. Each form is one
// statement, so it can be the branch of an `if` without braces. Its T is a shape picked at random.
#include "tests/generator/generate/generator.h"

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
                     statement_declare(generator, binding,
                                       random_between(&generator->random, 1, EXPRESSION_DEPTH)));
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

// ---- Simple statements

static Code assign(Generator *generator, const Shape *shape, uint32_t depth)
{
    (void)shape;
    (void)depth;
    const Place place = place_choose(generator, NULL, PLACE_WRITE, 2);
    return place.code.text == NULL ? NO_CODE
                                   : STATEMENT(generator, "%s = %s;", place.code.text,
                                               expression_text(generator, place.shape));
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
    const char *condition = expression_text(generator, &shape_bool);
    return STATEMENT(generator, "if (%s) %s", condition, statement_return(generator, depth));
}

// clang-format off
static const Form forms[] = {
    {90, .make = declare_local},
    {14, .make = declare_pointer},
    {80, .make = assign},
    {80, .make = call},
    {16, .make = return_early, .needs = MAY_RETURN},
    {30, "print($T);", .traits = TRAIT_PRINT},
    {30, "println($T);", .traits = TRAIT_PRINT},
    {20, .template = "@Int = @Int + #Int;"},
    {20, .template = "@T = @T;"},
    {6, .template = "swap(&@T, &@T);"},
    {3, "setHead($[T], $T);", .traits = TRAIT_WORD},
    {2, "setTail($[T], $T);", .traits = TRAIT_WORD},
    {2, "dropSecond($[T]);", .traits = TRAIT_WORD},
    {2, "#(T, U).fst = $T;", .traits = TRAIT_WORD, .other = TRAIT_WORD},
    {2, .template = "(Int) @Char = 65 + (#Int & 7);"},
    {2, .template = "delete new #T;"},
    {1, .template = "new #T;"},
    {1, .template = "{ ^T* none; delete none; free(none); print(malloc(0) == none); }"},
    {1, .template = "{}"},
    {1, .template = "{ Anchor* none; none->greet(); "
                    "var made = new Anchor(); made->greet(); delete made; }"},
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
// clang-format on

const char *statement_make(Generator *generator, uint32_t depth)
{
    const Shape *shape = choose_shape(generator, 0);
    const Code code = depth > 0 && random_chance(&generator->random, 35)
                          ? nesting_make(generator, shape, depth - 1)
                          : template_choose(generator, forms, COUNT_OF(forms), shape,
                                            random_below(&generator->random, EXPRESSION_DEPTH));
    return code.text != NULL ? code.text : "{}";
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
        const char *condition = expression_text(generator, &shape_bool);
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
