// A whole program: declarations of every kind, each using those before it, written out shuffled.
#include "tests/generator/generate/generate.h"
#include "tests/generator/generate/generator.h"

enum {
    LEAST_DECLARATIONS = 2,
    MOST_DECLARATIONS = 10,
    LEAST_MAIN_LENGTH = 3,
    MOST_MAIN_LENGTH = 10,
    STATEMENT_DEPTH = 2,
    MAIN_BUDGET = 8000,
};

static const char *make_function(Generator *generator)
{
    Routine *routine = ARENA_NEW(generator->arena, Routine);
    routine->name = scope_fresh_name(generator, random_chance(&generator->random, 90) ? "f" : "R");
    const char *text = function_make(generator, routine, false, STATEMENT_DEPTH);
    VECTOR_PUSH(generator->arena, &generator->routines, routine);
    return text;
}

static const char *make_global(Generator *generator)
{
    body_enter(generator, MAY_CALL_VALUES, MAIN_BUDGET / MOST_DECLARATIONS);
    const Binding binding = {.shape = choose_shape(generator, 0), .is_global = true};
    return statement_declare(generator, binding, 2);
}

static const char *make_declaration(Generator *generator, bool is_early)
{
    static const char *(*const early[])(Generator *) = {data_type_make_class, data_type_make_class,
                                                        data_type_make_enum, make_global};
    static const char *(*const late[])(Generator *) = {
        make_function, make_function, make_function,        make_function,      make_function,
        make_global,   make_global,   data_type_make_class, data_type_make_enum};
    generator->body = (Body){0};
    body_enter(generator, 0, VALUE_COST);
    return is_early ? RANDOM_ITEM(&generator->random, early)(generator)
                    : RANDOM_ITEM(&generator->random, late)(generator);
}

// It calls each function at least once, and ends by printing the globals.
static const char *make_main(Generator *generator)
{
    generator->body = (Body){0};
    body_enter(generator, MAY_CALL_VALUES, MAIN_BUDGET);
    const char *globals = statement_observe(generator);
    generator->body.result = choose_result(generator);
    const char *ending = statement_return(generator, 0);
    const uint32_t function_count = generator->routines.count;
    scope_enter(generator);
    const uint32_t length = random_between(&generator->random, LEAST_MAIN_LENGTH, MOST_MAIN_LENGTH);
    Buffer text = {.arena = generator->arena};
    buffer_add(&text, statement_sequence(generator, length, STATEMENT_DEPTH));
    for (uint32_t i = 0; i < function_count; i++) {
        const Code call = invoke_routine(generator, generator->routines.items[i], 1);
        const bool can_print = shape_has(generator->routines.items[i]->result, TRAIT_PRINT) &&
                               generator->routines.items[i]->variables.count == 0;
        buffer_add_format(&text, can_print ? "println(%s); " : "%s; ", call.text);
    }
    return arena_format(generator->arena, "main() { { %s } %s %s }", buffer_text(&text), globals,
                        ending);
}

static Permissions choose_permissions(Random *random)
{
    Permissions permissions = random_chance(random, 50) ? MAY_INFER : MAY_ORDER;
    permissions |= random_chance(random, 25) ? MAY_FAULT : 0;
    permissions |= random_chance(random, 15) ? MAY_READ : 0;
    return permissions;
}

static Style choose_style(Random *random)
{
    // Long runs of statements on plain integers give an optimiser the most to do.
    static const Style styles[] = {
        {.compound_percent = 0, .observe_percent = 20, .longest_block = 6},
        {.compound_percent = 10, .observe_percent = 40, .longest_block = 4},
        {.compound_percent = 30, .observe_percent = 30, .longest_block = 3},
        {.compound_percent = 30, .observe_percent = 60, .longest_block = 3},
    };
    Style style = RANDOM_ITEM(random, styles);
    style.taste = random_word(random);
    return style;
}

const char *generate_program(Arena *arena, uint64_t seed)
{
    Generator generator = {.arena = arena, .random = {seed}};
    Random *random = &generator.random;
    generator.permissions = choose_permissions(random);
    generator.style = choose_style(random);

    const char *declarations[MOST_DECLARATIONS + 1];
    const uint32_t count = random_between(random, LEAST_DECLARATIONS, MOST_DECLARATIONS);
    for (uint32_t i = 0; i <= count; i++) {
        declarations[i] =
            i < count ? make_declaration(&generator, i < count / 3) : make_main(&generator);
    }
    Buffer line = {.arena = arena};
    for (uint32_t left = count + 1; left > 0; left--) {
        const uint32_t index = random_below(random, left);
        buffer_add_format(&line, "%s ", declarations[index]);
        declarations[index] = declarations[left - 1];
    }

    const bool has_library = random_chance(random, 15);
    buffer_add(&line, helpers_for(arena, buffer_text(&line), has_library));
    Buffer text = {.arena = arena};
    buffer_add(&text, has_library ? "#include \"stdlib/stdlist.spl\"\n" : "");
    layout_write(random, buffer_text(&line), random_chance(random, 40), &text);
    return buffer_text(&text);
}
