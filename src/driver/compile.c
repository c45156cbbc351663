// text -> tokens -> syntax tree -> typed tree -> word-level code -> assembly
#include "driver/compile.h"

#include "codegen/backend.h"
#include "codegen/lower/lower.h"
#include "driver/library.h"
#include "typer/typer.h"

static const char *find_in_library(void *arena, const Name *name)
{
    return library_file_declaring(arena, name);
}

void compile_start(Program *program)
{
    program->sources.arena = program->arena;
    program->names.arena = program->arena;
    program->diagnostics.arena = program->arena;
    program->arena = arena_child(program->arena);
    program->library_index = (LibraryIndex){find_in_library, program->arena};
}

bool compile_analyse_text(Program *program, const char *path, Text text, const LoadOptions *options)
{
    compile_start(program);
    loader_load(program, path, text, options);
    typer_check(program);
    return program->diagnostics.error_count == 0;
}

IrProgram *compile_to_ir(Program *program, CodeOptions options)
{
    IrProgram *ir = lower_program(program, program->sources.arena);
    if (options.releases_trees) {
        arena_release(program->arena);
    }
    if (ir != NULL && options.optimise) {
        backend_simplify(ir);
    }
    return ir;
}

bool compile_to_assembly(Program *program, CodeOptions options, Buffer *out)
{
    const IrProgram *ir = compile_to_ir(program, options);
    if (ir != NULL) {
        backend_write(ir, &program->sources, options.optimise, out);
    }
    return ir != NULL;
}
