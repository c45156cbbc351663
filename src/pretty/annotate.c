// --types. It copies the source text with the inferred types put in, and formats that as any other
// file, so the types are laid out by the same rules and the comments stay where they were.
#include "parser/parser.h"
#include "parser/walk.h"
#include "pretty/naming.h"
#include "pretty/pretty.h"
#include "pretty/reader.h"
#include "pretty/recursion.h"
#include "typer/names/namespace.h"

typedef struct {
    Arena *scratch; // for one top-level declaration
    const Module *module;
    Namespace types;
    Map untouched;    // the top-level symbols that are copied as they are
    TypeNamer *namer; // of the declaration or the method that is being copied
    Buffer text;
    Location copied; // the source before this is in `text`
} Annotator;

static void replace(Annotator *annotator, Span span, const char *replacement)
{
    buffer_add_bytes(&annotator->text,
                     source_bytes(annotator->module->tree->source, annotator->copied),
                     span.start - annotator->copied);
    buffer_add(&annotator->text, replacement);
    annotator->copied = span.end;
}

static void insert(Annotator *annotator, Location place, const char *text)
{
    replace(annotator, (Span){place, place}, text);
}

// Whether every name in the type would mean here what it should. A class may be hidden, and a
// variable that another declaration named is neither this one's nor Int.
static bool is_expressible(const Annotator *annotator, Type *type)
{
    if (type->kind == TYPE_VARIABLE) {
        return type->name == NULL || type_namer_knows(annotator->namer, type);
    }
    if (type->kind == TYPE_CLASS || type->kind == TYPE_ENUM) {
        Symbol *rival = NULL;
        const Symbol *meant = namespace_find(&annotator->types, annotator->module, SPACE_TYPES,
                                             type->symbol->id->name, &rival);
        if (meant != type->symbol || rival != NULL) {
            return false;
        }
    }
    for (uint32_t i = 0; i < type->part_count; i++) {
        if (!is_expressible(annotator, type_part(type, i))) {
            return false;
        }
    }
    return true;
}

// The type of a variable or the signature of a function; NULL if it cannot be written.
static const char *annotation_of(Annotator *annotator, const Symbol *symbol)
{
    TypeNamer *namer = annotator->namer;
    namer->was_abridged = false;
    const char *text = symbol_is_variable(symbol) ? type_text(namer, symbol->type)
                                                  : type_signature_text(namer, symbol->type);
    return !namer->was_abridged && is_expressible(annotator, type_resolve(symbol->type)) ? text
                                                                                         : NULL;
}

static void annotate_variable(Annotator *annotator, const Variable *variable)
{
    // A parameter and a name in a pattern have no `var` before them.
    if (variable->annotation != NULL || variable->span.start == variable->id.span.start) {
        return;
    }
    const char *type = annotation_of(annotator, variable->id.symbol);
    if (type != NULL) {
        const Location start = variable->span.start;
        replace(annotator, (Span){start, start + (Location)strlen("var")}, type);
    }
}

static Location end_of_parameters(const Annotator *annotator, const Function *function)
{
    const Variables *parameters = &function->parameters;
    const Span last = parameters->count > 0 ? VECTOR_LAST(parameters)->span : function->id.span;
    Reader reader = reader_start(annotator->scratch, annotator->module->tree, last.end);
    if (parameters->count == 0) {
        reader_pass(&reader, "(", 1);
    }
    reader_pass(&reader, ")", 1);
    return reader.at;
}

static void annotate_function(Annotator *annotator, const Function *function)
{
    if (function->signature != NULL || function->id.name == NULL) {
        return;
    }
    const char *signature = annotation_of(annotator, function->id.symbol);
    if (signature != NULL) {
        insert(annotator, end_of_parameters(annotator, function),
               arena_format(annotator->scratch, " :: %s ", signature));
    }
}

static void annotate_node(void *context, Node node)
{
    Annotator *annotator = context;
    if (node.kind == NODE_VARIABLE) {
        annotate_variable(annotator, node.variable);
    } else if (node.kind == NODE_FUNCTION) {
        annotate_function(annotator, node.function);
    }
    walk_children(node, annotate_node, annotator);
}

// Whether it names a generic class or enum, other than `owner`, without its type arguments.
static bool omits_arguments(const TypeSyntax *syntax, const Symbol *owner)
{
    if (syntax->kind == SYNTAX_NAMED && syntax->parts.count == 0) {
        return syntax->id.symbol != owner &&
               type_resolve(syntax->id.symbol->details->declared_type)->part_count > 0;
    }
    for (uint32_t i = 0; i < syntax->parts.count; i++) {
        if (omits_arguments(syntax->parts.items[i], owner)) {
            return true;
        }
    }
    return false;
}

