// Making symbols, and small questions about them.
#include "typer/symbol.h"

#include "typer/definition.h"
#include "typer/program.h"

static bool is_plain_variable(SymbolKind kind)
{
    return kind == SYMBOL_LOCAL || kind == SYMBOL_PARAMETER || kind == SYMBOL_MEMBER;
}

Symbol *symbol_create(Arena *arena, SymbolKind kind, Identifier *id, const Module *module,
                      Symbol *owner)
{
    Symbol *symbol = ARENA_NEW(arena, Symbol);
    *symbol = (Symbol){.kind = kind, .id = id, .module = module, .owner = owner};
    if (!is_plain_variable(kind)) {
        symbol->details = ARENA_NEW(arena, SymbolDetails);
        symbol->details->definition = ARENA_NEW(arena, Definition);
    }
    id->symbol = symbol;
    return symbol;
}

// Methods are typed with their class, and variants with their enum.
static Symbol *typed_with(Symbol *symbol)
{
    return symbol->owner != NULL ? symbol->owner : symbol;
}

void definition_add_edge(Arena *arena, Graph graph, Symbol *user, Symbol *used)
{
    if (graph == GRAPH_TYPING) {
        user = typed_with(user);
        used = typed_with(used);
    }
    Symbols *edges = &definition_of(user)->edges[graph];
    if (user->module == used->module && (edges->count == 0 || VECTOR_LAST(edges) != used)) {
        VECTOR_PUSH(arena, edges, used);
    }
}

const char *symbol_kind_text(SymbolKind kind)
{
    static const char *const texts[] = {
        [SYMBOL_GLOBAL] = "variable",
        [SYMBOL_LOCAL] = "variable",
        [SYMBOL_PARAMETER] = "parameter",
        [SYMBOL_MEMBER] = "member",
        [SYMBOL_FUNCTION] = "function",
        [SYMBOL_METHOD] = "method",
        [SYMBOL_NESTED_FUNCTION] = "function",
        [SYMBOL_CLASS] = "class",
        [SYMBOL_ENUM] = "enum",
        [SYMBOL_VARIANT] = "variant",
    };
    return texts[kind];
}

bool symbol_is_variable(const Symbol *symbol)
{
    return is_plain_variable(symbol->kind) || symbol->kind == SYMBOL_GLOBAL;
}

bool symbol_is_function(const Symbol *symbol)
{
    return symbol->kind == SYMBOL_FUNCTION || symbol->kind == SYMBOL_METHOD ||
           symbol->kind == SYMBOL_NESTED_FUNCTION;
}

Variables symbol_parameters(Arena *arena, const Symbol *symbol)
{
    if (symbol != NULL && symbol_is_function(symbol)) {
        return symbol->function->parameters;
    }
    Variables parameters = {0};
    if (symbol == NULL || symbol->kind != SYMBOL_CLASS) {
        return parameters;
    }
    const Symbol *init = symbol->details->init;
    const Variables *all = init ? &init->function->parameters : &symbol->class_decl->members;
    for (uint32_t i = init ? 1 : 0; i < all->count; i++) {
        if (all->items[i]->value == NULL) {
            VECTOR_PUSH(arena, &parameters, all->items[i]);
        }
    }
    return parameters;
}

Span symbol_doc(const Symbol *symbol)
{
    switch (symbol->kind) {
    case SYMBOL_CLASS:
        return symbol->class_decl->doc;
    case SYMBOL_ENUM:
        return symbol->enum_decl->doc;
    case SYMBOL_VARIANT:
        return symbol->variant->doc;
    default:
        return symbol_is_variable(symbol) ? symbol->variable->doc : symbol->function->doc;
    }
}

const Types *symbol_named_variables(const Symbol *symbol)
{
    return &definition_of(symbol)->named_variables;
}

Symbol *class_find(const Symbol *class_symbol, const Name *name)
{
    return map_get(&class_symbol->details->contents, MAP_KEY(name, 0));
}

FieldKind field_named(const Name *name)
{
    return name->length > 3       ? FIELD_UNKNOWN
           : name_is(name, "hd")  ? FIELD_HD
           : name_is(name, "tl")  ? FIELD_TL
           : name_is(name, "fst") ? FIELD_FST
           : name_is(name, "snd") ? FIELD_SND
                                  : FIELD_UNKNOWN;
}

Symbol *module_find(const Module *module, const char *name)
{
    for (uint32_t i = 0; i < module->symbols.count; i++) {
        Symbol *symbol = module->symbols.items[i];
        if (symbol->kind != SYMBOL_ENUM && name_is(symbol->id->name, name)) {
            return symbol;
        }
    }
    return NULL;
}
