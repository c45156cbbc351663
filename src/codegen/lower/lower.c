// Starts from the entry of the program, and lowers each function that is asked for until none is
// left.
#include "codegen/lower/lower.h"

#include "codegen/lower/cells.h"
#include "codegen/lower/class_functions.h"
#include "codegen/lower/compare.h"
#include "codegen/lower/expression.h"
#include "codegen/lower/lifetime.h"
#include "codegen/lower/show.h"
#include "codegen/lower/statement.h"
#include "codegen/lower/variables.h"

static void find_runtime(Lowering *lowering)
{
    static const char *const spellings[] = {
#define X(name, spelling) spelling,
        RUNTIME_FUNCTIONS(X)
#undef X
    };
    const Program *program = lowering->program;
    for (uint32_t i = 0; i < program->modules.count; i++) {
        const Module *module = program->modules.items[i];
        for (size_t j = 0; j < COUNT_OF(spellings) && module->rank == RANK_BUILT_IN; j++) {
            Symbol **function = &lowering->runtime[j];
            *function = *function != NULL ? *function : module_find(module, spellings[j]);
        }
    }
}

static void report_no_main(Program *program)
{
    const Module *root = program->root;
    const Location start = root->tree->source->start;
    Diagnostic *error = diagnostic_error(&program->diagnostics, (Span){start, start},
                                         "the program %shas no function 'main'",
                                         root->symbols.count == 0 ? "is empty: it " : "");
    const Symbol *capitalised = module_find(root, "Main");
    if (capitalised != NULL) {
        diagnostic_note(error, capitalised->id->span, "write 'main', with a small letter");
    } else {
        diagnostic_note(error, NO_SPAN,
                        "a program starts at 'main () { ... }'; '--check' needs none");
    }
}

static Symbol *find_main(Program *program)
{
    Symbol *main_symbol = NULL;
    for (uint32_t i = program->modules.count; i-- > 0 && main_symbol == NULL;) {
        main_symbol = module_find(program->modules.items[i], "main");
    }
    if (main_symbol == NULL) {
        report_no_main(program);
    } else if (main_symbol->kind != SYMBOL_FUNCTION ||
               main_symbol->function->parameters.count > 0) {
        diagnostic_error(&program->diagnostics, main_symbol->id->span,
                         "'main' must be a function with no parameters");
        return NULL;
    }
    return main_symbol;
}

static Symbols user_globals(const Program *program)
{
    Symbols all = {0};
    for (uint32_t i = 0; i < program->modules.count; i++) {
        const Module *module = program->modules.items[i];
        for (uint32_t j = 0; j < module->globals.count && module->rank == RANK_USER; j++) {
            VECTOR_PUSH(program->arena, &all, module->globals.items[j]);
        }
    }
    return all;
}

static Ir *globals_body(Body *body)
{
    const Symbols globals = body->lowering->globals;
    IrList code = {0};
    for (uint32_t i = 0; i < globals.count; i++) {
        const Variable *variable = globals.items[i]->variable;
        body_blame(body, variable->id.span);
        const Address address = variable_address(body, globals.items[i]);
        if (variable->value != NULL) {
            Ir *setting =
                lifetime_end_temporaries(body, lower_into(body, variable->value, address));
            ir_list_add(&code, located(setting, variable->span.start));
            body->frame_top = 0;
        }
    }
    return make_sequence(body, code);
}

static Ir *call_main(Body *body)
{
    Lowering *lowering = body->lowering;
    Symbol *main_symbol = lowering->main;
    Concrete *result = body_outline(body, type_result(type_resolve(main_symbol->type)));
    const uint32_t function = specialise_use(lowering, body->copy, main_symbol, NULL);
    if (result->kind != TYPE_CLASS) {
        return make_drop(body, make_call(body, function, result->kind == TYPE_INT, NULL, NULL));
    }
    const Address object = object_reserve(body, result);
    lifetime_add_temporary(body, result, object);
    return lifetime_end_temporaries(
        body, make_call(body, function, false, make_address(body, object), NULL));
}

static Ir *entry_body(Body *body)
{
    const Symbols globals = body->lowering->globals;
    IrList code = {0};
    if (globals.count > 0) {
        const uint32_t function = specialise_program_part(body->lowering, ROLE_GLOBALS);
        body->lowering->ir->initialiser = function;
        ir_list_add(&code, make_call(body, function, false, NULL, NULL));
    }
    ir_list_add(&code, call_main(body));
    for (uint32_t i = globals.count; i-- > 0;) {
        const Symbol *global = globals.items[i];
        object_destroy(body, body_outline(body, global->type), variable_address(body, global),
                       &code);
    }
    return make_sequence(body, code);
}

// A variant with fields, where it is passed on rather than called.
static Ir *variant_body(Body *body, const Symbol *variant)
{
    const uint32_t count = variant->variant->fields.count;
    IrList fields = {0};
    for (uint32_t i = 0; i < count; i++) {
        body_parameter(body, NULL);
        ir_list_add(&fields, make_get(body, count - 1 - i));
    }
    body->function->returns_value = true;
    return make_return(body, variant_new(body, variant, fields));
}

