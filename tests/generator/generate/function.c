// Declares functions, methods and lambdas.
#include "tests/generator/generate/generator.h"

enum {
    MOST_PLAIN_PARAMETERS = 3,

    FUNCTION_BUDGET = 600,
    MOST_RECURSIVE_CALLS = 2,
    // The calls that MOST_FUEL allows when each makes MOST_RECURSIVE_CALLS more.
    RECURSION_FACTOR = 15,
};

void function_add_parameter(Generator *generator, Routine *routine, const Shape *shape,
                            Passing passing)
{
    static const char *const stems[] = {
        [PASS_VALUE] = "x", [PASS_BORROWED] = "p", [PASS_FUEL] = "fuel", [PASS_RECEIVER] = "self"};
    routine->passing[routine->parameters.count] = passing;
    routine->parameter_names[routine->parameters.count] =
        scope_fresh_name(generator, stems[passing]);
    shapes_add(&routine->parameters, shape);
}

static void declare_parameter(Generator *generator, const Routine *routine, uint32_t index)
{
    static const Access accesses[] = {[PASS_VALUE] = ACCESS_DIRECT,
                                      [PASS_BORROWED] = ACCESS_BORROWED,
                                      [PASS_FUEL] = ACCESS_DIRECT,
                                      [PASS_RECEIVER] = ACCESS_SELF};
    const Passing passing = routine->passing[index];
    Binding binding = {routine->parameter_names[index], routine->parameters.items[index],
                       .access = accesses[passing]};
    binding.is_constant =
        passing == PASS_FUEL || (passing == PASS_VALUE && binding.shape->kind == SHAPE_FUNCTION);
    scope_declare(generator, binding);
}

// A polymorphic method needs its signature: the class's own methods may call it at several types.
static bool needs_signature(const Generator *generator, const Routine *routine)
{
    const bool is_method = routine->passing[0] == PASS_RECEIVER;
    return !body_may(generator, MAY_INFER) ||
           (is_method && routine->variables.count > routine->parameters.items[0]->parts.count);
}

const char *function_open(Generator *generator, const Routine *routine)
{
    generator->body.result = routine->result;
    Buffer names = {.arena = generator->arena};
    Buffer types = {.arena = generator->arena};
    for (uint32_t i = 0; i < routine->parameters.count; i++) {
        declare_parameter(generator, routine, i);
        const Passing passing = routine->passing[i];
        buffer_add_format(&names, "%s%s", i == 0 ? "" : ", ",
                          VECTOR_LAST(&generator->bindings).name);
        buffer_add_format(&types, "%s%s ", routine->parameters.items[i]->text,
                          passing == PASS_BORROWED || passing == PASS_RECEIVER ? "*" : "");
    }
    const char *header =
        arena_format(generator->arena, "%s(%s)", routine->name, buffer_text(&names));
    const bool is_lambda = routine->name[0] == '\\';
    if (is_lambda ||
        (!needs_signature(generator, routine) && random_chance(&generator->random, 70))) {
        return header;
    }
    return arena_format(generator->arena, "%s :: %s-> %s", header, buffer_text(&types),
                        routine->result->text);
}

static const char *make_statements(Generator *generator, uint32_t depth)
{
    Random *random = &generator->random;
    const uint32_t count = random_between(random, 0, generator->style.longest_block + depth - 1);
    const char *statements = statement_sequence(generator, count, depth);
    const bool falls_off = generator->body.result->kind == SHAPE_VOID && random_chance(random, 60);
    return arena_format(generator->arena, "%s %s", statements,
                        falls_off ? "" : statement_return(generator, depth));
}

// A parameter for each new type variable, so that the body has a value of it, and then some more.
static void choose_parameters(Generator *generator, Routine *routine, uint32_t first_variable)
{
    Random *random = &generator->random;
    for (uint32_t i = first_variable; i < routine->variables.count; i++) {
        function_add_parameter(generator, routine, routine->variables.items[i], PASS_VALUE);
    }
    for (uint32_t left = random_between(random, 0, MOST_PLAIN_PARAMETERS); left > 0; left--) {
        const Passing passing = random_chance(random, 15) ? PASS_BORROWED : PASS_VALUE;
        function_add_parameter(generator, routine, choose_shape(generator, 0), passing);
    }
}

static const char *make_base_case(Generator *generator, const Routine *routine)
{
    const char *fuel = routine->parameter_names[routine->parameters.count - 1];
    const char *text =
        arena_format(generator->arena, "if (%s <= 0) %s", fuel, statement_return(generator, 0));
    generator->body.recursive = routine;
    generator->body.recursive_calls_left = MOST_RECURSIVE_CALLS;
    generator->body.budget /= MOST_FUEL;
    return text;
}

const char *function_make(Generator *generator, Routine *routine, bool is_nested, uint32_t depth)
{
    Random *random = &generator->random;
    const bool is_method = routine->parameters.count > 0;
    const bool is_recursive = !is_method && random_chance(random, 25);
    routine->calls_values = !is_nested && random_chance(random, 40);
    const Body outer_body =
        body_enter(generator, MAY_RETURN | (routine->calls_values ? MAY_CALL_VALUES : 0),
                   is_nested ? VALUE_COST : FUNCTION_BUDGET);
    const Scope outer_scope = scope_enter(generator);

    const uint32_t first_variable = routine->variables.count;
    if (!is_nested) {
        const uint32_t count = random_chance(random, 40) ? random_between(random, 1, 2) : 0;
        choose_type_variables(generator, &routine->variables, count, 0);
        generator->body.variables = routine->variables;
    }
    choose_parameters(generator, routine, first_variable);
    if (is_recursive) {
        function_add_parameter(generator, routine, &shape_int, PASS_FUEL);
    }
    routine->result = choose_result(generator);

    const char *header = function_open(generator, routine);
    const char *base_case = is_recursive ? make_base_case(generator, routine) : "";
    const char *statements = make_statements(generator, random_between(random, 0, depth));
    routine->cost = generator->body.cost * (is_recursive ? RECURSION_FACTOR / 2 : 1);
    scope_leave(generator, outer_scope);
    generator->body = outer_body;
    return arena_format(generator->arena, "%s { %s %s }", header, base_case, statements);
}

Code function_make_lambda(Generator *generator, const Shape *shape, uint32_t depth)
{
    Routine lambda = {.name = "\\", .parameters = shape->parts};
    lambda.result = shape->parts.items[--lambda.parameters.count];
    const Body outer_body = body_enter(generator, MAY_RETURN | MAY_CALL_CAPTURED, VALUE_COST);
    const Scope outer_scope = scope_enter(generator);
    const char *header = function_open(generator, &lambda);
    Code code;
    if (depth > 0 && random_chance(&generator->random, 50)) {
        code = code_format(generator, PRECEDENCE_NONE, "%s { %s }", header,
                           make_statements(generator, 0));
    } else if (lambda.result->kind == SHAPE_VOID) {
        code = code_format(generator, PRECEDENCE_NONE, "%s -> print(%s)", header,
                           expression_make(generator, &shape_int, depth).text);
    } else {
        code = code_format(generator, PRECEDENCE_NONE, "%s -> %s", header,
                           expression_make(generator, lambda.result, depth).text);
    }
    scope_leave(generator, outer_scope);
    generator->body = outer_body;
    return code;
}
