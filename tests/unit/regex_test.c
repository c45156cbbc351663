// The regex engine: its syntax, its three kinds of match, and the bounds on its time and memory.
#include "tests/unit/fixture.h"

#include "regex/dfa.h"
#include "regex/pattern.h"

enum {
    NONE = -1
};

static void add(Regex *regex, const char *pattern, int32_t priority, RegexExtent extent)
{
    const RegexError error = regex_add(regex, pattern, (RegexRule){priority, extent});
    ck_assert_msg(error.message == NULL, "%s: %s", pattern, error.message);
}

static Regex *compiled(const char *pattern)
{
    Regex *regex = regex_create(&arena);
    add(regex, pattern, 0, REGEX_LONGEST);
    return regex;
}

static int length_of(RegexMatch match)
{
    return match.rule == REGEX_NO_RULE ? NONE : (int)match.length;
}

static RegexMatch longest(Regex *regex, const char *text)
{
    return regex_longest(regex, text, strlen(text));
}

static uint32_t random_below(uint32_t *seed, uint32_t bound)
{
    *seed = *seed * 1664525U + 1013904223U;
    return (*seed >> 16) % bound;
}

// Lengths are in bytes.
static const struct {
    const char *pattern;
    const char *text;
    int shortest;
    int longest;
} matches[] = {
    {"abc", "abcd", 3, 3},
    {"abc", "ab", NONE, NONE},
    {"b", "ab", NONE, NONE},
    {"", "a", 0, 0},
    {"a|ab|abc", "abcd", 1, 3},
    {"a|", "b", 0, 0},
    {"ab*", "abbbc", 1, 4},
    {"(ab)+", "ababa", 2, 4},
    {"(ab)+", "a", NONE, NONE},
    {"ab?c", "ac", 2, 2},
    {"(a*)*b", "aab", 3, 3},
    {"(a|b|)+c?", "abbac", 0, 5},
    {"a|abcd", "abcx", 1, 1},
    {".+", "a\n🥛", 1, 6},
    {".", "", NONE, NONE},
    {"..", "\xFF\x80", 2, 2},
    {"a*$", "aa", 2, 2},
    {"a*$", "aab", NONE, NONE},
    {"a$$", "a", 1, 1},
    {"a$b", "a", NONE, NONE},
    {"[a-cx]+", "cxad", 1, 3},
    {"[^a-c]+", "d\né?a", 1, 5},
    {"[-a-]+", "a-b", 1, 2},
    {"[\\]\\\\.]+", "]\\.a", 1, 3},
    {"[а-я]+", "молоко!", 2, 12},
    {"[?-é]+", "?@~\u00A0éê", 1, 7},
    {"[^\\w\\s]+", "+-× ", 1, 4},
    {"\\w+", "a_9中e\u0301-", 1, 9},
    {"\\p{L}+", "aÉ中9", 1, 6},
    {"\\d+", "09a", 1, 2},
    {"\\s+", " \t\r\n\u00A0x", 1, 6},
    {"\\n\\r\\t\\u{1F95B}\\*\\$", "\n\r\t🥛*$", 9, 9},
};

START_TEST(finds_the_shortest_and_the_longest_match)
{
    Regex *regex = compiled(matches[_i].pattern);
    const char *text = matches[_i].text;
    ck_assert_int_eq(length_of(longest(regex, text)), matches[_i].longest);
    // The second time it comes from the cache.
    ck_assert_int_eq(length_of(longest(regex, text)), matches[_i].longest);
    ck_assert_int_eq(length_of(regex_shortest(regex, text, strlen(text))), matches[_i].shortest);
}
END_TEST

static const struct {
    const char *pattern;
    const char *error;
} malformed[] = {
    {"a(b", "1: this '(' is never closed"},
    {"ab)", "2: this ')' closes nothing"},
    {"a[bc", "1: this '[' is never closed"},
    {"[a-", "0: this '[' is never closed"},
    {"[]", "0: the set is empty"},
    {"[^]", "0: the set is empty"},
    {"[az-a]", "2: the range runs backward"},
    {"*a", "0: there is nothing to repeat"},
    {"(a|+)", "3: there is nothing to repeat"},
    {"a\\", "1: the pattern ends in a backslash"},
    {"a\\q", "1: unknown escape"},
    {"\\é", "0: unknown escape"},
    {"\\u41", "0: '\\u' needs a code point in braces"},
    {"\\u{}", "0: '\\u' needs a code point in braces"},
    {"\\u{110000}", "0: '\\u' needs a code point in braces"},
};

