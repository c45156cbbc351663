// Types one group of declarations that depend on each other. All that they use is typed already.
#ifndef TYPER_INFER_INFER_GROUP_H
#define TYPER_INFER_INFER_GROUP_H

#include "typer/infer/checker.h"

void infer_group(Checker *checker, const Group *group);

#endif
