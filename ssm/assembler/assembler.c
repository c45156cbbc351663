// One pass over the lines, then one over the uses of labels that were not yet defined.
#include "ssm/assembler/assembler.h"

#include "base/name.h"

enum {
    DECIMAL = 10,
    HEXADECIMAL = 16,
    CASE_BIT = 'a' - 'A',
    LONGEST_MNEMONIC = 6,
    UNDEFINED_LABEL = INT32_MAX,
};

// `annote` is read like an instruction, but leaves no word behind.
static const InstructionInfo annote = {.mnemonic = "annote", .operands = "rnnnn", .words = 6};

// What a name means as an operand.
typedef struct {
    enum {
        MEANING_NONE,
        MEANING_WAITING, // a label whose instruction has not come yet
        MEANING_LABEL,
        MEANING_REGISTER,
    } kind;
    uint32_t value;
    Span span;
} Meaning;

typedef struct {
    const Name *name;
    Span span;
    uint32_t address; // of the operand
    uint32_t origin;  // the address from which the label is measured
} LabelUse;

typedef struct {
    Arena *arena;
    Assembly *assembly;
    JavaAssembler java;
    Complaints *complaints;
    Scanner scanner;
    Lexeme next;
    uint32_t line_address;     // where the code of this line starts
    uint32_t last_instruction; // the address of the latest one
    bool has_given_up;         // as the Java machine does when its assembler crashes
    NameTable mnemonics;
    VECTOR(const InstructionInfo *) instructions; // by the id of the mnemonic
    NameTable names;
    VECTOR(Meaning) meanings; // by the id of the name
    VECTOR(const Name *) waiting_labels;
    VECTOR(LabelUse) early_uses;
    VECTOR(Lexeme) words; // of this line, after its label
} Assembler;

static uint32_t digit_value(char digit)
{
    if (digit >= '0' && digit <= '9') {
        return (uint32_t)(digit - '0');
    }
    const int small = digit | CASE_BIT;
    return small >= 'a' && small <= 'f' ? (uint32_t)(small - 'a' + DECIMAL) : HEXADECIMAL;
}

// Digits from `digit_limit` up make it a name. As in Java, "-" and "0x" alone are zero.
static bool read_number(const char *text, size_t length, uint32_t digit_limit, Word *value)
{
    const bool is_negative = length > 0 && text[0] == '-';
    size_t at = is_negative;
    uint32_t radix = DECIMAL;
    if (length - at >= 2 && text[at] == '0' && text[at + 1] == 'x') {
        radix = HEXADECIMAL;
        at += 2;
    }
    uint32_t magnitude = 0;
    for (; at < length; at++) {
        const uint32_t digit = digit_value(text[at]);
        if (digit >= radix || digit >= digit_limit) {
            return false;
        }
        magnitude = magnitude * radix + digit;
    }
    *value = (Word)(is_negative ? 0 - magnitude : magnitude);
    return length > 0;
}

bool assembler_read_number(const char *text, size_t length, Word *value)
{
    return read_number(text, length, HEXADECIMAL, value);
}

static void add_mnemonic(Assembler *assembler, const InstructionInfo *info)
{
    name_intern_text(&assembler->mnemonics, info->mnemonic);
    VECTOR_PUSH(assembler->arena, &assembler->instructions, info);
}

static void add_mnemonics(Assembler *assembler)
{
#define X(name, mnemonic, opcode, operands) OP_##name,
    static const Opcode opcodes[] = {SSM_INSTRUCTIONS(X)};
#undef X
    for (size_t i = 0; i < COUNT_OF(opcodes); i++) {
        add_mnemonic(assembler, instruction_info(opcodes[i]));
    }
    add_mnemonic(assembler, &annote);
}

static const InstructionInfo *find_instruction(Assembler *assembler, Lexeme word)
{
    if (word.length > LONGEST_MNEMONIC) {
        return NULL;
    }
    char small[LONGEST_MNEMONIC] = {0};
    for (uint32_t i = 0; i < word.length; i++) {
        const char letter = word.text[i];
        small[i] = (char)(letter >= 'A' && letter <= 'Z' ? letter | CASE_BIT : letter);
    }
    const uint32_t id = name_intern(&assembler->mnemonics, small, word.length)->id;
    return id < assembler->instructions.count ? assembler->instructions.items[id] : NULL;
}

static const Name *intern(Assembler *assembler, Lexeme word)
{
    const Name *name = name_intern(&assembler->names, word.text, word.length);
    if (name->id == assembler->meanings.count) {
        const Register number = word.length == 2 ? register_named(name->text) : REGISTER_COUNT;
        const Meaning meaning = {.kind = number < REGISTER_COUNT ? MEANING_REGISTER : MEANING_NONE,
                                 .value = number};
        VECTOR_PUSH(assembler->arena, &assembler->meanings, meaning);
    }
    return name;
}

