// The function that libFuzzer calls with each input.
#include "tests/fuzz/target.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chose the name
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Arena arena = {0};
    target_try(&arena, arena_copy_text(&arena, (const char *)data, size), size);
    arena_release(&arena);
    return 0;
}
