// How declarations and types are shown to the user: in the syntax of the language.
#ifndef LSP_DESCRIPTION_H
#define LSP_DESCRIPTION_H

#include "typer/program.h"
#include "typer/type_text.h"

// A namer for the types inside a declaration. It gives each variable the name that it has in the
// declaration's own signature, so that all hints and hovers in one function agree.
TypeNamer description_namer(Arena *arena, const Symbol *declaration);

// A function's signature, or else the symbol's type. NULL if it has none.
const char *description_of_type(TypeNamer *namer, const Symbol *symbol);

// Such as "max (a, b) :: Int Int -> Int" or "[Char] name".
const char *description_of_declaration(Arena *arena, const Symbol *symbol);

// The text of its doc comment, or "".
const char *description_of_doc(Arena *arena, const Symbol *symbol);

#endif
