// Runs assembly as `ssm-run` does without options, for `splc --run`.
#ifndef SSM_RUN_H
#define SSM_RUN_H

#include <stddef.h>

// `text` is UTF-8 with LF line ends, and a NUL follows it. Returns the exit status.
int ssm_run_text(const char *name, const char *text, size_t length);

#endif