// Whether the type parameters of a class can be listed, which takes the whole type of every member.
static bool can_list_parameters(Annotator *annotator, const Class *class_decl)
{
    for (uint32_t i = 0; i < class_decl->members.count; i++) {
        const Variable *member = class_decl->members.items[i];
        if (member->annotation != NULL ? omits_arguments(member->annotation, class_decl->id.symbol)
                                       : annotation_of(annotator, member->id.symbol) == NULL) {
            return false;
        }
    }
    return naming_suits_methods(annotator->namer, class_decl->id.symbol);
}

// Listing them fixes their order, on which the type arguments that are written elsewhere rely.
static void list_parameters(Annotator *annotator, const Class *class_decl, const Type *declared)
{
    const Identifiers *listed = &class_decl->type_parameters;
    const Location place = (listed->count > 0 ? VECTOR_LAST(listed) : class_decl->id).span.end;
    for (uint32_t i = listed->count; i < declared->part_count; i++) {
        insert(annotator, place, i == 0 ? "<" : ", ");
        insert(annotator, place, type_namer_name(annotator->namer, declared->parts[i]));
    }
    insert(annotator, place, listed->count == 0 ? ">" : "");
}

static void annotate_class(Annotator *annotator, const Class *class_decl)
{
    const Type *declared = type_resolve(class_decl->id.symbol->details->declared_type);
    if (declared->part_count > 0) {
        if (!can_list_parameters(annotator, class_decl)) {
            return;
        }
        list_parameters(annotator, class_decl, declared);
    }
    for (uint32_t i = 0; i < class_decl->members.count; i++) {
        annotate_node(annotator,
                      (Node){.kind = NODE_VARIABLE, .variable = class_decl->members.items[i]});
    }
    TypeNamer *class_namer = annotator->namer;
    for (uint32_t i = 0; i < class_decl->methods.count; i++) {
        const Function *method = class_decl->methods.items[i];
        TypeNamer namer = naming_of_method(class_namer, method->id.symbol);
        annotator->namer = &namer;
        annotate_node(annotator, (Node){.kind = NODE_FUNCTION, .function = method});
    }
    annotator->namer = class_namer;
}

static void annotate_declaration(void *context, Node node)
{
    Annotator *annotator = context;
    const Symbol *symbol = node_identifier(node)->symbol;
    if (map_get(&annotator->untouched, MAP_KEY(symbol, 0)) != NULL) {
        return;
    }
    TypeNamer namer = naming_of_declaration(annotator->scratch, symbol);
    annotator->namer = &namer;
    if (node.kind == NODE_CLASS) {
        annotate_class(annotator, node.class_decl);
    } else {
        annotate_node(annotator, node);
    }
    annotator->namer = NULL;
    arena_release(annotator->scratch);
}

static Namespace collect_types(Program *program)
{
    Namespace types = namespace_create(program);
    for (uint32_t i = 0; i < program->modules.count; i++) {
        const Symbols *symbols = &program->modules.items[i]->symbols;
        for (uint32_t j = 0; j < symbols->count; j++) {
            Symbol *symbol = symbols->items[j];
            if (symbol->kind == SYMBOL_CLASS || symbol->kind == SYMBOL_ENUM) {
                namespace_add(&types, SPACE_TYPES, symbol);
            }
        }
    }
    return types;
}

static Map find_untouched(Arena *arena, const Module *module)
{
    Map untouched = {0};
    Arena *scratch = arena_child(arena);
    for (uint32_t i = 0; i < module->groups.count; i++) {
        const Group *group = &module->groups.items[i];
        if (!recursion_allows_signatures(scratch, group)) {
            for (uint32_t j = 0; j < group->count; j++) {
                map_put(arena, &untouched, MAP_KEY(group->items[j], 0), group->items[j]);
            }
        }
        arena_release(scratch);
    }
    return untouched;
}

void pretty_format_typed(Arena *arena, const Program *program, const Module *module, Buffer *out)
{
    Arena *scratch = arena_child(arena);
    const Source *source = module->tree->source;
    Program view = *program; // a namespace allocates in the arena of its program
    view.arena = scratch;
    Annotator annotator = {
        .scratch = arena_child(scratch),
        .module = module,
        .types = collect_types(&view),
        .untouched = find_untouched(scratch, module),
        .text.arena = scratch,
        .copied = source->start,
    };
    walk_tree(module->tree, annotate_declaration, &annotator);
    insert(&annotator, source->start + (Location)source->text.length, "");

    // The one error that the types can bring is to pass the limit on nesting.
    const SyntaxTree *typed = parse_alone(scratch, source->path, buffer_text(&annotator.text));
    pretty_format(scratch, typed->has_errors ? module->tree : typed, out);
    arena_release(scratch);
}
