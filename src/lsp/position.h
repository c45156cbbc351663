// Places as the protocol has them: a line and a column that count from 0, the column in UTF-16.
#ifndef LSP_POSITION_H
#define LSP_POSITION_H

#include "base/source.h"
#include "lsp/json.h"

// The length of UTF-8 text in UTF-16.
uint32_t position_units(const char *text, size_t length);

// Turns a Position into an offset in the text, or returns false if it is malformed. One past the
// end of its line, or of the text, means that end.
bool position_read(const Json *position, const char *text, size_t *offset);

// The same for a Range, which must not run backward.
bool position_read_range(const Json *range, const char *text, size_t *start, size_t *end);

void position_add(Buffer *out, const char *key, const Source *source, Location location);
void position_add_range(Buffer *out, const char *key, const Source *source, Span span);
void position_add_location(Buffer *out, const char *key, const char *uri, const Source *source,
                           Span span);

// A TextEdit.
void position_add_edit(Buffer *out, const Source *source, Span span, const char *new_text);

#endif
