// First every declaration gets a type, with variables for what is not written down, so that the
// bodies can use each other. Then the bodies are read, what had to wait is settled, and the types
// are generalised.
#include "typer/infer/infer_group.h"

#include "typer/checks/places.h"
#include "typer/infer/annotation.h"
#include "typer/infer/classes.h"
#include "typer/infer/containment.h"
#include "typer/infer/infer.h"
#include "typer/infer/mismatch.h"
#include "typer/infer/needs.h"
#include "typer/infer/open_classes.h"
#include "typer/types/scheme.h"
#include "typer/types/unify.h"

typedef void (*Step)(Checker *checker, Symbol *symbol);

// Takes a step for each declaration of the group, and for its methods and variants.
static void for_all(Checker *checker, const Group *group, Step step)
{
    for (uint32_t i = 0; i < group->count; i++) {
        Symbol *symbol = group->items[i];
        step(checker, symbol);
        if (symbol->kind == SYMBOL_CLASS) {
            for (uint32_t j = 0; j < symbol->class_decl->methods.count; j++) {
                step(checker, symbol->class_decl->methods.items[j]->id.symbol);
            }
        } else if (symbol->kind == SYMBOL_ENUM) {
            for (uint32_t j = 0; j < symbol->enum_decl->variants.count; j++) {
                step(checker, symbol->enum_decl->variants.items[j]->id.symbol);
            }
        }
    }
}

static void declare_enum(Checker *checker, Symbol *symbol)
{
    if (symbol->kind == SYMBOL_ENUM) {
        type_parameters_declare(checker, symbol, &symbol->enum_decl->type_parameters);
        symbol->details->declared_type = type_parameters_apply(checker, symbol);
    }
}

static Type *variant_type(Checker *checker, const Symbol *variant)
{
    const TypeSyntaxes *fields = &variant->variant->fields;
    Type *made = variant->owner->details->declared_type;
    if (fields->count == 0) {
        return made;
    }
    Type *type = type_start(&checker->types, TYPE_FUNCTION, fields->count + 1);
    for (uint32_t i = 0; i < fields->count; i++) {
        type->parts[i] =
            needs_require(checker, annotation_type(checker, fields->items[i]),
                          NEED_VALUE | NEED_WORD, DEMAND_ELEMENT, fields->items[i]->span, NULL);
    }
    type->parts[fields->count] = made;
    return type_finish(type);
}

static Type *global_type(Checker *checker, const Symbol *global)
{
    const TypeSyntax *annotation = global->variable->annotation;
    Type *type = annotation ? annotation_value_type(checker, annotation) : checker_fresh(checker);
    // `null` is declared as a global, but is a constant of every pointer type.
    if (global->details->primitive == PRIMITIVE_NONE) {
        unify_make_global(&checker->types, type);
    }
    return type;
}

static void give_type(Checker *checker, Symbol *symbol)
{
    checker->owner = symbol;
    if (symbol->kind == SYMBOL_GLOBAL) {
        symbol->type = global_type(checker, symbol);
    } else if (symbol->kind == SYMBOL_FUNCTION) {
        infer_header(checker, symbol);
    } else if (symbol->kind == SYMBOL_CLASS) {
        class_infer_headers(checker, symbol);
    } else if (symbol->kind == SYMBOL_VARIANT) {
        symbol->type = variant_type(checker, symbol);
    }
}

static bool belongs_to_open_class(const Type *type)
{
    return type->symbol->kind == SYMBOL_CLASS &&
           type_is_open_class(type->symbol->details->declared_type);
}

// A declaration whose type leaves nothing to infer is polymorphic even inside its own group.
static void generalise_early(Checker *checker, Symbol *symbol)
{
    if (symbol->type == NULL) {
        return;
    }
    Types *variables = &checker->variables;
    variables->count = 0;
    type_walk_start(&checker->types);
    scheme_collect(&checker->types, symbol->type, variables);
    uint32_t kept = 0;
    for (uint32_t i = 0; i < variables->count; i++) {
        if (type_is_flexible(variables->items[i])) {
            return;
        }
        if (!belongs_to_open_class(variables->items[i])) {
            variables->items[kept++] = variables->items[i];
        }
    }
    variables->count = kept;
    symbol->details->scheme = scheme_create(&checker->types, variables);
}

