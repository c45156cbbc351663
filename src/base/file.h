// Reading and replacing whole files. Each function returns NULL, or the reason why it failed, in
// words that fit after "cannot read 'name': ".
#ifndef BASE_FILE_H
#define BASE_FILE_H

#include "base/encoding.h"

// The path "-" is standard input. A file of more than `limit_mib` MiB is refused.
const char *file_read_text(Arena *arena, const char *path, uint32_t limit_mib, Text *text);

// Gives the file these contents or leaves it as it was. It keeps its permissions, and a symbolic
// link to it stays a link.
const char *file_replace(Arena *arena, const char *path, const char *bytes, size_t length);

// The same words for an errno.
const char *file_error_text(int error);

#endif
