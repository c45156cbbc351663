// Depth and captions are words like those of memory, so the same history restores them.
#include "ssm/debugger/recorder.h"

#include "ssm/machine/arithmetic.h"
#include "ssm/machine/stepper.h"

enum {
    // In one step, for a wild `annote` or a long fall of SP.
    MOST_CAPTIONS_CHANGED = 1000
};

static void change(Session *session, Word *cell, Word value)
{
    history_note_change(&session->history, cell);
    *cell = value;
}

static void set_caption(Session *session, Word address, Word caption)
{
    Word *cell = map_get(&session->captions, MAP_KEY(address, 1));
    if (cell == NULL && caption != 0 && machine_has_address(session->machine, address)) {
        cell = ARENA_NEW(session->arena, Word);
        map_put(session->arena, &session->captions, MAP_KEY(address, 1), cell);
    }
    if (cell != NULL) {
        change(session, cell, caption);
    }
}

const char *recorder_caption(const Session *session, Word address)
{
    const Word *cell = map_get(&session->captions, MAP_KEY(address, 1));
    return cell != NULL && *cell != 0
               ? session->info->assembly->annotations.items[*cell - 1].caption
               : NULL;
}

static void note_write(void *context, uint32_t address, uint32_t count)
{
    Session *session = context;
    for (uint32_t i = 0; i < count; i++) {
        history_note_change(&session->history, &session->machine->memory[address + i]);
    }
    // A push starts a new word, where a store into a variable does not.
    if (address + count - 1 == (uint32_t)session_register(session, REGISTER_SP) &&
        session->machine->previous_opcode != OP_STL &&
        session->machine->previous_opcode != OP_STS) {
        set_caption(session, (Word)(address + count - 1), 0);
    }
}

static void set_captions(Session *session, Word first, int64_t count, Word caption)
{
    for (Word i = 0; i < count && i < MOST_CAPTIONS_CHANGED; i++) {
        set_caption(session, word_add(first, i), caption);
    }
}

// Words lose their captions when they are popped.
static void update_captions(Session *session, Registers before)
{
    const Assembly *assembly = session->info->assembly;
    const uint32_t pc = (uint32_t)before.values[REGISTER_PC];
    const Word sp = session_register(session, REGISTER_SP);
    set_captions(session, word_add(sp, 1), (int64_t)before.values[REGISTER_SP] - sp, 0);
    for (uint32_t i = debug_info_first_annotation(session->info, pc);
         i < assembly->annotations.count && assembly->annotations.items[i].after == pc; i++) {
        const Annotation *annotation = &assembly->annotations.items[i];
        set_captions(session,
                     word_add(session_register(session, annotation->base), annotation->low),
                     (int64_t)annotation->high - annotation->low + 1, (Word)i + 1);
    }
}

void recorder_start(Session *session)
{
    history_forget_all(&session->history);
    session->call_depth = 0;
    session->captions = (Map){0};
    session->machine->write_hook = (WriteHook){session, note_write, UINT32_MAX};
}

void recorder_step(Session *session)
{
    Machine *machine = session->machine;
    if (history_redo(&session->history, machine)) {
        return;
    }
    history_begin_step(&session->history, machine);
    stepper_step(machine);
    if (machine->state != MACHINE_RUNNING) {
        return;
    }
    const Word opcode = machine->previous_opcode;
    if (opcode == OP_BSR || opcode == OP_JSR || opcode == OP_RET) {
        change(session, &session->call_depth,
               word_add(session->call_depth, opcode == OP_RET ? -1 : 1));
    }
    if (session->info->assembly->annotations.count > 0) {
        update_captions(session, machine->before);
    }
}
