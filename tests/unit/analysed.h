// A program typed from text, in the arena of the test.
#ifndef TESTS_UNIT_ANALYSED_H
#define TESTS_UNIT_ANALYSED_H

#include "tests/unit/fixture.h"

#include "driver/compile.h"

static inline Program *analysed(const char *text)
{
    Program *program = ARENA_NEW(&arena, Program);
    program->arena = &arena;
    compile_analyse_text(program, "test.spl", (Text){.bytes = text, .length = strlen(text)},
                         &(LoadOptions){0});
    return program;
}

// The message of its first error, or "".
static inline const char *first_error(Program *program)
{
    diagnostics_sort(&program->diagnostics);
    for (uint32_t i = 0; i < program->diagnostics.kept.count; i++) {
        if (program->diagnostics.kept.items[i]->severity == SEVERITY_ERROR) {
            return program->diagnostics.kept.items[i]->message;
        }
    }
    return "";
}

#endif
