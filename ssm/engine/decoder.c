// Most instructions become one action. A pair becomes one where that saves a check.
#include "ssm/engine/decoder.h"

#include "ssm/machine/arithmetic.h"

enum {
    // A longer block, or a larger move of SP, is left to the stepper.
    MOST_WORDS_MOVED = 4096
};

typedef struct {
    Arena *arena;
    Machine *machine;
    const Context *context;
    CodeMap *map;
    Plan *plan;
    uint32_t next_pc;
    bool may_return; // although SP is lost
} Decoder;

// The instruction after the current one. `join` makes it part of the same action.
static Fetched peek(Decoder *decoder, Opcode one, Opcode other)
{
    const Fetched next = code_map_fetch(decoder->map, decoder->next_pc);
    const bool matches =
        next.info != NULL && (next.info->opcode == one || next.info->opcode == other);
    return matches ? next : (Fetched){0};
}

static void join(Decoder *decoder, Fetched next)
{
    decoder->plan->steps++;
    decoder->next_pc = next.next;
}

static void emit_constant(Decoder *decoder, Word value)
{
    Word *cell = ARENA_NEW(decoder->arena, Word);
    *cell = value;
    plan_cell(plan_action(decoder->plan, ACTION_FIXED, 0, 1), cell);
}

static bool may_store(const Decoder *decoder, Word address)
{
    return window_holds(&decoder->context->stores, address, 1) ||
           (window_holds(&decoder->context->loads, address, 1) &&
            code_map_claim_for_data(decoder->map, (uint32_t)address));
}

// The load skips the push of its address, which only it could read. So the block is kept to the
// side of the global on which SP is now.
static void emit_global_load(Decoder *decoder, Word address)
{
    StackNeeds *needs = &decoder->plan->needs;
    const int64_t meeting = (int64_t)address - 1 - decoder->plan->depth;
    if (decoder->machine->registers.values[REGISTER_SP] > meeting) {
        needs->lowest = meeting + 1 > needs->lowest ? (Word)(meeting + 1) : needs->lowest;
    } else {
        needs->highest = meeting - 1 < needs->highest ? (Word)(meeting - 1) : needs->highest;
    }
    plan_cell(plan_action(decoder->plan, ACTION_FIXED, 0, 1), decoder->machine->memory + address);
}

// Multiplies by a reciprocal, after Granlund and Montgomery. The divisor is at least 2.
static void emit_division_by(Decoder *decoder, Action action, Word divisor)
{
    int bits = WORD_BITS;
    while ((INT64_C(1) << (bits - (WORD_BITS - 1))) < divisor) {
        bits++;
    }
    plan_move_sp(decoder->plan, 1);
    plan_word(plan_action(decoder->plan, action, 2, 1), divisor);
    plan_wide(decoder->plan, (INT64_C(1) << bits) / divisor + 1);
    plan_offset(decoder->plan, bits);
}

// A constant that is an address or a divisor settles the next instruction's check in advance.
static void decode_constant(Decoder *decoder, Word value)
{
    const Fetched load = peek(decoder, OP_LDA, OP_LDH);
    const Fetched store = peek(decoder, OP_STA, OP_STA);
    const Fetched division = peek(decoder, OP_DIV, OP_MOD);
    if (load.info != NULL &&
        window_holds(&decoder->context->loads, word_add(value, load.first), 1)) {
        emit_global_load(decoder, word_add(value, load.first));
        join(decoder, load);
    } else if (store.info != NULL && may_store(decoder, word_add(value, store.first))) {
        plan_move_sp(decoder->plan, 1);
        plan_word(plan_action(decoder->plan, ACTION_SET_GLOBAL, 2, 0), value);
        plan_cell(decoder->plan, decoder->machine->memory + word_add(value, store.first));
        join(decoder, store);
    } else if (division.info != NULL && value > 1) {
        emit_division_by(decoder, division.info->opcode == OP_DIV ? ACTION_DIV_BY : ACTION_MOD_BY,
                         value);
        join(decoder, division);
    } else {
        emit_constant(decoder, value);
    }
}

static void add_branch_links(Decoder *decoder, Fetched branch, bool is_negated)
{
    const uint32_t target = branch.next + (uint32_t)branch.first;
    const bool jumps_if_so = (branch.info->opcode == OP_BRT) != is_negated;
    plan_link(decoder->plan, jumps_if_so ? target : branch.next);
    plan_link(decoder->plan, jumps_if_so ? branch.next : target);
}