static void declare_label(Assembler *assembler, Lexeme word)
{
    const Name *name = intern(assembler, word);
    Meaning *meaning = &assembler->meanings.items[name->id];
    if (meaning->kind != MEANING_NONE) {
        complain_of_repeated_label(assembler->complaints, name->text, word.span, meaning->span);
        return;
    }
    *meaning = (Meaning){.kind = MEANING_WAITING, .span = word.span};
    VECTOR_PUSH(assembler->arena, &assembler->waiting_labels, name);
}

static void place_waiting_labels(Assembler *assembler)
{
    Assembly *assembly = assembler->assembly;
    for (uint32_t i = 0; i < assembler->waiting_labels.count; i++) {
        const Name *name = assembler->waiting_labels.items[i];
        Meaning *meaning = &assembler->meanings.items[name->id];
        meaning->kind = MEANING_LABEL;
        meaning->value = assembly->code.count;
        VECTOR_PUSH(assembler->arena, &assembly->labels,
                    (AssemblyLabel){meaning->value, name->text});
    }
    assembler->waiting_labels.count = 0;
}

// For us they stay defined, so that their uses add no errors.
static void keep_labels_of_wrong_line(Assembler *assembler)
{
    if (!assembler->complaints->imitates_java) {
        place_waiting_labels(assembler);
    }
}

static void drop_waiting_labels(Assembler *assembler)
{
    while (assembler->waiting_labels.count > 0) {
        assembler->meanings.items[VECTOR_POP(&assembler->waiting_labels)->id].kind = MEANING_NONE;
    }
}

static void emit(Assembler *assembler, Word word, Location location)
{
    VECTOR_PUSH(assembler->arena, &assembler->assembly->code, word);
    VECTOR_PUSH(assembler->arena, &assembler->assembly->locations, location);
}

// False if the name has no value yet.
static bool resolve(const Assembler *assembler, LabelUse use)
{
    const Meaning meaning = assembler->meanings.items[use.name->id];
    Word *operand = &assembler->assembly->code.items[use.address];
    switch (meaning.kind) {
    case MEANING_LABEL:
        *operand = (Word)(meaning.value - use.origin);
        return true;
    case MEANING_REGISTER:
        *operand = (Word)meaning.value;
        return true;
    default:
        *operand = UNDEFINED_LABEL;
        return false;
    }
}

static void fill_operand(Assembler *assembler, Lexeme word, uint32_t address, uint32_t origin)
{
    const bool is_java = assembler->complaints->imitates_java;
    const uint32_t digit_limit =
        is_java && assembler->java.dialect == DIALECT_UTRECHT ? DECIMAL : HEXADECIMAL;
    Word *operand = &assembler->assembly->code.items[address];
    if (is_java && word.length == 0) {
        assembler->has_given_up = true;
    } else if (!read_number(word.text, word.length, digit_limit, operand)) {
        const LabelUse use = {intern(assembler, word), word.span, address, origin};
        if (!resolve(assembler, use)) {
            VECTOR_PUSH(assembler->arena, &assembler->early_uses, use);
        }
    }
}

// Whether so many more words fit before the closing `halt`. Our own machine is measured later.
static bool has_room(Assembler *assembler, uint32_t words)
{
    if (assembler->complaints->imitates_java &&
        assembler->assembly->code.count + words >= assembler->java.memory_words) {
        assembler->has_given_up = true;
    }
    return !assembler->has_given_up;
}

// The Java machine makes a `nop` and widens that into the instruction. If it gives up halfway, that
// `nop` is still in the last word.
static void add_instruction(Assembler *assembler, const InstructionInfo *info, const Lexeme *words)
{
    if (!has_room(assembler, 1)) {
        return;
    }
    place_waiting_labels(assembler);
    const uint32_t address = assembler->assembly->code.count;
    assembler->last_instruction = address;
    if (!has_room(assembler, info->words)) {
        emit(assembler, OP_NOP, words[0].span.start);
        return;
    }
    emit(assembler, (Word)info->opcode, words[0].span.start);
    for (uint32_t i = 1; i < info->words; i++) {
        emit(assembler, i + 1 == info->words ? OP_NOP : 0, 0);
    }
    for (uint32_t i = 1; i < info->words && !assembler->has_given_up; i++) {
        const uint32_t origin = info->operands[i - 1] == 'd' ? address + info->words : 0;
        fill_operand(assembler, words[i], address + i, origin);
    }
}

// annote REGISTER LOW HIGH COLOUR TEXT. One that makes no sense is dropped, as it changes no run.
static void add_annotation(Assembler *assembler, const Lexeme *words)
{
    const Lexeme low = words[2];
    const Lexeme high = words[3];
    const Lexeme text = words[annote.words - 1];
    if (assembler->assembly->code.count == 0) {
        complain_of_early_annote(assembler->complaints);
        keep_labels_of_wrong_line(assembler);
        drop_waiting_labels(assembler);
        return;
    }
    if (assembler->complaints->imitates_java && (low.length == 0 || high.length == 0)) {
        assembler->has_given_up = true;
    }
    Annotation annotation = {.after = assembler->last_instruction,
                             .base = register_named(intern(assembler, words[1])->text)};
    if (annotation.base < REGISTER_COUNT &&
        assembler_read_number(low.text, low.length, &annotation.low) &&
        assembler_read_number(high.text, high.length, &annotation.high)) {
        annotation.caption = arena_copy_text(assembler->arena, text.text, text.length);
        VECTOR_PUSH(assembler->arena, &assembler->assembly->annotations, annotation);
    }
}

