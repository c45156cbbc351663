// The rules are a table. Instructions move one by one from the input to the output, and when the
// end of the output matches a rule, its replacement goes back to the input. So whatever a rule
// makes possible is found in the same sweep.
#include "codegen/emit/peephole.h"

#include "codegen/emit/jumps.h"

enum {
    LONGEST_PATTERN = 3,
    LONGEST_REPLACEMENT = 2,
};

// An operand in a rule. In a pattern, A and B take any value, but the same one each time.
typedef enum {
    ANY,
    A,
    B,
    ZERO,
    MINUS_ONE,
    A_PLUS_B,
    MINUS_A
} Term;

typedef struct {
    uint8_t opcode; // 0 ends a list
    uint8_t term;
} Step;

// A replacement has fewer instructions than its pattern or is itself removed, so the pass ends. It
// takes its source position, its fault and its second operand from the pattern's last instruction.
typedef struct {
    Step pattern[LONGEST_PATTERN + 1];
    Step replacement[LONGEST_REPLACEMENT + 1];
} Rule;

// clang-format off
static const Rule rules[] = {
    // Adjusting the stack
    {{{OP_AJS, A}, {OP_AJS, B}},                    {{OP_AJS, A_PLUS_B}}},
    {{{OP_AJS, ZERO}},                              {{OP_NOP, ANY}}},
    {{{OP_NOP, ANY}},                               {{0}}},
    {{{OP_AJS, ANY}, {OP_UNLINK, ANY}},             {{OP_UNLINK, ANY}}},

    // Words that go nowhere
    {{{OP_LDC, ANY}, {OP_AJS, MINUS_ONE}},          {{0}}},
    {{{OP_LDL, ANY}, {OP_AJS, MINUS_ONE}},          {{0}}},
    {{{OP_LDR, ANY}, {OP_AJS, MINUS_ONE}},          {{0}}},
    {{{OP_LDL, A}, {OP_STL, A}},                    {{0}}},
    {{{OP_LDR, A}, {OP_STR, A}},                    {{0}}},

    // Adding a constant: `ldaa` does that in one step, and a load or a store does it for free
    {{{OP_LDC, A}, {OP_ADD, ANY}},                  {{OP_LDAA, A}}},
    {{{OP_LDC, A}, {OP_SUB, ANY}},                  {{OP_LDAA, MINUS_A}}},
    {{{OP_LDAA, ZERO}},                             {{0}}},
    {{{OP_LDAA, A}, {OP_LDAA, B}},                  {{OP_LDAA, A_PLUS_B}}},
    {{{OP_LDAA, A}, {OP_LDA, B}},                   {{OP_LDA, A_PLUS_B}}},
    {{{OP_LDAA, A}, {OP_STA, B}},                   {{OP_STA, A_PLUS_B}}},
    {{{OP_LDAA, A}, {OP_LDMA, B}},                  {{OP_LDMA, A_PLUS_B}}},
    {{{OP_LDAA, A}, {OP_STMA, B}},                  {{OP_STMA, A_PLUS_B}}},

    // Addresses in the frame
    {{{OP_LDLA, A}, {OP_LDAA, B}},                  {{OP_LDLA, A_PLUS_B}}},
    {{{OP_LDLA, A}, {OP_LDA, B}},                   {{OP_LDL, A_PLUS_B}}},
    {{{OP_LDLA, A}, {OP_STA, B}},                   {{OP_STL, A_PLUS_B}}},
    {{{OP_LDLA, A}, {OP_LDMA, B}},                  {{OP_LDML, A_PLUS_B}}},
    {{{OP_LDLA, A}, {OP_STMA, B}},                  {{OP_STML, A_PLUS_B}}},

    // A branch tests for zero by itself
    {{{OP_LDC, ZERO}, {OP_EQ, ANY}, {OP_BRT, A}},   {{OP_BRF, A}}},
    {{{OP_LDC, ZERO}, {OP_EQ, ANY}, {OP_BRF, A}},   {{OP_BRT, A}}},
    {{{OP_LDC, ZERO}, {OP_NE, ANY}, {OP_BRT, A}},   {{OP_BRT, A}}},
    {{{OP_LDC, ZERO}, {OP_NE, ANY}, {OP_BRF, A}},   {{OP_BRF, A}}},

    // Jumps to the next instruction, and over a jump
    {{{OP_BRA, A}, {CODE_LABEL, A}},                {{CODE_LABEL, A}}},
    {{{OP_BRF, A}, {OP_BRA, B}, {CODE_LABEL, A}},   {{OP_BRT, B}, {CODE_LABEL, A}}},
    {{{OP_BRT, A}, {OP_BRA, B}, {CODE_LABEL, A}},   {{OP_BRF, B}, {CODE_LABEL, A}}},
};
// clang-format on

