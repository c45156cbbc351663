// Repairs a file whose braces do not balance. Counting shows only which top-level declaration is
// at fault; inside it, the indentation shows where the brace belongs. Without this repair a missing
// `}` would be noticed at the end of the file, with every later function nested in the broken one.
#include "parser/state.h"

enum {
    // Bounds the searches backward, so that repairing takes linear time.
    MOST_OPENERS_SOUGHT = 20
};

typedef struct {
    const Token *token;
    uint32_t indentation; // of the statement that it belongs to
    uint32_t contents;    // their indentation; its end can be told only if that is greater
} OpenBrace;

typedef struct {
    Parser *parser;
    bool *is_suspect; // for each token: whether it opens a top-level pair that is at fault
    uint32_t missing_count;
    uint32_t surplus_count;
    uint32_t search_count;
    const Token *line; // the first token of the current line
    VECTOR(OpenBrace) open;
    VECTOR(Token) repaired;
} Repair;

static bool holds_brace(const Parser *parser, const Token *token)
{
    const char *text = source_bytes(parser->tree->source, token->span.start);
    return memchr(text, '{', span_length(token->span)) != NULL ||
           memchr(text, '}', span_length(token->span)) != NULL;
}

static void find_suspects(Repair *repair)
{
    Parser *parser = repair->parser;
    const Token *tokens = parser->input.tokens.items;
    VECTOR(uint32_t) open = {0};
    uint32_t declaration = 0; // the latest top-level `{` that does not look like a statement's
    for (uint32_t i = 0; i < parser->input.tokens.count; i++) {
        if (tokens[i].kind == TOKEN_OPEN_BRACE) {
            if (open.count == 0 && parser_indentation(parser, &tokens[i]) == 0) {
                declaration = i;
            }
            VECTOR_PUSH(parser->scratch, &open, i);
        } else if (tokens[i].kind == TOKEN_CLOSE_BRACE && open.count > 0) {
            open.count--;
        } else if (tokens[i].kind == TOKEN_CLOSE_BRACE) {
            repair->is_suspect[declaration] = true;
            repair->surplus_count++;
        } else if (tokens[i].kind == TOKEN_ERROR && holds_brace(parser, &tokens[i])) {
            parser->is_lost = true; // an unclosed string or comment took it, and has been reported
        }
    }
    repair->missing_count = open.count;
    while (open.count > 0) {
        repair->is_suspect[VECTOR_POP(&open)] = true;
    }
}

static bool is_in_suspect(const Repair *repair)
{
    return repair->open.count > 0 &&
           repair->is_suspect[repair->open.items[0].token - repair->parser->input.tokens.items];
}

// Puts an empty token before the one at `index`, and returns its place.
static Span insert(Repair *repair, uint32_t index, TokenKind kind)
{
    const Location place = repair->repaired.items[index - 1].span.end;
    VECTOR_PUSH(repair->parser->scratch, &repair->repaired, (Token){0});
    Token *gap = &repair->repaired.items[index];
    memmove(gap + 1, gap, (repair->repaired.count - 1 - index) * sizeof *gap);
    *gap = (Token){.kind = kind, .span = {place, place}};
    return gap->span;
}

static void supply_closer(Repair *repair)
{
    const Span place = insert(repair, repair->repaired.count, TOKEN_CLOSE_BRACE);
    Diagnostic *error = parser_report(repair->parser, VECTOR_POP(&repair->open).token->span,
                                      "this '{' is never closed");
    diagnostic_note(error, place, "its '}' probably belongs after this line");
    parser_doubt_line(repair->parser, place.start);
    repair->missing_count -= repair->missing_count > 0;
}

// An `else` that has lost its `}` may have kept the space after it.
static bool is_inside(const OpenBrace *brace, const Token *first, uint32_t indentation)
{
    switch (first->kind) {
    case TOKEN_CLOSE_BRACE:
        return indentation >= brace->indentation;
    case TOKEN_ELSE:
        return indentation >= brace->contents;
    default:
        return indentation > brace->indentation;
    }
}

// Closes the blocks that a line leaves, by starting to the left of their contents.
static void supply_closers(Repair *repair, const Token *first, uint32_t indentation)
{
    while (repair->missing_count > 0 && is_in_suspect(repair)) {
        OpenBrace *brace = &VECTOR_LAST(&repair->open);
        if (brace->token + 1 == first) {
            brace->contents = indentation;
        }
        if (brace->contents <= brace->indentation || is_inside(brace, first, indentation)) {
            return;
        }
        supply_closer(repair);
    }
}

