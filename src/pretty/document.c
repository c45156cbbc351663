// --doc. Each declaration gets a heading, its header in a code block, and its doc comment, which is
// taken to be Markdown already.
#include "parser/doc_comment.h"
#include "parser/walk.h"
#include "pretty/naming.h"
#include "pretty/pretty.h"

typedef struct {
    Arena *arena;
    const Source *source;
    Buffer *out;
} Page;

static bool is_shown(const Symbol *symbol)
{
    if (symbol->kind == SYMBOL_METHOD) {
        const SymbolDetails *owner = symbol->owner->details;
        if (symbol == owner->init || symbol == owner->copy || symbol == owner->destruct) {
            return true;
        }
    }
    return !name_is_internal(symbol->id->name);
}

void pretty_call_header(Buffer *out, TypeNamer *namer, const Symbol *symbol)
{
    const Variables parameters = symbol_parameters(out->arena, symbol);
    buffer_add_format(out, "%s (", symbol_name(symbol));
    for (uint32_t i = 0; i < parameters.count; i++) {
        buffer_add_format(out, "%s%s", i > 0 ? ", " : "", parameters.items[i]->id.name->text);
    }
    buffer_add_format(out, ") :: %s", type_signature_text(namer, symbol->type));
}

static void add_variant_header(Buffer *out, TypeNamer *namer, const Symbol *symbol)
{
    const uint32_t count = symbol->variant->fields.count;
    buffer_add(out, symbol_name(symbol));
    for (uint32_t i = 0; i < count; i++) {
        buffer_add_format(out, "%s%s", i == 0 ? "(" : ", ",
                          type_text(namer, type_part(type_resolve(symbol->type), i)));
    }
    buffer_add(out, count > 0 ? ")" : "");
}

void pretty_header(Buffer *out, TypeNamer *namer, const Symbol *symbol)
{
    if (symbol_is_function(symbol)) {
        pretty_call_header(out, namer, symbol);
    } else if (symbol_is_variable(symbol)) {
        buffer_add_format(out, "%s %s", type_text(namer, symbol->type), symbol_name(symbol));
    } else if (symbol->kind == SYMBOL_VARIANT) {
        add_variant_header(out, namer, symbol);
    } else {
        buffer_add_format(out, "%s %s", symbol_kind_text(symbol->kind),
                          type_text(namer, symbol->details->declared_type));
    }
}

static void add_heading(Buffer *out, const Symbol *symbol)
{
    if (symbol->kind == SYMBOL_MEMBER || symbol->kind == SYMBOL_METHOD) {
        buffer_add_format(out, "\n### `%s.%s`\n", symbol_name(symbol->owner), symbol_name(symbol));
    } else {
        buffer_add_format(out, "\n%s `%s`\n", symbol->kind == SYMBOL_VARIANT ? "###" : "##",
                          symbol_name(symbol));
    }
}

static void add_entry(const Page *page, TypeNamer *namer, const Symbol *symbol)
{
    if (!is_shown(symbol)) {
        return;
    }
    add_heading(page->out, symbol);
    buffer_add(page->out, "\n```spl\n");
    pretty_header(page->out, namer, symbol);
    buffer_add(page->out, "\n```\n");
    const char *doc = doc_comment_text(page->arena, page->source, symbol_doc(symbol));
    if (*doc != '\0') {
        buffer_add_format(page->out, "\n%s\n", doc);
    }
}

static void add_class_contents(const Page *page, TypeNamer *class_namer, const Class *class_decl)
{
    for (uint32_t i = 0; i < class_decl->members.count; i++) {
        add_entry(page, class_namer, class_decl->members.items[i]->id.symbol);
    }
    for (uint32_t i = 0; i < class_decl->methods.count; i++) {
        const Symbol *method = class_decl->methods.items[i]->id.symbol;
        TypeNamer namer = naming_of_method(class_namer, method);
        add_entry(page, &namer, method);
    }
}

static void add_declaration(void *context, Node node)
{
    const Page *page = context;
    const Symbol *symbol = node_identifier(node)->symbol;
    if (!is_shown(symbol)) {
        return;
    }
    TypeNamer namer = naming_of_declaration(page->arena, symbol);
    add_entry(page, &namer, symbol);
    if (node.kind == NODE_CLASS) {
        add_class_contents(page, &namer, node.class_decl);
    }
    for (uint32_t i = 0; node.kind == NODE_ENUM && i < node.enum_decl->variants.count; i++) {
        add_entry(page, &namer, node.enum_decl->variants.items[i]->id.symbol);
    }
}

void pretty_document(Arena *arena, const Module *module, Buffer *out)
{
    Page page = {arena, module->tree->source, out};
    const char *slash = strrchr(page.source->path, '/');
    const char *title = slash != NULL ? slash + 1 : page.source->path;
    buffer_add(out, "# `");
    buffer_add_printable(out, title, strlen(title));
    buffer_add(out, "`\n");
    walk_tree(module->tree, add_declaration, &page);
}