static Ir *body_for_role(Body *body)
{
    const Specialisation *copy = body->copy;
    switch (copy->role) {
    case ROLE_COPY:
        return class_copier_body(body, copy->type);
    case ROLE_DESTROY:
        return class_destructor_body(body, copy->type);
    case ROLE_SHOW:
        return show_function_body(body, copy->type);
    case ROLE_COMPARE:
        body->function->returns_value = true;
        return compare_function_body(body, copy->type);
    case ROLE_GLOBALS:
        return globals_body(body);
    case ROLE_ENTRY:
        return entry_body(body);
    default:
        return copy->symbol->kind == SYMBOL_CLASS     ? class_constructor_body(body, copy->symbol)
               : copy->symbol->kind == SYMBOL_VARIANT ? variant_body(body, copy->symbol)
                                                      : lower_function_body(body, copy->symbol);
    }
}

// Names that start with two underscores are left out of backtraces.
static const char *name_of(Arena *arena, const Specialisation *copy)
{
    static const char *const prefixes[] = {
        [ROLE_COPY] = "__copy",       [ROLE_DESTROY] = "__destroy", [ROLE_SHOW] = "__show",
        [ROLE_COMPARE] = "__compare", [ROLE_GLOBALS] = "globals",   [ROLE_ENTRY] = "__entry"};
    const Symbol *symbol = copy->symbol;
    if (symbol == NULL) {
        return prefixes[copy->role];
    }
    if (copy->type != NULL) {
        return arena_format(arena, "%s%s", prefixes[copy->role], symbol_name(symbol));
    }
    return symbol->kind == SYMBOL_METHOD
               ? arena_format(arena, "%s.%s", symbol_name(symbol->owner), symbol_name(symbol))
               : symbol_name(symbol);
}

// Whether the user wrote any of its code. Of a constructor, that is the default values.
static bool is_users(const Specialisation *copy)
{
    const Symbol *symbol = copy->symbol;
    if (symbol == NULL || symbol->module->rank != RANK_USER) {
        return copy->role == ROLE_GLOBALS;
    }
    if (symbol->kind == SYMBOL_CLASS && copy->role == ROLE_DECLARED) {
        for (uint32_t i = 0; i < symbol->class_decl->members.count; i++) {
            if (symbol->class_decl->members.items[i]->value != NULL) {
                return true;
            }
        }
    }
    return symbol_is_function(symbol);
}

static void lower_pending(Lowering *lowering)
{
    Arena *arena = lowering->ir->arena;
    // The newest first, so that endless specialisation soon meets its limit.
    while (lowering->pending.count > 0 && !lowering->has_failed) {
        const Specialisation *copy = VECTOR_POP(&lowering->pending);
        IrFunction *function = ARENA_NEW(arena, IrFunction);
        function->name = name_of(arena, copy);
        function->location = copy->symbol != NULL ? copy->symbol->id->span.start : 0;
        function->is_library = !is_users(copy);
        lowering->blame = copy->blame;
        Body body = {.lowering = lowering, .arena = arena, .copy = copy, .function = function};
        function->body = body_for_role(&body);
        lowering->ir->functions.items[copy->function] = function;
    }
}

// Memory is divided among the heaps that the program turned out to use.
static void lower_layout(Lowering *lowering)
{
    const bool uses_blocks = specialise_has_reached(lowering, RUNTIME_MALLOC) ||
                             specialise_has_reached(lowering, RUNTIME_ALLOCATE);
    if (uses_blocks || lowering->uses_cells) {
        const RuntimeFunction layout = !uses_blocks           ? RUNTIME_LAYOUT_CELLS
                                       : lowering->uses_cells ? RUNTIME_LAYOUT_BOTH
                                                              : RUNTIME_LAYOUT_BLOCKS;
        lowering->ir->layout = specialise_runtime(lowering, NULL, layout, NULL);
        lower_pending(lowering);
    }
}

IrProgram *lower_program(Program *program, Arena *arena)
{
    Lowering lowering = {
        .program = program,
        .ir = ARENA_NEW(arena, IrProgram),
        .arena = program->arena,
        .main = find_main(program),
        .globals = user_globals(program),
        .first_copies = ARENA_ARRAY(program->arena, Specialisation *, program->symbol_count),
        .global_words = ARENA_ARRAY(program->arena, uint32_t, program->symbol_count),
    };
    if (lowering.main == NULL) {
        return NULL;
    }
    find_runtime(&lowering);
    lowering.blame = lowering.main->id->span;
    lowering.ir->arena = arena;
    lowering.ir->layout = IR_NO_FUNCTION;
    lowering.ir->initialiser = IR_NO_FUNCTION;
    lowering.ir->entry = specialise_program_part(&lowering, ROLE_ENTRY);
    lower_pending(&lowering);
    lower_layout(&lowering);
    return lowering.has_failed ? NULL : lowering.ir;
}
