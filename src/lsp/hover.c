// Hover: the declaration behind a name with its doc comment, or the type of any other expression.
#include "lsp/description.h"
#include "lsp/mention.h"
#include "lsp/position.h"
#include "lsp/request.h"
#include "parser/walk.h"

// The innermost of each that holds the cursor.
typedef struct {
    Location cursor;
    const Symbol *declaration;
    const Expr *expr;
} Surroundings;

static void descend(void *context, Node node)
{
    Surroundings *around = context;
    const Span span = node_span(node);
    if (around->cursor < span.start || around->cursor >= span.end) {
        return;
    }
    if (node.kind == NODE_EXPR) {
        around->expr = node.expr;
    } else if (node.kind == NODE_FUNCTION) {
        around->declaration = node.function->id.symbol;
    } else if (node.kind == NODE_VARIABLE) {
        around->declaration = node.variable->id.symbol;
    } else if (node.kind == NODE_STMT) {
        around->expr = NULL; // a lambda's statements are not the lambda
    }
    walk_children(node, descend, context);
}

// NULL if the expression has no type to show.
static const char *type_in_place(Arena *arena, const Expr *expr, const Symbol *declaration,
                                 bool as_signature)
{
    if (expr == NULL || expr->type == NULL || declaration == NULL ||
        type_resolve(expr->type)->kind == TYPE_ERROR) {
        return NULL;
    }
    TypeNamer namer = description_namer(arena, declaration);
    return as_signature ? type_signature_text(&namer, expr->type) : type_text(&namer, expr->type);
}

static void add_hover(Request *request, Span span, const char *code, const char *doc)
{
    const bool as_markdown = request->client.markdown_in_hover;
    Buffer text = {.arena = request->arena};
    buffer_add_format(&text, as_markdown ? "```spl\n%s\n```" : "%s", code);
    if (doc[0] != '\0') {
        buffer_add_format(&text, "\n\n%s", doc);
    }
    Buffer *out = &request->result;
    json_open(out, NULL, '{');
    json_open(out, "contents", '{');
    json_add_text(out, "kind", as_markdown ? "markdown" : "plaintext");
    json_add_text(out, "value", buffer_text(&text));
    json_close(out, '}');
    position_add_range(out, "range", request->analysis->source, span);
    json_close(out, '}');
}

// A use of something polymorphic also shows the type that it has there.
static void describe_mention(Request *request, const Mention *mention, const Symbol *declaration)
{
    Arena *arena = request->arena;
    const Symbol *symbol = mention->symbol;
    const char *code = description_of_declaration(arena, symbol);
    TypeNamer namer = description_namer(arena, symbol);
    const char *general = description_of_type(&namer, symbol);
    const char *here =
        type_in_place(arena, mention->expr, declaration, !symbol_is_variable(symbol));
    if (general != NULL && here != NULL && strcmp(general, here) != 0) {
        code = arena_format(arena, "%s\n// here: %s", code, here);
    }
    add_hover(request, mention->span, code, description_of_doc(arena, symbol));
}

void answer_hover(Request *request)
{
    const Module *module = request->analysis->module;
    const Mention *mention = mention_at(request->arena, module, request->cursor);
    Surroundings around = {.cursor = mention != NULL ? mention->span.start : request->cursor};
    walk_tree(module->tree, descend, &around);
    if (mention != NULL) {
        describe_mention(request, mention, around.declaration);
        return;
    }
    const char *type = type_in_place(request->arena, around.expr, around.declaration, false);
    if (type != NULL) {
        add_hover(request, around.expr->span, type, "");
    }
}
