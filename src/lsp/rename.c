// Renaming has no rules of scope of its own. It makes the edits in drafts, has the compiler analyse
// those, and refuses unless every name still means what it meant and no error has appeared.
#include "lsp/position.h"
#include "lsp/request.h"
#include "lsp/search.h"

typedef struct {
    Request *request;
    const char *old_name;
    const char *new_name;
    Drafts drafts;
} Renaming;

// NULL, and the request has failed, if there is nothing at the cursor that can be renamed.
static const Mention *target_of(Request *request)
{
    const Mention *target = mention_at(request->arena, request->analysis->module, request->cursor);
    if (target == NULL) {
        request_fail(request, FAILURE_REFUSED, "there is nothing here that can be renamed");
        return NULL;
    }
    const Symbol *symbol = target->symbol;
    if (symbol->module->rank != RANK_USER) {
        request_fail(request, FAILURE_REFUSED, "'%s' belongs to the library", target->name->text);
        return NULL;
    }
    const SymbolDetails *of_class = symbol->kind == SYMBOL_METHOD ? symbol->owner->details : NULL;
    if ((symbol->kind == SYMBOL_FUNCTION && name_is(target->name, "main")) ||
        (of_class != NULL &&
         (symbol == of_class->init || symbol == of_class->copy || symbol == of_class->destruct))) {
        request_fail(request, FAILURE_REFUSED, "'%s' is only called because it has that name",
                     target->name->text);
        return NULL;
    }
    return target;
}

void answer_prepare_rename(Request *request)
{
    const Mention *target = target_of(request);
    if (target != NULL) {
        position_add_range(&request->result, NULL, request->analysis->source, target->span);
    }
}

static bool check_spelling(Request *request, const char *text)
{
    SourceSet sources = {.arena = request->arena};
    NameTable names = {.arena = request->arena};
    Diagnostics ignored = {.arena = request->arena};
    const Source *source = source_add_text(&sources, "", text);
    const Tokens tokens =
        lexer_scan(lexer_create(request->arena, &names, &ignored), source, request->arena);
    const Token *first = &tokens.tokens.items[0];
    if (first->kind != TOKEN_NAME || span_length(first->span) != source->text.length) {
        return request_fail(request, FAILURE_REFUSED, "'%s' cannot be a name", text);
    }
    if (name_is_internal(names.names.items[first->value])) {
        return request_fail(request, FAILURE_REFUSED, "names that start with '__' are internal");
    }
    return true;
}

static Draft edited(const Renaming *renaming, const SearchedFile *file)
{
    const Source *source = file->analysis->source;
    Buffer text = {.arena = renaming->request->arena};
    Location copied = source->start;
    for (uint32_t i = 0; i < file->mentions.count; i++) {
        const Span span = file->mentions.items[i].span;
        buffer_add_bytes(&text, source_bytes(source, copied), span.start - copied);
        buffer_add(&text, renaming->new_name);
        copied = span.end;
    }
    buffer_add(&text, source_bytes(source, copied));
    const char *bytes = buffer_text(&text);
    return (Draft){analysis_file_name(file->analysis, source),
                   {.bytes = bytes, .length = text.length}};
}

// The first error that `after` has on a line where `before` has none, or NULL.
static const Diagnostic *new_error(const Analysis *before, const Analysis *after)
{
    Map lines = {0};
    const Analysis *both[] = {before, after};
    for (size_t i = 0; i < COUNT_OF(both); i++) {
        const Program *program = &both[i]->program;
        for (uint32_t j = 0; j < program->diagnostics.kept.count; j++) {
            Diagnostic *error = program->diagnostics.kept.items[j];
            const Source *source = source_at(&program->sources, error->span.start);
            if (error->severity != SEVERITY_ERROR || source == NULL) {
                continue;
            }
            const MapKey line =
                MAP_KEY(source->index, source_line_column(source, error->span.start).line);
            if (both[i] == before) {
                map_put(after->arena, &lines, line, error);
            } else if (map_get(&lines, line) == NULL) {
                return error;
            }
        }
    }
    return NULL;
}

