// Fuzzes the pattern parser and the matcher. Each line of the input is a pattern, and the last is
// the text. The three ways of matching must agree.
#include "tests/fuzz/target.h"

#include "regex/regex.h"

#include <string.h>

static bool same_match(RegexMatch left, RegexMatch right)
{
    return left.rule == right.rule && (left.rule == REGEX_NO_RULE || left.length == right.length);
}

static void check_matches(Arena *arena, Regex *regex, const char *text, size_t length)
{
    const RegexMatch none = {.rule = REGEX_NO_RULE};
    const RegexMatch longest = regex_longest(regex, text, length);
    const RegexMatches all = regex_all(regex, text, length, arena);
    target_require(same_match(longest, all.count > 0 ? VECTOR_LAST(&all) : none),
                   "the longest match is the last of all");
    target_require(
        same_match(regex_shortest(regex, text, length), all.count > 0 ? all.items[0] : none),
        "the shortest match is the first of all");
    target_require(longest.length <= length, "a match lies within the text");
}

void target_try(Arena *arena, const char *bytes, size_t length)
{
    Regex *regex = regex_create(arena);
    const char *end = bytes + length;
    for (const char *line_end; (line_end = strchr(bytes, '\n')) != NULL; bytes = line_end + 1) {
        const size_t size = (size_t)(line_end - bytes);
        const RegexRule rule = {(int32_t)(size % 3),
                                size % 4 == 0 ? REGEX_SHORTEST : REGEX_LONGEST};
        const RegexError error = regex_add(regex, arena_copy_text(arena, bytes, size), rule);
        target_require(error.offset <= size, "an error lies within the pattern");
    }
    check_matches(arena, regex, bytes, (size_t)(end - bytes));
}
