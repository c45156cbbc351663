// The layout of statements, declarations and the file.
#include "pretty/pretty.h"
#include "pretty/style.h"

static void style_statement(Writer *writer, const Stmt *stmt);

static void style_keyword(Writer *writer, const char *keyword)
{
    write_token(writer, keyword);
    write_gap(writer, GAP_SPACE);
}

static void style_assigned_value(Writer *writer, const Expr *value)
{
    write_gap(writer, GAP_SPACE);
    write_token(writer, "=");
    write_gap(writer, GAP_LOOSE);
    style_expression(writer, value);
}

static void style_variable(Writer *writer, const Variable *variable)
{
    write_begin(writer);
    if (variable->annotation != NULL) {
        style_type(writer, variable->annotation);
    } else {
        write_token(writer, "var");
    }
    write_gap(writer, GAP_SPACE);
    write_name(writer, variable->id.name);
    if (variable->value != NULL) {
        style_assigned_value(writer, variable->value);
    }
    write_token(writer, ";");
    write_end(writer);
}

void style_block(Writer *writer, const Stmt *block)
{
    const bool has_own_line = writer->gap == GAP_LINE_ALIGNED;
    write_token(writer, "{");
    for (uint32_t i = 0; i < block->block.count; i++) {
        write_gap(writer, i == 0 ? GAP_FIRST_LINE : GAP_LINE);
        style_statement(writer, block->block.items[i]);
    }
    write_gap(writer, block->block.count > 0 || has_own_line ? GAP_LAST_LINE : GAP_EMPTY);
    write_token(writer, "}");
}

void style_parameters(Writer *writer, const Function *function)
{
    Items items = style_open_items(writer, "(", ")", GAP_FILL);
    for (uint32_t i = 0; i < function->parameters.count; i++) {
        style_next_item(writer, &items);
        write_name(writer, function->parameters.items[i]->id.name);
    }
    style_close_items(writer, &items);
}

static void style_function(Writer *writer, const Function *function)
{
    write_begin(writer);
    write_name(writer, function->id.name);
    write_gap(writer, GAP_SPACE);
    style_parameters(writer, function);
    if (function->signature != NULL) {
        write_gap(writer, GAP_FILL);
        write_begin(writer);
        style_keyword(writer, "::");
        style_signature(writer, function->signature);
        write_end(writer);
    }
    write_gap(writer, GAP_LINE_ALIGNED);
    style_block(writer, function->body);
    write_end(writer);
}

// What a condition, an `else` or a pattern governs. A plain statement stays on that line if it
// fits.
static void style_body(Writer *writer, const Stmt *body)
{
    if (body->kind == STMT_BLOCK) {
        write_gap(writer, GAP_SPACE_ALIGNED);
        style_block(writer, body);
        return;
    }
    const bool is_compound = body->kind == STMT_IF || body->kind == STMT_WHILE ||
                             body->kind == STMT_MATCH || body->kind == STMT_FUNCTION;
    write_gap(writer, is_compound ? GAP_FIRST_LINE : GAP_FILL);
    style_statement(writer, body);
}

static void style_else(Writer *writer, const Branch *previous)
{
    write_gap(writer, previous->body->kind == STMT_BLOCK ? GAP_SPACE_ALIGNED : GAP_LINE_ALIGNED);
    style_keyword(writer, "else");
}

static void style_branch(Writer *writer, const char *keyword, const Branch *branch)
{
    write_token(writer, keyword);
    style_condition(writer, branch->condition);
    style_body(writer, branch->body);
}

static void style_if(Writer *writer, const Stmt *stmt)
{
    const Branch *branches = stmt->choice.branches.items;
    for (uint32_t i = 0; i < stmt->choice.branches.count; i++) {
        if (i > 0) {
            style_else(writer, &branches[i - 1]);
        }
        style_branch(writer, "if", &branches[i]);
    }
    if (stmt->choice.otherwise != NULL) {
        style_else(writer, &VECTOR_LAST(&stmt->choice.branches));
        style_body(writer, stmt->choice.otherwise);
    }
}

static void style_match(Writer *writer, const Stmt *stmt)
{
    write_token(writer, "match");
    style_condition(writer, stmt->match.subject);
    write_gap(writer, GAP_SPACE_ALIGNED);
    write_token(writer, "{");
    for (uint32_t i = 0; i < stmt->match.arms.count; i++) {
        write_gap(writer, i == 0 ? GAP_FIRST_LINE : GAP_LINE);
        write_begin(writer);
        style_pattern(writer, stmt->match.arms.items[i].pattern);
        write_gap(writer, GAP_SPACE);
        write_token(writer, "->");
        style_body(writer, stmt->match.arms.items[i].body);
        write_end(writer);
    }
    write_gap(writer, stmt->match.arms.count > 0 ? GAP_LAST_LINE : GAP_EMPTY);
    write_token(writer, "}");
}

// The statements that end in a semicolon, without it.
static void style_plain_statement(Writer *writer, const Stmt *stmt)
{
    switch (stmt->kind) {
    case STMT_ASSIGN:
        style_target(writer, stmt->assign.target);
        style_assigned_value(writer, stmt->assign.value);
        break;
    case STMT_RETURN:
        write_token(writer, "return");
        if (stmt->value != NULL) {
            write_gap(writer, GAP_SPACE);
            style_expression(writer, stmt->value);
        }
        break;
    case STMT_EXPRESSION:
        style_expression(writer, stmt->value);
        break;
    default:
        write_token(writer, stmt->kind == STMT_BREAK ? "break" : "continue");
        break;
    }
}

