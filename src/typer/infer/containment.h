// What the values of a class or an enum hold directly, rather than behind a pointer.
#ifndef TYPER_INFER_CONTAINMENT_H
#define TYPER_INFER_CONTAINMENT_H

#include "typer/infer/checker.h"

// Fills in `holds` for the classes and enums of a group whose types are final, and reports a class
// that holds itself.
void containment_analyse(Checker *checker, const Group *group);

#endif