START_TEST(a_malformed_pattern_is_an_error_and_adds_no_rule)
{
    Regex *regex = regex_create(&arena);
    const RegexError error = regex_add(regex, malformed[_i].pattern, (RegexRule){0});
    ck_assert_str_eq(arena_format(&arena, "%zu: %s", error.offset, error.message),
                     malformed[_i].error);
    ck_assert_int_eq(longest(regex, "ab").rule, REGEX_NO_RULE);
    add(regex, "a", 0, REGEX_LONGEST);
    ck_assert_int_eq(longest(regex, "ab").rule, 0);
}
END_TEST

START_TEST(nesting_has_a_limit)
{
    const char *deepest = arena_format(&arena, "%sa%s", repeated("(", REGEX_DEEPEST_NESTING),
                                       repeated(")*", REGEX_DEEPEST_NESTING));
    ck_assert_int_eq(length_of(longest(compiled(deepest), "aab")), 2);
    const RegexError error = regex_add(compiled("a"), repeated("(", 1000000), (RegexRule){0});
    ck_assert_str_eq(error.message, "the groups are nested too deeply");
    ck_assert_uint_eq(error.offset, REGEX_DEEPEST_NESTING);
}
END_TEST

START_TEST(length_wins_then_priority_then_order)
{
    Regex *regex = regex_create(&arena);
    add(regex, "[a-z]+", 0, REGEX_LONGEST);
    add(regex, "\\w+", 0, REGEX_LONGEST);
    ck_assert_ptr_null(regex_add_literal(regex, "if", (RegexRule){.priority = 1}).message);
    ck_assert_ptr_null(regex_add_literal(regex, "(*", (RegexRule){0}).message);
    ck_assert_int_eq(longest(regex, "if ").rule, 2);
    ck_assert_int_eq(longest(regex, "iffy ").rule, 0);
    ck_assert_int_eq(longest(regex, "if2 ").rule, 1);
    ck_assert_int_eq(longest(regex, "(* ").rule, 3);
}
END_TEST

START_TEST(a_shortest_rule_stops_while_the_others_go_on)
{
    Regex *regex = regex_create(&arena);
    add(regex, "<.*>", 0, REGEX_SHORTEST);
    add(regex, "<.*!", 0, REGEX_LONGEST);
    ck_assert_int_eq(length_of(longest(regex, "<a> <b>")), 3);
    ck_assert_int_eq(length_of(longest(regex, "<a>! <b>")), 4);
}
END_TEST

START_TEST(the_cache_follows_a_rule_that_is_added_later)
{
    Regex *regex = compiled("a");
    ck_assert_int_eq(length_of(longest(regex, "ab ")), 1);
    add(regex, "ab", 0, REGEX_LONGEST);
    ck_assert_int_eq(length_of(longest(regex, "ab ")), 2);
}
END_TEST

// A backtracking matcher would need 2^1000 steps.
START_TEST(optional_letters_stay_polynomial)
{
    const size_t count = 1000;
    const char *letters = repeated("a", count);
    Regex *regex = compiled(arena_format(&arena, "%s%s", repeated("a?", count), letters));
    ck_assert_int_eq(length_of(longest(regex, letters)), (int)count);
    ck_assert_int_eq(length_of(longest(regex, letters + 1)), NONE);
}
END_TEST

// "The fifteenth letter from the end is the first of these two" needs 2^15 states in a full DFA.
static const uint32_t alphabets[][2] = {{'a', 'b'}, {0xE9, 0xFC}};

START_TEST(a_full_cache_starts_again_and_stays_right)
{
    enum {
        DISTANCE = 15,
        LENGTH = 40000
    };
    const char *pattern =
        arena_format(&arena, ".*\\u{%X}%s", alphabets[_i][0], repeated(".", DISTANCE - 1));
    Nfa nfa = {.arena = &arena};
    ck_assert_ptr_null(pattern_compile(&nfa, pattern, (RegexRule){0}).message);
    Dfa *dfa = dfa_create(&arena, &nfa);
    DfaState state = dfa_start(dfa);
    uint32_t seed = 1;
    uint32_t history = 0; // a bit for each of the latest letters: whether it was the first
    uint32_t restarts = 0;
    uint32_t wrong = 0;
    for (uint32_t i = 0; i < LENGTH; i++) {
        const uint32_t letter = random_below(&seed, 2);
        const uint32_t states_before = dfa->sets.count;
        history = history << 1 | (letter == 0);
        state = dfa_next(dfa, state, alphabets[_i][letter]);
        restarts += dfa->sets.count < states_before;
        wrong += (dfa_rule(dfa, state) == 0) != (history >> (DISTANCE - 1) & 1);
    }
    ck_assert_uint_eq(wrong, 0);
    ck_assert_uint_gt(restarts, 0);
}
END_TEST

