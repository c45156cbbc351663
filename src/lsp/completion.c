// Completion: the members after `.` and `->`, and otherwise the names in scope and the keywords.
// The editor does the filtering by what has been typed.
#include "lsp/description.h"
#include "lsp/request.h"
#include "lsp/unfinished.h"
#include "lsp/visible.h"
#include "parser/walk.h"

// The protocol's numbers.
enum {
    ITEM_METHOD = 2,
    ITEM_FUNCTION = 3,
    ITEM_FIELD = 5,
    ITEM_VARIABLE = 6,
    ITEM_CLASS = 7,
    ITEM_ENUM = 13,
    ITEM_KEYWORD = 14,
    ITEM_ENUM_MEMBER = 20,
    TRIGGERED_BY_CHARACTER = 2,
};

typedef struct {
    Request *request;
    uint32_t count;
} Items;

static void add_item(Items *items, const char *label, int kind, const char *detail, const char *doc)
{
    Buffer *out = &items->request->result;
    json_open(out, NULL, '{');
    json_add_text(out, "label", label);
    json_add_integer(out, "kind", kind);
    if (detail != NULL) {
        json_add_text(out, "detail", detail);
    }
    if (doc[0] != '\0') {
        json_add_text(out, "documentation", doc);
    }
    // The nearest declarations come first.
    json_add_text(out, "sortText", arena_format(out->arena, "%07u", (unsigned)items->count++));
    json_close(out, '}');
}

static void add_symbol(Items *items, const Symbol *symbol)
{
    static const uint8_t kinds[] = {
        [SYMBOL_GLOBAL] = ITEM_VARIABLE,    [SYMBOL_LOCAL] = ITEM_VARIABLE,
        [SYMBOL_PARAMETER] = ITEM_VARIABLE, [SYMBOL_MEMBER] = ITEM_FIELD,
        [SYMBOL_FUNCTION] = ITEM_FUNCTION,  [SYMBOL_NESTED_FUNCTION] = ITEM_FUNCTION,
        [SYMBOL_METHOD] = ITEM_METHOD,      [SYMBOL_CLASS] = ITEM_CLASS,
        [SYMBOL_ENUM] = ITEM_ENUM,          [SYMBOL_VARIANT] = ITEM_ENUM_MEMBER,
    };
    if (name_is_internal(symbol->id->name)) {
        return;
    }
    Arena *arena = items->request->arena;
    TypeNamer namer = description_namer(arena, symbol);
    add_item(items, symbol_name(symbol), kinds[symbol->kind], description_of_type(&namer, symbol),
             description_of_doc(arena, symbol));
}

static void add_names(Items *items, const Token *previous)
{
    static const char *const soft_keywords[] = {"break", "continue", "enum", "match"};
    const Analysis *analysis = items->request->analysis;
    const Symbols symbols =
        visible_after(analysis->arena, &analysis->program, analysis->module, previous);
    for (uint32_t i = 0; i < symbols.count; i++) {
        add_symbol(items, symbols.items[i]);
    }
    for (TokenKind kind = TOKEN_VAR; kind <= TOKEN_FALSE; kind++) {
        add_item(items, token_kind_text(kind), ITEM_KEYWORD, NULL, "");
    }
    for (size_t i = 0; i < COUNT_OF(soft_keywords); i++) {
        add_item(items, soft_keywords[i], ITEM_KEYWORD, NULL, "");
    }
}

// ---- Members

typedef struct {
    Location operator_end;
    const Member *found;
} AccessSearch;

static void find_access(void *context, Node node)
{
    AccessSearch *search = context;
    if (node.kind == NODE_EXPR && node.expr->kind == EXPR_MEMBER &&
        node.expr->member->object->span.end < search->operator_end &&
        search->operator_end <= node.expr->member->id.span.start) {
        search->found = node.expr->member;
    }
    walk_children(node, find_access, context);
}

// The access whose operator ends at this offset, or NULL.
static const Member *access_at(const Analysis *analysis, uint32_t offset)
{
    AccessSearch search = {.operator_end = analysis->source->start + offset};
    walk_tree(analysis->module->tree, find_access, &search);
    return search.found;
}

// The type whose members the access can name; NULL if that is not known.
static const Type *receiver_of(const Member *access)
{
    if (access == NULL || access->object->type == NULL) {
        return NULL;
    }
    const Type *type = type_resolve(access->object->type);
    if (access->is_arrow && type->kind == TYPE_POINTER) {
        type = type_part(type, 0);
    }
    return type->kind == TYPE_VARIABLE || type->kind == TYPE_ERROR ? NULL : type;
}

