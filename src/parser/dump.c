// Prints a syntax tree as an outline: one node a line, with its children indented below it.
#include "parser/parser.h"
#include "parser/walk.h"

enum {
    INDENT_WIDTH = 2,
    // Deeper levels are numbered instead, which keeps the outline's size linear.
    MOST_INDENTED_LEVELS = 40,
};

typedef struct {
    Buffer *out;
    uint32_t level;
} Outline;

static const char *const expr_labels[] = {
    [EXPR_ERROR] = "error",    [EXPR_INT] = "integer",   [EXPR_BOOL] = "boolean",
    [EXPR_CHAR] = "character", [EXPR_STRING] = "string", [EXPR_NAME] = "name",
    [EXPR_LIST] = "list",      [EXPR_CONS] = "cons",     [EXPR_TUPLE] = "tuple",
    [EXPR_UNARY] = "prefix",   [EXPR_BINARY] = "binary", [EXPR_CAST] = "cast",
    [EXPR_CALL] = "call",      [EXPR_INDEX] = "index",   [EXPR_MEMBER] = "member",
    [EXPR_LAMBDA] = "lambda",
};

static const char *const stmt_labels[] = {
    [STMT_ERROR] = "error",       [STMT_BLOCK] = "block",   [STMT_EXPRESSION] = "evaluate",
    [STMT_ASSIGN] = "assign",     [STMT_IF] = "if",         [STMT_WHILE] = "while",
    [STMT_MATCH] = "match",       [STMT_RETURN] = "return", [STMT_BREAK] = "break",
    [STMT_CONTINUE] = "continue",
};

static const char *const pattern_labels[] = {
    [PATTERN_ERROR] = "error",     [PATTERN_WILDCARD] = "_", [PATTERN_VARIABLE] = "binding",
    [PATTERN_LITERAL] = "literal", [PATTERN_LIST] = "list",  [PATTERN_CONS] = "cons",
    [PATTERN_TUPLE] = "tuple",
};

static const char *const type_labels[] = {
    [SYNTAX_ERROR] = "error", [SYNTAX_INT] = "Int",         [SYNTAX_BOOL] = "Bool",
    [SYNTAX_CHAR] = "Char",   [SYNTAX_VOID] = "Void",       [SYNTAX_LIST] = "list",
    [SYNTAX_TUPLE] = "tuple", [SYNTAX_POINTER] = "pointer", [SYNTAX_FUNCTION] = "function",
};

static void add_word(Buffer *out, const char *word)
{
    buffer_add_byte(out, ' ');
    buffer_add(out, word);
}

// A name may be absent from a broken tree.
static void add_named(Buffer *out, const char *label, const Name *name)
{
    buffer_add(out, label);
    if (name != NULL) {
        add_word(out, name->text);
    }
}

static void add_text(Buffer *out, String string)
{
    Buffer text = {.arena = out->arena};
    for (uint32_t i = 0; i < string.length; i++) {
        buffer_add_code_point(&text, string.code_points[i]);
    }
    buffer_add_byte(out, ' ');
    buffer_add_quoted(out, buffer_text(&text), text.length);
}

static void describe_expr(Buffer *out, const Expr *expr)
{
    buffer_add(out, expr_labels[expr->kind]);
    switch (expr->kind) {
    case EXPR_INT:
        buffer_add_byte(out, ' ');
        buffer_add_integer(out, expr->value);
        break;
    case EXPR_BOOL:
        add_word(out, expr->value != 0 ? "True" : "False");
        break;
    case EXPR_CHAR:
        add_text(out, (String){&expr->value, 1});
        break;
    case EXPR_STRING:
        add_text(out, expr->string);
        break;
    case EXPR_NAME:
        add_word(out, expr->use.name->text);
        break;
    case EXPR_UNARY:
        add_word(out, unary_operator_text(expr->unary.op));
        break;
    case EXPR_BINARY:
        for (uint32_t i = 0; i < expr->binary.rest.count; i++) {
            add_word(out, binary_operator_text(expr->binary.rest.items[i].op));
        }
        break;
    case EXPR_MEMBER:
        add_named(out, expr->member->is_arrow ? " ->" : " .", expr->member->id.name);
        break;
    default:
        break;
    }
}

static void describe(Buffer *out, Node node)
{
    switch (node.kind) {
    case NODE_CLASS:
        add_named(out, "class", node.class_decl->id.name);
        break;
    case NODE_ENUM:
        add_named(out, "enum", node.enum_decl->id.name);
        break;
    case NODE_VARIANT:
        add_named(out, "variant", node.variant->id.name);
        break;
    case NODE_FUNCTION:
        add_named(out, "function", node.function->id.name);
        break;
    case NODE_VARIABLE:
        add_named(out, "variable", node.variable->id.name);
        break;
    case NODE_STMT:
        buffer_add(out, stmt_labels[node.stmt->kind]);
        break;
    case NODE_EXPR:
        describe_expr(out, node.expr);
        break;
    case NODE_LABEL:
        add_named(out, "label", node.id->name);
        break;
    case NODE_PATTERN:
        buffer_add(out, "pattern");
        add_word(out, node.pattern->kind == PATTERN_VARIANT ? node.pattern->variant.name->text
                                                            : pattern_labels[node.pattern->kind]);
        break;
    case NODE_TYPE:
        buffer_add(out, "type");
        add_word(out, node.type->id.name != NULL ? node.type->id.name->text
                                                 : type_labels[node.type->kind]);
        break;
    case NODE_TYPE_PARAMETER:
        add_named(out, "type parameter", node.id->name);
        break;
    }
}

static void dump_node(void *context, Node node)
{
    Outline *outline = context;
    if (node.kind == NODE_STMT &&
        (node.stmt->kind == STMT_VARIABLE || node.stmt->kind == STMT_FUNCTION)) {
        walk_children(node, dump_node, outline);
        return;
    }
    if (outline->level <= MOST_INDENTED_LEVELS) {
        buffer_add_repeated(outline->out, ' ', (size_t)outline->level * INDENT_WIDTH);
    } else {
        buffer_add_format(outline->out, "%*u: ", MOST_INDENTED_LEVELS * INDENT_WIDTH,
                          (unsigned)outline->level);
    }
    describe(outline->out, node);
    buffer_add_byte(outline->out, '\n');
    outline->level++;
    walk_children(node, dump_node, outline);
    outline->level--;
}

void syntax_tree_dump(const SyntaxTree *tree, Buffer *out)
{
    for (uint32_t i = 0; i < tree->includes.count; i++) {
        const char *path = tree->includes.items[i].path;
        buffer_add(out, "include ");
        buffer_add_quoted(out, path, strlen(path));
        buffer_add_byte(out, '\n');
    }
    Outline outline = {.out = out};
    walk_tree(tree, dump_node, &outline);
}
