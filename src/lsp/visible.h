// Which names can be used at a place in a file.
#ifndef LSP_VISIBLE_H
#define LSP_VISIBLE_H

#include "typer/program.h"

// The declarations in scope just after the token, which may be NULL for the start of the file. They
// come nearest first, and without those that are hidden or internal.
Symbols visible_after(Arena *arena, const Program *program, const Module *module,
                      const Token *token);

#endif
