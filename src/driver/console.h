// What splc writes to standard output and standard error.
#ifndef DRIVER_CONSOLE_H
#define DRIVER_CONSOLE_H

#include "base/diagnostic.h"
#include "driver/command.h"

// Prints `splc: error: ...`, for a problem that has no place in a program. Returns STATUS_USAGE.
Status console_complain(Arena *arena, const char *format, ...) PRINTF_LIKE(2, 3);

void console_report(Diagnostics *diagnostics, const SourceSet *sources, bool hide_warnings);

// Writes a result to standard output, or with a path, to that file. It complains if that fails.
Status console_write(const char *path, const Buffer *result);

#endif
