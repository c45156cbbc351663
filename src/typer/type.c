// Following links, and reading instances.
#include "typer/type.h"

// Compresses the path, and hands each variable on it the place where its type was decided.
Type *type_resolve_slowly(Type *type)
{
    Type *root = type;
    Span origin = NO_SPAN;
    for (; root->link != NULL; root = root->link) {
        if (root->kind == TYPE_VARIABLE) {
            origin = root->origin;
        }
    }
    while (type != root) {
        Type *next = type->link;
        type->link = root;
        if (type->kind == TYPE_VARIABLE && type->name == NULL) {
            type->origin = origin;
        }
        type = next;
    }
    return root;
}

Type *instance_argument(const Instance *instance, const Scheme *scheme, uint32_t index)
{
    Type *variable = scheme->variables[index];
    if (instance == NULL) {
        return variable;
    }
    if (instance->variables == scheme->variables) {
        return instance->arguments[index];
    }
    for (uint32_t i = 0; i < instance->count; i++) {
        if (type_resolve(instance->variables[i]) == variable) {
            return instance->arguments[i];
        }
    }
    return variable;
}
