// Fuzzes the compiler. Any input gets messages or code; what parses can be formatted without harm;
// and code, with and without optimisation, is assembly that the machine accepts.
#include "tests/fuzz/target.h"

#include "base/diagnostic_render.h"
#include "driver/compile.h"
#include "pretty/pretty.h"
#include "ssm/capture.h"
#include "tests/generator/reformat.h"

// Any other include might name a device, or a file that is not the fuzzer's to read.
static bool includes_only_the_library(const char *text)
{
    static const char allowed[] = "#include \"stdlib/";
    for (const char *at = text; (at = strstr(at, "#include")) != NULL; at++) {
        const size_t length = strlen(allowed);
        if (strncmp(at, allowed, length) != 0 ||
            strncmp(at + length + strspn(at + length, "abcdefghijklmnopqrstuvwxyz"), ".spl\"", 5) !=
                0) {
            return false;
        }
    }
    return true;
}

static void check_code(Program *program, bool optimise)
{
    Buffer assembly = {.arena = program->arena};
    if (compile_to_assembly(program, (CodeOptions){.optimise = optimise}, &assembly)) {
        const Capture run = capture_run(program->arena, buffer_text(&assembly), "", 0, 1);
        target_require(run.steps == 1, "the code assembles");
    }
}

static void check_stages(Program *program, Text text)
{
    Buffer out = {.arena = program->arena};
    if (compile_analyse_text(program, "fuzz.spl", text, &(LoadOptions){0})) {
        const Module *module = program->root;
        pretty_document(program->arena, module, &out);
        out.length = 0;
        pretty_format_typed(program->arena, program, module, &out);
        Program typed = {.arena = program->arena};
        const Text typed_text = {.bytes = buffer_text(&out), .length = out.length};
        target_require(compile_analyse_text(&typed, "fuzz.spl", typed_text, &(LoadOptions){0}),
                       "a correct program stays correct with its types written out");
        check_code(program, false);
        check_code(program, true);
    }
    const DiagnosticStyle style = {.sources = &program->sources, .program = "splc"};
    diagnostics_render(&program->diagnostics, &style, &out);
}

void target_try(Arena *arena, const char *bytes, size_t length)
{
    Text text;
    if (encoding_decode(arena, bytes, length, &text) != NULL) {
        return;
    }
    const char *complaint = reformat_check(arena, text.bytes);
    target_require(complaint == NULL, complaint);
    if (includes_only_the_library(text.bytes)) {
        check_stages(&(Program){.arena = arena}, text);
    }
}
