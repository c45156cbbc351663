// A type is written as the tree that its graph unfolds to, which may be huge, so writing stops
// descending once the text is long enough.
#include "typer/type_text.h"

#include "typer/symbol.h"

enum {
    MESSAGE_BYTES = 120,
    LETTERS = 26,
};

typedef struct {
    TypeNamer *namer;
    Buffer text;
    size_t most_bytes;
} TypeWriter;

static bool contains(const Spellings *spellings, const char *spelling)
{
    for (uint32_t i = 0; i < spellings->count; i++) {
        if (strcmp(spellings->items[i], spelling) == 0) {
            return true;
        }
    }
    return false;
}

// a to z, then a1 to z1, and so on.
static char *next_spelling(TypeNamer *namer)
{
    const uint32_t number = namer->next_letter++;
    const char letter = (char)('a' + number % LETTERS);
    return number < LETTERS
               ? arena_format(namer->arena, "%c", letter)
               : arena_format(namer->arena, "%c%u", letter, (unsigned)(number / LETTERS));
}

void type_namer_reserve(TypeNamer *namer, const char *spelling)
{
    VECTOR_PUSH(namer->arena, &namer->reserved, spelling);
}

bool type_namer_knows(const TypeNamer *namer, Type *variable)
{
    return map_get(&namer->names, MAP_KEY(type_resolve(variable), 0)) != NULL;
}

void type_namer_propose(TypeNamer *namer, Type *variable, const char *spelling)
{
    if (!type_namer_knows(namer, variable) && !contains(&namer->taken, spelling)) {
        char *copy = arena_copy_text(namer->arena, spelling, strlen(spelling));
        VECTOR_PUSH(namer->arena, &namer->taken, copy);
        map_put(namer->arena, &namer->names, MAP_KEY(type_resolve(variable), 0), copy);
    }
}

const char *type_namer_name(TypeNamer *namer, Type *variable)
{
    variable = type_resolve(variable);
    if (variable->name != NULL) {
        type_namer_propose(namer, variable, variable->name->text);
    }
    while (!type_namer_knows(namer, variable)) {
        const char *spelling = next_spelling(namer);
        if (!contains(&namer->reserved, spelling)) {
            type_namer_propose(namer, variable, spelling);
        }
    }
    return map_get(&namer->names, MAP_KEY(variable, 0));
}

static void write_type(TypeWriter *writer, Type *type, uint32_t depth);

static void write_parts(TypeWriter *writer, const Type *type, uint32_t count, const char *separator,
                        uint32_t depth)
{
    for (uint32_t i = 0; i < count; i++) {
        buffer_add(&writer->text, i > 0 ? separator : "");
        const bool is_full = writer->text.length > writer->most_bytes;
        write_type(writer, type_part(type, i), depth + 1);
        if (is_full) {
            return;
        }
    }
}

static void write_signature(TypeWriter *writer, const Type *function, uint32_t depth)
{
    write_parts(writer, function, function->part_count - 1, " ", depth);
    buffer_add(&writer->text, function->part_count > 1 ? " -> " : "-> ");
    write_type(writer, type_result(function), depth + 1);
}

static void write_between(TypeWriter *writer, const char *open, const Type *type, const char *close,
                          uint32_t depth)
{
    buffer_add(&writer->text, open);
    write_parts(writer, type, type->part_count, ", ", depth);
    buffer_add(&writer->text, close);
}

static const char *variable_text(TypeNamer *namer, Type *variable)
{
    if (namer->undecided_as_int && !type_namer_knows(namer, variable)) {
        return "Int";
    }
    return type_namer_name(namer, variable);
}

static void write_type(TypeWriter *writer, Type *type, uint32_t depth)
{
    static const char *const plain_names[] = {[TYPE_ERROR] = "?",
                                              [TYPE_INT] = "Int",
                                              [TYPE_BOOL] = "Bool",
                                              [TYPE_CHAR] = "Char",
                                              [TYPE_VOID] = "Void"};
    Buffer *text = &writer->text;
    // A pointer writes nothing before its target, so the depth counts as length too.
    if (text->length > writer->most_bytes || depth > writer->most_bytes ||
        depth > TYPE_MOST_DEPTH) {
        writer->namer->was_abridged = true;
        buffer_add(text, "...");
        return;
    }
    switch (type->kind) {
    case TYPE_VARIABLE:
        buffer_add(text, variable_text(writer->namer, type));
        break;
    case TYPE_LIST:
        write_between(writer, "[", type, "]", depth);
        break;
    case TYPE_TUPLE:
        write_between(writer, "(", type, ")", depth);
        break;
    case TYPE_POINTER:
        write_between(writer, "", type, "*", depth);
        break;
    case TYPE_FUNCTION:
        buffer_add_byte(text, '(');
        write_signature(writer, type, depth);
        buffer_add_byte(text, ')');
        break;
    case TYPE_CLASS:
    case TYPE_ENUM:
        buffer_add(text, symbol_name(type->symbol));
        if (type->part_count > 0) {
            write_between(writer, "<", type, ">", depth);
        }
        break;
    default:
        buffer_add(text, plain_names[type->kind]);
    }
}

static TypeWriter start_writing(TypeNamer *namer)
{
    return (TypeWriter){
        namer, {.arena = namer->arena}, namer->most_bytes ? namer->most_bytes : MESSAGE_BYTES};
}

const char *type_text(TypeNamer *namer, Type *type)
{
    TypeWriter writer = start_writing(namer);
    write_type(&writer, type_resolve(type), 0);
    return buffer_text(&writer.text);
}

const char *type_signature_text(TypeNamer *namer, Type *function)
{
    function = type_resolve(function);
    if (function->kind != TYPE_FUNCTION) {
        return type_text(namer, function);
    }
    TypeWriter writer = start_writing(namer);
    write_signature(&writer, function, 0);
    return buffer_text(&writer.text);
}