// Before a branch it is `test`, or the opposite of that.
static void decode_comparison(Decoder *decoder, Action alone, Action test, bool is_negated)
{
    const Fetched branch = peek(decoder, OP_BRF, OP_BRT);
    if (branch.info == NULL) {
        plan_action(decoder->plan, alone, 2, 1);
        return;
    }
    plan_word(plan_action(decoder->plan, test, 2, 0), is_negated ? WORD_TRUE : WORD_FALSE);
    add_branch_links(decoder, branch, is_negated);
    join(decoder, branch);
}

// Here and below, false means that the instruction is of another group or is the stepper's.
static bool decode_operator(Decoder *decoder, Opcode opcode)
{
    static const struct {
        Action test;
        bool is_negated;
    } tests[] = {[OP_EQ] = {ACTION_IF_EQUAL, false},   [OP_NE] = {ACTION_IF_EQUAL, true},
                 [OP_LT] = {ACTION_IF_LESS, false},    [OP_GE] = {ACTION_IF_LESS, true},
                 [OP_GT] = {ACTION_IF_GREATER, false}, [OP_LE] = {ACTION_IF_GREATER, true}};
#define X(name, result) [OP_##name] = ACTION_##name,
    static const Action actions[] = {WORD_OPERATORS(X)};
#undef X
    if (opcode == OP_NEG || opcode == OP_NOT) {
        plan_action(decoder->plan, opcode == OP_NEG ? ACTION_NEG : ACTION_NOT, 1, 1);
    } else if (opcode == OP_DIV || opcode == OP_MOD) {
        plan_exit(plan_action(decoder->plan, opcode == OP_DIV ? ACTION_DIV : ACTION_MOD, 2, 1));
    } else if (opcode > OP_GE) {
        return false;
    } else if (opcode >= OP_EQ) {
        decode_comparison(decoder, actions[opcode], tests[opcode].test, tests[opcode].is_negated);
    } else {
        plan_action(decoder->plan, actions[opcode], 2, 1);
    }
    return true;
}

// The actions that move words between the stack and an address with one kind of base.
typedef struct {
    Action word;
    Action block;
    Register base; // REGISTER_COUNT if the address is popped
    bool is_store;
} Transfer;

static bool decode_transfer(Decoder *decoder, Transfer transfer, Word offset, Word count)
{
    if (count < 1 || count > MOST_WORDS_MOVED) {
        return false;
    }
    const bool is_indirect = transfer.base == REGISTER_COUNT;
    const int32_t pops = is_indirect + (transfer.is_store ? count : 0);
    const int32_t pushes = transfer.is_store ? 0 : count;
    const Word reach_below = transfer.base == REGISTER_MP ? ENGINE_REACH_BELOW : MOST_WORDS_MOVED;
    if (count == 1 && is_indirect) {
        const Context *context = decoder->context;
        const Window *window = transfer.is_store ? &context->stores : &context->loads;
        plan_action(decoder->plan, transfer.word, pops, pushes);
        plan_exit(plan_word(decoder->plan, word_subtract(offset, (Word)window->start)));
    } else if (count == 1 && offset >= -reach_below && offset <= ENGINE_REACH_ABOVE) {
        if (transfer.base == REGISTER_SP) {
            plan_need_below(decoder->plan, offset);
        }
        plan_offset(plan_action(decoder->plan, transfer.word, pops, pushes), offset);
    } else {
        plan_exit(plan_offset(
            plan_word(plan_action(decoder->plan, transfer.block, pops, pushes), offset), count));
    }
    return true;
}

static bool decode_allocation(Decoder *decoder, Word count)
{
    if (count < 1 || count > MOST_WORDS_MOVED) {
        return false;
    }
    if (count == 2) {
        plan_exit(plan_action(decoder->plan, ACTION_ALLOCATE_PAIR, count, 1));
    } else {
        plan_exit(plan_offset(plan_action(decoder->plan, ACTION_ALLOCATE, count, 1), count));
    }
    return true;
}