// ---- Random patterns against a model, which knows for each start in a short text a bit set of the
// places where a match can end.

enum {
    MODEL_LENGTH = 6
};

typedef struct {
    const char *pattern;
    uint32_t ends[MODEL_LENGTH + 1];
} Model;

static uint32_t ends_from_any(const Model *model, uint32_t starts)
{
    uint32_t ends = 0;
    for (uint32_t at = 0; at <= MODEL_LENGTH; at++) {
        ends |= (starts >> at & 1) ? model->ends[at] : 0;
    }
    return ends;
}

static Model random_leaf(uint32_t *seed, const char *text)
{
    static const char *const leaves[][2] = {{"a", "a"},     {"b", "b"},      {".", "abc"},
                                            {"[^a]", "bc"}, {"[a-b]", "ab"}, {"$", ""}};
    const char *const *leaf = leaves[random_below(seed, COUNT_OF(leaves))];
    Model model = {.pattern = leaf[0]};
    for (uint32_t at = 0; at < MODEL_LENGTH; at++) {
        model.ends[at] = strchr(leaf[1], text[at]) != NULL ? 1U << (at + 1) : 0;
    }
    model.ends[MODEL_LENGTH] = leaf[0][0] == '$' ? 1U << MODEL_LENGTH : 0;
    return model;
}

static Model random_model(uint32_t *seed, const char *text, uint32_t depth)
{
    if (depth == 0) {
        return random_leaf(seed, text);
    }
    const char joiner = "..|*+?"[random_below(seed, 6)];
    const Model left = random_model(seed, text, depth - 1);
    const Model right = random_model(seed, text, random_below(seed, depth));
    Model model = {.pattern = arena_format(&arena, "(%s)%c", left.pattern, joiner)};
    if (joiner == '.' || joiner == '|') {
        model.pattern =
            arena_format(&arena, "(%s%s%s)", left.pattern, joiner == '|' ? "|" : "", right.pattern);
    }
    for (uint32_t at = 0; at <= MODEL_LENGTH; at++) {
        uint32_t ends = joiner == '.' ? ends_from_any(&right, left.ends[at]) : left.ends[at];
        ends |= joiner == '|' ? right.ends[at] : 0;
        ends |= joiner == '*' || joiner == '?' ? 1U << at : 0;
        for (uint32_t round = 0; (joiner == '*' || joiner == '+') && round < MODEL_LENGTH;
             round++) {
            ends |= ends_from_any(&left, ends);
        }
        model.ends[at] = ends;
    }
    return model;
}

START_TEST(all_matches_agree_with_a_model)
{
    uint32_t seed = 2;
    for (int round = 0; round < 3000; round++) {
        char text[MODEL_LENGTH + 1] = {0};
        for (size_t at = 0; at < MODEL_LENGTH; at++) {
            text[at] = "aabc"[random_below(&seed, 4)];
        }
        const Model model = random_model(&seed, text, 1 + random_below(&seed, 5));
        Regex *regex = compiled(model.pattern);
        const RegexMatches all = regex_all(regex, text, MODEL_LENGTH, &arena);
        uint32_t ends = 0;
        int last = NONE;
        for (uint32_t i = 0; i < all.count; i++) {
            last = (int)all.items[i].length;
            ends |= 1U << last;
        }
        ck_assert_msg(ends == model.ends[0] && length_of(longest(regex, text)) == last, "%s on %s",
                      model.pattern, text);
        arena_release(&arena);
    }
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("regex");
    TCase *tests = fixture_add_group(suite, "regex");
    ADD_TABLE_TEST(tests, finds_the_shortest_and_the_longest_match, matches);
    ADD_TABLE_TEST(tests, a_malformed_pattern_is_an_error_and_adds_no_rule, malformed);
    tcase_add_test(tests, nesting_has_a_limit);
    tcase_add_test(tests, length_wins_then_priority_then_order);
    tcase_add_test(tests, a_shortest_rule_stops_while_the_others_go_on);
    tcase_add_test(tests, the_cache_follows_a_rule_that_is_added_later);
    tcase_add_test(tests, optional_letters_stay_polynomial);
    ADD_TABLE_TEST(tests, a_full_cache_starts_again_and_stays_right, alphabets);
    tcase_add_test(tests, all_matches_agree_with_a_model);
    return suite;
}
