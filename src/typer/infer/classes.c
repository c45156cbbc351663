// What is known of a class before its methods are read, and the reading of them.
#include "typer/infer/classes.h"

#include "typer/infer/annotation.h"
#include "typer/infer/infer.h"
#include "typer/infer/mismatch.h"
#include "typer/infer/needs.h"

void type_parameters_declare(Checker *checker, Symbol *symbol, const Identifiers *listed)
{
    for (uint32_t i = 0; i < listed->count; i++) {
        const Identifier *id = &listed->items[i];
        if (annotation_variable(checker, symbol, id)->origin.start != id->span.start) {
            diagnostic_error(checker->diagnostics, id->span, "'%s' is declared twice",
                             id->name->text);
        }
    }
}

Type *type_parameters_apply(Checker *checker, Symbol *symbol)
{
    const Types *named = &definition_of(symbol)->named_variables;
    Type *type = type_start(&checker->types, symbol->kind == SYMBOL_CLASS ? TYPE_CLASS : TYPE_ENUM,
                            named->count);
    type->symbol = symbol;
    for (uint32_t i = 0; i < named->count; i++) {
        type->parts[i] = named->items[i];
    }
    return type_finish(type);
}

static void name_variables(Checker *checker, Symbol *class_symbol, const TypeSyntax *syntax)
{
    if (syntax->kind == SYNTAX_VARIABLE && !annotation_is_misspelt_basic_type(syntax->id.name)) {
        annotation_variable(checker, class_symbol, &syntax->id);
    }
    for (uint32_t i = 0; i < syntax->parts.count; i++) {
        name_variables(checker, class_symbol, syntax->parts.items[i]);
    }
}

// Takes the class to be generic in just the variables that are written in it.
static void declare_as_written(Checker *checker, Symbol *class_symbol)
{
    const Class *syntax = class_symbol->class_decl;
    type_parameters_declare(checker, class_symbol, &syntax->type_parameters);
    for (uint32_t i = 0; i < syntax->members.count; i++) {
        if (syntax->members.items[i]->annotation != NULL) {
            name_variables(checker, class_symbol, syntax->members.items[i]->annotation);
        }
    }
    class_symbol->details->declared_type = type_parameters_apply(checker, class_symbol);
}

// Whether a type that is written in a class leaves nothing to infer.
static bool is_whole_type(const Symbol *class_symbol, const TypeSyntax *syntax)
{
    const Symbol *named = syntax->kind == SYNTAX_NAMED ? syntax->id.symbol : NULL;
    bool is_whole = true;
    if (named != NULL && named != class_symbol) {
        const Type *declared = named->details->declared_type;
        is_whole =
            !type_is_open_class(declared) && (syntax->parts.count > 0 || declared->part_count == 0);
    }
    for (uint32_t i = 0; i < syntax->parts.count && is_whole; i++) {
        is_whole = is_whole_type(class_symbol, syntax->parts.items[i]);
    }
    return is_whole;
}

// The type of a member's default value if that is a literal, as in `var size = 0;`, or NULL.
static Type *evident_type(const Checker *checker, const Variable *member)
{
    const Expr *value = member->value;
    if (value != NULL && value->kind == EXPR_UNARY && value->unary.op == UNARY_NEGATE) {
        return checker->types.integer;
    }
    return value != NULL ? infer_literal(checker, value) : NULL;
}

static bool must_be_opened(const Checker *checker, const Symbol *symbol)
{
    if (symbol->kind != SYMBOL_CLASS || type_is_open_class(symbol->details->declared_type)) {
        return false;
    }
    for (uint32_t i = 0; i < symbol->class_decl->members.count; i++) {
        const Variable *member = symbol->class_decl->members.items[i];
        if (member->annotation != NULL ? !is_whole_type(symbol, member->annotation)
                                       : evident_type(checker, member) == NULL) {
            return true;
        }
    }
    return false;
}

void classes_declare(Checker *checker, const Group *group)
{
    for (uint32_t i = 0; i < group->count; i++) {
        if (group->items[i]->kind == SYMBOL_CLASS) {
            declare_as_written(checker, group->items[i]);
        }
    }
    // Opening one class opens those whose members name it.
    for (bool has_opened = true; has_opened;) {
        has_opened = false;
        for (uint32_t i = 0; i < group->count; i++) {
            Symbol *symbol = group->items[i];
            if (must_be_opened(checker, symbol)) {
                symbol->details->declared_type->part_count = 0;
                symbol->details->declared_type->level = LEVEL_GROUP;
                has_opened = true;
            }
        }
    }
}

