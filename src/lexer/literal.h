// Actions that work out the value of a literal, and report one that has none.
#ifndef LEXER_LITERAL_H
#define LEXER_LITERAL_H

#include "lexer/scan.h"

Action literal_decimal;
Action literal_hexadecimal;

// These take whatever stands first and last in the token for its quotes.
Action literal_character;
Action literal_string;

#endif
