// A stack of bindings and a table of the innermost one for each name, so a lookup takes one step.
#include "typer/names/scope.h"

Scopes scopes_create(Arena *arena, const NameTable *names)
{
    return (Scopes){.arena = arena, .innermost = ARENA_ARRAY(arena, uint32_t, names->names.count)};
}

uint32_t scope_open(Scopes *scopes)
{
    const uint32_t outer_start = scopes->start;
    scopes->start = scopes->bindings.count;
    return outer_start;
}

void scope_close(Scopes *scopes, uint32_t outer_start)
{
    while (scopes->bindings.count > scopes->start) {
        const Binding binding = VECTOR_POP(&scopes->bindings);
        scopes->innermost[binding.symbol->id->name->id] = binding.hidden;
    }
    scopes->start = outer_start;
}

void scope_bind(Scopes *scopes, Symbol *symbol)
{
    uint32_t *innermost = &scopes->innermost[symbol->id->name->id];
    VECTOR_PUSH(scopes->arena, &scopes->bindings, (Binding){symbol, *innermost});
    *innermost = scopes->bindings.count;
}

Symbol *scope_find(const Scopes *scopes, const Name *name)
{
    const uint32_t position = scopes->innermost[name->id];
    return position == 0 ? NULL : scopes->bindings.items[position - 1].symbol;
}

Symbol *scope_find_here(const Scopes *scopes, const Name *name)
{
    return scopes->innermost[name->id] > scopes->start ? scope_find(scopes, name) : NULL;
}
