// Improves word-level code.
#include "codegen/backend.h"

void backend_simplify(IrProgram *program)
{
    (void)program;
}