// Reports, and returns false, unless the method has the parameters that its role gives it.
static bool check_parameter_count(Checker *checker, const Symbol *method)
{
    const SymbolDetails *owner = method->owner->details;
    const uint32_t count = method->function->parameters.count;
    const char *problem = NULL;
    if (method == owner->copy && count != 2) {
        problem = "takes two parameters: pointers to the new object and to the original";
    } else if (method == owner->destruct && count != 1) {
        problem = "takes one parameter: the pointer to its object";
    } else if (count == 0) {
        problem = "needs a first parameter, such as 'self', for the pointer to its object";
    }
    if (problem != NULL) {
        diagnostic_error(checker->diagnostics, method->id->span, "'%s' %s", symbol_name(method),
                         problem);
    }
    return problem == NULL;
}

// Requires a type of the parameter, or the result, at `index` in the type of a method.
static void require_part(Checker *checker, const Symbol *method, uint32_t index, Type *type,
                         const char *rule)
{
    const TypeSyntax *signature = method->function->signature;
    const Expectation expected = {type, REASON_RULE, .text = rule};
    mismatch_check(checker, &expected, method->type->parts[index],
                   signature ? signature->parts.items[index]->span : method->id->span, NULL);
}

static void infer_method_header(Checker *checker, Symbol *method)
{
    const SymbolDetails *owner = method->owner->details;
    checker->owner = method;
    infer_header(checker, method);
    if (method->type->kind != TYPE_FUNCTION || !check_parameter_count(checker, method)) {
        method->type = checker->types.error;
        return;
    }
    Type *self = type_pointer(&checker->types, owner->declared_type);
    require_part(checker, method, 0, self, "the first parameter of a method points at its object");
    if (method == owner->copy) {
        require_part(checker, method, 1, self, "this parameter points at the original");
    }
    if (method == owner->init || method == owner->copy || method == owner->destruct) {
        require_part(checker, method, method->type->part_count - 1, checker->types.nothing,
                     "'__init__', '__copy__' and '__destruct__' return nothing");
    }
}

static Type *constructor_type(Checker *checker, const Symbol *class_symbol)
{
    const Symbol *init = class_symbol->details->init;
    if (class_symbol->class_decl->is_broken || (init != NULL && init->type->kind == TYPE_ERROR)) {
        return checker->types.error;
    }
    const Variables parameters = symbol_parameters(checker->arena, class_symbol);
    Type *type = type_start(&checker->types, TYPE_FUNCTION, parameters.count + 1);
    for (uint32_t i = 0; i < parameters.count; i++) {
        type->parts[i] = parameters.items[i]->id.symbol->type;
    }
    type->parts[parameters.count] = class_symbol->details->declared_type;
    return type_finish(type);
}

void class_infer_headers(Checker *checker, Symbol *class_symbol)
{
    const Class *syntax = class_symbol->class_decl;
    checker->owner = class_symbol;
    for (uint32_t i = 0; i < syntax->members.count; i++) {
        const Variable *member = syntax->members.items[i];
        Type *type = member->annotation != NULL ? annotation_value_type(checker, member->annotation)
                                                : evident_type(checker, member);
        member->id.symbol->type = type != NULL ? type : checker_fresh(checker);
    }
    for (uint32_t i = 0; i < syntax->methods.count; i++) {
        infer_method_header(checker, syntax->methods.items[i]->id.symbol);
    }
    class_symbol->type = constructor_type(checker, class_symbol);
}

// Whoever constructs an object must meet the needs of the methods that are called on its behalf.
static void adopt_needs(Checker *checker, Symbol *class_symbol, Symbol *method)
{
    if (method != NULL) {
        infer_note_group_use(checker, method, NULL, class_symbol->id->span);
    }
}

void class_infer_bodies(Checker *checker, Symbol *class_symbol)
{
    const Class *syntax = class_symbol->class_decl;
    const SymbolDetails *details = class_symbol->details;
    checker->owner = checker->function = class_symbol;
    for (uint32_t i = 0; i < syntax->members.count; i++) {
        infer_initial_value(checker, syntax->members.items[i]->id.symbol);
    }
    needs_require(checker, details->declared_type, 0, DEMAND_VALUE, syntax->id.span, NULL);
    adopt_needs(checker, class_symbol, details->init);
    adopt_needs(checker, class_symbol, details->copy);
    adopt_needs(checker, class_symbol, details->destruct);
    for (uint32_t i = 0; i < syntax->methods.count; i++) {
        checker->owner = syntax->methods.items[i]->id.symbol;
        infer_body(checker, checker->owner);
    }
}
