// Allocation for the twins in C, which stop if it fails.
#ifndef BENCH_ALLOCATE_H
#define BENCH_ALLOCATE_H

#include <stdlib.h>

static inline void *allocate(size_t size)
{
    void *block = malloc(size);
    if (block == NULL) {
        abort();
    }
    return block;
}

#endif
