// Every action first builds its whole result in memory. So nothing is written unless all went well.
#include "driver/action.h"

#include "base/file.h"
#include "base/path.h"
#include "codegen/backend.h"
#include "driver/compile.h"
#include "driver/console.h"
#include "driver/library.h"
#include "driver/rewrite.h"
#include "parser/parser.h"
#include "pretty/pretty.h"
#include "ssm/run.h"
#include "typer/typer.h"

static bool reads_syntax_only(Action action)
{
    return action == ACTION_PRETTY || action == ACTION_DUMP_TOKENS || action == ACTION_DUMP_AST;
}

// This and produce() return the tree if the action formats it, and otherwise may return NULL.
static const SyntaxTree *produce_from_syntax(Program *program, Action action, const char *path,
                                             Text text, Buffer *result)
{
    compile_start(program);
    const Source *source = source_add(&program->sources, path, text);
    Lexer *lexer = lexer_create(program->arena, &program->names, &program->diagnostics);
    if (action == ACTION_DUMP_TOKENS) {
        const Tokens tokens = lexer_scan(lexer, source, program->arena);
        lexer_dump(source, &tokens, result);
        return NULL;
    }
    const SyntaxTree *tree =
        parse_source(program->arena, lexer, &program->names, &program->diagnostics, source);
    if (!tree->has_errors && action == ACTION_DUMP_AST) {
        syntax_tree_dump(tree, result);
    } else if (!tree->has_errors) {
        pretty_format(program->arena, tree, result);
    }
    return tree;
}

static void produce_from_types(Program *program, const Command *command, Buffer *result)
{
    const CodeOptions options = {command->optimise, .releases_trees = true};
    switch (command->action) {
    case ACTION_COMPILE:
    case ACTION_RUN:
        compile_to_assembly(program, options, result);
        break;
    case ACTION_TYPES:
        pretty_format_typed(program->arena, program, program->root, result);
        break;
    case ACTION_DOC:
        pretty_document(program->arena, program->root, result);
        break;
    case ACTION_DUMP_GROUPS:
        typer_dump_groups(program->root, result);
        break;
    case ACTION_DUMP_IR: {
        const IrProgram *ir = compile_to_ir(program, options);
        if (ir != NULL) {
            backend_dump(ir, result);
        }
        break;
    }
    default:
        break;
    }
}

static const SyntaxTree *produce(Program *program, const Command *command, const char *path,
                                 Text text, Buffer *result)
{
    if (reads_syntax_only(command->action)) {
        return produce_from_syntax(program, command->action, path, text, result);
    }
    const LoadOptions options = {command->include_folders.items, command->include_folders.count,
                                 NULL};
    if (!compile_analyse_text(program, path, text, &options)) {
        return NULL;
    }
    produce_from_types(program, command, result);
    return command->action == ACTION_TYPES ? program->root->tree : NULL;
}

// A bundled file can be named as it is included, so that its source and its docs are always at
// hand.
static const char *read_input(Arena *arena, const Command *command, const char *path, Text *text)
{
    const char *problem = file_read_text(arena, path, LOADER_LARGEST_FILE_MIB, text);
    const LibraryFile *bundled = library_file(path);
    if (problem != NULL && bundled != NULL && !command->in_place) {
        *text = (Text){.bytes = bundled->text, .length = bundled->length};
        return NULL;
    }
    return problem;
}

static bool would_overwrite_a_source(const Program *program, const char *output)
{
    const char *identity = path_identity(program->arena, output);
    for (uint32_t i = 0; i < program->sources.files.count; i++) {
        const Source *source = program->sources.files.items[i];
        if (!source->is_library &&
            strcmp(path_identity(program->arena, source->path), identity) == 0) {
            return true;
        }
    }
    return false;
}

static bool has_failed(const Command *command, Diagnostics *diagnostics)
{
    if (diagnostics->error_count > 0) {
        return true;
    }
    if (command->warnings_fail && !command->hide_warnings && diagnostics->warning_count > 0) {
        console_complain(diagnostics->arena, "warnings count as errors, because of -Werror");
        return true;
    }
    return false;
}

int action_perform(Arena *arena, const Command *command, const char *path)
{
    const char *name = strcmp(path, "-") == 0 ? "<stdin>" : path;
    Text text;
    const char *problem = read_input(arena, command, path, &text);
    if (problem != NULL) {
        return console_complain(arena, "cannot read '%s': %s", name, problem);
    }
    Program program = {.arena = arena};
    Buffer result = {.arena = arena};
    const SyntaxTree *tree = produce(&program, command, name, text, &result);
    console_report(&program.diagnostics, &program.sources, command->hide_warnings);
    if (has_failed(command, &program.diagnostics)) {
        return STATUS_ERRORS;
    }
    if (command->action == ACTION_RUN) {
        return ssm_run_text(name, buffer_text(&result), result.length);
    }
    if (command->in_place || command->list) {
        return rewrite_file(command, tree, &result);
    }
    if (command->output != NULL && would_overwrite_a_source(&program, command->output)) {
        return console_complain(arena, "'-o' would overwrite the source file '%s'",
                                command->output);
    }
    return console_write(command->output, &result);
}
