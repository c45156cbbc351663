// Lays out the frame anew, because inlining adds locals and the other passes remove some and make
// others live longer.
//
// Nothing here tells how long the address of a local stays in use, so those in memory keep the
// arrangement that lowering gave them, without its gaps. The others follow, and share a word when
// their lifetimes do not overlap: this is linear scan, with time counted in mentions of locals.
#include "codegen/simplify/simplifier.h"

#define NONE UINT32_MAX

typedef struct {
    Ir *node;              // NULL at the end of a loop
    uint32_t first_ending; // of the locals whose lifetimes end here
} Moment;

typedef struct {
    uint32_t first; // NONE if it is never mentioned
    uint32_t last;
    uint32_t loop; // the outermost one that it must live through, or NONE
    uint32_t next_ending;
    uint32_t new_index;
} Lifetime;

typedef struct {
    uint32_t start;
    uint32_t end; // NONE until it is reached
    uint32_t outer;
} Loop;

typedef struct Frame {
    VECTOR(Moment) moments;
    VECTOR(Lifetime) lifetimes; // by local
    VECTOR(Loop) loops;
    VECTOR(uint32_t) new_offsets; // by the old offset of a word in memory
    VECTOR(uint32_t) free_offsets;
} Frame;

static void note_mention(Simplifier *simplifier, Ir *node, uint32_t loop)
{
    Frame *frame = simplifier->frame;
    Lifetime *lifetime = &frame->lifetimes.items[node->value];
    lifetime->last = frame->moments.count;
    if (lifetime->first == NONE) {
        lifetime->first = lifetime->last;
    }
    // A value from before a loop is needed again in its next round.
    const Loop *loops = frame->loops.items;
    if (lifetime->loop == NONE || loops[lifetime->loop].end != NONE) {
        for (; loop != NONE && loops[loop].start > lifetime->first; loop = loops[loop].outer) {
            lifetime->loop = loop;
        }
    }
    VECTOR_PUSH(simplifier->arena, &frame->moments, (Moment){node, NONE});
}

static void find_lifetimes(Simplifier *simplifier, Ir *node, uint32_t loop)
{
    Frame *frame = simplifier->frame;
    if (node->op == IR_WHILE) {
        VECTOR_PUSH(simplifier->arena, &frame->loops, (Loop){frame->moments.count, NONE, loop});
        loop = frame->loops.count - 1;
    }
    for (Ir *operand = node->first; operand != NULL; operand = operand->next) {
        if (operand->op != IR_CONSTANT) {
            find_lifetimes(simplifier, operand, loop);
        }
    }
    if (node->op == IR_LOCAL || node->op == IR_SET_LOCAL || node->op == IR_LOCAL_ADDRESS) {
        note_mention(simplifier, node, loop);
    } else if (node->op == IR_WHILE) {
        frame->loops.items[loop].end = frame->moments.count;
        VECTOR_PUSH(simplifier->arena, &frame->moments, (Moment){NULL, NONE});
    }
}

static void note_ending(Frame *frame, uint32_t local)
{
    Lifetime *lifetime = &frame->lifetimes.items[local];
    const uint32_t loop_end = lifetime->loop != NONE ? frame->loops.items[lifetime->loop].end : 0;
    Moment *moment = &frame->moments.items[loop_end > lifetime->last ? loop_end : lifetime->last];
    lifetime->next_ending = moment->first_ending;
    moment->first_ending = local;
}

static void mark_words(Simplifier *simplifier, const IrLocal *local)
{
    Frame *frame = simplifier->frame;
    while (frame->new_offsets.count <= local->offset + local->words) {
        VECTOR_PUSH(simplifier->arena, &frame->new_offsets, 0);
    }
    for (uint32_t word = 0; word < local->words; word++) {
        frame->new_offsets.items[local->offset + word] = 1;
    }
}

// Turns the marks into offsets, and returns how many words are marked.
static uint32_t close_gaps(Frame *frame)
{
    uint32_t words = 0;
    for (uint32_t i = 0; i < frame->new_offsets.count; i++) {
        const uint32_t mark = frame->new_offsets.items[i];
        frame->new_offsets.items[i] = words;
        words += mark;
    }
    return words;
}

static void place_local(Simplifier *simplifier, uint32_t index)
{
    Frame *frame = simplifier->frame;
    IrFunction *function = simplifier->function;
    Variable *variable = &simplifier->variables.items[index];
    if (variable->is_in_memory) {
        variable->local.offset = frame->new_offsets.items[variable->local.offset];
    } else if (frame->free_offsets.count > 0) {
        variable->local.offset = VECTOR_POP(&frame->free_offsets);
    } else {
        variable->local.offset = function->frame_words++;
    }
    frame->lifetimes.items[index].new_index = function->locals.count;
    VECTOR_PUSH(simplifier->program->arena, &function->locals, variable->local);
}

// The word that was freed last is taken first. So `y = x`, where x ends, costs no instruction.
static void place_locals(Simplifier *simplifier)
{
    Frame *frame = simplifier->frame;
    for (uint32_t now = 0; now < frame->moments.count; now++) {
        const Moment *moment = &frame->moments.items[now];
        Ir *node = moment->node;
        if (node != NULL && (uint32_t)node->value >= simplifier->function->parameter_count) {
            const Lifetime *lifetime = &frame->lifetimes.items[node->value];
            if (lifetime->first == now) {
                place_local(simplifier, (uint32_t)node->value);
            }
            node->value = (int32_t)lifetime->new_index;
        }
        for (uint32_t local = moment->first_ending; local != NONE;
             local = frame->lifetimes.items[local].next_ending) {
            VECTOR_PUSH(simplifier->arena, &frame->free_offsets,
                        simplifier->variables.items[local].local.offset);
        }
    }
}

void simplify_frame(Simplifier *simplifier)
{
    if (simplifier->frame == NULL) {
        simplifier->frame = ARENA_NEW(simplifier->arena, Frame);
    }
    Frame *frame = simplifier->frame;
    frame->moments.count = 0;
    frame->lifetimes.count = 0;
    frame->loops.count = 0;
    frame->new_offsets.count = 0;
    frame->free_offsets.count = 0;
    while (frame->lifetimes.count < simplifier->variables.count) {
        VECTOR_PUSH(simplifier->arena, &frame->lifetimes, (Lifetime){.first = NONE, .loop = NONE});
    }
    IrFunction *function = simplifier->function;
    find_lifetimes(simplifier, function->body, NONE);
    for (uint32_t i = function->parameter_count; i < simplifier->variables.count; i++) {
        const Variable *variable = &simplifier->variables.items[i];
        if (frame->lifetimes.items[i].first == NONE) {
            continue;
        }
        if (variable->is_in_memory) {
            mark_words(simplifier, &variable->local);
        } else {
            note_ending(frame, i);
        }
    }
    function->frame_words = close_gaps(frame);
    function->locals.count = function->parameter_count;
    place_locals(simplifier);
}
