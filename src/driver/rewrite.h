// What -i and --list do with the formatted text of a file.
#ifndef DRIVER_REWRITE_H
#define DRIVER_REWRITE_H

#include "driver/command.h"
#include "parser/ast.h"

Status rewrite_file(const Command *command, const SyntaxTree *tree, Buffer *formatted);

#endif
