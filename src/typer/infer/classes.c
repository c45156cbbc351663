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

// Whether a member's type leaves nothing to infer. On the way it names the class's variables.
static bool is_whole_type(Checker *checker, Symbol *class_symbol, const TypeSyntax *syntax)
{
    if (syntax == NULL) {
        return false;
    }
    bool is_whole = true;
    const Symbol *named = syntax->kind == SYNTAX_NAMED ? syntax->id.symbol : NULL;
    if (syntax->kind == SYNTAX_VARIABLE && !annotation_is_misspelt_basic_type(syntax->id.name)) {
        annotation_variable(checker, class_symbol, &syntax->id);
    } else if (named != NULL && named != class_symbol && syntax->parts.count == 0) {
        const Type *declared = named->details->declared_type;
        is_whole = declared != NULL && declared->part_count == 0;
    }
    for (uint32_t i = 0; i < syntax->parts.count; i++) {
        is_whole &= is_whole_type(checker, class_symbol, syntax->parts.items[i]);
    }
    return is_whole;
}

void classes_declare(Checker *checker, const Group *group)
{
    bool are_whole = true;
    for (uint32_t i = 0; i < group->count; i++) {
        Symbol *symbol = group->items[i];
        if (symbol->kind == SYMBOL_CLASS) {
            const Variables *members = &symbol->class_decl->members;
            type_parameters_declare(checker, symbol, &symbol->class_decl->type_parameters);
            for (uint32_t j = 0; j < members->count; j++) {
                are_whole &= is_whole_type(checker, symbol, members->items[j]->annotation);
            }
        }
    }
    for (uint32_t i = 0; i < group->count; i++) {
        Symbol *symbol = group->items[i];
        if (symbol->kind == SYMBOL_CLASS && are_whole) {
            symbol->details->declared_type = type_parameters_apply(checker, symbol);
        } else if (symbol->kind == SYMBOL_CLASS) {
            Type *open = type_start(&checker->types, TYPE_CLASS, 0);
            open->symbol = symbol;
            open->level = LEVEL_GROUP;
            symbol->details->declared_type = open;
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
    const Variables *members = &class_symbol->class_decl->members;
    if (class_symbol->class_decl->is_broken || (init != NULL && init->type->kind == TYPE_ERROR)) {
        return checker->types.error;
    }
    Type *type = type_start(&checker->types, TYPE_FUNCTION,
                            init != NULL ? init->type->part_count - 1 : members->count + 1);
    uint32_t count = 0;
    for (; init != NULL && count + 1 < type->part_count; count++) {
        type->parts[count] = init->type->parts[count + 1];
    }
    for (uint32_t i = 0; init == NULL && i < members->count; i++) {
        if (members->items[i]->value == NULL) {
            type->parts[count++] = members->items[i]->id.symbol->type;
        }
    }
    type->parts[count] = class_symbol->details->declared_type;
    type->part_count = count + 1;
    return type_finish(type);
}

void class_infer_headers(Checker *checker, Symbol *class_symbol)
{
    const Class *syntax = class_symbol->class_decl;
    checker->owner = class_symbol;
    for (uint32_t i = 0; i < syntax->members.count; i++) {
        const Variable *member = syntax->members.items[i];
        member->id.symbol->type = member->annotation != NULL
                                      ? annotation_value_type(checker, member->annotation)
                                      : checker_fresh(checker);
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
