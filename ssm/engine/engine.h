// The fast engine. It decodes each straight run of instructions once, into a block of threaded code
// whose steps and stack are accounted for on entry, and fuses common sequences into one handler.
// It leaves registers, memory and counts exactly as the stepper would, to which it hands every
// instruction that is rare or about to fail.
#ifndef SSM_ENGINE_ENGINE_H
#define SSM_ENGINE_ENGINE_H

#include "ssm/machine/machine.h"

typedef struct {
    uint64_t step_limit;
    bool measures_stack; // keeps `deepest_stack` up, by sending each new depth through the stepper
    bool is_eager;       // decodes even code that is met for the first time, as tests want
} EngineOptions;

// Like stepper_run. It uses the machine's write hook.
void engine_run(Machine *machine, EngineOptions options);

#endif
