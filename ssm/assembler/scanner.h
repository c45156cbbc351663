// Cuts assembly text into words, strings and single characters, as the Java machine does.
#ifndef SSM_ASSEMBLER_SCANNER_H
#define SSM_ASSEMBLER_SCANNER_H

#include "base/source.h"

typedef enum {
    LEXEME_WORD,
    LEXEME_STRING, // its text is what stands between the quotes, with the escapes replaced
    LEXEME_COLON,
    LEXEME_STRAY, // a character that has no meaning in assembly
    LEXEME_DEBUG_COMMENT,
    LEXEME_LINE_END,
    LEXEME_TEXT_END,
} LexemeKind;

typedef struct {
    LexemeKind kind;
    uint32_t length;
    const char *text;
    Span span;
} Lexeme;

// Start one with its first three members.
typedef struct {
    Arena *arena;
    Text text;
    bool imitates_java; // to which a no-break space is a letter
    size_t at;
    uint32_t lines_passed;
} Scanner;

Lexeme scanner_next(Scanner *scanner);

#endif
