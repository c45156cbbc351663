// The driver. It finds or decodes the block at PC, tells the handlers which memory they may touch
// unchecked, runs them for a slice, and calls the stepper wherever they gave up.
#include "ssm/engine/engine.h"

#include "ssm/engine/block.h"
#include "ssm/engine/decoder.h"
#include "ssm/engine/handlers.h"
#include "ssm/machine/layout.h"
#include "ssm/machine/stepper.h"

enum {
    // Blocks overlap, so a program could make far more of them than it has code.
    MOST_DECODED_STEPS = 8 * 1024 * 1024
};

typedef struct {
    Machine *machine;
    EngineOptions options;
    bool *was_met; // by address
    Context context;
    int64_t stack_end; // SP stays below it inside a block
    Map fusions;
    CodeMap code;
    Arena *block_arena;
    uint64_t decoded_steps;
    VECTOR(Slot *) admitted; // the blocks whose bounds may let SP in
    const Slot *stub;        // the one through which the handlers have just left, or NULL
} Engine;

static int64_t least(int64_t a, int64_t b)
{
    return a < b ? a : b;
}

static int64_t greatest(int64_t a, int64_t b)
{
    return a > b ? a : b;
}

static void forget_blocks(Engine *engine)
{
    for (uint32_t i = 0; i < engine->code.decoded.count; i++) {
        engine->context.blocks[engine->code.decoded.items[i]] = NULL;
    }
    code_map_forget(&engine->code);
    arena_release(engine->block_arena);
    engine->admitted.count = 0;
    engine->decoded_steps = 0;
    engine->stub = NULL;
}

static void shut(const Engine *engine, Slot *block)
{
    block[HEADER_LOWEST_SP].cell = engine->context.memory + 1;
    block[HEADER_HIGHEST_SP].cell = engine->context.memory;
}

// The ends of the stack and the heap are the program's choice, and may lie outside the memory.
static Window window(const Engine *engine, int64_t start, int64_t end)
{
    end = least(end, engine->machine->options.memory_words);
    Word *memory = engine->context.memory;
    return start < end ? (Window){memory + start, (uint32_t)start, (uint32_t)(end - start)}
                       : (Window){.words = memory};
}

// Only the stepper changes what these depend on, so they hold for as long as the handlers run.
static void update_windows(Engine *engine)
{
    const Machine *machine = engine->machine;
    Context *context = &engine->context;
    const int64_t size = machine->options.memory_words;
    const int64_t floor = greatest(machine->guard, machine->code_words);
    const Window loads = window(engine, machine->guard, size);
    if (engine->code.is_stale || engine->decoded_steps > MOST_DECODED_STEPS ||
        loads.count != context->loads.count) {
        forget_blocks(engine);
    }
    const LayoutRoom room = layout_room(machine);
    const int64_t stack_base = machine->layout.stack_base;
    int64_t stack_end = least(room.stack_end, size - ENGINE_REACH_ABOVE);
    if (engine->options.measures_stack) {
        stack_end = least(stack_end, stack_base + machine->deepest_stack);
    }
    while (stack_end < engine->stack_end && engine->admitted.count > 0) {
        shut(engine, VECTOR_POP(&engine->admitted));
    }
    engine->stack_end = stack_end;
    context->output = machine->failure.has_begun ? NULL : machine->options.output;
    context->loads = loads;
    context->stores = window(engine, floor, size);
    context->heap = window(engine, floor, room.heap_end);
    context->frames = window(engine, floor + ENGINE_REACH_BELOW, size - ENGINE_REACH_ABOVE);
    context->stack = window(engine, greatest(floor, stack_base - 1), stack_end);
}

// PC is in the code. NULL if no instruction starts there.
static Slot *block_at_pc(Engine *engine)
{
    const uint32_t pc = (uint32_t)engine->machine->registers.values[REGISTER_PC];
    Slot **block = &engine->context.blocks[pc];
    if (*block == NULL && code_map_is_legal(&engine->code, pc)) {
        if (engine->fusions.count == 0) {
            block_index_fusions(engine->machine->arena, &engine->fusions);
        }
        Plan plan;
        decoder_read(engine->block_arena, engine->machine, &engine->context, &engine->code, &plan);
        *block = block_build(engine->block_arena, &engine->fusions, &plan);
        shut(engine, *block);
        engine->decoded_steps += plan.steps;
    }
    return *block;
}

