// The typer's scopes are gone once it has resolved the names, so they are found again by walking
// down to the token. It stands for the cursor because it is a part of the tree: in a half-written
// file the cursor itself may be beyond the end of the block that it is meant to be in.
#include "lsp/visible.h"

#include "parser/walk.h"

typedef struct {
    Arena *arena;
    const Token *token;
    Symbols locals; // outermost first
} Descent;

static bool is_open_at_token(const Descent *descent, Span span)
{
    const Token *token = descent->token;
    const bool is_closed = token->kind == TOKEN_CLOSE_BRACE && span.end == token->span.end;
    return span.start <= token->span.start && token->span.end <= span.end && !is_closed;
}

static void bind(Descent *descent, const Identifier *id)
{
    if (id->name != NULL && id->symbol != NULL) {
        VECTOR_PUSH(descent->arena, &descent->locals, id->symbol);
    }
}

static void bind_pattern(void *context, Node node)
{
    if (node.kind == NODE_VARIABLE) {
        bind(context, &node.variable->id);
    }
    walk_children(node, bind_pattern, context);
}

// A variable is visible after its declaration, and a function also in itself.
static void bind_declarations(Descent *descent, const Stmts *block)
{
    const Token *token = descent->token;
    for (uint32_t i = 0; i < block->count && block->items[i]->span.start < token->span.end; i++) {
        const Stmt *stmt = block->items[i];
        if (stmt->kind == STMT_FUNCTION) {
            bind(descent, &stmt->function->id);
        } else if (stmt->kind == STMT_VARIABLE &&
                   (stmt->span.end < token->span.end ||
                    (stmt->span.end == token->span.end && token->kind == TOKEN_SEMICOLON))) {
            bind(descent, &stmt->variable->id);
        }
    }
}

static void bind_arm(Descent *descent, const Stmt *match)
{
    for (uint32_t i = 0; i < match->match.arms.count; i++) {
        const Arm *arm = &match->match.arms.items[i];
        if (is_open_at_token(descent, (Span){arm->pattern->span.end, arm->body->span.end})) {
            bind_pattern(descent, (Node){.kind = NODE_PATTERN, .pattern = arm->pattern});
        }
    }
}

static void descend(void *context, Node node)
{
    Descent *descent = context;
    if (!is_open_at_token(descent, node_span(node))) {
        return;
    }
    if (node.kind == NODE_FUNCTION) {
        for (uint32_t i = 0; i < node.function->parameters.count; i++) {
            bind(descent, &node.function->parameters.items[i]->id);
        }
    } else if (node.kind == NODE_STMT && node.stmt->kind == STMT_BLOCK) {
        bind_declarations(descent, &node.stmt->block);
    } else if (node.kind == NODE_STMT && node.stmt->kind == STMT_MATCH) {
        bind_arm(descent, node.stmt);
    }
    walk_children(node, descend, context);
}

typedef struct {
    Arena *arena;
    Map taken; // by name; an enum hides no value, so it has a key of its own
    Symbols symbols;
} Listing;

static void list(Listing *listing, Symbol *symbol)
{
    const MapKey key = MAP_KEY(symbol->id->name, symbol->kind == SYMBOL_ENUM);
    if (!name_is_internal(symbol->id->name) && map_get(&listing->taken, key) == NULL) {
        map_put(listing->arena, &listing->taken, key, symbol);
        VECTOR_PUSH(listing->arena, &listing->symbols, symbol);
    }
}

static void list_rank(Listing *listing, const Program *program, const Module *module, Rank rank)
{
    for (uint32_t i = program->modules.count; i-- > 0;) {
        const Module *other = program->modules.items[i];
        if (other->rank == rank && module_sees(module, other)) {
            for (uint32_t j = 0; j < other->symbols.count; j++) {
                list(listing, other->symbols.items[j]);
            }
        }
    }
}

Symbols visible_after(Arena *arena, const Program *program, const Module *module,
                      const Token *token)
{
    Descent descent = {.arena = arena, .token = token};
    if (token != NULL) {
        walk_tree(module->tree, descend, &descent);
    }
    Listing listing = {.arena = arena};
    while (descent.locals.count > 0) {
        list(&listing, VECTOR_POP(&descent.locals));
    }
    list_rank(&listing, program, module, RANK_USER);
    list_rank(&listing, program, module, RANK_LIBRARY);
    list_rank(&listing, program, module, RANK_BUILT_IN);
    return listing.symbols;
}
