// The guesses are tried from the most certain to the least, and only one is shown.
#include "typer/names/unknown_name.h"

#include "base/spelling.h"

enum {
    // A search for a spelling reads every name, so it is only made for errors that will be shown.
    MOST_ERRORS_WITH_SEARCH = 100
};

static const struct {
    Space space;
    const char *word;
    const char *advice;
} foreign_words[] = {
    {SPACE_VALUES, "true", "write 'True', with a capital"},
    {SPACE_VALUES, "false", "write 'False', with a capital"},
    {SPACE_VALUES, "NULL", "write 'null'"},
    {SPACE_VALUES, "nullptr", "write 'null'"},
    {SPACE_VALUES, "nil", "write 'null' for a pointer, or '[]' for the empty list"},
    {SPACE_VALUES, "this", "a method reaches its object through its first parameter"},
    {SPACE_VALUES, "self", "a method reaches its object through its first parameter"},
    {SPACE_VALUES, "printf", "write 'print' or 'println', which take one value of any type"},
    {SPACE_VALUES, "len", "did you mean 'length'?"},
    {SPACE_VALUES, "hd", "the first element of a list is written 'list.hd'"},
    {SPACE_VALUES, "head", "the first element of a list is written 'list.hd'"},
    {SPACE_VALUES, "tl", "the rest of a list is written 'list.tl'"},
    {SPACE_VALUES, "tail", "the rest of a list is written 'list.tl'"},
    {SPACE_VALUES, "fst", "the first part of a tuple is written 'tuple.fst'"},
    {SPACE_VALUES, "snd", "the second part of a tuple is written 'tuple.snd'"},
    {SPACE_VALUES, "ord", "the code of a character is written '(Int) c'"},
    {SPACE_VALUES, "chr", "the character with a code is written '(Char) n'"},
    {SPACE_TYPES, "String", "a string is a list of characters: write '[Char]'"},
    {SPACE_TYPES, "Integer", "write 'Int'"},
    {SPACE_TYPES, "Boolean", "write 'Bool'"},
    {SPACE_TYPES, "List", "a list type is written '[Int]'"},
    {SPACE_TYPES, "Float", "the only numbers are of type Int"},
    {SPACE_TYPES, "Double", "the only numbers are of type Int"},
};

static bool explain_local(const NameContext *context, const Name *name, Diagnostic *error)
{
    if (context->initialised != NULL && context->initialised->id.name == name) {
        diagnostic_note(error, NO_SPAN, "a variable is visible only after its initial value");
        return true;
    }
    for (uint32_t i = context->locals->count; i-- > 0;) {
        const Symbol *local = context->locals->items[i];
        if (local->id->name == name) {
            diagnostic_note(error, local->id->span, "the scope of this '%s' has ended", name->text);
            return true;
        }
    }
    return false;
}

static bool explain_member(const NameContext *context, const Name *name, Diagnostic *error)
{
    const Symbol *method = context->owner;
    const Symbol *content = method->kind == SYMBOL_METHOD ? class_find(method->owner, name) : NULL;
    if (content == NULL) {
        return false;
    }
    const Variables *parameters = &method->function->parameters;
    diagnostic_note(error, NO_SPAN, "a %s is reached through its object: write '%s->%s'",
                    symbol_kind_text(content->kind),
                    parameters->count > 0 ? parameters->items[0]->id.name->text : "self",
                    name->text);
    return true;
}

static bool explain_other_space(const NameContext *context, Space which, const Name *name,
                                Diagnostic *error)
{
    Symbol *rival = NULL;
    const Symbol *other =
        namespace_find(context->space, context->owner->module,
                       which == SPACE_TYPES ? SPACE_VALUES : SPACE_TYPES, name, &rival);
    if (other == NULL) {
        return false;
    }
    if (other->kind == SYMBOL_ENUM) {
        diagnostic_note(error, NO_SPAN, "'%s' is an enum; its values are made by its variants",
                        name->text);
    } else if (other->kind == SYMBOL_VARIANT) {
        diagnostic_note(error, NO_SPAN, "'%s' is a variant; its type is '%s'", name->text,
                        symbol_name(other->owner));
    } else {
        diagnostic_note(error, NO_SPAN, "'%s' is a %s", name->text, symbol_kind_text(other->kind));
    }
    return true;
}

