// A copy is found again by its key: what it is a copy of, then each type argument.
#include "codegen/lower/specialise.h"

static Span source_of(const Symbol *symbol)
{
    return symbol_is_function(symbol) ? symbol->function->span : symbol->id->span;
}

static void check_limits(Lowering *lowering, const Specialisation *copy)
{
    if (copy->growth > SPECIALISE_MOST_GROWTH) {
        Diagnostic *error = lowering_fail(lowering, "'%s' would need endless specialised code",
                                          symbol_name(copy->symbol));
        diagnostic_note(error, NO_SPAN,
                        "it is used at ever larger types, and printing, comparing and copying "
                        "each need code of their own");
    }
    if (lowering->extra_copies > SPECIALISE_MOST_COPIES ||
        lowering->extra_bytes >> 20 >= SPECIALISE_MOST_MIB) {
        Diagnostic *error = lowering_fail(lowering, "this needs too much specialised code");
        diagnostic_note(error, NO_SPAN,
                        "polymorphic functions may be copied %d times, and up to %d MiB of source",
                        SPECIALISE_MOST_COPIES, SPECIALISE_MOST_MIB);
    }
}

static void measure(Specialisation *copy, const Specialisation *user)
{
    for (uint32_t i = 0; i < copy->environment.count; i++) {
        const uint32_t depth = copy->environment.arguments[i]->depth;
        copy->depth = depth > copy->depth ? depth : copy->depth;
    }
    const Symbol *from = user->outermost->symbol;
    const bool is_recursive = from != NULL && from->details->group == copy->symbol->details->group;
    copy->growth = user->growth + (is_recursive && copy->depth > user->depth);
}

// `user` is NULL for the parts of the program that nothing calls.
static Specialisation *add(Lowering *lowering, const Specialisation *user, Specialisation wanted)
{
    Specialisation *copy = ARENA_NEW(lowering->arena, Specialisation);
    *copy = wanted;
    copy->outermost = wanted.outermost != NULL ? wanted.outermost : copy;
    copy->function = lowering->ir->functions.count;
    copy->blame = lowering->blame;
    VECTOR_PUSH(lowering->ir->arena, &lowering->ir->functions, NULL);
    VECTOR_PUSH(lowering->arena, &lowering->pending, copy);
    if (user != NULL) {
        measure(copy, user);
    }
    return copy;
}

// The index of a variant is only its place in its enum, so it has no entry in `first_copies`.
static Specialisation **first_copy_of(Lowering *lowering, const Symbol *symbol)
{
    if (symbol->kind != SYMBOL_VARIANT) {
        return &lowering->first_copies[symbol->index];
    }
    KeyNode *key = lowering_key(lowering, symbol->variant, 0);
    if (key->value == NULL) {
        key->value = ARENA_NEW(lowering->arena, Specialisation *);
    }
    return key->value;
}

static uint32_t find_or_add(Lowering *lowering, const Specialisation *user, Specialisation wanted)
{
    Specialisation **first = first_copy_of(lowering, wanted.symbol);
    const Environment *environment = &wanted.environment;
    if (wanted.role == ROLE_DECLARED && environment->count == 0) {
        *first = *first != NULL ? *first : add(lowering, user, wanted);
        return (*first)->function;
    }
    KeyNode *key = lowering_key(lowering, wanted.symbol, wanted.role);
    for (uint32_t i = 0; i < environment->count; i++) {
        key = lowering_key(lowering, key, (uintptr_t)environment->arguments[i]);
    }
    if (key->value == NULL) {
        Specialisation *copy = add(lowering, user, wanted);
        key->value = copy;
        if (environment->count > 0 && *first != NULL) {
            lowering->extra_copies++;
            lowering->extra_bytes += span_length(source_of(wanted.symbol));
        } else if (environment->count > 0) {
            *first = copy;
        }
        check_limits(lowering, copy);
    }
    return ((const Specialisation *)key->value)->function;
}

static uint32_t specialise_declared(Lowering *lowering, const Specialisation *user, Symbol *symbol,
                                    Concrete **arguments)
{
    const Scheme *scheme = &symbol->details->scheme;
    return find_or_add(
        lowering, user,
        (Specialisation){.role = ROLE_DECLARED,
                         .symbol = symbol,
                         .environment = {scheme->count, scheme->variables, arguments}});
}

uint32_t specialise_use(Lowering *lowering, const Specialisation *user, Symbol *symbol,
                        const Instance *instance)
{
    const Scheme *scheme = &symbol->details->scheme;
    Concrete **arguments =
        scheme->count > 0 ? ARENA_ARRAY(lowering->arena, Concrete *, scheme->count) : NULL;
    for (uint32_t i = 0; i < scheme->count; i++) {
        Type *argument = instance_argument(instance, scheme, i);
        arguments[i] = (scheme->needs[i] & NEED_EXACT) != 0
                           ? concrete_of(lowering, argument, &user->environment)
                           : concrete_outline(lowering, argument, &user->environment);
    }
    return specialise_declared(lowering, user, symbol, arguments);
}

uint32_t specialise_nested(Lowering *lowering, const Specialisation *user, Symbol *function)
{
    KeyNode *key = lowering_key(lowering, user->outermost, (uintptr_t)function);
    if (key->value == NULL) {
        key->value = add(lowering, user,
                         (Specialisation){.role = ROLE_NESTED,
                                          .symbol = function,
                                          .environment = user->environment,
                                          .outermost = user->outermost});
    }
    return ((const Specialisation *)key->value)->function;
}

uint32_t specialise_for_type(Lowering *lowering, const Specialisation *user, Role role,
                             Concrete *type)
{
    return find_or_add(lowering, user,
                       (Specialisation){.role = role,
                                        .symbol = type->symbol,
                                        .type = type,
                                        .environment = concrete_environment(type)});
}

uint32_t specialise_runtime(Lowering *lowering, const Specialisation *user,
                            RuntimeFunction function, const Concrete *type)
{
    Symbol *symbol = lowering->runtime[function];
    const uint32_t count = symbol->details->scheme.count;
    Concrete **arguments = count > 0 ? ARENA_ARRAY(lowering->arena, Concrete *, count) : NULL;
    for (uint32_t i = 0; i < count; i++) {
        arguments[i] = type != NULL ? type->parts[i] : concrete_plain(lowering, TYPE_INT);
    }
    return specialise_declared(lowering, user, symbol, arguments);
}

uint32_t specialise_program_part(Lowering *lowering, Role role)
{
    return add(lowering, NULL, (Specialisation){.role = role})->function;
}

bool specialise_has_reached(const Lowering *lowering, RuntimeFunction function)
{
    return lowering->first_copies[lowering->runtime[function]->index] != NULL;
}
