// splc: the compiler, the formatter and the language server.
#include "config.h"

#include "base/file.h"
#include "driver/action.h"
#include "driver/compile.h"
#include "driver/console.h"

#include <signal.h>

static bool analyse_for_editor(void *context, Program *program, const char *path,
                               const OpenFiles *open_files)
{
    const Command *command = context;
    const LoadOptions options = {command->include_folders.items, command->include_folders.count,
                                 open_files};
    Text text;
    if (!open_files->find(open_files->context, path, &text) &&
        file_read_text(program->arena, path, LOADER_LARGEST_FILE_MIB, &text) != NULL) {
        return false;
    }
    compile_analyse_text(program, path, text, &options);
    return true;
}

// One file's failure does not stop the others. The worst status counts.
static int perform_on_files(Arena *arena, const Command *command)
{
    Arena *file_arena = arena_child(arena);
    int worst = STATUS_DONE;
    for (uint32_t i = 0; i < command->files.count; i++) {
        arena_release(file_arena);
        const int status = action_perform(file_arena, command, command->files.items[i]);
        worst = i == 0 || status > worst ? status : worst;
    }
    return worst;
}

static int perform(Arena *arena, char *const *words)
{
    Command command;
    const char *mistake = command_parse(arena, words, &command);
    if (mistake != NULL) {
        console_complain(arena, "%s", mistake);
        (void)fputs("Try 'splc --help'.\n", stderr);
        return STATUS_USAGE;
    }
    Buffer text = {.arena = arena};
    switch (command.action) {
    case ACTION_HELP:
        command_describe(&text);
        return console_write(NULL, &text);
    case ACTION_VERSION:
        buffer_add(&text, "splc " PACKAGE_VERSION "\n");
        return console_write(NULL, &text);
    case ACTION_LSP:
        return lsp_serve(stdin, stdout, &(LspHost){analyse_for_editor, &command, PACKAGE_VERSION});
    default:
        return perform_on_files(arena, &command);
    }
}

static int perform_within_memory(Arena *arena, char *const *words)
{
    jmp_buf on_exhaustion;
    if (setjmp(on_exhaustion) != 0) {
        (void)fputs("splc: error: out of memory\n", stderr);
        return STATUS_ERRORS;
    }
    arena->on_exhaustion = &on_exhaustion;
    const int status = perform(arena, words);
    arena->on_exhaustion = NULL;
    return status;
}

int main(int argc, char **argv)
{
    // A write past the limit on file sizes then fails like any other, and leaves no half-written
    // file.
    (void)signal(SIGXFSZ, SIG_IGN);
    Arena arena = {0};
    const int status = perform_within_memory(&arena, argv + (argc > 0));
    arena_release(&arena);
    return status;
}
