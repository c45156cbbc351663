// Top-level names are visible in their whole file, so all are declared before any is looked up.
// A declaration that repeats a name still gets its symbol, so that its body is checked.
#include "typer/names/declare.h"

#include "typer/definition.h"

void declare_report_repeat(Diagnostics *diagnostics, const Symbol *symbol, const Symbol *earlier)
{
    Diagnostic *error = diagnostic_error(diagnostics, symbol->id->span, "'%s' is declared twice",
                                         symbol_name(symbol));
    diagnostic_note(error, earlier->id->span, "the first declaration is here");
    if (symbol_is_function(symbol) && symbol_is_function(earlier)) {
        diagnostic_note(error, NO_SPAN, "functions cannot be overloaded; give each its own name");
    } else if (symbol->kind == SYMBOL_LOCAL && symbol->variable->value != NULL) {
        diagnostic_note(error, NO_SPAN, "to give it a new value, write '%s = ...;'",
                        symbol_name(symbol));
    }
}

static Symbol *create(Namespace *space, Module *module, SymbolKind kind, Identifier *id,
                      Symbol *owner)
{
    Symbol *symbol = symbol_create(space->program->arena, kind, id, module, owner);
    symbol->index = space->program->symbol_count++;
    return symbol;
}

static void publish(Namespace *space, Module *module, Symbol *symbol)
{
    VECTOR_PUSH(space->program->arena, &module->symbols, symbol);
    const Symbol *earlier = NULL;
    if (symbol->kind == SYMBOL_CLASS || symbol->kind == SYMBOL_ENUM) {
        earlier = namespace_add(space, SPACE_TYPES, symbol);
    }
    if (symbol->kind != SYMBOL_ENUM && earlier == NULL) {
        earlier = namespace_add(space, SPACE_VALUES, symbol);
    }
    if (earlier != NULL) {
        declare_report_repeat(&space->program->diagnostics, symbol, earlier);
    }
}

static void mark_if_primitive(Symbol *symbol)
{
    static const struct {
        const char *spelling;
        Primitive primitive;
    } primitives[] = {
#define X(name, spelling, needs) {spelling, PRIMITIVE_##name},
        PRIMITIVES(X)
#undef X
    };
    for (size_t i = 0; symbol->module->declares_primitives && i < COUNT_OF(primitives); i++) {
        if (name_is(symbol->id->name, primitives[i].spelling)) {
            symbol->details->primitive = primitives[i].primitive;
        }
    }
}

// False if the class has the name already.
static bool add_to_class(Namespace *space, Symbol *class_symbol, Symbol *content)
{
    const Symbol *earlier = class_find(class_symbol, content->id->name);
    if (earlier != NULL) {
        declare_report_repeat(&space->program->diagnostics, content, earlier);
        return false;
    }
    map_put(space->program->arena, &class_symbol->details->contents, MAP_KEY(content->id->name, 0),
            content);
    namespace_add(space, SPACE_CONTENTS, content);
    return true;
}

// Constructing an object is what sets all three special methods in motion.
static void note_if_special(Arena *arena, Symbol *class_symbol, Symbol *method)
{
    SymbolDetails *details = class_symbol->details;
    const Name *name = method->id->name;
    Symbol **role = name_is(name, "__init__")       ? &details->init
                    : name_is(name, "__copy__")     ? &details->copy
                    : name_is(name, "__destruct__") ? &details->destruct
                                                    : NULL;
    if (role != NULL) {
        *role = method;
        definition_add_edge(arena, GRAPH_RUNNING, class_symbol, method);
    }
}

static void declare_class(Namespace *space, Module *module, Class *class_decl)
{
    Symbol *symbol = create(space, module, SYMBOL_CLASS, &class_decl->id, NULL);
    symbol->class_decl = class_decl;
    publish(space, module, symbol);
    for (uint32_t i = 0; i < class_decl->members.count; i++) {
        Variable *variable = class_decl->members.items[i];
        Symbol *member = create(space, module, SYMBOL_MEMBER, &variable->id, symbol);
        member->variable = variable;
        member->index = i;
        add_to_class(space, symbol, member);
    }
    for (uint32_t i = 0; i < class_decl->methods.count; i++) {
        Function *function = class_decl->methods.items[i];
        Symbol *method = create(space, module, SYMBOL_METHOD, &function->id, symbol);
        method->function = function;
        if (add_to_class(space, symbol, method)) {
            note_if_special(space->program->arena, symbol, method);
        }
    }
}

static void declare_enum(Namespace *space, Module *module, Enum *enum_decl)
{
    Symbol *symbol = create(space, module, SYMBOL_ENUM, &enum_decl->id, NULL);
    symbol->enum_decl = enum_decl;
    publish(space, module, symbol);
    for (uint32_t i = 0; i < enum_decl->variants.count; i++) {
        Variant *variant = enum_decl->variants.items[i];
        Symbol *variant_symbol = create(space, module, SYMBOL_VARIANT, &variant->id, symbol);
        variant_symbol->variant = variant;
        variant_symbol->index = i;
        publish(space, module, variant_symbol);
    }
}

void declare_module(Namespace *space, Module *module)
{
    for (uint32_t i = 0; i < module->tree->decls.count; i++) {
        const Decl *decl = &module->tree->decls.items[i];
        Symbol *symbol = NULL;
        switch (decl->kind) {
        case DECL_VARIABLE:
            symbol = create(space, module, SYMBOL_GLOBAL, &decl->variable->id, NULL);
            symbol->variable = decl->variable;
            break;
        case DECL_FUNCTION:
            symbol = create(space, module, SYMBOL_FUNCTION, &decl->function->id, NULL);
            symbol->function = decl->function;
            break;
        case DECL_CLASS:
            declare_class(space, module, decl->class_decl);
            continue;
        case DECL_ENUM:
            declare_enum(space, module, decl->enum_decl);
            continue;
        }
        mark_if_primitive(symbol);
        publish(space, module, symbol);
    }
}
