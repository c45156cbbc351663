// The groups of the graph of what code can reach come out dependencies first, which is the order.
// A global in a cycle needs itself; a breadth-first search finds the shortest such cycle to show.
#include "typer/checks/global_order.h"

#include "typer/names/groups.h"

enum {
    MOST_STEPS_SHOWN = 8
};

// The symbols on a shortest path from `global` back to itself, last first; none if there is no
// path.
static Symbols find_cycle(Arena *arena, const Group *group, Symbol *global)
{
    Map in_group = {0};
    Map reached_from = {0};
    Symbols queue = {0};
    Symbols cycle = {0};
    for (uint32_t i = 0; i < group->count; i++) {
        map_put(arena, &in_group, MAP_KEY(group->items[i], 0), group->items[i]);
    }
    VECTOR_PUSH(arena, &queue, global);
    for (uint32_t next = 0; next < queue.count; next++) {
        Symbol *from = queue.items[next];
        const Symbols *edges = &definition_of(from)->edges[GRAPH_RUNNING];
        for (uint32_t i = 0; i < edges->count; i++) {
            Symbol *to = edges->items[i];
            if (to == global) {
                for (; from != NULL; from = map_get(&reached_from, MAP_KEY(from, 0))) {
                    VECTOR_PUSH(arena, &cycle, from);
                }
                return cycle;
            }
            if (map_get(&in_group, MAP_KEY(to, 0)) && !map_get(&reached_from, MAP_KEY(to, 0))) {
                map_put(arena, &reached_from, MAP_KEY(to, 0), from);
                VECTOR_PUSH(arena, &queue, to);
            }
        }
    }
    return cycle;
}

static void report_cycle(Program *program, const Symbol *global, const Symbols *cycle)
{
    Buffer path = {.arena = program->arena};
    for (uint32_t i = cycle->count; i-- > 0;) {
        if (cycle->count - i <= MOST_STEPS_SHOWN || i == 0) {
            buffer_add_format(&path, "%s -> ", symbol_name(cycle->items[i]));
        } else if (i == 1) {
            buffer_add(&path, "... -> ");
        }
    }
    Diagnostic *error =
        diagnostic_error(&program->diagnostics, global->id->span,
                         "the initial value of '%s' needs itself", symbol_name(global));
    if (cycle->count > 1) {
        diagnostic_note(error, NO_SPAN, "the cycle is %s%s", buffer_text(&path),
                        symbol_name(global));
        diagnostic_note(error, cycle->items[0]->id->span, "'%s' uses '%s'",
                        symbol_name(cycle->items[0]), symbol_name(global));
    }
}

static void order_group(Program *program, Module *module, const Group *group)
{
    bool is_checked = false;
    for (uint32_t i = 0; i < group->count; i++) {
        Symbol *symbol = group->items[i];
        if (symbol->kind != SYMBOL_GLOBAL) {
            continue;
        }
        VECTOR_PUSH(program->arena, &module->globals, symbol);
        if (!is_checked && definition_of(symbol)->edges[GRAPH_RUNNING].count > 0) {
            is_checked = true;
            const Symbols cycle = find_cycle(program->arena, group, symbol);
            if (cycle.count > 0) {
                report_cycle(program, symbol, &cycle);
            }
        }
    }
}

void global_order_decide(Program *program, Module *module)
{
    Symbols globals = {0};
    for (uint32_t i = 0; i < module->symbols.count; i++) {
        Symbol *symbol = module->symbols.items[i];
        if (symbol->kind == SYMBOL_GLOBAL && symbol->details->primitive == PRIMITIVE_NONE) {
            VECTOR_PUSH(program->arena, &globals, symbol);
        }
    }
    const Groups groups = groups_find(program->arena, GRAPH_RUNNING, &globals);
    for (uint32_t i = 0; i < groups.count; i++) {
        order_group(program, module, &groups.items[i]);
    }
}
