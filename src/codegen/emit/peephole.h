// The peephole pass: replaces short runs of instructions by better ones until no rule applies.
#ifndef CODEGEN_EMIT_PEEPHOLE_H
#define CODEGEN_EMIT_PEEPHOLE_H

#include "codegen/emit/code.h"

// An index of the rules, so that most instructions are passed with one look. Each entry is a set of
// rules, one bit for each.
typedef struct {
    uint64_t ending_in[CODE_KINDS];
    uint64_t allowing_before_end[CODE_KINDS];
} Peephole;

void peephole_prepare(Peephole *peephole);
void peephole_run(const Peephole *peephole, Code *code);

#endif
