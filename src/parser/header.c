// Parses the header of a function. SPL has had several dialects, so this reads all of their styles,
// and answers any but ours with one error that shows the same header in the right spelling.
#include "parser/state.h"

typedef struct {
    Function *function;
    TypeSyntaxes parameter_types;
    TypeSyntax *result;
    const char *complaint; // about the first thing that is in another style, or NULL
    Span culprit;
} Header;

static void complain(Header *header, Span culprit, const char *complaint)
{
    if (header->complaint == NULL) {
        header->complaint = complaint;
        header->culprit = culprit;
    }
}

static bool is_function_keyword(const Parser *parser, const Token *token)
{
    static const char *const keywords[] = {"def", "fn", "fun", "func", "function", "let"};
    for (size_t i = 0; i < COUNT_OF(keywords); i++) {
        if (parser_is_word(parser, token, keywords[i])) {
            return true;
        }
    }
    return token->kind == TOKEN_VAR;
}

// The name, after any keyword or result type of another style.
static void parse_function_name(Parser *parser, Header *header)
{
    if (!parser_sees(parser, TOKEN_NAME) || parser->at[1].kind != TOKEN_OPEN_PAREN) {
        if (is_function_keyword(parser, parser->at)) {
            complain(header, parser_advance(parser)->span,
                     "a function starts with its name, without a keyword");
        } else {
            header->result = parse_type(parser);
            complain(header, header->result->span,
                     "the result type belongs in the signature, after the parameters");
        }
    }
    parser_expect_name(parser, "the name of the function", &header->function->id);
}

static void parse_inline_type(Parser *parser, Header *header)
{
    TypeSyntax *type = parse_type(parser);
    VECTOR_PUSH(parser->arena, &header->parameter_types, type);
    complain(header, type->span,
             header->function->id.name == NULL
                 ? "the parameters of a lambda have no types"
                 : "the type of a parameter belongs in the signature, after '::'");
}

// The right spelling of `int` and its kin, or NULL.
static const char *capitalise_basic_type(const Name *name)
{
    static const char *const spellings[][2] = {
        {"int", "Int"}, {"bool", "Bool"}, {"char", "Char"}, {"void", "Void"}};
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        if (name_is(name, spellings[i][0])) {
            return spellings[i][1];
        }
    }
    return NULL;
}

// In `f(x y)` a comma is missing, unless the header is already known to be in another style.
static bool sees_typed_parameter(Parser *parser, const Header *header)
{
    const Token *name = parser_after_type(parser, parser->at);
    if (name == NULL || name->kind != TOKEN_NAME) {
        return false;
    }
    if (name > parser->at + 1 || !parser_sees(parser, TOKEN_NAME) || header->complaint != NULL) {
        return true;
    }
    const Name *type = parser_name_of(parser, parser->at);
    return name_is_capitalised(type) || capitalise_basic_type(type) != NULL;
}

// parameter = name
static void parse_parameter(Parser *parser, Header *header)
{
    if (sees_typed_parameter(parser, header)) {
        parse_inline_type(parser, header);
    } else if (parser_sees(parser, TOKEN_VAR) && parser->at[1].kind == TOKEN_NAME) {
        complain(header, parser_advance(parser)->span, "a parameter is just a name, without 'var'");
    }
    Identifier id = {0};
    if (!parser_expect_name(parser, "the name of a parameter", &id)) {
        return;
    }
    Variable *parameter = parser_new_variable(parser, id);
    VECTOR_PUSH(parser->arena, &header->function->parameters, parameter);
    if (parser_accept(parser, TOKEN_COLON) || parser_accept(parser, TOKEN_DOUBLE_COLON)) {
        parse_inline_type(parser, header);
    }
}

// parameters = "(" [parameter {"," parameter}] ")"
static void parse_parameters(Parser *parser, Header *header)
{
    const Token *opener = parser->at;
    if (!parser_expect(parser, TOKEN_OPEN_PAREN)) {
        return;
    }
    if (!parser_sees(parser, TOKEN_CLOSE_PAREN)) {
        do {
            parse_parameter(parser, header);
        } while (parser_accept(parser, TOKEN_COMMA));
    }
    parser_close(parser, opener, "',' or ')'");
}

