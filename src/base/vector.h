// A growable array of any type, in an arena. A zeroed vector is empty.
#ifndef BASE_VECTOR_H
#define BASE_VECTOR_H

#include "base/arena.h"

#include <stdint.h>

#define VECTOR(Type)                                                                               \
    struct {                                                                                       \
        Type *items; /* NOLINT(bugprone-macro-parentheses): a type cannot take them */             \
        uint32_t count;                                                                            \
        uint32_t capacity;                                                                         \
    }

// Returns the items, moved to where at least `wanted` of them fit.
void *vector_enlarge(Arena *arena, void *items, uint32_t *capacity, size_t wanted,
                     size_t item_size);

// These macros evaluate `vector` more than once.
#define VECTOR_RESERVE(arena, vector, wanted)                                                      \
    ((wanted) > (vector)->capacity                                                                 \
         ? (void)((vector)->items = vector_enlarge((arena), (vector)->items, &(vector)->capacity,  \
                                                   (wanted), sizeof *(vector)->items))             \
         : (void)0)

// Computing the item must not touch the vector.
#define VECTOR_PUSH(arena, vector, ...)                                                            \
    (VECTOR_RESERVE((arena), (vector), (size_t)(vector)->count + 1),                               \
     (vector)->items[(vector)->count] = (__VA_ARGS__), (void)(vector)->count++)

#define VECTOR_POP(vector) ((vector)->items[--(vector)->count])
#define VECTOR_LAST(vector) ((vector)->items[(vector)->count - 1])

#endif
