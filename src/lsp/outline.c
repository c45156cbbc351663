// Document symbols: the declarations of a file, with members, methods, variants and nested
// functions under their owners. A client that cannot nest them gets a flat list.
#include "lsp/description.h"
#include "lsp/position.h"
#include "lsp/request.h"
#include "parser/walk.h"

// The protocol's number for each kind that is listed.
static const uint8_t protocol_kinds[] = {
    [SYMBOL_CLASS] = 5,   [SYMBOL_METHOD] = 6,    [SYMBOL_MEMBER] = 8,
    [SYMBOL_ENUM] = 10,   [SYMBOL_FUNCTION] = 12, [SYMBOL_NESTED_FUNCTION] = 12,
    [SYMBOL_GLOBAL] = 13, [SYMBOL_VARIANT] = 22,
};

static void add_flat_entry(Request *request, const Symbol *symbol, Span span)
{
    Buffer *out = &request->result;
    position_add_location(out, "location", request->document->uri, request->analysis->source, span);
    if (symbol->owner != NULL) {
        json_add_text(out, "containerName", symbol_name(symbol->owner));
    }
}

static void add_nested_entry(Request *request, const Symbol *symbol, Span span)
{
    Buffer *out = &request->result;
    TypeNamer namer = description_namer(request->arena, symbol);
    const char *type = description_of_type(&namer, symbol);
    if (type != NULL) {
        json_add_text(out, "detail", type);
    }
    position_add_range(out, "range", request->analysis->source, span);
    position_add_range(out, "selectionRange", request->analysis->source, symbol->id->span);
}

static void visit(void *context, Node node)
{
    Request *request = context;
    const Identifier *id = node_identifier(node);
    if (id == NULL || id->name == NULL || id->symbol == NULL || id->symbol->id != id ||
        protocol_kinds[id->symbol->kind] == 0) {
        walk_children(node, visit, context);
        return;
    }
    Buffer *out = &request->result;
    json_open(out, NULL, '{');
    json_add_text(out, "name", id->name->text);
    json_add_integer(out, "kind", protocol_kinds[id->symbol->kind]);
    if (request->client.nested_symbols) {
        add_nested_entry(request, id->symbol, node_span(node));
        json_open(out, "children", '[');
        walk_children(node, visit, context);
        json_close(out, ']');
        json_close(out, '}');
    } else {
        add_flat_entry(request, id->symbol, node_span(node));
        json_close(out, '}');
        walk_children(node, visit, context);
    }
}

void answer_document_symbol(Request *request)
{
    json_open(&request->result, NULL, '[');
    walk_tree(request->analysis->module->tree, visit, request);
    json_close(&request->result, ']');
}