static void style_statement(Writer *writer, const Stmt *stmt)
{
    write_begin(writer);
    switch (stmt->kind) {
    case STMT_BLOCK:
        style_block(writer, stmt);
        break;
    case STMT_VARIABLE:
        style_variable(writer, stmt->variable);
        break;
    case STMT_FUNCTION:
        style_function(writer, stmt->function);
        break;
    case STMT_IF:
        style_if(writer, stmt);
        break;
    case STMT_WHILE:
        style_branch(writer, "while", &stmt->loop);
        break;
    case STMT_MATCH:
        style_match(writer, stmt);
        break;
    default:
        style_plain_statement(writer, stmt);
        write_token(writer, ";");
        break;
    }
    write_end(writer);
}

static void style_generic_name(Writer *writer, const Identifier *id, const Identifiers *parameters)
{
    write_name(writer, id->name);
    if (parameters->count > 0) {
        Items items = style_open_items(writer, "<", ">", GAP_FILL);
        for (uint32_t i = 0; i < parameters->count; i++) {
            style_next_item(writer, &items);
            write_name(writer, parameters->items[i].name);
        }
        style_close_items(writer, &items);
    }
}

static void style_class(Writer *writer, const Class *class_decl)
{
    write_begin(writer);
    if (class_decl->has_keyword) {
        style_keyword(writer, "class");
    }
    style_generic_name(writer, &class_decl->id, &class_decl->type_parameters);
    write_gap(writer, GAP_LINE_ALIGNED);
    write_token(writer, "{");
    for (uint32_t i = 0; i < class_decl->members.count; i++) {
        write_gap(writer, i == 0 ? GAP_FIRST_LINE : GAP_LINE);
        style_variable(writer, class_decl->members.items[i]);
    }
    for (uint32_t i = 0; i < class_decl->methods.count; i++) {
        write_gap(writer, i + class_decl->members.count == 0 ? GAP_FIRST_LINE : GAP_PARAGRAPH);
        style_function(writer, class_decl->methods.items[i]);
    }
    write_gap(writer, GAP_LAST_LINE);
    write_token(writer, "}");
    write_end(writer);
}

static void style_variant(Writer *writer, const Variant *variant)
{
    write_name(writer, variant->id.name);
    if (variant->fields.count > 0) {
        Items items = style_open_items(writer, "(", ")", GAP_BETWEEN_ITEMS);
        for (uint32_t i = 0; i < variant->fields.count; i++) {
            style_next_item(writer, &items);
            style_type(writer, variant->fields.items[i]);
        }
        style_close_items(writer, &items);
    }
}

static void style_enum(Writer *writer, const Enum *enum_decl)
{
    write_begin(writer);
    style_keyword(writer, "enum");
    style_generic_name(writer, &enum_decl->id, &enum_decl->type_parameters);
    write_gap(writer, GAP_BEFORE_ENUM_BODY);
    write_token(writer, "{");
    for (uint32_t i = 0; i < enum_decl->variants.count; i++) {
        if (i > 0) {
            write_token(writer, ",");
        }
        write_gap(writer, i == 0 ? GAP_FIRST_VARIANT : GAP_NEXT_VARIANT);
        style_variant(writer, enum_decl->variants.items[i]);
    }
    write_gap(writer, GAP_AFTER_VARIANTS);
    write_token(writer, "}");
    write_end(writer);
}

static void style_declaration(Writer *writer, const Decl *decl)
{
    switch (decl->kind) {
    case DECL_VARIABLE:
        style_variable(writer, decl->variable);
        break;
    case DECL_FUNCTION:
        style_function(writer, decl->function);
        break;
    case DECL_CLASS:
        style_class(writer, decl->class_decl);
        break;
    case DECL_ENUM:
        style_enum(writer, decl->enum_decl);
        break;
    }
}

// Variables may stand on adjacent lines, and so may enums. All else is set apart.
static bool may_adjoin(const Decl *previous, const Decl *next)
{
    return previous->kind == next->kind && (next->kind == DECL_VARIABLE || next->kind == DECL_ENUM);
}

void pretty_format(Arena *arena, const SyntaxTree *tree, Buffer *out)
{
    Arena *scratch = arena_child(arena);
    Writer writer = writer_start(scratch, tree, out);
    for (uint32_t i = 0; i < tree->includes.count; i++) {
        write_gap(&writer, GAP_LINE_ALIGNED);
        style_keyword(&writer, "#include");
        write_spelling(&writer, tree->includes.items[i].literal);
    }
    for (uint32_t i = 0; i < tree->decls.count; i++) {
        const Decl *decl = &tree->decls.items[i];
        write_gap(&writer,
                  i > 0 && may_adjoin(decl - 1, decl) ? GAP_LINE_ALIGNED : GAP_PARAGRAPH_ALIGNED);
        style_declaration(&writer, decl);
    }
    writer_finish(&writer);
    arena_release(scratch);
}
