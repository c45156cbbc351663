// The passes over each file, in order: declare, resolve, group, infer, order the globals.
#include "typer/typer.h"

#include "typer/checks/global_order.h"
#include "typer/infer/infer_group.h"
#include "typer/infer/needs.h"
#include "typer/names/declare.h"
#include "typer/names/groups.h"
#include "typer/names/resolve.h"
#include "typer/type_text.h"

static Groups typing_groups(Arena *arena, const Module *module)
{
    Symbols roots = {0};
    for (uint32_t i = 0; i < module->symbols.count; i++) {
        if (module->symbols.items[i]->kind != SYMBOL_VARIANT) {
            VECTOR_PUSH(arena, &roots, module->symbols.items[i]);
        }
    }
    return groups_find(arena, GRAPH_TYPING, &roots);
}

// An object may be there for its destructor alone, so it never counts as unused.
static void warn_of_unused(Diagnostics *diagnostics, const Symbols *unused)
{
    for (uint32_t i = 0; i < unused->count; i++) {
        const Symbol *local = unused->items[i];
        const TypeKind kind = type_resolve(local->type)->kind;
        if (kind != TYPE_CLASS && symbol_name(local)[0] != '_') {
            Diagnostic *warning =
                diagnostic_warning(diagnostics, local->id->span, "the %s '%s' is never used",
                                   symbol_kind_text(local->kind), symbol_name(local));
            diagnostic_note(warning, NO_SPAN, "if that is meant, start its name with '_'");
        }
    }
}

void typer_check(Program *program)
{
    Namespace space = namespace_create(program);
    Scopes scopes = scopes_create(program->arena, &program->names);
    Checker checker = {.arena = program->arena,
                       .scratch = arena_child(program->arena),
                       .diagnostics = &program->diagnostics,
                       .space = &space,
                       .types = type_store_create(program->arena)};
    Symbols unused = {0};
    for (uint32_t i = 0; i < program->modules.count; i++) {
        Module *module = program->modules.items[i];
        checker.module = module;
        namespace_enter(&space, module);
        declare_module(&space, module);
        resolve_module(&space, &scopes, module, &unused);
        module->groups = typing_groups(program->arena, module);
        for (uint32_t j = 0; j < module->groups.count; j++) {
            infer_group(&checker, &module->groups.items[j]);
        }
        global_order_decide(program, module);
    }
    needs_solve_globals(&checker);
    // An error may have been meant as the use, and matters more.
    if (program->diagnostics.error_count == 0) {
        warn_of_unused(&program->diagnostics, &unused);
    }
}

static void dump_symbol(const Symbol *symbol, const char *indent, TypeNamer *namer, Buffer *out)
{
    const bool is_variable = symbol_is_variable(symbol);
    buffer_add_format(out, "%s%s :: %s\n", indent, symbol_name(symbol),
                      is_variable ? type_text(namer, symbol->type)
                                  : type_signature_text(namer, symbol->type));
}

static void dump_declaration(const Symbol *symbol, Buffer *out)
{
    TypeNamer namer = {.arena = out->arena};
    if (symbol->kind != SYMBOL_CLASS && symbol->kind != SYMBOL_ENUM) {
        dump_symbol(symbol, "    ", &namer, out);
        return;
    }
    buffer_add_format(out, "    %s %s\n", symbol_kind_text(symbol->kind),
                      type_text(&namer, symbol->details->declared_type));
    if (symbol->kind == SYMBOL_ENUM) {
        for (uint32_t i = 0; i < symbol->enum_decl->variants.count; i++) {
            dump_symbol(symbol->enum_decl->variants.items[i]->id.symbol, "        ", &namer, out);
        }
        return;
    }
    for (uint32_t i = 0; i < symbol->class_decl->members.count; i++) {
        dump_symbol(symbol->class_decl->members.items[i]->id.symbol, "        ", &namer, out);
    }
    for (uint32_t i = 0; i < symbol->class_decl->methods.count; i++) {
        dump_symbol(symbol->class_decl->methods.items[i]->id.symbol, "        ", &namer, out);
    }
}

void typer_dump_groups(const Module *module, Buffer *out)
{
    for (uint32_t i = 0; i < module->groups.count; i++) {
        const Group *group = &module->groups.items[i];
        buffer_add_format(out, "group %u\n", (unsigned)i + 1);
        for (uint32_t j = 0; j < group->count; j++) {
            dump_declaration(group->items[j], out);
        }
    }
}
