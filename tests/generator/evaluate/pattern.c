// Tries one pattern on one value, from left to right.
#include "tests/generator/evaluate/evaluator.h"

static bool part_fits(Evaluator *evaluator, const Pattern *pattern, uint32_t index, Word address)
{
    return pattern_fits(evaluator, pattern->parts.items[index], memory_load(evaluator, address));
}

static bool list_fits(Evaluator *evaluator, const Pattern *pattern, Word list)
{
    const bool ends_in_rest = pattern->kind == PATTERN_CONS;
    for (uint32_t i = 0; i + ends_in_rest < pattern->parts.count; i++) {
        if (list == 0 || !part_fits(evaluator, pattern, i, list + LOWER_FIELD)) {
            return false;
        }
        list = memory_load(evaluator, list);
    }
    return ends_in_rest ? pattern_fits(evaluator, VECTOR_LAST(&pattern->parts), list) : list == 0;
}

static bool variant_fits(Evaluator *evaluator, const Pattern *pattern, Word value)
{
    bool fits = memory_load(evaluator, value) == (Word)pattern->variant.symbol->index;
    for (uint32_t i = 0; fits && i < pattern->parts.count; i++) {
        fits = part_fits(evaluator, pattern, i, value + 1 + (Word)i);
    }
    return fits;
}

bool pattern_fits(Evaluator *evaluator, const Pattern *pattern, Word value)
{
    evaluator_count(evaluator, FAMILY_PATTERN, pattern->kind);
    switch (pattern->kind) {
    case PATTERN_VARIABLE:
        local_define(evaluator, pattern->variable->id.symbol, value);
        return true;
    case PATTERN_LITERAL:
        return value_compare(evaluator, value, expression_value(evaluator, pattern->literal),
                             actual_type_of(evaluator, pattern->literal)) == 0;
    case PATTERN_LIST:
    case PATTERN_CONS:
        return list_fits(evaluator, pattern, value);
    case PATTERN_TUPLE:
        return part_fits(evaluator, pattern, 0, value) &&
               part_fits(evaluator, pattern, 1, value + LOWER_FIELD);
    case PATTERN_VARIANT:
        return variant_fits(evaluator, pattern, value);
    default:
        return true;
    }
}
