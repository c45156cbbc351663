// Reads instructions for the decoder, and remembers which words it has read, so that the engine
// notices when a program overwrites one of them.
#ifndef SSM_ENGINE_CODE_MAP_H
#define SSM_ENGINE_CODE_MAP_H

#include "base/vector.h"
#include "ssm/instruction.h"

#include <stdbool.h>

typedef struct {
    Arena *arena;
    const Word *words;
    uint32_t word_count;
    uint8_t *uses;            // for each word
    VECTOR(uint32_t) decoded; // the addresses that some block depends on
    bool is_stale;            // one of those has been overwritten
} CodeMap;

typedef struct {
    const InstructionInfo *info; // NULL if it cannot be decoded
    Word first;
    Word second;
    uint32_t next;
} Fetched;

CodeMap code_map_create(Arena *arena, const Word *words, uint32_t word_count);

// Whether an instruction starts at the address, and lies within the code.
bool code_map_is_legal(CodeMap *map, uint32_t address);

// The address is legal. The instruction can be decoded only if a legal one follows it on each path.
// So the stepper takes the last step before any illegal instruction, and knows what led there.
Fetched code_map_fetch(CodeMap *map, uint32_t address);

// Lets blocks write a word of the code unchecked, as some programs keep their globals there. False
// if a block depends on the word, or it is not in the code.
bool code_map_claim_for_data(CodeMap *map, uint32_t address);

// A WriteHook's function, whose context is the map.
void code_map_note_write(void *context, uint32_t address, uint32_t count);

// For when the blocks have been dropped.
void code_map_forget(CodeMap *map);

#endif
