// Each function holds both wordings of one mistake. The Java machine has no warnings.
#include "ssm/assembler/complaint.h"

#include "base/diagnostic_render.h"
#include "base/spelling.h"

#include <inttypes.h>

static const char *text_of(const Complaints *complaints, Lexeme lexeme)
{
    return arena_copy_text(complaints->diagnostics->arena, lexeme.text, lexeme.length);
}

static void add_java_message(Complaints *complaints, const char *before, const char *subject,
                             const char *after)
{
    Arena *arena = complaints->diagnostics->arena;
    const char *message =
        arena_format(arena, "Line %" PRIu32 ": %s%s%s", complaints->line, before, subject, after);
    VECTOR_PUSH(arena, &complaints->java_messages, message);
}

static void suggest(Diagnostic *diagnostic, const Spelling *spelling)
{
    if (spelling->best != NULL) {
        diagnostic_note(diagnostic, NO_SPAN, "did you mean '%s'?", spelling->best);
    }
}

static void explain_stray(Diagnostic *diagnostic, Lexeme stray)
{
    static const struct {
        const char *characters;
        const char *advice;
    } table[] = {
        {",", "operands are separated by spaces alone"},
        {"#/", "a comment starts with ';' or '//'"},
        {"'", "write a character as its code, such as 65 for 'A'"},
        {"+", "a positive number has no sign, and an operand cannot be a sum"},
        {":", "a line has at most one label, at its start"},
        {".$@", "a label is made of letters, digits, '_' and '-'"},
    };
    for (size_t i = 0; i < COUNT_OF(table); i++) {
        if (strchr(table[i].characters, stray.text[0]) != NULL) {
            diagnostic_note(diagnostic, NO_SPAN, "%s", table[i].advice);
        }
    }
}

void complain_of_line_start(Complaints *complaints, Lexeme first)
{
    if (complaints->imitates_java) {
        add_java_message(complaints, "expected label or instruction", "", "");
        return;
    }
    Diagnostic *error =
        diagnostic_error(complaints->diagnostics, first.span, "expected a label or an instruction");
    if (first.kind != LEXEME_STRING) {
        explain_stray(error, first);
    }
}

void complain_of_strays(Complaints *complaints, Lexeme first, Lexeme last)
{
    if (complaints->imitates_java) {
        add_java_message(complaints, "did not expect `", text_of(complaints, last), "'");
        return;
    }
    explain_stray(diagnostic_error(complaints->diagnostics, first.span, "unexpected character '%s'",
                                   text_of(complaints, first)),
                  first);
}

void complain_of_mnemonic(Complaints *complaints, const Lexeme *words, uint32_t count)
{
    if (complaints->imitates_java) {
        Buffer list = {.arena = complaints->diagnostics->arena};
        for (uint32_t i = 0; i < count; i++) {
            buffer_add(&list, i > 0 ? ", " : "");
            buffer_add_bytes(&list, words[i].text, words[i].length);
        }
        add_java_message(complaints, "unknown instruction: [", buffer_text(&list), "]");
        return;
    }
    const char *word = text_of(complaints, words[0]);
    Diagnostic *error =
        diagnostic_error(complaints->diagnostics, words[0].span, "unknown instruction '%s'", word);
    if (error == NULL) {
        return;
    }
    static const char *const mnemonics[] = {
#define X(name, mnemonic, opcode, operands) mnemonic,
        SSM_INSTRUCTIONS(X)
#undef X
            "annote"};
    Spelling spelling = spelling_start(word);
    for (size_t i = 0; i < COUNT_OF(mnemonics); i++) {
        spelling_consider(&spelling, mnemonics[i]);
    }
    suggest(error, &spelling);
    if (spelling.best == NULL && count == 1) {
        diagnostic_note(error, NO_SPAN, "if it is a label, write '%s:'", word);
    }
}

static const char *operand_mismatch(const Complaints *complaints, const InstructionInfo *info,
                                    uint32_t count)
{
    return arena_format(complaints->diagnostics->arena,
                        "'%s' takes %" PRIu32 " operand%s, but has %" PRIu32, info->mnemonic,
                        info->words - 1, PLURAL(info->words - 1), count - 1);
}

void complain_of_too_few(Complaints *complaints, const Lexeme *words, uint32_t count,
                         const InstructionInfo *info)
{
    if (complaints->imitates_java) {
        add_java_message(complaints, "not enough arguments for ", info->mnemonic, "");
        return;
    }
    diagnostic_error(complaints->diagnostics, span_join(words[0].span, words[count - 1].span), "%s",
                     operand_mismatch(complaints, info, count));
}

void complain_of_too_many(Complaints *complaints, const Lexeme *words, uint32_t count,
                          const InstructionInfo *info)
{
    if (!complaints->imitates_java) {
        diagnostic_warning(complaints->diagnostics,
                           span_join(words[info->words].span, words[count - 1].span),
                           "%s; the surplus is ignored", operand_mismatch(complaints, info, count));
    }
}

void complain_of_early_annote(Complaints *complaints)
{
    if (complaints->imitates_java) {
        add_java_message(complaints, "cannot add meta at start of code (currently)", "", "");
    }
}

void complain_of_repeated_label(Complaints *complaints, const char *name, Span span, Span earlier)
{
    if (complaints->imitates_java) {
        return;
    }
    if (earlier.start == 0) {
        diagnostic_warning(complaints->diagnostics, span,
                           "label '%s' is ignored, because a register has that name", name);
        return;
    }
    Diagnostic *warning =
        diagnostic_warning(complaints->diagnostics, span, "label '%s' is repeated", name);
    diagnostic_note(warning, earlier, "the first one counts");
}

void complain_of_unknown_label(Complaints *complaints, const char *name, Span span, Span dangling,
                               const Assembly *assembly)
{
    if (complaints->imitates_java) {
        buffer_add(&complaints->unresolved, complaints->unresolved.length > 0 ? ", " : "");
        buffer_add(&complaints->unresolved, name);
        return;
    }
    Diagnostic *error =
        diagnostic_error(complaints->diagnostics, span, "undefined label '%s'", name);
    if (dangling.start != 0) {
        diagnostic_note(error, dangling, "a label needs an instruction after it, such as 'nop'");
    } else if (complaints->diagnostics->error_count <= DIAGNOSTICS_MOST_SHOWN) {
        Spelling spelling = spelling_start(name);
        for (uint32_t i = 0; i < assembly->labels.count; i++) {
            spelling_consider(&spelling, assembly->labels.items[i].name);
        }
        for (Register number = REGISTER_PC; number < REGISTER_COUNT; number++) {
            spelling_consider(&spelling, register_name(number));
        }
        suggest(error, &spelling);
    }
}

void complaints_finish(Complaints *complaints)
{
    if (complaints->unresolved.length > 0) {
        Arena *arena = complaints->diagnostics->arena;
        const char *message =
            arena_format(arena, "unresolved labels [%s]", buffer_text(&complaints->unresolved));
        VECTOR_PUSH(arena, &complaints->java_messages, message);
    }
}
