// Making labels from names.
#include "codegen/emit/labels.h"

#include "base/utf8.h"
#include "ssm/instruction.h"

#include <inttypes.h>
#include <string.h>

static const char *const reserved_words[] = {
#define X(name, mnemonic, opcode, operands) mnemonic,
    SSM_INSTRUCTIONS(X)
#undef X
        "annote",
};

static bool is_capital(char byte)
{
    return byte >= 'A' && byte <= 'Z';
}

// Counts one more use of a stem, and returns the count.
static uint32_t count_use(Labels *labels, const char *stem)
{
    char lower[LABELS_MOST_CHARACTERS];
    size_t length = 0;
    for (; stem[length] != '\0'; length++) {
        lower[length] = (char)(is_capital(stem[length]) ? stem[length] - 'A' + 'a' : stem[length]);
    }
    const Name *name = name_intern(&labels->stems, lower, length);
    if (name->id == labels->uses.count) {
        VECTOR_PUSH(labels->stems.arena, &labels->uses, 0);
    }
    return ++labels->uses.items[name->id];
}

Labels labels_start(Arena *arena)
{
    Labels labels = {.stems = {.arena = arena}};
    for (size_t i = 0; i < COUNT_OF(reserved_words); i++) {
        count_use(&labels, reserved_words[i]);
    }
    for (int number = 0; number < REGISTER_COUNT; number++) {
        const char numbered[] = {'R', (char)('0' + number), '\0'};
        count_use(&labels, numbered);
        count_use(&labels, register_name((Register)number));
    }
    return labels;
}

// Labels keep to ASCII, because the Java machine reads a file in the encoding of its locale.
const char *labels_make(Labels *labels, const char *name)
{
    char stem[LABELS_MOST_CHARACTERS + 1] = "_";
    size_t length = 0;
    for (; *name != '\0' && length < LABELS_MOST_CHARACTERS; name++) {
        const char byte = *name;
        const bool is_letter = is_capital(byte) || (byte >= 'a' && byte <= 'z');
        if (is_letter || (byte >= '0' && byte <= '9' && length > 0)) {
            stem[length++] = byte;
        } else if (!utf8_is_continuation(byte)) {
            stem[length++] = '_';
        }
    }
    Arena *arena = labels->stems.arena;
    const uint32_t uses = count_use(labels, stem);
    return uses == 1 ? arena_copy_text(arena, stem, strlen(stem))
                     : arena_format(arena, "%s-%" PRIu32, stem, uses);
}
