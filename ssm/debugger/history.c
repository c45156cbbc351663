// A record always holds the state on the far side of its step. Swapping it with the machine's is
// therefore both the undo and the redo.
#include "ssm/debugger/history.h"

typedef struct {
    Registers registers;
    Layout layout;
    MachineState state;
    uint32_t guard;
    int exit_status;
} Snapshot;

typedef struct HistoryStep {
    Snapshot snapshot;
    uint64_t first_change;
} HistoryStep;

typedef struct HistoryChange {
    Word *cell;
    Word value;
} HistoryChange;

History history_create(Arena *arena)
{
    return (History){.steps = ARENA_ARRAY(arena, HistoryStep, HISTORY_STEPS),
                     .changes = ARENA_ARRAY(arena, HistoryChange, HISTORY_CHANGES)};
}

void history_forget_all(History *history)
{
    *history = (History){.steps = history->steps, .changes = history->changes};
}

static HistoryStep *step_at(const History *history, uint64_t number)
{
    return &history->steps[number % HISTORY_STEPS];
}

static uint64_t first_change_of(const History *history, uint64_t number)
{
    return number == history->newest ? history->change_count
                                     : step_at(history, number)->first_change;
}

static Snapshot snapshot_of(const Machine *machine)
{
    return (Snapshot){machine->registers, machine->layout, machine->state, machine->guard,
                      machine->exit_status};
}

void history_begin_step(History *history, const Machine *machine)
{
    if (history->newest - history->oldest == HISTORY_STEPS) {
        history->oldest++;
    }
    *step_at(history, history->newest) = (HistoryStep){snapshot_of(machine), history->change_count};
    history->present = ++history->newest;
}

void history_note_change(History *history, Word *cell)
{
    HistoryChange *change = &history->changes[history->change_count++ % HISTORY_CHANGES];
    change->cell = cell;
    change->value = *cell;
    while (history->change_count - first_change_of(history, history->oldest) > HISTORY_CHANGES) {
        history->oldest++;
    }
}

// A step may change a word twice, so an undo takes the changes last first.
static void swap_step(History *history, Machine *machine, uint64_t number, bool is_undo)
{
    HistoryStep *step = step_at(history, number);
    const Snapshot other = step->snapshot;
    step->snapshot = snapshot_of(machine);
    machine->registers = other.registers;
    machine->layout = other.layout;
    machine->state = other.state;
    machine->guard = other.guard;
    machine->exit_status = other.exit_status;

    const uint64_t count = first_change_of(history, number + 1) - step->first_change;
    for (uint64_t i = 0; i < count; i++) {
        const uint64_t index = step->first_change + (is_undo ? count - 1 - i : i);
        HistoryChange *change = &history->changes[index % HISTORY_CHANGES];
        const Word value = change->value;
        change->value = *change->cell;
        *change->cell = value;
    }
}

bool history_undo(History *history, Machine *machine)
{
    if (history->present == history->oldest) {
        return false;
    }
    swap_step(history, machine, --history->present, true);
    machine->steps--;
    return true;
}

bool history_redo(History *history, Machine *machine)
{
    if (history->present == history->newest) {
        return false;
    }
    swap_step(history, machine, history->present++, false);
    machine->steps++;
    return true;
}

void history_forget_future(History *history)
{
    history->change_count = first_change_of(history, history->present);
    history->newest = history->present;
}
