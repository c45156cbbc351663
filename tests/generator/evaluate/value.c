// What can be done with a value of any type: printing, comparing, reading and storing it.
// An enum value points at the index of its variant, which its fields follow.
#include "tests/generator/evaluate/evaluator.h"

static void show(Evaluator *evaluator, Word value, ActualType type);

Word value_at(Evaluator *evaluator, Word address, ActualType type)
{
    return actual_is_object(type) ? address : memory_load(evaluator, address);
}

void value_put(Evaluator *evaluator, Word address, Word value, ActualType type)
{
    if (actual_is_object(type)) {
        memory_copy(evaluator, address, value, actual_size(evaluator, type));
    } else {
        memory_store(evaluator, address, value);
    }
}

static const Variant *variant_of(Evaluator *evaluator, Word value, ActualType type)
{
    return type.type->symbol->enum_decl->variants.items[memory_load(evaluator, value)];
}

// ---- Printing

static void put(Evaluator *evaluator, const char *text)
{
    buffer_add(&evaluator->behaviour.output, text);
}

static bool is_text(ActualType type)
{
    return type.type->kind == TYPE_LIST && actual_part(type, 0).type->kind == TYPE_CHAR;
}

static void show_quoted(Evaluator *evaluator, Word value, ActualType type)
{
    const char *quote = is_text(type) ? "\"" : "'";
    put(evaluator, quote);
    value_print(evaluator, value, type);
    put(evaluator, quote);
}

static void show_list(Evaluator *evaluator, Word list, ActualType element)
{
    put(evaluator, "[");
    for (Word cell = list; cell != 0; cell = memory_load(evaluator, cell)) {
        put(evaluator, cell == list ? "" : ", ");
        show(evaluator, memory_load(evaluator, cell + LOWER_FIELD), element);
    }
    put(evaluator, "]");
}

static void show_tuple(Evaluator *evaluator, Word tuple, ActualType type)
{
    put(evaluator, "(");
    show(evaluator, memory_load(evaluator, tuple), actual_part(type, 0));
    put(evaluator, ", ");
    show(evaluator, memory_load(evaluator, tuple + LOWER_FIELD), actual_part(type, 1));
    put(evaluator, ")");
}

static void show_object(Evaluator *evaluator, Object object)
{
    const Symbol *class_symbol = object.type.type->symbol;
    put(evaluator, symbol_name(class_symbol));
    put(evaluator, "(");
    for (uint32_t i = 0; i < class_symbol->class_decl->members.count; i++) {
        const Object member = object_member(evaluator, object, i);
        put(evaluator, i == 0 ? "" : ", ");
        show(evaluator, value_at(evaluator, member.address, member.type), member.type);
    }
    put(evaluator, ")");
}

static void show_enum(Evaluator *evaluator, Word value, ActualType type)
{
    const Variant *variant = variant_of(evaluator, value, type);
    put(evaluator, variant->id.name->text);
    for (uint32_t i = 0; i < variant->fields.count; i++) {
        put(evaluator, i == 0 ? "(" : ", ");
        show(evaluator, memory_load(evaluator, value + 1 + (Word)i),
             actual_field(evaluator, type, memory_load(evaluator, value), i));
    }
    put(evaluator, variant->fields.count == 0 ? "" : ")");
}

// Writes a value as it stands inside another.
static void show(Evaluator *evaluator, Word value, ActualType type)
{
    evaluator_step(evaluator);
    if (type.type->kind == TYPE_CHAR || is_text(type)) {
        show_quoted(evaluator, value, type);
        return;
    }
    switch (type.type->kind) {
    case TYPE_BOOL:
        put(evaluator, value != 0 ? "True" : "False");
        break;
    case TYPE_LIST:
        show_list(evaluator, value, actual_part(type, 0));
        break;
    case TYPE_TUPLE:
        show_tuple(evaluator, value, type);
        break;
    case TYPE_POINTER:
        if (value != 0) {
            evaluator_stop(evaluator, ENDING_UNDEFINED, "printing an address");
        }
        put(evaluator, "0x00000000");
        break;
    case TYPE_FUNCTION:
        put(evaluator, "<function>");
        break;
    case TYPE_CLASS:
        show_object(evaluator, (Object){value, type});
        break;
    case TYPE_ENUM:
        show_enum(evaluator, value, type);
        break;
    default:
        buffer_add_integer(&evaluator->behaviour.output, value);
        break;
    }
}

void value_print(Evaluator *evaluator, Word value, ActualType type)
{
    if (type.type->kind == TYPE_CHAR) {
        evaluator_step(evaluator);
        buffer_add_code_point(&evaluator->behaviour.output, (uint32_t)value);
    } else if (is_text(type)) {
        for (Word cell = value; cell != 0; cell = memory_load(evaluator, cell)) {
            value_print(evaluator, memory_load(evaluator, cell + LOWER_FIELD),
                        actual_part(type, 0));
        }
    } else {
        show(evaluator, value, type);
    }
}

// ---- Comparing

static int compare_words(Word left, Word right)
{
    return (left > right) - (left < right);
}

static int compare_at(Evaluator *evaluator, Word left, Word right, ActualType type)
{
    return value_compare(evaluator, memory_load(evaluator, left), memory_load(evaluator, right),
                         type);
}

static int compare_lists(Evaluator *evaluator, Word left, Word right, ActualType element)
{
    while (left != 0 && right != 0) {
        const int order = compare_at(evaluator, left + LOWER_FIELD, right + LOWER_FIELD, element);
        if (order != 0) {
            return order;
        }
        left = memory_load(evaluator, left);
        right = memory_load(evaluator, right);
    }
    return compare_words(left != 0, right != 0);
}

static int compare_tuples(Evaluator *evaluator, Word left, Word right, ActualType type)
{
    const int order = compare_at(evaluator, left, right, actual_part(type, 0));
    if (order != 0) {
        return order;
    }
    return compare_at(evaluator, left + LOWER_FIELD, right + LOWER_FIELD, actual_part(type, 1));
}

static int compare_enums(Evaluator *evaluator, Word left, Word right, ActualType type)
{
    const Word variant = memory_load(evaluator, left);
    const uint32_t field_count = variant_of(evaluator, left, type)->fields.count;
    int order = compare_words(variant, memory_load(evaluator, right));
    for (uint32_t i = 0; order == 0 && i < field_count; i++) {
        order = compare_at(evaluator, left + 1 + (Word)i, right + 1 + (Word)i,
                           actual_field(evaluator, type, variant, i));
    }
    return order;
}

// Each mention of a function makes a value of its own here, but all stand for one address.
static bool is_same_function(const Evaluator *evaluator, Word left, Word right)
{
    if (left == 0 || right == 0) {
        return left == right;
    }
    const Closure *first = &evaluator->closures.items[left - 1];
    const Closure *second = &evaluator->closures.items[right - 1];
    return first->symbol == second->symbol &&
           first->environment.locals == second->environment.locals;
}

int value_compare(Evaluator *evaluator, Word left, Word right, ActualType type)
{
    evaluator_step(evaluator);
    switch (type.type->kind) {
    case TYPE_BOOL:
        return compare_words(left != 0, right != 0);
    case TYPE_LIST:
        return compare_lists(evaluator, left, right, actual_part(type, 0));
    case TYPE_TUPLE:
        return compare_tuples(evaluator, left, right, type);
    case TYPE_ENUM:
        return compare_enums(evaluator, left, right, type);
    case TYPE_FUNCTION:
        return !is_same_function(evaluator, left, right);
    default:
        return compare_words(left, right);
    }
}
