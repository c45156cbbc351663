// One list of candidates for each name serves all files. A lookup filters it by what the file sees.
#include "typer/names/namespace.h"

typedef struct NameEntry {
    Candidate *candidates[SPACE_COUNT];
    bool was_skipped; // by a syntax error
} NameEntry;

Namespace namespace_create(Program *program)
{
    return (Namespace){.program = program,
                       .name_count = program->names.names.count,
                       .entries =
                           ARENA_ARRAY(program->arena, NameEntry, program->names.names.count)};
}

static void add_sight(Module *module, const Module *seen)
{
    for (uint32_t byte = 0; byte <= seen->index / 8; byte++) {
        module->sight[byte] |= seen->sight[byte];
    }
}

static bool lacks_an_include(const Module *module)
{
    for (uint32_t i = 0; i < module->includes.count; i++) {
        if (module->includes.items[i] == NULL) {
            return true;
        }
    }
    return false;
}

void namespace_enter(Namespace *space, Module *module)
{
    const Program *program = space->program;
    module->sight = ARENA_ARRAY(program->arena, uint8_t, module->index / 8 + 1);
    module->sight[module->index / 8] = (uint8_t)(1U << module->index % 8);
    for (uint32_t i = 0; i < module->includes.count; i++) {
        if (module->includes.items[i] != NULL) {
            add_sight(module, module->includes.items[i]);
        }
    }
    space->is_incomplete = false;
    for (uint32_t i = 0; i <= module->index; i++) {
        const Module *other = program->modules.items[i];
        if (other->rank == RANK_BUILT_IN && module->rank != RANK_BUILT_IN) {
            add_sight(module, other);
        }
        space->is_incomplete |= module_sees(module, other) && lacks_an_include(other);
    }
    for (uint32_t i = 0; i < module->tree->skipped_names.count; i++) {
        space->entries[module->tree->skipped_names.items[i]->id].was_skipped = true;
    }
}

Symbol *namespace_add(Namespace *space, Space which, Symbol *symbol)
{
    Candidate **first = &space->entries[symbol->id->name->id].candidates[which];
    if (which != SPACE_CONTENTS && *first != NULL && (*first)->symbol->module == symbol->module) {
        return (*first)->symbol;
    }
    Candidate *candidate = ARENA_NEW(space->program->arena, Candidate);
    *candidate = (Candidate){symbol, *first};
    *first = candidate;
    return NULL;
}

const Candidate *namespace_candidates(const Namespace *space, Space which, const Name *name)
{
    return space->entries[name->id].candidates[which];
}

// The internal primitives trust their callers, so only the library sees them.
static bool is_in_sight(const Module *module, const Symbol *symbol)
{
    const bool is_private =
        symbol->module->declares_primitives && name_is_internal(symbol->id->name);
    return module_sees(module, symbol->module) && !(is_private && module->rank == RANK_USER);
}

// A file comes after those that it includes, so the first candidate of the highest rank is hidden
// by no other.
Symbol *namespace_find(const Namespace *space, const Module *module, Space which, const Name *name,
                       Symbol **rival)
{
    Symbol *best = NULL;
    *rival = NULL;
    for (const Candidate *at = namespace_candidates(space, which, name); at; at = at->next) {
        const Module *home = at->symbol->module;
        if (home == module) {
            return at->symbol;
        }
        if (!is_in_sight(module, at->symbol)) {
            continue;
        }
        if (best == NULL || home->rank > best->module->rank) {
            best = at->symbol;
        } else if (home->rank == RANK_USER && !module_sees(best->module, home)) {
            *rival = at->symbol;
            break;
        }
    }
    return best;
}

static bool is_hidden(const Namespace *space, const Module *module, const Symbol *class_symbol)
{
    Symbol *rival = NULL;
    const Symbol *found =
        namespace_find(space, module, SPACE_TYPES, class_symbol->id->name, &rival);
    return found != class_symbol && rival == NULL;
}

uint32_t namespace_classes_with(const Namespace *space, const Module *module, const Name *name,
                                Symbol **classes, uint32_t most)
{
    uint32_t count = 0;
    for (int wants_hidden = 0; wants_hidden <= 1 && count == 0; wants_hidden++) {
        for (const Candidate *at = namespace_candidates(space, SPACE_CONTENTS, name);
             at != NULL && count < most; at = at->next) {
            if (module_sees(module, at->symbol->module) &&
                is_hidden(space, module, at->symbol->owner) == wants_hidden) {
                classes[count++] = at->symbol->owner;
            }
        }
    }
    return count;
}

Symbol *namespace_only_class_with(const Namespace *space, const Module *module, const Name *name)
{
    Symbol *classes[2];
    return namespace_classes_with(space, module, name, classes, 2) == 1 ? classes[0] : NULL;
}

bool namespace_may_have_lost(const Namespace *space, const Name *name)
{
    return space->is_incomplete || space->entries[name->id].was_skipped;
}
