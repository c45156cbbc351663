// Finds the type parameters of the classes that were open while their group was typed.
#ifndef TYPER_INFER_OPEN_CLASSES_H
#define TYPER_INFER_OPEN_CLASSES_H

#include "typer/infer/checker.h"

void open_classes_close(Checker *checker, const Group *group);

#endif
