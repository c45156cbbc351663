// A message looks like the compiler's, with the line of source under it if that can be read.
#include "ssm/inspect/report.h"

#include "base/diagnostic_render.h"
#include "ssm/inspect/backtrace.h"

#include <inttypes.h>
#include <unistd.h>

void report_write(const MachineOptions *options, const Buffer *text)
{
    (void)fflush(options->output);
    if (text->length > 0) {
        (void)fwrite(text->bytes, 1, text->length, options->errors);
    }
}

static void report(DebugInfo *info, const Machine *machine, Frame frame, const char *label,
                   const char *message)
{
    const Backtrace backtrace = backtrace_collect(info, machine, frame);
    Buffer place = {.arena = info->arena};
    if (backtrace.headline.file != NULL) {
        debug_place_describe(backtrace.headline, &place);
    } else {
        buffer_add_printable(&place, info->assembly->path, strlen(info->assembly->path));
    }
    const Span span = debug_info_span(info, backtrace.headline);
    const DiagnosticStyle style = {.sources = &info->sources,
                                   .program = buffer_text(&place),
                                   .colour = diagnostic_wants_colour(machine->options.errors)};
    Buffer text = {.arena = info->arena};
    if (machine->is_mid_line && isatty(fileno(machine->options.output)) &&
        isatty(fileno(machine->options.errors))) {
        buffer_add_byte(&text, '\n');
    }
    diagnostic_render_message(&style, span, label, message, &text);
    if (backtrace.count > 1 || (backtrace.count == 1 && backtrace.entries[0].function != NULL)) {
        backtrace_describe(&backtrace, &text);
    }
    report_write(&machine->options, &text);
}

// Where a frame happened to pass the end of memory says little, so an overflow is placed at the
// call. Likewise a wild jump is placed at the jump.
static Frame frame_at_fault(const DebugInfo *info, const Machine *machine)
{
    Registers registers = machine->registers;
    if (machine->fault.kind == FAULT_BAD_JUMP) {
        registers.values[REGISTER_PC] = machine->previous_address;
    }
    Frame frame = frame_innermost(info, registers);
    Frame caller = frame;
    if (machine->fault.kind == FAULT_STACK_OVERFLOW && frame_leave(info, machine, &caller) &&
        caller.function->name != NULL) {
        return caller;
    }
    if (machine->fault.kind == FAULT_BAD_JUMP && machine->previous_opcode == OP_RET) {
        // It has popped something other than a return address, so the stack tells no more.
        frame.sp = -1;
    }
    return frame;
}

void report_fault(DebugInfo *info, const Machine *machine)
{
    const Frame frame = frame_at_fault(info, machine);
    const char *meaning =
        machine->fault.kind == FAULT_BAD_ADDRESS ? debug_info_fault_meaning(info, frame.pc) : NULL;
    report(info, machine, frame, "run-time error",
           meaning != NULL ? meaning : machine->fault.message);
}

void report_step_limit(DebugInfo *info, const Machine *machine)
{
    report(info, machine, frame_innermost(info, machine->registers), "stopped",
           arena_format(info->arena, "the step limit of %" PRIu64 " instruction%s was reached",
                        machine->steps, PLURAL(machine->steps)));
}

void report_warning(DebugInfo *info, const Machine *machine, const char *message)
{
    report(info, machine, frame_innermost(info, machine->before), "warning", message);
}
