// Parses the declarations of classes and enums.
#include "parser/state.h"

static bool parse_capitalised_name(Parser *parser, const char *what, Identifier *id)
{
    if (!parser_expect_name(parser, what, id)) {
        return false;
    }
    if (!name_is_capitalised(id->name)) {
        parser_report(parser, id->span, "%s starts with a capital letter", what);
    }
    return true;
}

// type-parameters = ["<" variable {"," variable} ">"]
static void parse_type_parameters(Parser *parser, Identifiers *parameters)
{
    if (!parser_accept(parser, TOKEN_LESS)) {
        return;
    }
    Identifier id = {0};
    while (parser_expect_name(parser, "a type variable", &id)) {
        if (name_is_capitalised(id.name)) {
            parser_report(parser, id.span, "a type variable starts with a lower-case letter");
        }
        VECTOR_PUSH(parser->arena, parameters, id);
        if (!parser_accept(parser, TOKEN_COMMA)) {
            parser_close_angle(parser);
            return;
        }
    }
}

// Returns the opening brace of the declaration that began at `first`, or skips it and gives NULL.
static const Token *open_body(Parser *parser, const Token *first)
{
    if (!parser_sees(parser, TOKEN_OPEN_BRACE)) {
        parser_expected(parser, "'{'");
        parser_skip_to_body(parser);
    }
    if (!parser_sees(parser, TOKEN_OPEN_BRACE)) {
        parser_skip_statement(parser, first);
        return NULL;
    }
    parser->is_lost = false;
    return parser_advance(parser);
}

// class-item = variable | function. Returns whether it was understood well enough to declare it.
static bool parse_class_item(Parser *parser, Class *class_decl)
{
    const Token *first = parser->at;
    if (parser_sees_function(parser, false)) {
        Function *method = parse_function(parser);
        VECTOR_PUSH(parser->arena, &class_decl->methods, method);
        return true;
    }
    if (!parser_sees_variable(parser, false)) {
        diagnostic_note(parser_expected(parser, "a member or a method"), NO_SPAN,
                        "a member is written 'Int count;' or 'var count = 0;'");
        parser_skip_statement(parser, first);
        return false;
    }
    const uint32_t mistake_count = parser->mistake_count;
    Variable *member = parse_variable(parser);
    if (member == NULL) {
        return false;
    }
    if (class_decl->methods.count > 0 && parser->mistake_count == mistake_count) {
        Diagnostic *error = parser_report(parser, member->id.span,
                                          "the members of a class come before its methods");
        diagnostic_note(error, class_decl->methods.items[0]->id.span,
                        "move '%s' above this first method", parser_quote(parser, member->id.span));
    }
    VECTOR_PUSH(parser->arena, &class_decl->members, member);
    return true;
}

// class = ["class"] Name type-parameters "{" {variable} {function} "}"
Class *parse_class(Parser *parser)
{
    const Token *first = parser->at;
    const uint32_t skipped_count = parser->tree->skipped_names.count;
    Class *class_decl = ARENA_NEW(parser->arena, Class);
    class_decl->doc = parser_doc_comment(parser);
    class_decl->has_keyword = parser_accept(parser, TOKEN_CLASS);
    if (!parse_capitalised_name(parser, "the name of a class", &class_decl->id)) {
        parser_skip_statement(parser, first);
        return NULL;
    }
    parse_type_parameters(parser, &class_decl->type_parameters);
    const Token *opener = open_body(parser, first);
    class_decl->is_broken = opener == NULL;
    if (opener != NULL) {
        while (parser_is_inside_braces(parser)) {
            class_decl->is_broken |= !parse_class_item(parser, class_decl);
        }
        parser_close(parser, opener, "'}'");
    }
    class_decl->is_broken |= parser->tree->skipped_names.count != skipped_count;
    class_decl->span = parser_span_from(parser, first->span.start);
    return class_decl;
}

// variant = Name ["(" type {"," type} ")"]
static void parse_variant(Parser *parser, Enum *enum_decl)
{
    Variant *variant = ARENA_NEW(parser->arena, Variant);
    const Token *first = parser->at;
    variant->doc = parser_doc_comment(parser);
    if (!parse_capitalised_name(parser, "the name of a variant", &variant->id)) {
        return;
    }
    const uint32_t mistake_count = parser->mistake_count;
    if (parser_sees(parser, TOKEN_OPEN_PAREN)) {
        const Token *opener = parser_advance(parser);
        do {
            TypeSyntax *field = parse_type(parser);
            VECTOR_PUSH(parser->arena, &variant->fields, field);
        } while (parser_accept(parser, TOKEN_COMMA));
        parser_close(parser, opener, "',' or ')'");
    }
    variant->span = parser_span_from(parser, first->span.start);
    if (parser->mistake_count == mistake_count) {
        VECTOR_PUSH(parser->arena, &enum_decl->variants, variant);
    } else {
        parser_discard_since(parser, first);
    }
}

// enum = "enum" Name type-parameters "{" variant {"," variant} [","] "}"
Enum *parse_enum(Parser *parser)
{
    const uint32_t mistake_count = parser->mistake_count;
    Enum *enum_decl = ARENA_NEW(parser->arena, Enum);
    enum_decl->doc = parser_doc_comment(parser);
    const Token *first = parser_advance(parser);
    parse_capitalised_name(parser, "the name of an enum", &enum_decl->id);
    parse_type_parameters(parser, &enum_decl->type_parameters);
    const Token *opener = open_body(parser, first);
    if (opener != NULL) {
        do {
            parse_variant(parser, enum_decl);
        } while (parser_accept(parser, TOKEN_COMMA) && !parser_sees(parser, TOKEN_CLOSE_BRACE));
        parser_close(parser, opener, "',' or '}'");
    }
    enum_decl->is_broken = parser->mistake_count != mistake_count;
    enum_decl->span = parser_span_from(parser, first->span.start);
    return enum_decl;
}
