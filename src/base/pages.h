// Zeroed memory from the system, for arenas to cut up.
#ifndef BASE_PAGES_H
#define BASE_PAGES_H

#include <stddef.h>

// NULL if there is none left.
void *pages_allocate(size_t size);

// Both take the size that the memory has now. If resizing fails it returns NULL, and frees nothing.
void *pages_resize(void *memory, size_t size, size_t larger_size);
void pages_free(void *memory, size_t size);

#endif
