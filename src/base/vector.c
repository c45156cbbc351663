// Vectors double, so that a push takes constant time on average.
#include "base/vector.h"

void *vector_enlarge(Arena *arena, void *items, uint32_t *capacity, size_t wanted, size_t item_size)
{
    const size_t doubled = 2 * (size_t)*capacity;
    const size_t enlarged = wanted > doubled ? wanted : doubled;
    // A count that does not fit is asked for as a size that no system can grant.
    const size_t size = enlarged > UINT32_MAX ? (size_t)PTRDIFF_MAX / 2 : enlarged * item_size;
    items = arena_grow(arena, items, *capacity * item_size, size);
    *capacity = (uint32_t)enlarged;
    return items;
}