// signature = "::" {type} "->" type
static void parse_signature(Parser *parser, Header *header)
{
    static const char separators[] = "only spaces stand between the types of the parameters";
    const Token *colons = parser_advance(parser);
    const Token *arrow = NULL;
    TypeSyntaxes *types = &header->parameter_types;
    types->count = 0;
    if (parser_sees(parser, TOKEN_OPEN_PAREN) && parser->at[1].kind == TOKEN_CLOSE_PAREN) {
        complain(header, span_join(parser->at->span, parser->at[1].span),
                 "without parameters, nothing stands before '->'");
        parser_skip_to(parser, parser->at + 2);
    }
    while (!parser->is_lost) {
        if (parser_sees(parser, TOKEN_ARROW)) {
            if (arrow != NULL) {
                complain(header, arrow->span, separators);
            }
            arrow = parser_advance(parser);
        } else if (arrow == NULL && types->count > 0 && parser_sees(parser, TOKEN_COMMA)) {
            complain(header, parser_advance(parser)->span, separators);
        } else if (arrow != NULL || !parser_sees_type(parser)) {
            break;
        }
        TypeSyntax *type = parse_type(parser);
        VECTOR_PUSH(parser->arena, types, type);
    }
    if (arrow == NULL) {
        complain(header, parser_span_from(parser, colons->span.start),
                 "a signature needs '->' before its result type");
    }
    if (types->count > (arrow == NULL ? header->function->parameters.count : 0)) {
        header->result = VECTOR_POP(types);
    }
}

static const char *respell(const Parser *parser, const TypeSyntax *type)
{
    const char *basic = type->kind == SYNTAX_VARIABLE ? capitalise_basic_type(type->id.name) : NULL;
    return basic != NULL ? basic : parser_quote(parser, type->span);
}

// The header in our style, with dots for the types that it does not give.
static const char *respell_header(const Parser *parser, const Header *header)
{
    const Function *function = header->function;
    const TypeSyntaxes *types = &header->parameter_types;
    const bool is_lambda = function->id.name == NULL;
    Buffer text = {.arena = parser->scratch};
    buffer_add_format(&text, is_lambda ? "%s(" : "%s (", parser_quote(parser, function->id.span));
    for (uint32_t i = 0; i < function->parameters.count; i++) {
        buffer_add_format(&text, "%s%s", i == 0 ? "" : ", ",
                          parser_quote(parser, function->parameters.items[i]->span));
    }
    buffer_add(&text, ")");
    if (!is_lambda && (types->count > 0 || header->result != NULL)) {
        buffer_add(&text, " ::");
        for (uint32_t i = 0; i < types->count; i++) {
            buffer_add_format(&text, " %s", respell(parser, types->items[i]));
        }
        buffer_add_format(&text, "%s -> %s",
                          types->count < function->parameters.count ? " ..." : "",
                          header->result == NULL ? "..." : respell(parser, header->result));
    }
    return buffer_text(&text);
}

// header = name parameters [signature]
void parse_header(Parser *parser, Function *function, bool is_lambda)
{
    const uint32_t mistake_count = parser->mistake_count;
    Header header = {.function = function};
    if (!is_lambda) {
        parse_function_name(parser, &header);
    }
    parse_parameters(parser, &header);
    Location signature_start = 0;
    if (!is_lambda && parser_sees(parser, TOKEN_DOUBLE_COLON)) {
        signature_start = parser->at[1].span.start;
        parse_signature(parser, &header);
    } else if (!is_lambda &&
               (parser_sees(parser, TOKEN_COLON) || parser_sees(parser, TOKEN_ARROW)) &&
               !parser_starts_line(parser, parser->at + 1)) {
        complain(&header, parser->at->span, "a signature starts with '::'");
        if (parser_sees(parser, TOKEN_COLON) && header.parameter_types.count == 0) {
            parse_signature(parser, &header);
        } else {
            parser_advance(parser);
            header.result = parse_type(parser);
        }
    }
    if (header.complaint != NULL && parser->mistake_count == mistake_count) {
        Diagnostic *error = parser_report(parser, header.culprit, "%s", header.complaint);
        diagnostic_note(error, NO_SPAN, "write '%s'", respell_header(parser, &header));
    }
    function->header_is_broken = parser->mistake_count != mistake_count;
    if (signature_start != 0 && !function->header_is_broken) {
        VECTOR_PUSH(parser->arena, &header.parameter_types, header.result);
        function->signature = parser_function_type(parser, header.parameter_types, signature_start);
    }
}
