// Declares classes and enums. Their parts have only earlier types, except that a variant may hold
// its own enum, so no value can be made to contain itself.
#include "tests/generator/generate/generator.h"

enum {
    MOST_PLAIN_MEMBERS = 2,
    MOST_METHODS = 2,
    MOST_VARIANTS = 4,
    MOST_FIELDS = 2,
};

static DataType *start_data_type(Generator *generator, ShapeKind kind, Traits least)
{
    Random *random = &generator->random;
    DataType *data = ARENA_NEW(generator->arena, DataType);
    data->kind = kind;
    data->name = scope_fresh_name(generator, kind == SHAPE_CLASS ? "C" : "E");
    data->traits = TRAITS_ALL;
    const uint32_t count = random_chance(random, 40) ? random_between(random, 1, 2) : 0;
    choose_type_variables(generator, &data->variables, count, least);
    generator->body.variables = data->variables;
    return data;
}

// The type keeps only those traits that this part has, whatever the type arguments are.
static void limit_traits(Generator *generator, DataType *data, const Shape *part)
{
    const Shapes perfect = {data->variables.count, {&shape_int, &shape_int}};
    data->traits &= shape_substitute(generator->arena, part, &data->variables, &perfect)->traits;
}

static const Shape *own_shape(Generator *generator, const DataType *data)
{
    return shape_make(generator->arena, data->kind, data, &data->variables);
}

static Routine *add_maker(Generator *generator, DataType *data, const char *name)
{
    Routine *maker = ARENA_NEW(generator->arena, Routine);
    maker->name = name;
    maker->variables = data->variables;
    VECTOR_PUSH(generator->arena, &data->makers, maker);
    return maker;
}

// ---- Enums

const char *data_type_make_enum(Generator *generator)
{
    Random *random = &generator->random;
    DataType *data = start_data_type(generator, SHAPE_ENUM, TRAITS_CAPTURED);
    Routine *variants[MOST_VARIANTS];
    const uint32_t count = random_between(random, 1, MOST_VARIANTS);
    for (uint32_t i = 0; i < count; i++) {
        variants[i] = add_maker(generator, data, scope_fresh_name(generator, "V"));
        for (uint32_t left = random_between(random, 0, MOST_FIELDS); left > 0; left--) {
            const Shape *field = choose_shape(generator, TRAIT_WORD);
            limit_traits(generator, data, field);
            shapes_add(&variants[i]->parameters, field);
        }
    }

    const Shape *itself = own_shape(generator, data);
    Buffer text = {.arena = generator->arena};
    for (uint32_t i = 0; i < count; i++) {
        Shapes *fields = &variants[i]->parameters;
        variants[i]->result = itself;
        if (i > 0 && random_chance(random, 35)) {
            shapes_add(fields, itself);
        }
        buffer_add_format(&text, "%s%s", i == 0 ? "" : ", ", variants[i]->name);
        for (uint32_t field = 0; field < fields->count; field++) {
            buffer_add_format(&text, "%s%s%s", field == 0 ? "(" : ", ", fields->items[field]->text,
                              field + 1 == fields->count ? ")" : "");
        }
    }
    VECTOR_PUSH(generator->arena, &generator->data_types, data);
    return arena_format(generator->arena, "enum %s { %s }", itself->text, buffer_text(&text));
}

// ---- Classes

typedef struct {
    DataType *data;
    const Shape *itself;
    Routine *constructor; // takes the members that have no default
    Buffer text;
} ClassDraft;

static void add_member(Generator *generator, ClassDraft *draft, const Shape *shape,
                       bool has_default)
{
    DataType *data = draft->data;
    const char *name = scope_fresh_name(generator, "m");
    data->member_names[data->members.count] = name;
    shapes_add(&data->members, shape);
    limit_traits(generator, data, shape);
    buffer_add_format(&draft->text, "%s %s", shape->text, name);
    if (has_default) {
        buffer_add_format(&draft->text, " = %s", expression_make(generator, shape, 1).text);
    } else {
        draft->constructor->parameter_names[draft->constructor->parameters.count] = name;
        shapes_add(&draft->constructor->parameters, shape);
    }
    buffer_add(&draft->text, "; ");
}

// The first member is an Int by which the output tells objects apart. Each type variable has a
// member too, so that the methods have a value of it.
static void add_members(Generator *generator, ClassDraft *draft)
{
    const Shapes *variables = &draft->data->variables;
    add_member(generator, draft, &shape_int, false);
    for (uint32_t i = 0; i < variables->count; i++) {
        add_member(generator, draft, variables->items[i], false);
    }
    for (uint32_t left = random_between(&generator->random, 0, MOST_PLAIN_MEMBERS); left > 0;
         left--) {
        const bool has_default = random_chance(&generator->random, 35);
        generator->body.variables = has_default ? (Shapes){0} : *variables;
        add_member(generator, draft, choose_shape(generator, 0), has_default);
    }
}