_Static_assert(COUNT_OF(rules) <= 64, "a set of rules is a uint64_t");

// The operands that A and B stand for, indexed by those terms.
typedef struct {
    bool is_bound[B + 1];
    uint32_t values[B + 1];
} Bindings;

static uint32_t length_of(const Step *steps)
{
    uint32_t length = 0;
    while (steps[length].opcode != 0) {
        length++;
    }
    return length;
}

static int32_t value_of(Term term, const Bindings *bindings)
{
    switch (term) {
    case A:
    case B:
        return (int32_t)bindings->values[term];
    case MINUS_ONE:
        return -1;
    case A_PLUS_B:
        return (int32_t)(bindings->values[A] + bindings->values[B]);
    case MINUS_A:
        return (int32_t)(0 - bindings->values[A]);
    default:
        return 0;
    }
}

static bool matches(const Step *pattern, const Instruction *instruction, Bindings *bindings)
{
    for (const Step *step = pattern; step->opcode != 0; step++, instruction++) {
        if (instruction->opcode != step->opcode) {
            return false;
        }
        if ((step->term == A || step->term == B) && !bindings->is_bound[step->term]) {
            bindings->is_bound[step->term] = true;
            bindings->values[step->term] = (uint32_t)instruction->operand;
        } else if (step->term != ANY && instruction->operand != value_of(step->term, bindings)) {
            return false;
        }
    }
    return true;
}

// The output grows at the start of the list, over the input that has been read.
typedef struct {
    Instruction *list;
    uint32_t written;
    uint32_t read;
} Sweep;

static bool try_rule(Sweep *sweep, const Rule *rule)
{
    const uint32_t length = length_of(rule->pattern);
    Bindings bindings = {0};
    if (length > sweep->written ||
        !matches(rule->pattern, &sweep->list[sweep->written - length], &bindings)) {
        return false;
    }
    Instruction model = sweep->list[sweep->written - 1];
    sweep->written -= length;
    for (uint32_t i = length_of(rule->replacement); i-- > 0;) {
        model.opcode = rule->replacement[i].opcode;
        model.operand = value_of(rule->replacement[i].term, &bindings);
        sweep->list[--sweep->read] = model;
    }
    return true;
}

// Returns whether a rule changed the code next to a label, which may leave jumps to thread.
static bool apply_rules(const Peephole *peephole, Code *code)
{
    // The `link` at the start is in no rule, and gives every instruction one before it.
    Sweep sweep = {.list = code->instructions.items, .written = 1, .read = 1};
    bool touched_label = false;
    while (sweep.read < code->instructions.count) {
        const uint8_t before = sweep.list[sweep.written - 1].opcode;
        const uint8_t last = sweep.list[sweep.read].opcode;
        sweep.list[sweep.written++] = sweep.list[sweep.read++];
        uint64_t candidates = peephole->ending_in[last] & peephole->allowing_before_end[before];
        if (candidates == 0) {
            continue;
        }
        const uint8_t first = peephole->first_ending_in[last];
        candidates >>= first;
        for (const Rule *rule = &rules[first]; candidates != 0; rule++, candidates >>= 1) {
            if ((candidates & 1) != 0 && try_rule(&sweep, rule)) {
                const bool emptied = rule->replacement[0].opcode == 0;
                touched_label |= last == CODE_LABEL ||
                                 (emptied && sweep.list[sweep.written - 1].opcode == CODE_LABEL);
                break;
            }
        }
    }
    code->instructions.count = sweep.written;
    return touched_label;
}

void peephole_prepare(Peephole *peephole)
{
    *peephole = (Peephole){0};
    for (uint8_t i = COUNT_OF(rules); i-- > 0;) {
        const Step *pattern = rules[i].pattern;
        const uint32_t length = length_of(pattern);
        const uint64_t rule = UINT64_C(1) << i;
        peephole->ending_in[pattern[length - 1].opcode] |= rule;
        peephole->first_ending_in[pattern[length - 1].opcode] = i;
        for (size_t opcode = 0; opcode < CODE_KINDS; opcode++) {
            if (length == 1 || pattern[length - 2].opcode == opcode) {
                peephole->allowing_before_end[opcode] |= rule;
            }
        }
    }
}

void peephole_run(const Peephole *peephole, Code *code)
{
    do {
        jumps_thread(code);
    } while (apply_rules(peephole, code));
}
