// An object holds its members in place, so a class that holds itself has no size. An enum holds
// references and may well be recursive; what matters there is what a comparison will meet.
#include "typer/infer/containment.h"

static bool note_held_parameter(const Symbol *holder, const Type *variable)
{
    const Type *declared = holder->details->declared_type;
    bool *holds = definition_of(holder)->holds;
    for (uint32_t i = 0; i < declared->part_count; i++) {
        if (type_part(declared, i) == variable && !holds[i]) {
            holds[i] = true;
            return true;
        }
    }
    return false;
}

// Returns whether it learnt something. The type is as it was written, so it is a small tree.
static bool scan_field(const Symbol *enum_symbol, const Type *type)
{
    Definition *definition = definition_of(enum_symbol);
    if (type->kind == TYPE_VARIABLE) {
        return note_held_parameter(enum_symbol, type);
    }
    const Definition *inner = type->kind == TYPE_ENUM ? definition_of(type->symbol) : NULL;
    bool has_learnt = false;
    if (type->kind == TYPE_FUNCTION || (inner != NULL && inner->holds_function)) {
        has_learnt = !definition->holds_function;
        definition->holds_function = true;
    }
    for (uint32_t i = 0; i < type->part_count; i++) {
        if (type->kind == TYPE_LIST || type->kind == TYPE_TUPLE || (inner && inner->holds[i])) {
            has_learnt |= scan_field(enum_symbol, type_part(type, i));
        }
    }
    return has_learnt;
}

static bool scan_enum(const Symbol *enum_symbol)
{
    bool has_learnt = false;
    for (uint32_t i = 0; i < enum_symbol->enum_decl->variants.count; i++) {
        const Type *made = type_resolve(enum_symbol->enum_decl->variants.items[i]->id.symbol->type);
        for (uint32_t j = 0; made->kind == TYPE_FUNCTION && j + 1 < made->part_count; j++) {
            has_learnt |= scan_field(enum_symbol, type_part(made, j));
        }
    }
    return has_learnt;
}

static void scan_class(Checker *checker, const Symbol *class_symbol, uint32_t depth);

// Returns a class that is being scanned and is held again, or NULL.
static const Symbol *scan_member(Checker *checker, const Symbol *holder, const Type *type,
                                 uint32_t depth)
{
    if (type->kind == TYPE_VARIABLE) {
        note_held_parameter(holder, type);
    }
    if (type->kind != TYPE_CLASS || !type_walk_may_go_on(&checker->types, depth)) {
        return NULL;
    }
    const Definition *held = definition_of(type->symbol);
    if (held->containment == CONTAINMENT_IN_PROGRESS) {
        return type->symbol;
    }
    scan_class(checker, type->symbol, depth + 1);
    const Symbol *again = NULL;
    for (uint32_t i = 0; i < type->part_count && again == NULL; i++) {
        again = held->holds[i] ? scan_member(checker, holder, type_part(type, i), depth + 1) : NULL;
    }
    return again;
}

static void scan_class(Checker *checker, const Symbol *class_symbol, uint32_t depth)
{
    Definition *definition = definition_of(class_symbol);
    if (definition->containment != CONTAINMENT_UNKNOWN) {
        return;
    }
    definition->containment = CONTAINMENT_IN_PROGRESS;
    const Variables *members = &class_symbol->class_decl->members;
    for (uint32_t i = 0; i < members->count; i++) {
        Symbol *member = members->items[i]->id.symbol;
        const Symbol *again = scan_member(checker, class_symbol, type_resolve(member->type), depth);
        if (again != NULL) {
            Diagnostic *error =
                diagnostic_error(checker->diagnostics, member->id->span,
                                 "an object of class '%s' would contain itself, through '%s'",
                                 symbol_name(again), symbol_name(member));
            diagnostic_note(error, NO_SPAN, "make the member a pointer: '%s*'", symbol_name(again));
            member->type = checker->types.error;
        }
    }
    definition->containment = CONTAINMENT_KNOWN;
}

void containment_analyse(Checker *checker, const Group *group)
{
    Symbols enums = {0};
    for (uint32_t i = 0; i < group->count; i++) {
        Symbol *symbol = group->items[i];
        if (symbol->kind == SYMBOL_CLASS || symbol->kind == SYMBOL_ENUM) {
            const uint32_t count = symbol->details->declared_type->part_count;
            definition_of(symbol)->holds = ARENA_ARRAY(checker->arena, bool, count);
        }
        if (symbol->kind == SYMBOL_ENUM) {
            VECTOR_PUSH(checker->arena, &enums, symbol);
        }
    }
    for (bool has_learnt = true; has_learnt;) {
        has_learnt = false;
        for (uint32_t i = 0; i < enums.count; i++) {
            has_learnt |= scan_enum(enums.items[i]);
        }
    }
    for (uint32_t i = 0; i < group->count; i++) {
        if (group->items[i]->kind == SYMBOL_CLASS) {
            type_walk_start(&checker->types);
            scan_class(checker, group->items[i], 0);
        }
    }
}
