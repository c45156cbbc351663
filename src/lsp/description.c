// The words are those of --types and --doc.
#include "lsp/description.h"

#include "parser/doc_comment.h"
#include "pretty/naming.h"
#include "pretty/pretty.h"

enum {
    LONGEST_TYPE = 200
};

TypeNamer description_namer(Arena *arena, const Symbol *declaration)
{
    const Symbol *method = NULL;
    for (; declaration->owner != NULL; declaration = declaration->owner) {
        method = declaration->kind == SYMBOL_METHOD ? declaration : NULL;
    }
    TypeNamer namer = naming_of_declaration(arena, declaration);
    if (method != NULL) {
        namer = naming_of_method(&namer, method);
    }
    namer.most_bytes = LONGEST_TYPE;
    return namer;
}

const char *description_of_type(TypeNamer *namer, const Symbol *symbol)
{
    if (symbol->type == NULL) {
        return NULL;
    }
    return symbol_is_variable(symbol) ? type_text(namer, symbol->type)
                                      : type_signature_text(namer, symbol->type);
}

const char *description_of_declaration(Arena *arena, const Symbol *symbol)
{
    if (symbol->type == NULL && symbol->kind != SYMBOL_ENUM) {
        return symbol_name(symbol);
    }
    TypeNamer namer = description_namer(arena, symbol);
    Buffer out = {.arena = arena};
    pretty_header(&out, &namer, symbol);
    if (symbol->kind == SYMBOL_CLASS) {
        buffer_add_byte(&out, '\n');
        pretty_call_header(&out, &namer, symbol);
    }
    return buffer_text(&out);
}

const char *description_of_doc(Arena *arena, const Symbol *symbol)
{
    return doc_comment_text(arena, symbol->module->tree->source, symbol_doc(symbol));
}
