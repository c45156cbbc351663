// Signature help: the parameters of the call that the cursor is in, with the current one marked.
#include "lsp/description.h"
#include "lsp/mention.h"
#include "lsp/position.h"
#include "lsp/request.h"
#include "lsp/unfinished.h"

// The '(' of the innermost call of a name that is open at the cursor, or NULL.
static const Token *open_call(Analysis *analysis, Location cursor)
{
    for (const Token *token = analysis_token_before(analysis, cursor); token != NULL;) {
        const Token *open = unfinished_bracket(analysis, token);
        token = open != NULL ? analysis_token_before(analysis, open->span.start) : NULL;
        if (token != NULL && token->kind == TOKEN_NAME && open->kind == TOKEN_OPEN_PAREN) {
            return open;
        }
    }
    return NULL;
}

static const Mention *callee_of(Analysis *analysis, const Token *open)
{
    const Location name = open[-1].span.start;
    const Mention *callee = mention_at(analysis->arena, analysis->module, name);
    const Analysis *finished = callee == NULL ? unfinished_analyse(analysis, open, "") : NULL;
    if (finished != NULL) {
        callee = mention_at(analysis->arena, finished->module,
                            finished->source->start + (name - analysis->source->start));
    }
    return callee != NULL && callee->expr != NULL ? callee : NULL;
}

// The number of arguments before the cursor's. `*first` is set to the first token of that one.
static uint32_t count_arguments(const Token *open, Location cursor, const Token **first)
{
    uint32_t count = 0;
    uint32_t depth = 0;
    *first = open + 1;
    for (const Token *at = open + 1; at->span.start < cursor; at++) {
        const TokenKind kind = at->kind;
        depth += kind == TOKEN_OPEN_PAREN || kind == TOKEN_OPEN_BRACKET || kind == TOKEN_OPEN_BRACE;
        depth -=
            kind == TOKEN_CLOSE_PAREN || kind == TOKEN_CLOSE_BRACKET || kind == TOKEN_CLOSE_BRACE;
        if (kind == TOKEN_COMMA && depth == 0) {
            count++;
            *first = at + 1;
        }
    }
    return count;
}

// The end of the label, from `start`. Only offsets can tell the parts of "Pair(Int, Int)" apart.
static void add_part(Buffer *out, Buffer *label, size_t start, bool as_offsets)
{
    json_open(out, NULL, '{');
    if (as_offsets) {
        json_open(out, "label", '[');
        json_add_integer(out, NULL, position_units(label->bytes, start));
        json_add_integer(out, NULL, position_units(label->bytes, label->length));
        json_close(out, ']');
    } else {
        json_add_text(out, "label", buffer_text(label) + start);
    }
    json_close(out, '}');
}

// Adds a label such as "take(Int n, [a] list) -> [a]" with its parts, and returns the index of the
// part that is called `name`, or else `active`.
static uint32_t add_signature(Request *request, const Symbol *symbol, const char *name,
                              uint32_t active)
{
    Arena *arena = request->arena;
    Buffer *out = &request->result;
    const Type *type = type_resolve(symbol->type);
    const Variables parameters = symbol_parameters(arena, symbol);
    TypeNamer namer = description_namer(arena, symbol);
    Buffer label = {.arena = arena};
    buffer_add_format(&label, "%s(", symbol_name(symbol));
    json_open(out, "parameters", '[');
    const uint32_t first = symbol->kind == SYMBOL_METHOD; // its object is not written
    for (uint32_t i = first; i + 1 < type->part_count; i++) {
        const char *part = type_text(&namer, type->parts[i]);
        if (i < parameters.count) {
            part = arena_format(arena, "%s %s", part, parameters.items[i]->id.name->text);
            active = name_is(parameters.items[i]->id.name, name) ? i - first : active;
        }
        buffer_add(&label, i > first ? ", " : "");
        const size_t start = label.length;
        buffer_add(&label, part);
        add_part(out, &label, start, request->client.label_offsets);
    }
    json_close(out, ']');
    buffer_add_format(&label, ") -> %s", type_text(&namer, type_result(type)));
    json_add_text(out, "label", buffer_text(&label));
    return active;
}

void answer_signature_help(Request *request)
{
    Analysis *analysis = request->analysis;
    const Token *open = open_call(analysis, request->cursor);
    const Mention *callee = open != NULL ? callee_of(analysis, open) : NULL;
    if (callee == NULL || callee->symbol->type == NULL ||
        type_resolve(callee->symbol->type)->kind != TYPE_FUNCTION) {
        return;
    }
    const Token *argument = NULL;
    const uint32_t index = count_arguments(open, request->cursor, &argument);
    const bool is_named = argument->kind == TOKEN_NAME && argument[1].kind == TOKEN_ASSIGN;
    const char *name = is_named ? analysis->program.names.names.items[argument->value]->text : "";

    Buffer *out = &request->result;
    json_open(out, NULL, '{');
    json_open(out, "signatures", '[');
    json_open(out, NULL, '{');
    const uint32_t active = add_signature(request, callee->symbol, name, index);
    json_add_text(out, "documentation", description_of_doc(request->arena, callee->symbol));
    json_close(out, '}');
    json_close(out, ']');
    json_add_integer(out, "activeParameter", active);
    json_close(out, '}');
}
