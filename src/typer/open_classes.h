// Finds the type parameters of the classes that were open while their group was typed.
#ifndef TYPER_OPEN_CLASSES_H
#define TYPER_OPEN_CLASSES_H

#include "typer/checker.h"

void open_classes_close(Checker *checker, const Group *group);

#endif
