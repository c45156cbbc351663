// A depth-first search numbers the nodes, and tracks the lowest number that each can reach among
// those still on the stack. A node that reaches none below its own is the root of a group. The
// search keeps its own stack of visits, because a chain of calls may be as long as the program.
#include "typer/names/groups.h"

#include <stdlib.h>

#define IN_A_GROUP UINT32_MAX

typedef struct {
    Symbol *symbol;
    uint32_t next_edge;
    uint32_t lowest;
} Visit;

typedef struct {
    Arena *arena;
    Graph graph;
    VECTOR(Visit) visits;
    Symbols stack;
    Groups groups;
} Search;

// 0 before the search comes to it; then its height on the stack.
static uint32_t *number_of(const Search *search, const Symbol *symbol)
{
    return &definition_of(symbol)->search_number[search->graph];
}

static int compare_places(const void *left, const void *right)
{
    const Location a = (*(const Symbol *const *)left)->id->span.start;
    const Location b = (*(const Symbol *const *)right)->id->span.start;
    return (a > b) - (a < b);
}

static void sort_by_place(Symbols *symbols)
{
    if (symbols->count > 1) {
        qsort(symbols->items, symbols->count, sizeof(Symbol *), compare_places);
    }
}

static void start_visit(Search *search, Symbol *symbol)
{
    // What a declaration needs is taken in source order, whatever the order of its uses.
    sort_by_place(&definition_of(symbol)->edges[search->graph]);
    VECTOR_PUSH(search->arena, &search->stack, symbol);
    *number_of(search, symbol) = search->stack.count;
    VECTOR_PUSH(search->arena, &search->visits, (Visit){symbol, 0, search->stack.count});
}

static void close_group(Search *search, uint32_t root_number)
{
    Group group = {0};
    VECTOR_RESERVE(search->arena, &group, search->stack.count - root_number + 1);
    while (search->stack.count >= root_number) {
        Symbol *member = VECTOR_POP(&search->stack);
        *number_of(search, member) = IN_A_GROUP;
        VECTOR_PUSH(search->arena, &group, member);
    }
    sort_by_place(&group);
    VECTOR_PUSH(search->arena, &search->groups, group);
}

static void reach(Visit *visit, uint32_t number)
{
    visit->lowest = number < visit->lowest ? number : visit->lowest;
}

static void step(Search *search)
{
    Visit *visit = &VECTOR_LAST(&search->visits);
    const Symbols *edges = &definition_of(visit->symbol)->edges[search->graph];
    if (visit->next_edge < edges->count) {
        Symbol *target = edges->items[visit->next_edge++];
        if (*number_of(search, target) == 0) {
            start_visit(search, target);
        } else {
            reach(visit, *number_of(search, target));
        }
        return;
    }
    const Visit done = VECTOR_POP(&search->visits);
    if (done.lowest == *number_of(search, done.symbol)) {
        close_group(search, done.lowest);
    } else {
        reach(&VECTOR_LAST(&search->visits), done.lowest);
    }
}

Groups groups_find(Arena *arena, Graph graph, const Symbols *roots)
{
    Search search = {.arena = arena, .graph = graph};
    for (uint32_t i = 0; i < roots->count; i++) {
        if (*number_of(&search, roots->items[i]) == 0) {
            start_visit(&search, roots->items[i]);
        }
        while (search.visits.count > 0) {
            step(&search);
        }
    }
    return search.groups;
}
