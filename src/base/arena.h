// An arena hands out zeroed memory and takes it all back at once, so nothing else is ever freed.
#ifndef BASE_ARENA_H
#define BASE_ARENA_H

#include "base/attributes.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>

enum {
    ARENA_ALIGNMENT = 8,
    ARENA_LARGE_ALLOCATION = 16 * 1024,
};

// Under the address sanitizer a forbidden gap follows each allocation, or an overrun would go
// unseen.
#ifdef HAS_ADDRESS_SANITIZER
#include <sanitizer/asan_interface.h>
#define ARENA_GAP ARENA_ALIGNMENT
#define ARENA_FORBID ASAN_POISON_MEMORY_REGION
#define ARENA_ALLOW ASAN_UNPOISON_MEMORY_REGION
#else
#define ARENA_GAP 0
#define ARENA_FORBID(memory, size) ((void)0)
#define ARENA_ALLOW(memory, size) ((void)0)
#endif

typedef struct ArenaBlock ArenaBlock;

// A zeroed Arena is empty and ready for use.
typedef struct Arena {
    char *cursor;
    size_t room;
    size_t next_block_size;
    ArenaBlock *blocks;
    // Where to jump when the system has no memory left; without one the process aborts.
    jmp_buf *on_exhaustion;
    struct Arena *first_child;
    struct Arena *next_sibling;
} Arena;

void *arena_allocate_slowly(Arena *arena, size_t size);

// Never returns NULL.
static inline void *arena_allocate(Arena *arena, size_t size)
{
    const size_t taken = (size + ARENA_GAP + ARENA_ALIGNMENT - 1) & ~(size_t)(ARENA_ALIGNMENT - 1);
    if (size >= ARENA_LARGE_ALLOCATION || taken >= arena->room) {
        return arena_allocate_slowly(arena, size);
    }
    void *memory = arena->cursor;
    arena->cursor += taken;
    arena->room -= taken;
    ARENA_ALLOW(memory, size);
    return memory;
}

#define ARENA_NEW(arena, Type) ((Type *)arena_allocate((arena), sizeof(Type)))
#define ARENA_ARRAY(arena, Type, count) ((Type *)arena_allocate((arena), sizeof(Type) * (count)))

// Enlarges an allocation of `old_size` bytes from this same arena. It may move, and the added bytes
// are not zeroed.
void *arena_grow(Arena *arena, void *memory, size_t old_size, size_t new_size);

// An arena for short-lived data. It may be released early, and is released with its parent at the
// latest, so a jump to on_exhaustion leaks nothing.
Arena *arena_child(Arena *parent);

// Frees everything. The arena may be used again.
void arena_release(Arena *arena);

// These three return text with a closing NUL.
char *arena_copy_text(Arena *arena, const char *text, size_t length);
char *arena_format(Arena *arena, const char *format, ...) PRINTF_LIKE(2, 3);
char *arena_format_list(Arena *arena, const char *format, va_list arguments) PRINTF_LIKE(2, 0);

#endif
