// Writes a syntax tree back as text: reformatted, with its inferred types, or as documentation.
#ifndef PRETTY_PRETTY_H
#define PRETTY_PRETTY_H

#include "typer/program.h"
#include "typer/type_text.h"

// The tree has no errors. Lines end in LF.
void pretty_format(Arena *arena, const SyntaxTree *tree, Buffer *out);

// The same, with every inferred type that can be written: --types.
void pretty_format_typed(Arena *arena, const Program *program, const Module *module, Buffer *out);

// Markdown from the signatures, written or inferred, and the doc comments: --doc.
void pretty_document(Arena *arena, const Module *module, Buffer *out);

// A declaration in one line, such as "[Char] name", "class Box<a>" or "f (x) :: a -> a".
void pretty_header(Buffer *out, TypeNamer *namer, const Symbol *symbol);

// The last of those forms, which also suits the constructor of a class.
void pretty_call_header(Buffer *out, TypeNamer *namer, const Symbol *symbol);

#endif