// Whether the registers suit the block. If so, its bounds are widened as far as is safe now.
static bool admit(Engine *engine, Slot *block)
{
    const Context *context = &engine->context;
    const Word *registers = engine->machine->registers.values;
    const StackNeeds needs = block_needs(block);
    const int64_t lowest = greatest((int64_t)context->stores.start - needs.fall, needs.lowest);
    const int64_t highest = least(engine->stack_end - 1 - needs.rise, needs.highest);
    if (registers[REGISTER_SP] < lowest || registers[REGISTER_SP] > highest ||
        !window_holds(&context->frames, registers[REGISTER_MP], 1)) {
        return false;
    }
    if (block[HEADER_LOWEST_SP].cell > block[HEADER_HIGHEST_SP].cell) {
        VECTOR_PUSH(engine->machine->arena, &engine->admitted, block);
    }
    block[HEADER_LOWEST_SP].cell = context->memory + lowest;
    block[HEADER_HIGHEST_SP].cell = context->memory + highest;
    return true;
}

// Returns whether the handlers stopped before a block, rather than at an instruction that they
// could not execute.
static bool run_slice(Engine *engine, const Slot *block, int64_t budget)
{
    Machine *machine = engine->machine;
    Context *context = &engine->context;
    Word *registers = machine->registers.values;
    context->sp = context->memory + registers[REGISTER_SP];
    context->mp = context->memory + registers[REGISTER_MP];
    context->budget = budget;
    context->heap_words = machine->heap_words;
    handlers_run(block, context);

    const Exit exit = context->exit->exit;
    const Slot *after_exit = context->exit - HEADER_EXIT;
    registers[REGISTER_PC] = (Word)exit.pc;
    registers[REGISTER_SP] = (Word)(context->sp - context->memory);
    registers[REGISTER_MP] = (Word)(context->mp - context->memory);
    machine->steps += (uint64_t)(budget - context->budget - exit.unspent_steps);
    machine->heap_words = context->heap_words;
    engine->stub = exit.unspent_steps == ENGINE_STUB_STEPS ? after_exit : NULL;
    return engine->stub != NULL || after_exit == context->blocks[exit.pc];
}

static void step(Engine *engine, uint32_t count)
{
    const uint64_t left = engine->options.step_limit - engine->machine->steps;
    stepper_run(engine->machine, engine->machine->steps + (count < left ? count : left));
}

// Stepping costs less than decoding, so code that runs only once is not decoded.
static bool is_worth_decoding(Engine *engine)
{
    const uint32_t pc = (uint32_t)engine->machine->registers.values[REGISTER_PC];
    if (pc >= engine->context.code_words) {
        return false;
    }
    const bool was_met = engine->was_met[pc];
    engine->was_met[pc] = true;
    return was_met || engine->options.is_eager;
}

static void advance(Engine *engine)
{
    update_windows(engine);
    Slot *block = block_at_pc(engine);
    if (block != NULL && engine->stub != NULL) {
        engine->stub->link->link = block;
    }
    engine->stub = NULL;
    const uint32_t steps = block != NULL ? block[HEADER_EXIT].exit.unspent_steps : 0;
    const uint64_t left = engine->options.step_limit - engine->machine->steps;
    if (steps == 0 || steps > left || !admit(engine, block)) {
        // Stepping to the end of the block spares decoding one from each of its instructions.
        step(engine, steps > 0 ? steps : 1);
    } else if (!run_slice(engine, block, left < ENGINE_SLICE ? (int64_t)left : ENGINE_SLICE)) {
        step(engine, 1);
    }
}

void engine_run(Machine *machine, EngineOptions options)
{
    Arena *arena = machine->arena;
    Engine engine = {
        .machine = machine,
        .options = options,
        .was_met = ARENA_ARRAY(arena, bool, machine->code_words),
        .context = {.memory = machine->memory,
                    .is_mid_line = &machine->is_mid_line,
                    .hp = &machine->registers.values[REGISTER_HP],
                    .blocks = ARENA_ARRAY(arena, Slot *, machine->code_words),
                    .code_words = machine->code_words},
        .code = code_map_create(arena, machine->memory, machine->code_words),
        .block_arena = arena_child(arena),
    };
    machine->write_hook = (WriteHook){&engine.code, code_map_note_write, machine->code_words};
    while (machine->state == MACHINE_RUNNING && machine->steps < options.step_limit) {
        if (is_worth_decoding(&engine)) {
            advance(&engine);
        } else {
            engine.stub = NULL;
            stepper_step(machine);
        }
    }
    machine->write_hook = (WriteHook){0};
    arena_release(engine.block_arena);
}