static bool explain_foreign_word(Space which, const Name *name, Diagnostic *error)
{
    for (size_t i = 0; i < COUNT_OF(foreign_words); i++) {
        if (foreign_words[i].space == which && name_is(name, foreign_words[i].word)) {
            diagnostic_note(error, NO_SPAN, "%s", foreign_words[i].advice);
            return true;
        }
    }
    return false;
}

static bool explain_missing_include(const NameContext *context, Space which, const Name *name,
                                    Diagnostic *error)
{
    const LibraryIndex *index = &context->space->program->library_index;
    const char *path = index->find != NULL ? index->find(index->context, name) : NULL;
    if (path != NULL) {
        diagnostic_note(error, NO_SPAN, "it is in the library: add '#include \"%s\"' at the top",
                        path);
        return true;
    }
    const Candidate *unseen = namespace_candidates(context->space, which, name);
    if (unseen != NULL && unseen->symbol->module->rank == RANK_USER) {
        diagnostic_note(error, unseen->symbol->id->span,
                        "it is declared in a file that this one does not include");
        return true;
    }
    return false;
}

static void suggest_spelling(const NameContext *context, Space which, const Name *name,
                             Diagnostic *error)
{
    static const char *const keywords[SPACE_COUNT][4] = {
        [SPACE_VALUES] = {"True", "False", "return", "while"},
        [SPACE_TYPES] = {"Int", "Bool", "Char", "Void"}};
    Spelling spelling = spelling_start(name->text);
    const NameTable *names = &context->space->program->names;
    for (uint32_t i = context->scopes->bindings.count; which == SPACE_VALUES && i-- > 0;) {
        spelling_consider(&spelling, symbol_name(context->scopes->bindings.items[i].symbol));
    }
    for (uint32_t i = 0; i < context->space->name_count; i++) {
        const Name *candidate = names->names.items[i];
        Symbol *rival = NULL;
        if (!name_is_internal(candidate) &&
            namespace_find(context->space, context->owner->module, which, candidate, &rival)) {
            spelling_consider(&spelling, candidate->text);
        }
    }
    for (size_t i = 0; i < COUNT_OF(keywords[which]); i++) {
        spelling_consider(&spelling, keywords[which][i]);
    }
    if (spelling.best != NULL) {
        diagnostic_note(error, NO_SPAN, "did you mean '%s'?", spelling.best);
    } else if (context->is_assigned) {
        diagnostic_note(error, NO_SPAN, "to declare a new variable, write 'var %s = ...;'",
                        name->text);
    } else if (which == SPACE_TYPES && name->length == 1) {
        diagnostic_note(error, NO_SPAN, "a type variable starts with a small letter, such as 'a'");
    }
}

void unknown_name_report(const NameContext *context, Space which, const Name *name, Span span)
{
    if (namespace_may_have_lost(context->space, name)) {
        return;
    }
    Diagnostics *diagnostics = &context->space->program->diagnostics;
    Diagnostic *error = diagnostic_error(diagnostics, span, "unknown %s '%s'",
                                         which == SPACE_TYPES ? "type" : "name", name->text);
    if (diagnostics->error_count > MOST_ERRORS_WITH_SEARCH) {
        return;
    }
    const bool is_explained = (which == SPACE_VALUES && (explain_local(context, name, error) ||
                                                         explain_member(context, name, error))) ||
                              explain_other_space(context, which, name, error) ||
                              explain_foreign_word(which, name, error) ||
                              explain_missing_include(context, which, name, error);
    if (!is_explained) {
        suggest_spelling(context, which, name, error);
    }
}

void unknown_name_suggest_content(const Namespace *space, const Module *module, const Name *name,
                                  Diagnostic *error)
{
    if (space->program->diagnostics.error_count > MOST_ERRORS_WITH_SEARCH) {
        return;
    }
    Spelling spelling = spelling_start(name->text);
    for (uint32_t i = 0; i < space->name_count; i++) {
        const Name *candidate = space->program->names.names.items[i];
        const Candidate *content = namespace_candidates(space, SPACE_CONTENTS, candidate);
        if (content != NULL && module_sees(module, content->symbol->module)) {
            spelling_consider(&spelling, candidate->text);
        }
    }
    if (spelling.best != NULL) {
        diagnostic_note(error, NO_SPAN, "did you mean '%s'?", spelling.best);
    } else {
        diagnostic_note(error, NO_SPAN,
                        "a list has '.hd' and '.tl', and a tuple '.fst' and '.snd'");
    }
}
