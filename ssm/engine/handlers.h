// The handlers of threaded code, one for each action and one for each fusion.
#ifndef SSM_ENGINE_HANDLERS_H
#define SSM_ENGINE_HANDLERS_H

#include "ssm/engine/code.h"

enum {
    FUSION_MOST_ACTIONS = 8
};

typedef struct {
    uint8_t actions[FUSION_MOST_ACTIONS]; // padded with ACTION_NONE
    Handler *handler;
} Fusion;

const Fusion *handlers_table(size_t *count);

// Runs from the start of a block until a handler gives up. It takes SP, MP and the budget from the
// context, and leaves them there with the exit.
void handlers_run(const Slot *block, Context *context);

#endif
