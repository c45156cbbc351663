// Inlay hints: the inferred signature after a function's parameters, and the inferred type after
// the name of a `var` or of a lambda's parameter.
#include "lsp/description.h"
#include "lsp/position.h"
#include "lsp/request.h"
#include "parser/walk.h"

enum {
    PROTOCOL_TYPE_HINT = 1,
    LONGEST_HINT = 60,
};

typedef struct {
    Request *request;
    Span wanted;
} Hinter;

static void add_hint(const Hinter *hinter, const Symbol *symbol, Location location)
{
    if (symbol == NULL || symbol->type == NULL || type_resolve(symbol->type)->kind == TYPE_ERROR ||
        location < hinter->wanted.start || location > hinter->wanted.end) {
        return;
    }
    Request *request = hinter->request;
    TypeNamer namer = description_namer(request->arena, symbol);
    namer.most_bytes = LONGEST_HINT;
    Buffer *out = &request->result;
    json_open(out, NULL, '{');
    position_add(out, "position", request->analysis->source, location);
    json_add_text(out, "label",
                  arena_format(request->arena, ":: %s", description_of_type(&namer, symbol)));
    json_add_integer(out, "kind", PROTOCOL_TYPE_HINT);
    json_add_raw(out, "paddingLeft", "true");
    json_close(out, '}');
}

static void hint_variable(const Hinter *hinter, const Variable *variable)
{
    if (variable->annotation == NULL) {
        add_hint(hinter, variable->id.symbol, variable->id.span.end);
    }
}

static void hint_function(const Hinter *hinter, const Function *function)
{
    if (function->signature != NULL || function->header_is_broken) {
        return;
    }
    if (function->id.name != NULL) {
        const Token *closer =
            analysis_token_before(hinter->request->analysis, function->body->span.start);
        add_hint(hinter, function->id.symbol, closer->span.end);
        return;
    }
    for (uint32_t i = 0; i < function->parameters.count; i++) {
        hint_variable(hinter, function->parameters.items[i]);
    }
}

static void visit(void *context, Node node)
{
    const Hinter *hinter = context;
    const Span span = node_span(node);
    if (span.end < hinter->wanted.start || span.start > hinter->wanted.end ||
        node.kind == NODE_PATTERN) {
        return;
    }
    if (node.kind == NODE_FUNCTION) {
        hint_function(hinter, node.function);
        visit(context, (Node){.kind = NODE_STMT, .stmt = node.function->body});
        return;
    }
    if (node.kind == NODE_VARIABLE) {
        hint_variable(hinter, node.variable);
    }
    walk_children(node, visit, context);
}

void answer_inlay_hint(Request *request)
{
    const Source *source = request->analysis->source;
    size_t start = 0;
    size_t end = 0;
    if (!position_read_range(json_get(request->params, "range"), source->text.bytes, &start,
                             &end)) {
        request_fail(request, FAILURE_INVALID_PARAMS, "the range is malformed");
        return;
    }
    Hinter hinter = {request, {source->start + (Location)start, source->start + (Location)end}};
    json_open(&request->result, NULL, '[');
    walk_tree(request->analysis->module->tree, visit, &hinter);
    json_close(&request->result, ']');
}
