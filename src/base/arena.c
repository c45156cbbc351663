// Small allocations are cut from shared blocks of growing size. A large one gets a block of its
// own, so that a long vector leaves no copies behind as it grows.
#include "base/arena.h"

#include "base/pages.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    FIRST_BLOCK_SIZE = 4 * 1024,
    LARGEST_BLOCK_SIZE = 4 * 1024 * 1024,
};

struct ArenaBlock {
    ArenaBlock *previous;
    ArenaBlock *next;
    size_t size; // with this header
};

static _Noreturn void give_up(const Arena *arena)
{
    if (arena->on_exhaustion != NULL) {
        longjmp(*arena->on_exhaustion, 1);
    }
    abort();
}

// Points the neighbours of a new or moved block at it.
static void *link_block(Arena *arena, ArenaBlock *block)
{
    if (block->previous != NULL) {
        block->previous->next = block;
    } else {
        arena->blocks = block;
    }
    if (block->next != NULL) {
        block->next->previous = block;
    }
    return block + 1;
}

static void *add_block(Arena *arena, size_t size)
{
    ArenaBlock *block = pages_allocate(sizeof(ArenaBlock) + size);
    if (block == NULL) {
        give_up(arena);
    }
    block->next = arena->blocks;
    block->size = sizeof(ArenaBlock) + size;
    return link_block(arena, block);
}

void *arena_allocate_slowly(Arena *arena, size_t size)
{
    if (size >= ARENA_LARGE_ALLOCATION) {
        return add_block(arena, size);
    }
    size_t block_size = arena->next_block_size ? arena->next_block_size : FIRST_BLOCK_SIZE;
    while (block_size <= sizeof(ArenaBlock) + size + ARENA_GAP + ARENA_ALIGNMENT) {
        block_size *= 2;
    }
    arena->cursor = add_block(arena, block_size - sizeof(ArenaBlock));
    arena->room = block_size - sizeof(ArenaBlock);
    arena->next_block_size = block_size < LARGEST_BLOCK_SIZE ? 2 * block_size : block_size;
    ARENA_FORBID(arena->cursor, arena->room);
    return arena_allocate(arena, size);
}

void *arena_grow(Arena *arena, void *memory, size_t old_size, size_t new_size)
{
    if (old_size >= ARENA_LARGE_ALLOCATION) {
        ArenaBlock *block = (ArenaBlock *)memory - 1;
        block = pages_resize(block, block->size, sizeof(ArenaBlock) + new_size);
        if (block == NULL) {
            give_up(arena);
        }
        block->size = sizeof(ArenaBlock) + new_size;
        return link_block(arena, block);
    }
    void *larger = arena_allocate(arena, new_size);
    if (old_size > 0) {
        memcpy(larger, memory, old_size);
    }
    return larger;
}

Arena *arena_child(Arena *parent)
{
    Arena *child = ARENA_NEW(parent, Arena);
    child->on_exhaustion = parent->on_exhaustion;
    child->next_sibling = parent->first_child;
    parent->first_child = child;
    return child;
}

void arena_release(Arena *arena)
{
    for (Arena *child = arena->first_child; child != NULL; child = child->next_sibling) {
        arena_release(child);
    }
    while (arena->blocks != NULL) {
        ArenaBlock *block = arena->blocks;
        arena->blocks = block->next;
        ARENA_ALLOW(block, block->size);
        pages_free(block, block->size);
    }
    *arena = (Arena){.on_exhaustion = arena->on_exhaustion, .next_sibling = arena->next_sibling};
}

char *arena_copy_text(Arena *arena, const char *text, size_t length)
{
    char *copy = arena_allocate(arena, length + 1);
    if (length > 0) {
        memcpy(copy, text, length);
    }
    return copy;
}

char *arena_format(Arena *arena, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *text = arena_format_list(arena, format, arguments);
    va_end(arguments);
    return text;
}

char *arena_format_list(Arena *arena, const char *format, va_list arguments)
{
    va_list copy;
    va_copy(copy, arguments);
    const int length = vsnprintf(NULL, 0, format, copy);
    va_end(copy);
    const size_t size = length < 0 ? 1 : (size_t)length + 1;
    char *text = arena_allocate(arena, size);
    (void)vsnprintf(text, size, format, arguments);
    return text;
}
