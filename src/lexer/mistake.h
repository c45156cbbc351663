// Actions for the mistakes whose message depends on the text that was matched.
#ifndef LEXER_MISTAKE_H
#define LEXER_MISTAKE_H

#include "lexer/scan.h"

// These narrow the message to the opening delimiter, since the token may be very long.
Action mistake_unclosed_comment;
Action mistake_unclosed_string;

Action mistake_unclosed_character;
Action mistake_long_character; // as in 'ab'

// A character that starts no token.
Action mistake_stray_character;

#endif
