// Keys and failure.
#include "codegen/lower/lowering.h"

KeyNode *lowering_key(Lowering *lowering, const void *first, uintptr_t second)
{
    KeyNode *node = map_get(&lowering->key_nodes, MAP_KEY(first, second));
    if (node == NULL) {
        node = ARENA_NEW(lowering->arena, KeyNode);
        map_put(lowering->arena, &lowering->key_nodes, MAP_KEY(first, second), node);
    }
    return node;
}

Diagnostic *lowering_fail(Lowering *lowering, const char *format, ...)
{
    if (lowering->has_failed) {
        return NULL;
    }
    lowering->has_failed = true;
    va_list arguments;
    va_start(arguments, format);
    Diagnostic *error = diagnostic_report(&lowering->program->diagnostics, SEVERITY_ERROR,
                                          lowering->blame, format, arguments);
    va_end(arguments);
    return error;
}