// False if the words are no instruction.
static bool assemble_words(Assembler *assembler)
{
    const Lexeme *words = assembler->words.items;
    const uint32_t count = assembler->words.count;
    const InstructionInfo *info = find_instruction(assembler, words[0]);
    if (info == NULL) {
        complain_of_mnemonic(assembler->complaints, words, count);
        return false;
    }
    if (count < info->words) {
        complain_of_too_few(assembler->complaints, words, count, info);
        return false;
    }
    if (count > info->words) {
        complain_of_too_many(assembler->complaints, words, count, info);
    }
    if (info == &annote) {
        add_annotation(assembler, words);
    } else {
        add_instruction(assembler, info, words);
    }
    return true;
}

static void advance(Assembler *assembler)
{
    assembler->next = scanner_next(&assembler->scanner);
}

static bool is_at_line_end(const Assembler *assembler)
{
    const LexemeKind kind = assembler->next.kind;
    return kind == LEXEME_LINE_END || kind == LEXEME_TEXT_END || kind == LEXEME_DEBUG_COMMENT;
}

// Reads the rest of the line into `words`. False if something else is among them.
static bool read_words(Assembler *assembler)
{
    Lexeme first_stray = {0};
    Lexeme last_stray = {0};
    for (; !is_at_line_end(assembler); advance(assembler)) {
        if (assembler->next.kind == LEXEME_WORD || assembler->next.kind == LEXEME_STRING) {
            VECTOR_PUSH(assembler->arena, &assembler->words, assembler->next);
        } else {
            last_stray = assembler->next;
            first_stray = first_stray.text == NULL ? last_stray : first_stray;
        }
    }
    if (first_stray.text != NULL) {
        complain_of_strays(assembler->complaints, first_stray, last_stray);
    }
    return first_stray.text == NULL;
}

// line = [word ":"] {word | string}
static void assemble_line(Assembler *assembler)
{
    const Lexeme first = assembler->next;
    advance(assembler);
    assembler->words.count = 0;
    if (assembler->next.kind == LEXEME_COLON) {
        declare_label(assembler, first);
        advance(assembler);
    } else {
        VECTOR_PUSH(assembler->arena, &assembler->words, first);
    }
    if (!read_words(assembler)) {
        keep_labels_of_wrong_line(assembler);
    } else if (assembler->words.count > 0 && !assemble_words(assembler)) {
        keep_labels_of_wrong_line(assembler);
        drop_waiting_labels(assembler);
    }
}

// The Java machine starts a new line right after the lexeme, where we would only repeat ourselves.
static void skip_bad_start(Assembler *assembler)
{
    complain_of_line_start(assembler->complaints, assembler->next);
    do {
        advance(assembler);
    } while (!assembler->complaints->imitates_java && !is_at_line_end(assembler));
}

static void assemble_lines(Assembler *assembler)
{
    Assembly *assembly = assembler->assembly;
    advance(assembler);
    while (assembler->next.kind != LEXEME_TEXT_END && !assembler->has_given_up) {
        assembler->complaints->line = assembler->scanner.lines_passed + 1;
        switch (assembler->next.kind) {
        case LEXEME_WORD:
            assemble_line(assembler);
            break;
        case LEXEME_DEBUG_COMMENT:
            VECTOR_PUSH(assembler->arena, &assembly->debug_comments,
                        (DebugComment){assembler->line_address, assembler->next.span.start});
            advance(assembler);
            break;
        case LEXEME_LINE_END:
            assembler->line_address = assembly->code.count;
            advance(assembler);
            break;
        default:
            skip_bad_start(assembler);
        }
    }
}

bool assemble(Arena *arena, Assembly *assembly, JavaAssembler java, Complaints *complaints)
{
    Assembler assembler = {
        .arena = arena,
        .assembly = assembly,
        .java = java,
        .complaints = complaints,
        .scanner = {.arena = arena,
                    .text = assembly->text,
                    .imitates_java = complaints->imitates_java},
        .mnemonics = {.arena = arena},
        .names = {.arena = arena},
    };
    complaints->unresolved.arena = arena;
    add_mnemonics(&assembler);
    assemble_lines(&assembler);
    emit(&assembler, OP_HALT, 0);
    for (uint32_t i = 0; i < assembler.early_uses.count; i++) {
        const LabelUse use = assembler.early_uses.items[i];
        if (!resolve(&assembler, use)) {
            complain_of_unknown_label(complaints, use.name->text, use.span,
                                      assembler.meanings.items[use.name->id].span, assembly);
        }
    }
    complaints_finish(complaints);
    return !assembler.has_given_up && complaints->java_messages.count == 0 &&
           complaints->diagnostics->error_count == 0;
}
