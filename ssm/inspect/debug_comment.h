// Reads the `;@` comments of a compiled program.
#ifndef SSM_INSPECT_DEBUG_COMMENT_H
#define SSM_INSPECT_DEBUG_COMMENT_H

#include "ssm/inspect/debug_info.h"

// Adds what they say to the tables, and ignores any that makes no sense.
void debug_comments_read(DebugInfo *info);

#endif
