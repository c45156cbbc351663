// The values of numbers, characters and strings. Their patterns have already fixed where they end.
#include "lexer/literal.h"

#include "base/utf8.h"
#include "lexer/mistake.h"

#include <ctype.h>
#include <string.h>

// The part of a literal that is still to be read.
typedef struct {
    Scan *scan;
    const char *text; // of the whole file
    size_t at;
    size_t end;
    bool has_error;
} Contents;

// The value of the digits, or some larger number if that passes 32 bits.
static uint64_t digits_value(const char *digits, size_t count, uint32_t base)
{
    uint64_t value = 0;
    for (size_t i = 0; i < count && value <= UINT32_MAX; i++) {
        const char digit = digits[i];
        value = value * base + (uint64_t)(digit <= '9' ? digit - '0' : tolower(digit) - 'a' + 10);
    }
    return value;
}

static void set_number(Scan *scan, Token *token, uint64_t value, uint64_t most, const char *note)
{
    if (value <= most) {
        token->value = (uint32_t)value;
        return;
    }
    Diagnostic *error =
        diagnostic_error(scan->diagnostics, token->span, "this number is too large for an Int");
    diagnostic_note(error, NO_SPAN, "%s", note);
}

void literal_decimal(Scan *scan, Token *token)
{
    const uint64_t value = digits_value(scan_text(scan, token), span_length(token->span), 10);
    set_number(scan, token, value, (uint64_t)INT32_MAX + 1,
               "an Int has 32 bits, and runs from -2147483648 to 2147483647");
}

void literal_hexadecimal(Scan *scan, Token *token)
{
    const size_t prefix = strlen("0x");
    const uint64_t value =
        digits_value(scan_text(scan, token) + prefix, span_length(token->span) - prefix, 16);
    set_number(scan, token, value, UINT32_MAX,
               "an Int has 32 bits, so the largest pattern is 0xFFFFFFFF");
}

static Contents between_quotes(Scan *scan, const Token *token)
{
    const Source *source = scan->source;
    Contents contents = {.scan = scan,
                         .text = source->text.bytes,
                         .at = token->span.start - source->start,
                         .end = token->span.end - source->start};
    (void)utf8_decode(contents.text, contents.end, &contents.at);
    do {
        contents.end--;
    } while (utf8_is_continuation(contents.text[contents.end]));
    return contents;
}

// Reports the escape that runs from `start` to here, unless the literal has an error already: a
// path such as "C:\dir\file" is one mistake.
static uint32_t bad_escape(Contents *contents, size_t start, const char *problem, const char *note)
{
    if (!contents->has_error) {
        Scan *scan = contents->scan;
        const Span span = {scan->source->start + (Location)start,
                           scan->source->start + (Location)contents->at};
        Buffer escape = {.arena = scan->arena};
        buffer_add_printable(&escape, contents->text + start, contents->at - start);
        Diagnostic *error =
            diagnostic_error(scan->diagnostics, span, "'%s' %s", buffer_text(&escape), problem);
        diagnostic_note(error, NO_SPAN, "%s", note);
    }
    contents->has_error = true;
    return UTF8_REPLACEMENT;
}

static bool take(Contents *contents, char expected)
{
    const bool found = contents->at < contents->end && contents->text[contents->at] == expected;
    contents->at += found;
    return found;
}

// What follows `\u`.
static uint32_t read_code_point(Contents *contents, size_t start)
{
    enum {
        MOST_DIGITS = 8
    };
    const bool opened = take(contents, '{');
    const char *digits = contents->text + contents->at;
    size_t count = 0;
    while (count < MOST_DIGITS && isxdigit((unsigned char)digits[count])) {
        count++;
    }
    contents->at += count;
    if (!opened || !take(contents, '}') || count == 0) {
        return bad_escape(contents, start, "is not a complete escape",
                          "write the code point in hexadecimal between braces, as in \\u{1F95B}");
    }
    const uint32_t code_point = (uint32_t)digits_value(digits, count, 16);
    if (!utf8_can_encode(code_point)) {
        return bad_escape(contents, start, "is not a character",
                          "code points run from 0 to 10FFFF, without D800 to DFFF");
    }
    return code_point;
}

// One character, which may be written as an escape.
static uint32_t read_character(Contents *contents)
{
    static const struct {
        uint8_t letter;
        uint8_t meaning;
    } escapes[] = {{'n', '\n'},  {'r', '\r'},  {'t', '\t'}, {'0', '\0'},
                   {'\\', '\\'}, {'\'', '\''}, {'"', '"'}};
    const size_t start = contents->at;
    const uint32_t first = utf8_decode(contents->text, contents->end, &contents->at);
    if (first != '\\' || contents->at == contents->end) {
        return first;
    }
    const uint32_t letter = utf8_decode(contents->text, contents->end, &contents->at);
    if (letter == 'u') {
        return read_code_point(contents, start);
    }
    for (size_t i = 0; i < COUNT_OF(escapes); i++) {
        if (escapes[i].letter == letter) {
            return escapes[i].meaning;
        }
    }
    return bad_escape(contents, start, "is not an escape",
                      "the escapes are \\n \\r \\t \\0 \\' \\\" \\u{1F95B}, and \\\\ for a "
                      "backslash itself");
}

void literal_character(Scan *scan, Token *token)
{
    Contents contents = between_quotes(scan, token);
    token->value = read_character(&contents);
    if (contents.at < contents.end && !contents.has_error) {
        mistake_long_character(scan, token);
    }
}

void literal_string(Scan *scan, Token *token)
{
    Contents contents = between_quotes(scan, token);
    uint32_t *code_points = ARENA_ARRAY(scan->arena, uint32_t, contents.end - contents.at);
    uint32_t length = 0;
    while (contents.at < contents.end) {
        code_points[length++] = read_character(&contents);
    }
    token->value = scan->result.strings.count;
    VECTOR_PUSH(scan->arena, &scan->result.strings, (String){code_points, length});
}