static bool decode_memory_access(Decoder *decoder, Fetched fetched)
{
    const Opcode opcode = fetched.info->opcode;
    const Word count = fetched.info->words > 2 ? fetched.second : 1;
    Word offset = fetched.first;
    Transfer transfer = {ACTION_LOAD, ACTION_LOAD_BLOCK, REGISTER_COUNT, false};
    switch (opcode) {
    case OP_LDL:
    case OP_LDML:
        transfer = (Transfer){ACTION_LOCAL, ACTION_LOCAL_BLOCK, REGISTER_MP, false};
        break;
    case OP_LDS:
    case OP_LDMS:
        transfer = (Transfer){ACTION_STACKED, ACTION_STACKED_BLOCK, REGISTER_SP, false};
        break;
    case OP_LDA:
    case OP_LDMA:
    case OP_LDH:
        break;
    case OP_LDMH:
        offset = word_subtract(1, word_add(offset, count));
        break;
    case OP_STL:
    case OP_STML:
        transfer = (Transfer){ACTION_SET_LOCAL, ACTION_SET_LOCAL_BLOCK, REGISTER_MP, true};
        break;
    case OP_STS:
    case OP_STMS:
        transfer = (Transfer){ACTION_SET_STACKED, ACTION_SET_STACKED_BLOCK, REGISTER_SP, true};
        break;
    case OP_STA:
    case OP_STMA:
        transfer = (Transfer){ACTION_STORE, ACTION_STORE_BLOCK, REGISTER_COUNT, true};
        break;
    case OP_STH:
    case OP_STMH:
        return decode_allocation(decoder, opcode == OP_STH ? 1 : fetched.first);
    default:
        return false;
    }
    return decode_transfer(decoder, transfer, offset, count);
}

// NULL for a register that the handlers keep elsewhere, or must check when it is written.
static Word *register_cell(const Decoder *decoder, Word number, bool is_written)
{
    const bool is_checked =
        number == REGISTER_HP && is_written && decoder->machine->layout.is_watched;
    return number < REGISTER_HP || number >= REGISTER_COUNT || is_checked
               ? NULL
               : &decoder->machine->registers.values[number];
}

static bool decode_register_load(Decoder *decoder, Word number)
{
    Word *cell = register_cell(decoder, number, false);
    if (cell != NULL) {
        plan_cell(plan_action(decoder->plan, ACTION_FIXED, 0, 1), cell);
    } else if (number == REGISTER_PC) {
        emit_constant(decoder, (Word)decoder->next_pc);
    } else if (number == REGISTER_SP || number == REGISTER_MP) {
        const Action action = number == REGISTER_SP ? ACTION_STACK_ADDRESS : ACTION_LOCAL_ADDRESS;
        plan_word(plan_action(decoder->plan, action, 0, 1), 0);
    } else {
        return false;
    }
    return true;
}

static bool decode_register_store(Decoder *decoder, Word number)
{
    static const Action checked[] = {[REGISTER_PC] = ACTION_RETURN,
                                     [REGISTER_SP] = ACTION_SET_SP,
                                     [REGISTER_MP] = ACTION_SET_MP,
                                     [REGISTER_HP] = ACTION_SET_HP};
    Word *cell = register_cell(decoder, number, true);
    if (cell != NULL) {
        plan_cell(plan_action(decoder->plan, ACTION_SET_REGISTER, 1, 0), cell);
    } else if ((uint32_t)number < COUNT_OF(checked)) {
        plan_exit(plan_action(decoder->plan, checked[number], 1, 0));
        decoder->plan->has_ended = number == REGISTER_PC;
        decoder->plan->has_lost_sp = number == REGISTER_SP;
    } else {
        return false;
    }
    return true;
}

static bool decode_register_move(Decoder *decoder, Word target, Word source)
{
    Word *to = register_cell(decoder, target, true);
    Word *from = register_cell(decoder, source, false);
    if (to != NULL && from != NULL) {
        plan_cell(plan_cell(plan_action(decoder->plan, ACTION_MOVE, 0, 0), to), from);
    } else if (target == REGISTER_MP && source == REGISTER_SP) {
        plan_need_below(plan_action(decoder->plan, ACTION_MP_FROM_SP, 0, 0), -ENGINE_REACH_BELOW);
    } else if (target == REGISTER_SP && source == REGISTER_MP) {
        plan_exit(plan_action(decoder->plan, ACTION_SP_FROM_MP, 0, 0));
        decoder->plan->has_lost_sp = true;
    } else {
        return false;
    }
    return true;
}