// Where the `{` of a closer belongs: at the end of the nearest line above that is indented no
// further, if that line is unfinished. 0 if there is no such place.
static uint32_t find_opener_above(const Repair *repair, const Token *closer)
{
    const Token *tokens = repair->repaired.items;
    const uint32_t wanted = parser_indentation(repair->parser, closer);
    uint32_t line_end = repair->repaired.count;
    for (uint32_t i = line_end; i-- > 0;) {
        // The first token that was kept has none before it, though a dropped `}` may have had.
        if (i > 0 && !parser_starts_line(repair->parser, &tokens[i])) {
            continue;
        }
        const uint32_t indentation = parser_indentation(repair->parser, &tokens[i]);
        if (indentation <= wanted) {
            return indentation == wanted && !is_boundary(tokens[line_end - 1].kind) ? line_end : 0;
        }
        line_end = i;
    }
    return 0;
}

// The same for a closer that ends a line such as `f (x) return x; }`.
static uint32_t find_opener_on_line(const Repair *repair)
{
    const Token *tokens = repair->repaired.items;
    uint32_t place = 0;
    for (uint32_t i = repair->repaired.count - 1;
         i > 0 && !parser_starts_line(repair->parser, &tokens[i]); i--) {
        if (tokens[i].kind == TOKEN_OPEN_BRACE) {
            return 0;
        }
        if (tokens[i - 1].kind == TOKEN_CLOSE_PAREN &&
            (tokens[i].kind == TOKEN_NAME || follows_statement(tokens[i].kind))) {
            place = i;
        }
    }
    return place;
}

static void mend_surplus(Repair *repair, const Token *closer)
{
    Parser *parser = repair->parser;
    repair->surplus_count -= repair->surplus_count > 0;
    uint32_t index = 0;
    if (repair->search_count++ < MOST_OPENERS_SOUGHT && repair->repaired.count > 0) {
        index = closer == repair->line ? find_opener_above(repair, closer)
                                       : find_opener_on_line(repair);
    }
    if (index == 0) {
        parser_report(parser, closer->span, "this '}' closes nothing");
    } else {
        Diagnostic *error =
            parser_report(parser, insert(repair, index, TOKEN_OPEN_BRACE), "missing '{'");
        diagnostic_note(error, closer->span, "this '}' would close it");
        VECTOR_PUSH(parser->scratch, &repair->repaired, *closer);
    }
    parser_doubt_line(parser, closer->span.start);
}

static bool is_surplus(const Repair *repair, const Token *closer)
{
    return repair->open.count == 0 ||
           (repair->surplus_count > 0 && is_in_suspect(repair) &&
            VECTOR_LAST(&repair->open).token < repair->line &&
            parser_indentation(repair->parser, closer) > VECTOR_LAST(&repair->open).indentation);
}

void parser_repair_braces(Parser *parser)
{
    Repair repair = {.parser = parser};
    repair.is_suspect = ARENA_ARRAY(parser->scratch, bool, parser->input.tokens.count);
    find_suspects(&repair);
    uint32_t statement_indentation = 0;
    const Token *token = parser->input.tokens.items;
    for (; token->kind != TOKEN_END; token++) {
        if (parser_starts_line(parser, token)) {
            const uint32_t indentation = parser_indentation(parser, token);
            if (repair.repaired.count == 0 || is_boundary(token[-1].kind) ||
                is_boundary(token->kind)) {
                statement_indentation = indentation;
            }
            supply_closers(&repair, token, indentation);
            repair.line = token;
        }
        if (token->kind == TOKEN_CLOSE_BRACE && is_surplus(&repair, token)) {
            mend_surplus(&repair, token);
            continue;
        }
        if (token->kind == TOKEN_OPEN_BRACE) {
            VECTOR_PUSH(parser->scratch, &repair.open,
                        (OpenBrace){token, statement_indentation, statement_indentation + 1});
        } else if (token->kind == TOKEN_CLOSE_BRACE) {
            repair.open.count--;
        }
        VECTOR_PUSH(parser->scratch, &repair.repaired, *token);
    }
    // An unclosed comment runs to the end of the file, and is reason enough.
    parser->is_lost |= token[-1].kind == TOKEN_ERROR && token[-1].span.end == token->span.end;
    while (repair.open.count > 0) {
        supply_closer(&repair);
        parser->is_lost = true; // a file that was cut short is one mistake
    }
    VECTOR_PUSH(parser->scratch, &repair.repaired, *token);
    parser->input.tokens.items = repair.repaired.items;
    parser->input.tokens.count = repair.repaired.count;
    parser->first_location = repair.repaired.items[0].span.start;
}
