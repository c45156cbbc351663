// Reads word-level code in the form that backend_dump prints, so that tests can be written in it.
//
// Names need no index. A local is declared by its first mention, and the first function is the
// entry. Each list gets its own place in the text as its location.
#ifndef TESTS_UNIT_IR_READER_H
#define TESTS_UNIT_IR_READER_H

#include "codegen/ir.h"

// Adds the text to `sources`, and allocates from their arena. A mistake in it fails the test.
IrProgram *ir_read(SourceSet *sources, const char *text);

#endif
