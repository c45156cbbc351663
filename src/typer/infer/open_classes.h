// Finds the type parameters of the classes that were open while their group was typed.
#ifndef TYPER_INFER_OPEN_CLASSES_H
#define TYPER_INFER_OPEN_CLASSES_H

#include "typer/infer/checker.h"

// A signature lets each use choose its own types, but not for a variable that has ended up in a
// member. This makes those uses agree with the member, and so may decide types.
void open_classes_tie_uses(Checker *checker, const Group *group);

void open_classes_close(Checker *checker, const Group *group);

#endif
