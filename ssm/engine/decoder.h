// Reads a straight run of instructions as a list of actions. The run follows `bra` and `bsr`, and
// ends at the first instruction whose successor, or whose effect on SP, is not known in advance.
#ifndef SSM_ENGINE_DECODER_H
#define SSM_ENGINE_DECODER_H

#include "base/vector.h"
#include "ssm/engine/code.h"
#include "ssm/machine/machine.h"

enum {
    RUN_MOST_STEPS = 64,
    RUN_MOST_ACTIONS = RUN_MOST_STEPS + 2,
    ACTION_MOST_OPERANDS = 3,
};

// What the engine knows of each word of the code.
typedef enum {
    CODE_UNUSED,
    CODE_DECODED,  // some block depends on it
    CODE_CHANGING, // it was overwritten after that, so it is left to the stepper for good
} CodeUse;

typedef struct {
    Arena *arena;             // holds the blocks
    uint8_t *uses;            // a CodeUse for each word
    VECTOR(uint32_t) decoded; // the addresses that are CODE_DECODED
} CodeMap;

typedef enum {
    OPERAND_PLAIN,
    OPERAND_EXIT, // counts the steps before it, until the length of the run is known
    OPERAND_LINK, // holds the address as a word
} OperandKind;

typedef struct {
    Action action;
    uint32_t count;
    OperandKind kinds[ACTION_MOST_OPERANDS];
    Slot operands[ACTION_MOST_OPERANDS];
} DecodedAction;

// What a run asks of SP at its start.
typedef struct {
    int32_t fall; // SP + fall must be free to write
    int32_t rise; // SP + rise must be inside the stack
    Word lowest;
    Word highest;
} StackNeeds;

typedef struct {
    uint32_t start;
    uint32_t steps;
    StackNeeds needs;
    uint32_t count;
    DecodedAction actions[RUN_MOST_ACTIONS];
} DecodedRun;

// Decodes from the machine's PC. False if that is not at an instruction of the code.
bool decoder_read(Machine *machine, const Context *context, CodeMap *map, DecodedRun *run);

#endif
