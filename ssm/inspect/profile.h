// Where a program spent its instructions, by function and by line.
#ifndef SSM_INSPECT_PROFILE_H
#define SSM_INSPECT_PROFILE_H

#include "ssm/inspect/debug_info.h"

// `counts` has an entry for each word of code. `total` also counts the steps taken outside it.
void profile_describe(DebugInfo *info, const uint64_t *counts, uint64_t total, Buffer *out);

#endif
