// Chooses the names of a declaration's type variables. They agree with the annotations that it
// already has, and a method's own variables differ from those that it shares with its class.
#ifndef PRETTY_NAMING_H
#define PRETTY_NAMING_H

#include "typer/symbol.h"
#include "typer/type_text.h"

enum {
    // A longer type helps no reader.
    NAMING_MOST_TYPE_BYTES = 1000
};

// For a top-level declaration. A variable that it is not polymorphic in is written as Int.
TypeNamer naming_of_declaration(Arena *arena, const Symbol *symbol);

TypeNamer naming_of_method(TypeNamer *class_namer, const Symbol *method);

// Whether the annotations in the methods would still mean the same, if the class declared its
// variables under these names.
bool naming_suits_methods(TypeNamer *class_namer, const Symbol *class_symbol);

#endif
