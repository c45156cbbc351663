// Closures are flat: a function also captures what the functions inside it need from further out,
// so that it can hand that on.
#include "typer/names/capture.h"

void capture_note_use(Captures *captures, Symbol *function, Symbol *used)
{
    // A nested function that names itself has its own closure at hand.
    for (; function != used->owner && function != used; function = function->owner) {
        if (map_get(&captures->recorded, MAP_KEY(function, used)) != NULL) {
            return;
        }
        map_put(captures->arena, &captures->recorded, MAP_KEY(function, used), used);
        VECTOR_PUSH(captures->arena, &function->details->captures, used);
        used->is_captured = true;
    }
}

// A function can only capture those that start before it, so theirs are final when it is reached.
void capture_prune(const Symbols *functions)
{
    for (uint32_t i = 0; i < functions->count; i++) {
        Symbols *captures = &functions->items[i]->details->captures;
        uint32_t kept = 0;
        for (uint32_t j = 0; j < captures->count; j++) {
            Symbol *captured = captures->items[j];
            if (captured->kind != SYMBOL_NESTED_FUNCTION || captured->details->captures.count > 0) {
                captures->items[kept++] = captured;
            }
        }
        captures->count = kept;
    }
}
