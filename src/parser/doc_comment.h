// The words of a doc comment, without the marks that make it one.
#ifndef PARSER_DOC_COMMENT_H
#define PARSER_DOC_COMMENT_H

#include "base/source.h"

// Lines keep their indentation relative to each other. There is no line end after the last, and
// the text is empty for NO_SPAN.
const char *doc_comment_text(Arena *arena, const Source *source, Span doc);

#endif
