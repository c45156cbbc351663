// A type variable belongs to the top-level declaration or method in which it is written, and a
// method shares those of its class. Type arguments that are left out are inferred.
#include "typer/infer/annotation.h"

#include "typer/infer/needs.h"

static const struct {
    const char *written;
    const char *meant;
} misspelt_basic_types[] = {{"int", "Int"}, {"bool", "Bool"}, {"char", "Char"}, {"void", "Void"},
                            {"let", "var"}, {"const", "var"}, {"auto", "var"}};

static const char *basic_type_meant(const Name *name)
{
    for (size_t i = 0; i < COUNT_OF(misspelt_basic_types); i++) {
        if (name_is(name, misspelt_basic_types[i].written)) {
            return misspelt_basic_types[i].meant;
        }
    }
    return NULL;
}

bool annotation_is_misspelt_basic_type(const Name *name)
{
    return basic_type_meant(name) != NULL;
}

static Type *find_variable(const Symbol *declaration, const Name *name)
{
    const Types *named = &definition_of(declaration)->named_variables;
    for (uint32_t i = 0; i < named->count; i++) {
        if (named->items[i]->name == name) {
            return named->items[i];
        }
    }
    return NULL;
}

Type *annotation_variable(Checker *checker, Symbol *declaration, const Identifier *id)
{
    Type *variable = find_variable(declaration, id->name);
    if (variable == NULL) {
        variable = checker_fresh(checker);
        variable->symbol = declaration;
        variable->name = id->name;
        variable->origin = id->span;
        VECTOR_PUSH(checker->arena, &definition_of(declaration)->named_variables, variable);
    }
    return variable;
}

static Type *convert_variable(Checker *checker, const Identifier *id)
{
    const char *meant = basic_type_meant(id->name);
    if (meant != NULL) {
        Diagnostic *error = diagnostic_error(
            checker->diagnostics, id->span, "unknown type '%s'; write '%s'", id->name->text, meant);
        diagnostic_note(error, NO_SPAN, "%s",
                        strcmp(meant, "var") == 0
                            ? "a variable is declared with 'var' or with its type"
                            : "types start with a capital, and type variables do not");
        return checker->types.error;
    }
    Symbol *owner = checker->owner;
    const bool is_part = owner->kind == SYMBOL_METHOD || owner->kind == SYMBOL_VARIANT;
    Type *shared = is_part ? find_variable(owner->owner, id->name) : NULL;
    if (shared != NULL) {
        return shared;
    }
    if (owner->kind != SYMBOL_VARIANT) {
        return annotation_variable(checker, owner, id);
    }
    Diagnostic *error = diagnostic_error(checker->diagnostics, id->span,
                                         "unknown type variable '%s'", id->name->text);
    diagnostic_note(error, NO_SPAN, "an enum lists its type variables: 'enum %s<%s>'",
                    symbol_name(owner->owner), id->name->text);
    return checker->types.error;
}

bool annotation_check_count(Checker *checker, const Symbol *named, uint32_t wanted, uint32_t given,
                            Span span)
{
    if (wanted != given) {
        diagnostic_error(checker->diagnostics, span, "'%s' takes %u type argument%s, not %u",
                         symbol_name(named), (unsigned)wanted, PLURAL(wanted), (unsigned)given);
    }
    return wanted == given;
}

// An enum is generic in the variables that it lists only, so what its fields leave open is decided
// once for the whole program.
static Level level_of_omitted(const Checker *checker)
{
    return checker->owner->kind == SYMBOL_VARIANT ? LEVEL_GLOBAL : LEVEL_GROUP;
}

static Type *convert_open_class(Checker *checker, const TypeSyntax *syntax)
{
    PendingArguments pending = {.class_symbol = syntax->id.symbol, .span = syntax->span};
    for (uint32_t i = 0; i < syntax->parts.count; i++) {
        Type *argument = annotation_type(checker, syntax->parts.items[i]);
        VECTOR_PUSH(checker->arena, &pending.arguments, argument);
    }
    if (pending.arguments.count > 0) {
        VECTOR_PUSH(checker->arena, &checker->pending_arguments, pending);
    }
    Type *declared = syntax->id.symbol->details->declared_type;
    if (level_of_omitted(checker) == LEVEL_GLOBAL) {
        declared->level = LEVEL_GLOBAL;
    }
    return declared;
}

static Type *convert_named(Checker *checker, const TypeSyntax *syntax)
{
    Symbol *named = syntax->id.symbol;
    if (named == NULL) {
        return checker->types.error;
    }
    Type *declared = type_resolve(named->details->declared_type);
    const uint32_t given = syntax->parts.count;
    if (type_is_open_class(declared)) {
        return convert_open_class(checker, syntax);
    }
    const bool is_inside = checker->owner == named || checker->owner->owner == named;
    if (given == 0 && (declared->part_count == 0 || is_inside)) {
        return declared;
    }
    if (given > 0 &&
        !annotation_check_count(checker, named, declared->part_count, given, syntax->span)) {
        return checker->types.error;
    }
    Type *type = type_start(&checker->types, declared->kind, declared->part_count);
    type->symbol = named;
    for (uint32_t i = 0; i < type->part_count; i++) {
        type->parts[i] = given > 0 ? annotation_type(checker, syntax->parts.items[i])
                                   : type_variable(&checker->types, level_of_omitted(checker));
    }
    return type_finish(type);
}

static Type *convert_compound(Checker *checker, const TypeSyntax *syntax, TypeKind kind)
{
    Type *type = type_start(&checker->types, kind, syntax->parts.count);
    for (uint32_t i = 0; i < type->part_count; i++) {
        const TypeSyntax *part = syntax->parts.items[i];
        type->parts[i] = annotation_type(checker, part);
        if (kind == TYPE_LIST || kind == TYPE_TUPLE) {
            type->parts[i] = needs_require(checker, type->parts[i], NEED_VALUE | NEED_WORD,
                                           DEMAND_ELEMENT, part->span, NULL);
        } else if (kind == TYPE_FUNCTION && i + 1 < type->part_count) {
            type->parts[i] =
                needs_require(checker, type->parts[i], NEED_VALUE, DEMAND_VALUE, part->span, NULL);
        }
    }
    return type_finish(type);
}

Type *annotation_type(Checker *checker, const TypeSyntax *syntax)
{
    switch (syntax->kind) {
    case SYNTAX_INT:
        return checker->types.integer;
    case SYNTAX_BOOL:
        return checker->types.boolean;
    case SYNTAX_CHAR:
        return checker->types.character;
    case SYNTAX_VOID:
        return checker->types.nothing;
    case SYNTAX_VARIABLE:
        return convert_variable(checker, &syntax->id);
    case SYNTAX_NAMED:
        return convert_named(checker, syntax);
    case SYNTAX_LIST:
        return convert_compound(checker, syntax, TYPE_LIST);
    case SYNTAX_TUPLE:
        return convert_compound(checker, syntax, TYPE_TUPLE);
    case SYNTAX_POINTER:
        return convert_compound(checker, syntax, TYPE_POINTER);
    case SYNTAX_FUNCTION:
        return convert_compound(checker, syntax, TYPE_FUNCTION);
    default:
        return checker->types.error;
    }
}

Type *annotation_value_type(Checker *checker, const TypeSyntax *syntax)
{
    return needs_require(checker, annotation_type(checker, syntax), NEED_VALUE, DEMAND_VALUE,
                         syntax->span, NULL);
}
