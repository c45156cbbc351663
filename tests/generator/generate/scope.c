// The variables and routines in sight, and their names.
#include "tests/generator/generate/generator.h"

Scope scope_enter(Generator *generator)
{
    const Scope outer = generator->scope;
    generator->scope = (Scope){generator->bindings.count, generator->routines.count};
    return outer;
}

void scope_leave(Generator *generator, Scope outer)
{
    while (generator->bindings.count > generator->scope.bindings) {
        const Binding binding = VECTOR_POP(&generator->bindings);
        if (binding.hides != 0) {
            generator->bindings.items[binding.hides - 1].is_hidden = false;
        }
    }
    generator->routines.count = generator->scope.routines;
    generator->scope = outer;
}

const char *scope_fresh_name(Generator *generator, const char *stem)
{
    return arena_format(generator->arena, "%s%u", stem, ++generator->name_count);
}

static const char *variable_name(Generator *generator, bool is_global)
{
    // Keywords elsewhere, mnemonics and other scripts. Each may also be a name in a pattern.
    static const char *const odd_names[] = {"match", "hd",  "enum", "молоко",   "break",
                                            "add",   "snd", "ret",  "continue", "é_9"};
    if (generator->odd_name_count < COUNT_OF(odd_names) && random_chance(&generator->random, 4)) {
        return odd_names[generator->odd_name_count++];
    }
    return scope_fresh_name(generator, is_global ? "g" : "v");
}

// Nothing but a variable gives a value of a type variable, so such a one stays in sight.
static bool can_be_hidden(const Binding *binding)
{
    return !binding->is_hidden && !binding->is_constant && binding->access == ACCESS_DIRECT &&
           binding->shape->kind != SHAPE_VARIABLE;
}

const char *scope_declare(Generator *generator, Binding binding)
{
    if (binding.name == NULL && generator->scope.bindings > 0 &&
        random_chance(&generator->random, 12)) {
        const uint32_t index = random_below(&generator->random, generator->scope.bindings);
        Binding *outer = &generator->bindings.items[index];
        if (can_be_hidden(outer)) {
            outer->is_hidden = true;
            binding.hides = index + 1;
            binding.name = outer->name;
        }
    }
    if (binding.name == NULL) {
        binding.name = variable_name(generator, binding.is_global);
    }
    VECTOR_PUSH(generator->arena, &generator->bindings, binding);
    return binding.name;
}
