// The user's names come first. The letters that are left go to the variables that were inferred.
#include "pretty/naming.h"

static TypeNamer start_naming(Arena *arena)
{
    return (TypeNamer){
        .arena = arena, .most_bytes = NAMING_MOST_TYPE_BYTES, .undecided_as_int = true};
}

static const Type *declared_type(const Symbol *symbol)
{
    return type_resolve(symbol->details->declared_type);
}

static bool is_parameter_of(const Symbol *class_symbol, Type *variable)
{
    const Type *declared = declared_type(class_symbol);
    for (uint32_t i = 0; i < declared->part_count; i++) {
        if (type_part(declared, i) == type_resolve(variable)) {
            return true;
        }
    }
    return false;
}

static const Types *named_in_method(const Symbol *class_symbol, uint32_t index)
{
    return symbol_named_variables(class_symbol->class_decl->methods.items[index]->id.symbol);
}

static void keep_written_names(TypeNamer *namer, const Symbol *symbol)
{
    const Types *named = symbol_named_variables(symbol);
    for (uint32_t i = 0; i < named->count; i++) {
        type_namer_propose(namer, named->items[i], named->items[i]->name->text);
    }
}

// A method may have named the type of a `var` member. Its other names are not for the class.
static void respect_names_in_methods(TypeNamer *namer, const Symbol *class_symbol)
{
    for (uint32_t i = 0; i < class_symbol->class_decl->methods.count; i++) {
        const Types *named = named_in_method(class_symbol, i);
        for (uint32_t j = 0; j < named->count; j++) {
            Type *variable = named->items[j];
            if (is_parameter_of(class_symbol, variable)) {
                type_namer_propose(namer, variable, variable->name->text);
            } else {
                type_namer_reserve(namer, variable->name->text);
            }
        }
    }
}

static void name_all(TypeNamer *namer, Type **variables, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++) {
        type_namer_name(namer, variables[i]);
    }
}

TypeNamer naming_of_declaration(Arena *arena, const Symbol *symbol)
{
    TypeNamer namer = start_naming(arena);
    keep_written_names(&namer, symbol);
    if (symbol->kind == SYMBOL_CLASS) {
        respect_names_in_methods(&namer, symbol);
        name_all(&namer, declared_type(symbol)->parts, declared_type(symbol)->part_count);
    } else {
        name_all(&namer, symbol->details->scheme.variables, symbol->details->scheme.count);
    }
    return namer;
}

TypeNamer naming_of_method(TypeNamer *class_namer, const Symbol *method)
{
    TypeNamer namer = start_naming(class_namer->arena);
    const Type *declared = declared_type(method->owner);
    for (uint32_t i = 0; i < declared->part_count; i++) {
        type_namer_propose(&namer, declared->parts[i],
                           type_namer_name(class_namer, declared->parts[i]));
    }
    keep_written_names(&namer, method);
    name_all(&namer, method->details->scheme.variables, method->details->scheme.count);
    return namer;
}

// A name in a method must be that of a parameter of the class exactly if it means that parameter.
static bool suits_variable(TypeNamer *class_namer, const Type *declared, Type *variable)
{
    for (uint32_t i = 0; i < declared->part_count; i++) {
        Type *parameter = type_part(declared, i);
        if (name_is(variable->name, type_namer_name(class_namer, parameter)) !=
            (type_resolve(variable) == parameter)) {
            return false;
        }
    }
    return true;
}

bool naming_suits_methods(TypeNamer *class_namer, const Symbol *class_symbol)
{
    for (uint32_t i = 0; i < class_symbol->class_decl->methods.count; i++) {
        const Types *named = named_in_method(class_symbol, i);
        for (uint32_t j = 0; j < named->count; j++) {
            if (!suits_variable(class_namer, declared_type(class_symbol), named->items[j])) {
                return false;
            }
        }
    }
    return true;
}