static bool decode_frame(Decoder *decoder, Opcode opcode, Word distance)
{
    if (distance < -MOST_WORDS_MOVED || distance > MOST_WORDS_MOVED) {
        return false;
    }
    if (opcode == OP_LINK) {
        plan_need_below(plan_action(decoder->plan, ACTION_LINK, 0, 1), -ENGINE_REACH_BELOW);
    } else {
        plan_action(decoder->plan, ACTION_ADJUST, 0, 0);
    }
    plan_move_sp(plan_offset(decoder->plan, distance), distance);
    return true;
}

static bool decode_other(Decoder *decoder, Fetched fetched)
{
    const Opcode opcode = fetched.info->opcode;
    switch (opcode) {
    case OP_LDC:
        decode_constant(decoder, fetched.first);
        return true;
    case OP_LDLA:
    case OP_LDSA:
        plan_action(decoder->plan, opcode == OP_LDLA ? ACTION_LOCAL_ADDRESS : ACTION_STACK_ADDRESS,
                    0, 1);
        plan_word(decoder->plan, fetched.first);
        return true;
    case OP_LDAA:
        plan_word(plan_action(decoder->plan, ACTION_OFFSET, 1, 1), fetched.first);
        return true;
    case OP_TRAP:
        if (fetched.first == TRAP_PRINT_CHARACTER) {
            plan_exit(plan_action(decoder->plan, ACTION_PRINT, 1, 0));
        }
        return fetched.first == TRAP_PRINT_CHARACTER;
    case OP_SWP:
        plan_action(decoder->plan, ACTION_SWAP, 2, 2);
        return true;
    case OP_LDR:
        return decode_register_load(decoder, fetched.first);
    case OP_STR:
        return decode_register_store(decoder, fetched.first);
    case OP_LDRR:
        return decode_register_move(decoder, fetched.first, fetched.second);
    case OP_LINK:
    case OP_AJS:
        return decode_frame(decoder, opcode, fetched.first);
    default:
        return false;
    }
}

static bool decode_control(Decoder *decoder, Fetched fetched)
{
    switch (fetched.info->opcode) {
    case OP_NOP:
        return true;
    case OP_BSR:
        emit_constant(decoder, (Word)fetched.next);
        decoder->next_pc += (uint32_t)fetched.first;
        return true;
    case OP_BRA:
        decoder->next_pc += (uint32_t)fetched.first;
        return true;
    case OP_BRF:
    case OP_BRT:
        plan_action(decoder->plan, ACTION_IF, 1, 0);
        add_branch_links(decoder, fetched, false);
        return true;
    case OP_JSR:
        plan_exit(plan_word(plan_action(decoder->plan, ACTION_CALL, 1, 1), (Word)fetched.next));
        decoder->plan->has_ended = true;
        return true;
    case OP_RET:
        return decode_register_store(decoder, REGISTER_PC);
    case OP_UNLINK:
        plan_exit(plan_action(decoder->plan, ACTION_UNLINK, 0, 0));
        // MP is far enough from the code for the `ret` that follows, but nothing else is known.
        decoder->plan->has_lost_sp = true;
        decoder->may_return = true;
        return true;
    default:
        return false;
    }
}

static void decode_instruction(Decoder *decoder)
{
    const Fetched fetched = code_map_fetch(decoder->map, decoder->plan->pc);
    decoder->next_pc = fetched.next;
    if (fetched.info != NULL &&
        (decode_operator(decoder, fetched.info->opcode) || decode_memory_access(decoder, fetched) ||
         decode_control(decoder, fetched) || decode_other(decoder, fetched))) {
        decoder->plan->steps++;
        decoder->plan->pc = decoder->next_pc;
    } else {
        plan_exit(plan_action(decoder->plan, ACTION_STEP, 0, 0));
        decoder->plan->has_ended = true;
    }
}

static bool can_extend(const Decoder *decoder)
{
    if (decoder->plan->has_lost_sp) {
        return decoder->may_return && decoder->machine->memory[decoder->plan->pc] == OP_RET;
    }
    return decoder->plan->steps < PLAN_MOST_STEPS;
}

void decoder_read(Arena *arena, Machine *machine, const Context *context, CodeMap *map, Plan *plan)
{
    Decoder decoder = {arena, machine, context, map, .plan = plan};
    plan_start(plan, (uint32_t)machine->registers.values[REGISTER_PC]);
    while (!plan->has_ended) {
        if (can_extend(&decoder)) {
            decode_instruction(&decoder);
        } else {
            plan_link(plan_action(plan, ACTION_JUMP, 0, 0), plan->pc);
        }
    }
}
