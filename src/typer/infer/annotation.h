// From types as they are written to types.
#ifndef TYPER_INFER_ANNOTATION_H
#define TYPER_INFER_ANNOTATION_H

#include "typer/infer/checker.h"

Type *annotation_type(Checker *checker, const TypeSyntax *syntax);

// The same for a place where a value is stored, so that Void is an error.
Type *annotation_value_type(Checker *checker, const TypeSyntax *syntax);

// The type variable of this name in `declaration`, which is added if it is new.
Type *annotation_variable(Checker *checker, Symbol *declaration, const Identifier *id);

// Whether a name that reads as a type variable must have been meant as a basic type.
bool annotation_is_misspelt_basic_type(const Name *name);

// Reports, and returns false, unless `given` type arguments are what the class or enum takes.
bool annotation_check_count(Checker *checker, const Symbol *named, uint32_t wanted, uint32_t given,
                            Span span);

#endif
