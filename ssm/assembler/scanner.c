// The text ends in a NUL and has none inside it, so no loop here needs to count its length.
#include "ssm/assembler/scanner.h"

#include "base/utf8.h"

enum {
    FIRST_NON_ASCII = 0x80,
    NO_BREAK_SPACE = 0xA0,
    // Of Latin-1, the Java machine takes only the characters up to this one for letters.
    LAST_LATIN_LETTER = 0xF0,
    LAST_LATIN = 0xFF,
    OCTAL = 8,
    MOST_OCTAL_DIGITS = 3,
};

static bool is_ascii_letter(uint32_t character)
{
    return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z') ||
           (character >= '0' && character <= '9') || character == '_' || character == '-';
}

static inline bool is_letter(const Scanner *scanner, uint32_t character)
{
    if (character <= NO_BREAK_SPACE) {
        return is_ascii_letter(character) ||
               (character == NO_BREAK_SPACE && scanner->imitates_java);
    }
    return character <= LAST_LATIN_LETTER || character > LAST_LATIN;
}

static bool is_blank(const Scanner *scanner, uint32_t character)
{
    if (character == NO_BREAK_SPACE) {
        return !scanner->imitates_java;
    }
    return character <= ' ' && character != '\n' && character != '\0';
}

// Returns the character at `*at`, and moves that past it.
static inline uint32_t read_character(const Scanner *scanner, size_t *at)
{
    const unsigned char byte = (unsigned char)scanner->text.bytes[*at];
    if (byte < FIRST_NON_ASCII) {
        ++*at;
        return byte;
    }
    size_t next = *at;
    const uint32_t character = utf8_decode(scanner->text.bytes, scanner->text.length, &next);
    *at = next;
    return character;
}

static inline void skip_while(Scanner *scanner, bool (*matches)(const Scanner *, uint32_t))
{
    size_t end = scanner->at;
    for (size_t at = end; matches(scanner, read_character(scanner, &at));) {
        end = at;
    }
    scanner->at = end;
}

// Reads what follows a backslash: up to three octal digits, one of C's letters, or any character.
static uint32_t read_escape(Scanner *scanner)
{
    static const char letters[] = "abfnrtv";
    static const char meanings[] = "\a\b\f\n\r\t\v";
    const char *text = scanner->text.bytes + scanner->at;
    uint32_t value = 0;
    size_t digits = 0;
    while (digits < MOST_OCTAL_DIGITS && text[digits] >= '0' && text[digits] <= '7' &&
           value * OCTAL <= LAST_LATIN) {
        value = value * OCTAL + (uint32_t)(text[digits++] - '0');
    }
    if (digits > 0) {
        scanner->at += digits;
        return value;
    }
    if (text[0] == '\0') {
        return '\\';
    }
    const char *letter = strchr(letters, text[0]);
    value = read_character(scanner, &scanner->at);
    return letter != NULL ? (uint32_t)meanings[letter - letters] : value;
}

// The end of the line closes a string as well as a quote does.
static Lexeme read_string(Scanner *scanner)
{
    const char *bytes = scanner->text.bytes;
    const size_t start = scanner->at++;
    Buffer contents = {.arena = scanner->arena};
    while (strchr("\"\n", bytes[scanner->at]) == NULL) {
        const uint32_t character = read_character(scanner, &scanner->at);
        buffer_add_code_point(&contents, character == '\\' ? read_escape(scanner) : character);
    }
    scanner->at += bytes[scanner->at] == '"';
    return (Lexeme){LEXEME_STRING, (uint32_t)contents.length, buffer_text(&contents),
                    (Span){(Location)start + 1, (Location)scanner->at + 1}};
}

// The lexeme from `start` to where the scanner is now.
static Lexeme finish(const Scanner *scanner, LexemeKind kind, size_t start)
{
    return (Lexeme){kind, (uint32_t)(scanner->at - start), scanner->text.bytes + start,
                    (Span){(Location)start + 1, (Location)scanner->at + 1}};
}

Lexeme scanner_next(Scanner *scanner)
{
    skip_while(scanner, is_blank);
    const char *bytes = scanner->text.bytes;
    size_t start = scanner->at;
    if (bytes[start] == ';' || (bytes[start] == '/' && bytes[start + 1] == '/')) {
        const char *end = memchr(bytes + start, '\n', scanner->text.length - start);
        scanner->at = end != NULL ? (size_t)(end - bytes) : scanner->text.length;
        if (bytes[start + 1] == '@') {
            return finish(scanner, LEXEME_DEBUG_COMMENT, start + 2);
        }
        start = scanner->at;
    }
    switch (bytes[start]) {
    case '\0':
        return finish(scanner, LEXEME_TEXT_END, start);
    case '\n':
        scanner->at++;
        scanner->lines_passed++;
        return finish(scanner, LEXEME_LINE_END, start);
    case ':':
        scanner->at++;
        return finish(scanner, LEXEME_COLON, start);
    case '"':
        return read_string(scanner);
    default:
        if (!is_letter(scanner, read_character(scanner, &scanner->at))) {
            return finish(scanner, LEXEME_STRAY, start);
        }
        skip_while(scanner, is_letter);
        return finish(scanner, LEXEME_WORD, start);
    }
}
