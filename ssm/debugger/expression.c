// A name is looked for among the locals, the globals, the labels and the registers, in that order.
#include "ssm/debugger/expression.h"

#include "base/spelling.h"
#include "ssm/assembler/assembler.h"
#include "ssm/machine/arithmetic.h"

#include <ctype.h>
#include <inttypes.h>

enum {
    DEEPEST_NESTING = 100
};

typedef struct {
    Session *session;
    const char *at;
    int depth;
} Evaluator;

static bool read_sum(Evaluator *evaluator, Evaluation *result);

static bool accept(Evaluator *evaluator, char character)
{
    evaluator->at += strspn(evaluator->at, " \t");
    const bool is_there = *evaluator->at == character;
    evaluator->at += is_there;
    return is_there;
}

bool expression_check_address(Session *session, Word address)
{
    if (!machine_has_address(session->machine, address)) {
        buffer_add_format(&session->reply, "address %" PRId32 " is outside the memory\n", address);
        return false;
    }
    return true;
}

static bool load(Session *session, Word address, Evaluation *result)
{
    if (!expression_check_address(session, address)) {
        return false;
    }
    *result = (Evaluation){session->machine->memory[address], true, address};
    return true;
}

Word expression_global_address(const Session *session, const DebugVariable *global)
{
    return word_add((Word)session->machine->code_words + SSM_STACK_GAP + 1, global->offset);
}

// As in gdb, `$sp` names SP too.
static Register register_for(const char *name)
{
    name += name[0] == '$';
    if (strlen(name) != 2) {
        return REGISTER_COUNT;
    }
    const char capitals[] = {(char)toupper((unsigned char)name[0]),
                             (char)toupper((unsigned char)name[1]), '\0'};
    return register_named(capitals);
}

static bool is_named(Spelling *spelling, const char *candidate)
{
    spelling_consider(spelling, candidate);
    return strcmp(spelling->word, candidate) == 0;
}

static bool look_up(Session *session, const char *name, Evaluation *result)
{
    const DebugInfo *info = session->info;
    Spelling spelling = spelling_start(name);
    const DebugScope scope = debug_info_scope(info, session_register(session, REGISTER_PC));
    for (uint32_t i = scope.count; i-- > 0;) {
        const DebugVariable *local = &scope.locals[i];
        if (debug_scope_find(scope, local->offset) == local && is_named(&spelling, local->name)) {
            return load(session, word_add(session_register(session, REGISTER_MP), local->offset),
                        result);
        }
    }
    for (uint32_t i = 0; i < info->globals.count; i++) {
        if (is_named(&spelling, info->globals.items[i].name)) {
            return load(session, expression_global_address(session, &info->globals.items[i]),
                        result);
        }
    }
    for (uint32_t i = 0; i < info->assembly->labels.count; i++) {
        if (is_named(&spelling, info->assembly->labels.items[i].name)) {
            *result = (Evaluation){.value = (Word)info->assembly->labels.items[i].address};
            return true;
        }
    }
    if (register_for(name) < REGISTER_COUNT) {
        *result = (Evaluation){.value = session_register(session, register_for(name))};
        return true;
    }
    buffer_add_format(&session->reply, "nothing is called '%s' here", name);
    if (spelling.best != NULL) {
        buffer_add(&session->reply, "; did you mean '");
        buffer_add_printable(&session->reply, spelling.best, strlen(spelling.best));
        buffer_add(&session->reply, "'?");
    }
    buffer_add_byte(&session->reply, '\n');
    return false;
}

static bool refuse(const Evaluator *evaluator, const char *reason)
{
    buffer_add_format(&evaluator->session->reply, "%s\n", reason);
    return false;
}

// A label may have a '-' in it, so the longest reading is tried first.
static bool read_word(Evaluator *evaluator, Evaluation *result)
{
    Session *session = evaluator->session;
    const char *start = evaluator->at;
    size_t length = strcspn(start, " \t+*&()");
    if (debug_info_label_named(session->info, start, length) == NULL) {
        length = strcspn(start, " \t+*&()-");
    }
    evaluator->at += length;
    *result = (Evaluation){0};
    if (length == 0) {
        return refuse(evaluator, "expected a number, a register, a label or a variable");
    }
    return assembler_read_number(start, length, &result->value) ||
           look_up(session, arena_copy_text(session->arena, start, length), result);
}

// term = ("*" | "&" | "-") term | "(" sum ")" | word
static bool read_term(Evaluator *evaluator, Evaluation *result)
{
    if (++evaluator->depth > DEEPEST_NESTING) {
        return refuse(evaluator, "the expression is too long");
    }
    if (accept(evaluator, '*')) {
        return read_term(evaluator, result) && load(evaluator->session, result->value, result);
    }
    if (accept(evaluator, '(')) {
        return read_sum(evaluator, result) &&
               (accept(evaluator, ')') || refuse(evaluator, "expected ')'"));
    }
    const bool is_negated = accept(evaluator, '-');
    if (!is_negated && !accept(evaluator, '&')) {
        return read_word(evaluator, result);
    }
    if (!read_term(evaluator, result)) {
        return false;
    }
    if (!is_negated && !result->is_in_memory) {
        return refuse(evaluator, "only a variable has an address");
    }
    *result = (Evaluation){.value = is_negated ? word_subtract(0, result->value) : result->address};
    return true;
}

// sum = term {("+" | "-") term}
static bool read_sum(Evaluator *evaluator, Evaluation *result)
{
    bool is_right = read_term(evaluator, result);
    while (is_right) {
        const bool adds = accept(evaluator, '+');
        if (!adds && !accept(evaluator, '-')) {
            break;
        }
        Evaluation term = {0};
        is_right = read_term(evaluator, &term);
        *result =
            (Evaluation){.value = (adds ? word_add : word_subtract)(result->value, term.value)};
    }
    return is_right;
}

bool expression_evaluate(Session *session, const char *text, Evaluation *result)
{
    Evaluator evaluator = {.session = session, .at = text};
    return read_sum(&evaluator, result) &&
           (accept(&evaluator, '\0') || refuse(&evaluator, "expected '+', '-' or the end"));
}

bool expression_evaluate_address(Session *session, const char *text, Word *address)
{
    Evaluation result = {0};
    if (!expression_evaluate(session, text, &result)) {
        return false;
    }
    *address = result.is_in_memory ? result.address : result.value;
    return expression_check_address(session, *address);
}
