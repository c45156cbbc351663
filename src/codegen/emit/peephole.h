// The peephole pass: replaces short runs of instructions by better ones until no rule applies.
#ifndef CODEGEN_EMIT_PEEPHOLE_H
#define CODEGEN_EMIT_PEEPHOLE_H

#include "codegen/emit/code.h"

// An index of the rules by opcode, so that most instructions are passed with one look.
typedef struct {
    // Sets of rules, one bit for each.
    uint64_t ending_in[CODE_KINDS];
    uint64_t allowing_before_end[CODE_KINDS];
    uint8_t first_ending_in[CODE_KINDS];
} Peephole;

void peephole_prepare(Peephole *peephole);
void peephole_run(const Peephole *peephole, Code *code);

#endif
