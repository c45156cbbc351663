// The command line of the generated-program test, for long runs and for looking into a failure.
#include "base/file.h"
#include "tests/generator/trial.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    STATUS_USAGE = 2,
    FILE_LIMIT_MIB = 16,
};

static const char usage[] =
    "usage: seeds try FIRST LAST     put the programs of these seeds on trial\n"
    "       seeds try SEED FILE      the same for a file, with that seed's input and machine\n"
    "       seeds print SEED         write a seed's program\n";

static bool read_seed(const char *text, uint64_t *seed)
{
    char *end = NULL;
    *seed = strtoull(text, &end, 10);
    return end != text && *end == '\0';
}

static int print_seed(Arena *arena, uint64_t seed)
{
    fputs(trial_from_seed(arena, seed).text, stdout);
    return EXIT_SUCCESS;
}

static int try_seeds(Arena *arena, uint64_t first, uint64_t last)
{
    Census census = {0};
    uint64_t endings[ENDING_UNDEFINED + 1] = {0};
    uint64_t failures = 0;
    for (uint64_t seed = first; seed <= last; seed++) {
        const Trial trial = trial_from_seed(arena, seed);
        const Verdict verdict = trial_judge(arena, &trial, &census);
        if (verdict.complaint != NULL) {
            printf("seed %" PRIu64 ": %s\n", seed, verdict.complaint);
            fflush(stdout);
            failures++;
        } else {
            endings[verdict.expected.ending]++;
        }
        arena_release(arena);
    }
    printf("%" PRIu64 " failed; %" PRIu64 " agreed up to an exit and %" PRIu64
           " up to a run-time error; %" PRIu64 " took too long to be run\n",
           failures, endings[ENDING_EXIT], endings[ENDING_FAULT], endings[ENDING_TOO_LONG]);
    return failures == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}

static int try_file(Arena *arena, uint64_t seed, const char *path)
{
    Text text;
    const char *problem = file_read_text(arena, path, FILE_LIMIT_MIB, &text);
    if (problem != NULL) {
        fprintf(stderr, "seeds: cannot read '%s': %s\n", path, problem);
        return STATUS_USAGE;
    }
    Trial trial = trial_from_seed(arena, seed);
    trial.text = text.bytes;
    trial.path = path;
    const Verdict verdict = trial_judge(arena, &trial, &(Census){0});
    if (verdict.complaint != NULL) {
        puts(verdict.complaint);
        return EXIT_FAILURE;
    }
    puts(verdict.expected.ending == ENDING_TOO_LONG ? "it takes too long to be run" : "all agree");
    return EXIT_SUCCESS;
}

int main(int count, char **words)
{
    Arena arena = {0};
    int status = STATUS_USAGE;
    uint64_t first = 0;
    uint64_t last = 0;
    if (count == 3 && strcmp(words[1], "print") == 0 && read_seed(words[2], &first)) {
        status = print_seed(&arena, first);
    } else if (count == 4 && strcmp(words[1], "try") == 0 && read_seed(words[2], &first)) {
        status = read_seed(words[3], &last) ? try_seeds(&arena, first, last)
                                            : try_file(&arena, first, words[3]);
    } else {
        fputs(usage, stderr);
    }
    arena_release(&arena);
    return status;
}
