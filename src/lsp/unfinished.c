// Works on tokens alone, since the tree is what cannot be trusted here.
#include "lsp/unfinished.h"

const Token *unfinished_bracket(Analysis *analysis, const Token *token)
{
    const Token *first = analysis_tokens(analysis)->tokens.items;
    uint32_t depth = 0;
    for (const Token *after = token + 1; after > first; after--) {
        switch (after[-1].kind) {
        case TOKEN_CLOSE_PAREN:
        case TOKEN_CLOSE_BRACKET:
        case TOKEN_CLOSE_BRACE:
            depth++;
            break;
        case TOKEN_OPEN_PAREN:
        case TOKEN_OPEN_BRACKET:
            if (depth-- == 0) {
                return after - 1;
            }
            break;
        case TOKEN_OPEN_BRACE:
            if (depth-- == 0) {
                return NULL;
            }
            break;
        case TOKEN_SEMICOLON:
            if (depth == 0) {
                return NULL;
            }
            break;
        default:
            break;
        }
    }
    return NULL;
}

const Analysis *unfinished_analyse(Analysis *analysis, const Token *token, const char *filler)
{
    const Source *source = analysis->source;
    const Token *first = analysis_tokens(analysis)->tokens.items;
    Buffer text = {.arena = analysis->arena};
    buffer_add_bytes(&text, source->text.bytes, token->span.end - source->start);
    buffer_add(&text, filler);
    for (const Token *open = unfinished_bracket(analysis, token); open != NULL;
         open = open > first ? unfinished_bracket(analysis, open - 1) : NULL) {
        buffer_add_byte(&text, open->kind == TOKEN_OPEN_PAREN ? ')' : ']');
    }
    buffer_add(&text, ";\n");
    buffer_add(&text, source_bytes(source, token->span.end));
    const char *bytes = buffer_text(&text);
    Draft draft = {analysis_file_name(analysis, source), {.bytes = bytes, .length = text.length}};
    return analysis_run(analysis->arena, analysis->workspace, analysis->path,
                        &(Drafts){.items = &draft, .count = 1});
}
