// A compiler touches most of its memory once, so on a large input the page faults cost as much as
// the work. A large request is therefore mapped so that the system can back it with huge pages.
#include "base/pages.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

enum {
    HUGE_PAGE = 2 * 1024 * 1024
};

static size_t in_whole_pages(size_t size)
{
    return (size + HUGE_PAGE - 1) / HUGE_PAGE * HUGE_PAGE;
}

// Maps one page too many, and gives back what lies around the aligned part.
static void *map_aligned(size_t size)
{
    char *mapped =
        mmap(NULL, size + HUGE_PAGE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (mapped == MAP_FAILED) {
        return NULL;
    }
    const size_t lead = in_whole_pages((uintptr_t)mapped) - (uintptr_t)mapped;
    if (lead > 0) {
        (void)munmap(mapped, lead);
    }
    (void)munmap(mapped + lead + size, HUGE_PAGE - lead);
#ifdef MADV_HUGEPAGE
    (void)madvise(mapped + lead, size, MADV_HUGEPAGE);
#endif
    return mapped + lead;
}

void *pages_allocate(size_t size)
{
    return size < HUGE_PAGE ? calloc(1, size) : map_aligned(in_whole_pages(size));
}

void *pages_resize(void *memory, size_t size, size_t larger_size)
{
    if (larger_size < HUGE_PAGE) {
        return realloc(memory, larger_size);
    }
    void *larger = pages_allocate(larger_size);
    if (larger != NULL) {
        memcpy(larger, memory, size);
        pages_free(memory, size);
    }
    return larger;
}

void pages_free(void *memory, size_t size)
{
    if (size < HUGE_PAGE) {
        free(memory);
    } else {
        (void)munmap(memory, in_whole_pages(size));
    }
}
