// The latest steps of a run, so that the debugger can undo and redo them. Redoing a step restores
// its effect without executing it, so nothing is printed or read twice.
#ifndef SSM_DEBUGGER_HISTORY_H
#define SSM_DEBUGGER_HISTORY_H

#include "ssm/machine/machine.h"

// When either is full, the oldest steps are forgotten. Together they take under 50 MB.
enum {
    HISTORY_STEPS = 1 << 18,
    HISTORY_CHANGES = 1 << 20,
};

typedef struct {
    struct HistoryStep *steps; // a ring, as is `changes`
    struct HistoryChange *changes;
    // These count from the start of the run: oldest <= present <= newest.
    uint64_t oldest;
    uint64_t present;
    uint64_t newest;
    uint64_t change_count;
} History;

History history_create(Arena *arena);

void history_forget_all(History *history);

// Called before a new step, and then before each word that it changes.
void history_begin_step(History *history, const Machine *machine);
void history_note_change(History *history, Word *cell);

// False if there is no such step.
bool history_undo(History *history, Machine *machine);
bool history_redo(History *history, Machine *machine);

// Drops the steps that were undone.
void history_forget_future(History *history);

#endif