static Mentions mentions_in_program(Arena *arena, const Program *program)
{
    Mentions all = {0};
    for (uint32_t i = 0; i < program->modules.count; i++) {
        const Mentions some = mentions_in(arena, program->modules.items[i]);
        for (uint32_t j = 0; j < some.count; j++) {
            VECTOR_PUSH(arena, &all, some.items[j]);
        }
    }
    return all;
}

// The first mention of `before` that means another declaration in `after`, or NULL. The two have
// the same shape, so the declarations at equal places in their lists correspond.
static const Mention *changed_mention(const Analysis *before, const Analysis *after)
{
    const Mentions old = mentions_in_program(after->arena, &before->program);
    Mentions new = mentions_in_program(after->arena, &after->program);
    Map counterparts = {0};
    for (uint32_t i = 0; i < old.count && i < new.count; i++) {
        if (mention_is_declaration(&old.items[i])) {
            map_put(after->arena, &counterparts, MAP_KEY(old.items[i].symbol, 0), &new.items[i]);
        }
    }
    for (uint32_t i = 0; i < old.count; i++) {
        const Mention *declaration = map_get(&counterparts, MAP_KEY(old.items[i].symbol, 0));
        if (i >= new.count || (declaration != NULL && declaration->symbol != new.items[i].symbol)) {
            return &old.items[i];
        }
    }
    return NULL;
}

static bool check_file(const Renaming *renaming, const SearchedFile *file)
{
    Request *request = renaming->request;
    const Analysis *before = file->analysis;
    if (file->may_have_more) {
        return request_fail(request, FAILURE_REFUSED,
                            "an error in '%s' may hide a use of '%s'; correct that first",
                            before->path, renaming->old_name);
    }
    const Analysis *after =
        analysis_run(request->arena, before->workspace, before->path, &renaming->drafts);
    if (after == NULL) {
        return request_fail(request, FAILURE_REFUSED, "cannot read '%s'", before->path);
    }
    const Diagnostic *error = new_error(before, after);
    if (error != NULL) {
        return request_fail(request, FAILURE_REFUSED, "that would be an error at %s: %s",
                            analysis_place(after, error->span), error->message);
    }
    const Mention *changed = changed_mention(before, after);
    if (changed != NULL) {
        return request_fail(request, FAILURE_REFUSED, "the '%s' at %s would mean something else",
                            changed->name->text, analysis_place(before, changed->span));
    }
    return true;
}

static void add_edits(Buffer *out, const SearchedFiles *files, const char *new_name)
{
    json_open(out, NULL, '{');
    json_open(out, "changes", '{');
    for (const SearchedFile *file = files->items; file < files->items + files->count; file++) {
        const Source *source = file->analysis->source;
        if (file->mentions.count > 0) {
            json_open(out, analysis_uri(file->analysis, source), '[');
            for (uint32_t i = 0; i < file->mentions.count; i++) {
                position_add_edit(out, source, file->mentions.items[i].span, new_name);
            }
            json_close(out, ']');
        }
    }
    json_close(out, '}');
    json_close(out, '}');
}

void answer_rename(Request *request)
{
    const char *new_name = json_get_text(request->params, "newName");
    if (new_name == NULL) {
        request_fail(request, FAILURE_INVALID_PARAMS, "the new name is missing");
        return;
    }
    const Mention *target = target_of(request);
    if (target == NULL || !check_spelling(request, new_name)) {
        return;
    }
    Renaming renaming = {request, target->name->text, new_name, .drafts = {0}};
    const SearchedFiles files = search_for(request->analysis, target->symbol, new_name);
    for (uint32_t i = 0; i < files.count; i++) {
        VECTOR_PUSH(request->arena, &renaming.drafts, edited(&renaming, &files.items[i]));
    }
    for (uint32_t i = 0; i < files.count; i++) {
        if (!check_file(&renaming, &files.items[i])) {
            return;
        }
    }
    add_edits(&request->result, &files, new_name);
}