static void read_body(Checker *checker, Symbol *symbol)
{
    checker->owner = checker->function = symbol;
    if (symbol->kind == SYMBOL_GLOBAL) {
        infer_initial_value(checker, symbol);
    } else if (symbol->kind == SYMBOL_FUNCTION && symbol->details->primitive == PRIMITIVE_NONE) {
        infer_body(checker, symbol);
    } else if (symbol->kind == SYMBOL_CLASS) {
        class_infer_bodies(checker, symbol);
    }
}

static void default_ordered_operands(Checker *checker)
{
    for (uint32_t i = 0; i < checker->ordered_operands.count; i++) {
        Type *type = type_resolve(checker->ordered_operands.items[i].type);
        if (type_is_flexible(type) && type->level == LEVEL_GROUP) {
            unify(&checker->types, type, checker->types.integer,
                  checker->ordered_operands.items[i].span);
        }
    }
    checker->ordered_operands.count = 0;
}

// Two named variables of a declaration may have been joined by way of another declaration's.
static void check_variables_distinct(Checker *checker, Symbol *symbol)
{
    const Symbol *scopes[] = {symbol->kind == SYMBOL_METHOD ? symbol->owner : NULL, symbol};
    type_walk_start(&checker->types);
    for (size_t scope = scopes[0] == NULL; scope < COUNT_OF(scopes); scope++) {
        const Types *named = &definition_of(scopes[scope])->named_variables;
        for (uint32_t i = 0; i < named->count; i++) {
            Type *variable = named->items[i];
            Type *resolved = type_resolve(variable);
            if (resolved->visit == checker->types.walk && scopes[scope] == symbol) {
                diagnostic_error(checker->diagnostics, variable->origin,
                                 "the type variables '%s' and '%s' may differ, but the code needs "
                                 "them to be the same",
                                 resolved->image->name->text, variable->name->text);
            }
            resolved->visit = checker->types.walk;
            resolved->image = variable;
        }
    }
}

static void generalise(Checker *checker, Symbol *symbol)
{
    static const Needs primitive_needs[] = {
#define X(name, spelling, needs) [PRIMITIVE_##name] = (needs),
        PRIMITIVES(X)
#undef X
    };
    TypeStore *types = &checker->types;
    SymbolDetails *details = symbol->details;
    Type *declared = (symbol->owner != NULL ? symbol->owner : symbol)->details->declared_type;
    checker->variables.count = 0;
    type_walk_start(types);
    if (declared != NULL) {
        scheme_generalise(types, declared, &checker->variables);
    }
    if (symbol->type != NULL) {
        scheme_generalise(types, symbol->type, &checker->variables);
        symbol->type = types->nodes_left == 0 ? types->error : symbol->type;
    }
    mismatch_check_overflow(checker, symbol->id->span);
    details->scheme = scheme_create(types, &checker->variables);
    if (details->primitive != PRIMITIVE_NONE && details->scheme.count > 0) {
        details->scheme.needs[0] = primitive_needs[details->primitive];
    }
    details->group = checker->group_count;
    definition_of(symbol)->is_typed = true;
}

static void check_places(Checker *checker)
{
    for (uint32_t i = 0; i < checker->place_uses.count; i++) {
        const PlaceUse *use = &checker->place_uses.items[i];
        place_check(checker->diagnostics, use->expr, use->is_assigned);
    }
    checker->place_uses.count = 0;
}

void infer_group(Checker *checker, const Group *group)
{
    checker->group_count++;
    checker->reported_overflow = false;
    checker->group_uses.count = 0;
    for_all(checker, group, declare_enum);
    classes_declare(checker, group);
    for_all(checker, group, give_type);
    for_all(checker, group, generalise_early);

    for_all(checker, group, read_body);

    infer_pending_members(checker);
    open_classes_tie_uses(checker, group);
    infer_open_ends(checker);
    default_ordered_operands(checker);
    open_classes_close(checker, group);
    for_all(checker, group, check_variables_distinct);
    check_places(checker);
    containment_analyse(checker, group);

    for_all(checker, group, generalise);
    needs_solve_group(checker);
}
