// An inlined call counts as a call, so stepping feels the same in optimised code.
#include "ssm/debugger/motion.h"

#include "ssm/debugger/recorder.h"
#include "ssm/debugger/trigger.h"
#include "ssm/debugger/view.h"
#include "ssm/inspect/report.h"

#include <errno.h>
#include <inttypes.h>

// Where the program is, in the terms of its source.
typedef struct {
    DebugPlace place;
    Word call_depth;
    uint32_t inline_depth;
    const DebugFunction *function;
    bool is_at_entry; // the function's frame is not there yet
    bool is_library;
} Spot;

static Spot spot_of(const Session *session)
{
    const Word pc = session_register(session, REGISTER_PC);
    const DebugPosition position = debug_info_position(session->info, pc);
    Spot spot = {.place = position.place,
                 .call_depth = session->call_depth,
                 .function = debug_info_function(session->info, pc)};
    for (const InlinedCall *call = position.inside; call != NULL; call = call->parent) {
        spot.inline_depth++;
    }
    if (spot.function != NULL) {
        spot.is_at_entry = session->info->is_compiled && spot.function->address == (uint32_t)pc;
        spot.is_library =
            position.inside != NULL ? position.inside->is_library : spot.function->is_library;
    }
    return spot;
}

// Positive if `spot` is inside a call made from `start`, and negative if it is in a caller.
static int64_t depth_from(const Spot *start, const Spot *spot)
{
    return spot->call_depth != start->call_depth
               ? (int64_t)spot->call_depth - start->call_depth
               : (int64_t)spot->inline_depth - start->inline_depth;
}

static bool is_on_same_line(const Spot *start, const Spot *spot)
{
    return depth_from(start, spot) == 0 && spot->place.file == start->place.file &&
           spot->place.line == start->place.line;
}

// Whether stepping by lines may stop there.
static bool is_stop(const Session *session, const Spot *spot)
{
    return session_is_users(session, spot->place) && !spot->is_library && !spot->is_at_entry;
}

static bool has_arrived(const Session *session, Motion motion, const Spot *start)
{
    if (motion.goal == GOAL_NONE ||
        (motion.passes_calls && session->call_depth > start->call_depth)) {
        return false;
    }
    if (motion.goal == GOAL_INSTRUCTION) {
        return true;
    }
    const Spot spot = spot_of(session);
    if (motion.goal == GOAL_CALLER) {
        return depth_from(start, &spot) < 0;
    }
    if (session->info->files.count == 0) {
        return true; // in assembly, each instruction is a line
    }
    return is_stop(session, &spot) && !is_on_same_line(start, &spot) &&
           !(motion.passes_calls && depth_from(start, &spot) > 0);
}

static bool refuse(Session *session, const char *reason)
{
    buffer_add_format(&session->reply, "%s\n", reason);
    return false;
}

static bool step_backward(Session *session)
{
    return history_undo(&session->history, session->machine) ||
           refuse(session, session->machine->steps == 0 ? "this is the start of the program"
                                                        : "the history goes back no further");
}

static bool step_forward(Session *session)
{
    Machine *machine = session->machine;
    if (machine->steps >= session->step_limit) {
        return refuse(session, "the step limit has been reached");
    }
    machine->options.input->error = 0;
    recorder_step(session);
    // Ctrl-C while the program waits for input must not look like the end of that input.
    if (machine->options.input->error == EINTR && history_undo(&session->history, machine)) {
        history_forget_future(&session->history);
    }
    return machine->state == MACHINE_RUNNING;
}

// Going backward, a line is met at its end. Returns whether there was a way back to go.
static bool back_to_line_start(Session *session, bool passes_calls)
{
    History *history = &session->history;
    const Spot end = spot_of(session);
    const uint64_t end_step = history->present;
    uint64_t first_step = end_step;
    while (history_undo(history, session->machine)) {
        const Spot spot = spot_of(session);
        if (is_on_same_line(&end, &spot) && !spot.is_at_entry) {
            first_step = history->present;
        } else if (depth_from(&end, &spot) <= 0 || (!passes_calls && is_stop(session, &spot))) {
            break;
        }
    }
    while (history->present < first_step) {
        history_redo(history, session->machine);
    }
    trigger_reset_watches(session);
    return first_step < end_step;
}

// False if something intervened.
static bool reach_goal(Session *session, Motion motion, const volatile sig_atomic_t *is_interrupted)
{
    const bool seeks_line_start =
        motion.is_backward && motion.goal == GOAL_LINE && session->info->files.count > 0;
    if (seeks_line_start && back_to_line_start(session, motion.passes_calls)) {
        return true;
    }
    const Spot start = spot_of(session);
    do {
        if (!(motion.is_backward ? step_backward(session) : step_forward(session)) ||
            trigger_has_fired(session)) {
            return false;
        }
        if (*is_interrupted) {
            return refuse(session, "\ninterrupted");
        }
    } while (!has_arrived(session, motion, &start));
    if (seeks_line_start) {
        back_to_line_start(session, motion.passes_calls);
    }
    return true;
}

void motion_perform(Session *session, Motion motion, uint32_t times,
                    const volatile sig_atomic_t *is_interrupted)
{
    Machine *machine = session->machine;
    if (machine->state != MACHINE_RUNNING && !motion.is_backward) {
        refuse(session, "the program has ended; 'back' steps backward, and 'run' starts it again");
        return;
    }
    const Spot start = spot_of(session);
    bool has_reached = true;
    for (uint32_t i = 0; i < times && has_reached; i++) {
        has_reached = reach_goal(session, motion, is_interrupted);
    }
    view_start_line(session);
    if (machine->state == MACHINE_HALTED) {
        buffer_add_format(&session->reply,
                          "the program halted with status %d, after %" PRIu64 " instruction%s\n",
                          machine->exit_status, machine->steps, PLURAL(machine->steps));
    } else if (machine->state == MACHINE_FAULTED) {
        report_fault(session->info, machine);
    } else {
        const Spot end = spot_of(session);
        view_stop(session,
                  !has_reached || end.function != start.function || depth_from(&start, &end) != 0,
                  motion.goal == GOAL_INSTRUCTION);
    }
}