static Routine *start_method(Generator *generator, const ClassDraft *draft, const char *name)
{
    Routine *method = ARENA_NEW(generator->arena, Routine);
    *method = (Routine){name, draft->data->variables, .result = &shape_void};
    function_add_parameter(generator, method, draft->itself, PASS_RECEIVER);
    return method;
}

// After `opening`, which makes the object whole, it shows `sign` and does something at random.
static void add_special(Generator *generator, ClassDraft *draft, const Routine *method,
                        const char *opening, char sign)
{
    const Body outer_body = body_enter(generator, MAY_RETURN, VALUE_COST / 2);
    const Scope outer_scope = scope_enter(generator);
    generator->body.variables = method->variables;
    const char *header = function_open(generator, method);
    const char *rest =
        random_chance(&generator->random, 30) ? statement_sequence(generator, 1, 0) : "";
    buffer_add_format(&draft->text, "%s { %s print('%c'); print(%s->%s); %s } ", header, opening,
                      sign, method->parameter_names[0], draft->data->member_names[0], rest);
    draft->constructor->cost += generator->body.cost;
    scope_leave(generator, outer_scope);
    generator->body = outer_body;
}

static void add_init(Generator *generator, ClassDraft *draft)
{
    Routine *init = start_method(generator, draft, "__init__");
    Routine *constructor = draft->constructor;
    Buffer opening = {.arena = generator->arena};
    for (uint32_t i = 0; i < constructor->parameters.count; i++) {
        function_add_parameter(generator, init, constructor->parameters.items[i], PASS_VALUE);
        buffer_add_format(&opening, "%s->%s = %s; ", init->parameter_names[0],
                          constructor->parameter_names[i], init->parameter_names[i + 1]);
        constructor->parameter_names[i] = init->parameter_names[i + 1];
    }
    add_special(generator, draft, init, buffer_text(&opening), '+');
}

static void add_copy(Generator *generator, ClassDraft *draft)
{
    Routine *copy = start_method(generator, draft, "__copy__");
    function_add_parameter(generator, copy, draft->itself, PASS_RECEIVER);
    Buffer opening = {.arena = generator->arena};
    for (uint32_t i = 0; i < draft->data->members.count; i++) {
        const char *member = draft->data->member_names[i];
        if (i == 0 || !shape_has(draft->data->members.items[i], TRAIT_ZERO) ||
            random_chance(&generator->random, 70)) {
            buffer_add_format(&opening, "%s->%s = %s->%s%s; ", copy->parameter_names[0], member,
                              copy->parameter_names[1], member, i == 0 ? " + 100" : "");
        }
    }
    add_special(generator, draft, copy, buffer_text(&opening), '=');
}

static void add_methods(Generator *generator, ClassDraft *draft)
{
    Random *random = &generator->random;
    for (uint32_t left = random_between(random, 0, MOST_METHODS); left > 0; left--) {
        Routine *method = start_method(generator, draft, scope_fresh_name(generator, "method"));
        buffer_add_format(&draft->text, "%s ", function_make(generator, method, false, 1));
        VECTOR_PUSH(generator->arena, &draft->data->methods, method);
    }
    if (random_chance(random, 50)) {
        add_init(generator, draft);
    }
    if (random_chance(random, 60)) {
        add_copy(generator, draft);
    }
    if (random_chance(random, 75)) {
        add_special(generator, draft, start_method(generator, draft, "__destruct__"), "", '~');
    }
}

const char *data_type_make_class(Generator *generator)
{
    DataType *data = start_data_type(generator, SHAPE_CLASS, 0);
    // A value of a class's variable is only reached through `self`, which no lambda captures.
    for (uint32_t i = 0; i < data->variables.count; i++) {
        Shape *variable = ARENA_NEW(generator->arena, Shape);
        *variable = *data->variables.items[i];
        variable->traits &= ~(Traits)TRAIT_PORTABLE;
        data->variables.items[i] = variable;
    }
    ClassDraft draft = {data, .text = {.arena = generator->arena}};
    draft.constructor = add_maker(generator, data, data->name);
    add_members(generator, &draft);
    draft.itself = own_shape(generator, data);
    draft.constructor->result = draft.itself;
    draft.constructor->cost = generator->body.cost;
    add_methods(generator, &draft);
    VECTOR_PUSH(generator->arena, &generator->data_types, data);

    // Without a list of parameters a class is generic in its members' variables, in their order.
    const char *name = random_chance(&generator->random, 70) ? draft.itself->text : data->name;
    const char *keyword = random_chance(&generator->random, 70) ? "class " : "";
    return arena_format(generator->arena, "%s%s { %s}", keyword, name, buffer_text(&draft.text));
}
