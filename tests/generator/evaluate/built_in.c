// The built-in functions, written anew so that a mistake in the library shows as a disagreement.
#include "tests/generator/evaluate/evaluator.h"

#include "base/utf8.h"

#include <stdlib.h>

// X(name, spelling)
#define BUILT_INS(X)                                                                               \
    X(PRINT, "print")                                                                              \
    X(PRINTLN, "println")                                                                          \
    X(IS_EMPTY, "isEmpty")                                                                         \
    X(LENGTH, "length")                                                                            \
    X(MALLOC, "malloc")                                                                            \
    X(NEW_ARRAY, "newArray")                                                                       \
    X(FREE, "free")                                                                                \
    X(READ_LINE, "readLine")                                                                       \
    X(READ_CHAR, "readChar")                                                                       \
    X(READ_INT, "readInt")                                                                         \
    X(AT_END, "eof")                                                                               \
    X(EXIT, "exit")                                                                                \
    X(FAIL, "fail")

typedef enum {
#define X(name, spelling) BUILT_IN_##name,
    BUILT_INS(X)
#undef X
    BUILT_IN_COUNT,
} BuiltIn;

const char *evaluate_built_in_name(uint32_t kind)
{
    static const char *const names[] = {
#define X(name, spelling) spelling,
        BUILT_INS(X)
#undef X
    };
    return kind < BUILT_IN_COUNT ? names[kind] : NULL;
}

static Word print(Evaluator *evaluator, Word value, ActualType type, const char *ending)
{
    value_print(evaluator, value, type);
    buffer_add(&evaluator->behaviour.output, ending);
    object_run_destructors(evaluator, (Object){value, type});
    return 0;
}

static Word length(Evaluator *evaluator, Word list)
{
    Word count = 0;
    for (; list != 0; list = memory_load(evaluator, list)) {
        evaluator_step(evaluator);
        count++;
    }
    return count;
}

static Word read_char(Evaluator *evaluator)
{
    if (*evaluator->input == '\0') {
        evaluator_stop(evaluator, ENDING_FAULT, "reading past the end");
    }
    size_t taken = 0;
    const uint32_t code_point = utf8_decode(evaluator->input, strlen(evaluator->input), &taken);
    evaluator->input += taken;
    return (Word)code_point;
}

static Word read_line(Evaluator *evaluator)
{
    const Word character = read_char(evaluator);
    if (character == '\n') {
        return 0;
    }
    const Word rest = *evaluator->input == '\0' ? 0 : read_line(evaluator);
    return memory_new_cell(evaluator, character, rest);
}

static Word read_int(Evaluator *evaluator)
{
    char *end = NULL;
    const long value = strtol(evaluator->input, &end, 10);
    if (end == evaluator->input) {
        evaluator_stop(evaluator, ENDING_FAULT, "no integer to read");
    }
    evaluator->input = end;
    return (Word)value;
}

static BuiltIn find(const Symbol *symbol)
{
    uint32_t kind = 0;
    while (kind < BUILT_IN_COUNT && !name_is(symbol->id->name, evaluate_built_in_name(kind))) {
        kind++;
    }
    return (BuiltIn)kind;
}

Word built_in_call(Evaluator *evaluator, Closure closure, const Word *arguments)
{
    const ActualType type = actual_type(closure.symbol->type, closure.environment.types);
    const BuiltIn kind = find(closure.symbol);
    evaluator_count(evaluator, FAMILY_BUILT_IN, kind);
    switch (kind) {
    case BUILT_IN_PRINT:
        return print(evaluator, arguments[0], actual_part(type, 0), "");
    case BUILT_IN_PRINTLN:
        return print(evaluator, arguments[0], actual_part(type, 0), "\n");
    case BUILT_IN_IS_EMPTY:
        return word_from_bool(arguments[0] == 0);
    case BUILT_IN_LENGTH:
        return length(evaluator, arguments[0]);
    case BUILT_IN_MALLOC:
        return memory_new_block(evaluator, arguments[0]);
    case BUILT_IN_NEW_ARRAY:
        return memory_new_block(evaluator,
                                operator_offset(evaluator, 0, arguments[0], actual_part(type, 1)));
    case BUILT_IN_FREE:
        memory_free_block(evaluator, arguments[0]);
        return 0;
    case BUILT_IN_READ_LINE:
        return read_line(evaluator);
    case BUILT_IN_READ_CHAR:
        return read_char(evaluator);
    case BUILT_IN_READ_INT:
        return read_int(evaluator);
    case BUILT_IN_AT_END:
        return word_from_bool(*evaluator->input == '\0');
    case BUILT_IN_EXIT:
        evaluator->behaviour.status = arguments[0];
        evaluator_stop(evaluator, ENDING_EXIT, NULL);
    case BUILT_IN_FAIL:
        evaluator_stop(evaluator, ENDING_FAULT, "a call of 'fail'");
    default:
        evaluator_stop(evaluator, ENDING_UNDEFINED, "a call into the run-time system");
    }
}