static void add_contents(Items *items, const Class *class_decl)
{
    for (uint32_t i = 0; i < class_decl->members.count; i++) {
        add_symbol(items, class_decl->members.items[i]->id.symbol);
    }
    for (uint32_t i = 0; i < class_decl->methods.count; i++) {
        add_symbol(items, class_decl->methods.items[i]->id.symbol);
    }
}

// Without a receiver it adds all that the typer could infer one from.
static void add_members(Items *items, const Type *receiver, bool is_arrow)
{
    static const struct {
        const char *name;
        TypeKind owner;
        const char *doc;
    } fields[] = {
        {"hd", TYPE_LIST, "The first element of the list."},
        {"tl", TYPE_LIST, "The list without its first element."},
        {"fst", TYPE_TUPLE, "The first part of the tuple."},
        {"snd", TYPE_TUPLE, "The second part of the tuple."},
    };
    for (size_t i = 0; !is_arrow && i < COUNT_OF(fields); i++) {
        if (receiver == NULL || receiver->kind == fields[i].owner) {
            add_item(items, fields[i].name, ITEM_FIELD, NULL, fields[i].doc);
        }
    }
    if (receiver != NULL) {
        if (receiver->kind == TYPE_CLASS) {
            add_contents(items, receiver->symbol->class_decl);
        }
        return;
    }
    const Analysis *analysis = items->request->analysis;
    const Symbols all = visible_after(analysis->arena, &analysis->program, analysis->module, NULL);
    for (uint32_t i = 0; i < all.count; i++) {
        if (all.items[i]->kind == SYMBOL_CLASS) {
            add_contents(items, all.items[i]->class_decl);
        }
    }
}

// False if the token is no access, such as the arrow of a signature, a lambda or an arm.
static bool complete_access(Items *items, const Token *token)
{
    if (token == NULL || (token->kind != TOKEN_DOT && token->kind != TOKEN_ARROW)) {
        return false;
    }
    Analysis *analysis = items->request->analysis;
    const uint32_t offset = token->span.end - analysis->source->start;
    const Member *access = access_at(analysis, offset);
    if (receiver_of(access) == NULL) {
        // A call makes a statement of it.
        const Analysis *finished = unfinished_analyse(analysis, token, "__member()");
        const Member *again = finished != NULL ? access_at(finished, offset) : NULL;
        access = again != NULL ? again : access;
    }
    if (access == NULL && token->kind == TOKEN_ARROW) {
        return false;
    }
    add_members(items, receiver_of(access), token->kind == TOKEN_ARROW);
    return true;
}

// ---- Where the cursor is

static bool is_word(const Token *token)
{
    return token->kind == TOKEN_NAME || (token->kind >= TOKEN_VAR && token->kind <= TOKEN_FALSE);
}

// Whether the cursor is in a comment, a literal or a mistake. `last` starts before the cursor.
static bool is_outside_code(const Request *request, const Token *last)
{
    const Comments *comments = &request->analysis->module->tree->comments;
    for (uint32_t i = 0; i < comments->count; i++) {
        const Span span = comments->items[i];
        const bool ends_with_line = source_bytes(request->analysis->source, span.start)[1] == '/';
        if (span.start < request->cursor && request->cursor < span.end + ends_with_line) {
            return true;
        }
    }
    return last != NULL && request->cursor <= last->span.end &&
           (last->kind == TOKEN_ERROR || last->kind == TOKEN_INTEGER ||
            last->kind == TOKEN_CHARACTER || last->kind == TOKEN_STRING);
}

static void add_items(Items *items)
{
    Request *request = items->request;
    const Token *previous = analysis_token_before(request->analysis, request->cursor);
    if (is_outside_code(request, previous)) {
        return;
    }
    if (previous != NULL && is_word(previous) && request->cursor <= previous->span.end) {
        previous = analysis_token_before(request->analysis, previous->span.start);
    }
    int32_t trigger = 0;
    json_get_integer(request->params, "context.triggerKind", &trigger);
    // After `var` comes a new name, and a '>' that is typed mostly compares.
    if (!complete_access(items, previous) && trigger != TRIGGERED_BY_CHARACTER &&
        (previous == NULL || previous->kind != TOKEN_VAR)) {
        add_names(items, previous);
    }
}

void answer_completion(Request *request)
{
    json_open(&request->result, NULL, '[');
    add_items(&(Items){.request = request});
    json_close(&request->result, ']');
}
