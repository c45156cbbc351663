// The twin of sorting.spl.
#include <stdio.h>
#include <stdlib.h>

enum {
    NUMBER_COUNT = 400000,
    PAIR_COUNT = 200000,
};

typedef struct {
    int key;
    int place;
} Pair;

static int next_random(int *seed)
{
    *seed = (*seed * 1103 + 12345) % 1000003;
    return *seed;
}

static int mix(int sum, int n)
{
    return (sum * 31 + n) % 1000003;
}

static int compare_numbers(const void *a, const void *b)
{
    return *(const int *)a - *(const int *)b;
}

static int compare_pairs(const void *a, const void *b)
{
    return ((const Pair *)a)->key - ((const Pair *)b)->key;
}

int main(void)
{
    static int numbers[NUMBER_COUNT];
    static Pair pairs[PAIR_COUNT];
    int seed = 42;

    for (int i = 0; i < NUMBER_COUNT; i++) {
        numbers[i] = next_random(&seed);
    }
    qsort(numbers, NUMBER_COUNT, sizeof *numbers, compare_numbers);
    int sum = 0;
    for (int i = 0; i < NUMBER_COUNT; i++) {
        sum = mix(sum, numbers[i]);
    }
    printf("%d\n", sum);

    for (int i = 0; i < PAIR_COUNT; i++) {
        pairs[i] = (Pair){next_random(&seed), i};
    }
    qsort(pairs, PAIR_COUNT, sizeof *pairs, compare_pairs);
    sum = 0;
    for (int i = 0; i < PAIR_COUNT; i++) {
        sum = mix(sum, pairs[i].key);
    }
    printf("%d\n", sum);
    return 0;
}
