// A word that changes once is likely to change again, so it is never decoded a second time. That
// keeps a loop which rewrites itself from being decoded on each turn.
#include "ssm/engine/code_map.h"

enum {
    CODE_UNUSED,
    CODE_DECODED,
    CODE_CHANGING,
};

CodeMap code_map_create(Arena *arena, const Word *words, uint32_t word_count)
{
    return (CodeMap){arena, words, word_count, .uses = ARENA_ARRAY(arena, uint8_t, word_count)};
}

// False if the word is not one that stays as it is.
static bool depend_on(CodeMap *map, uint32_t address)
{
    if (address >= map->word_count || map->uses[address] == CODE_CHANGING) {
        return false;
    }
    if (map->uses[address] == CODE_UNUSED) {
        map->uses[address] = CODE_DECODED;
        VECTOR_PUSH(map->arena, &map->decoded, address);
    }
    return true;
}

bool code_map_is_legal(CodeMap *map, uint32_t address)
{
    return address < map->word_count && instruction_info(map->words[address]) != NULL &&
           address + instruction_info(map->words[address])->words <= map->word_count &&
           depend_on(map, address);
}

Fetched code_map_fetch(CodeMap *map, uint32_t address)
{
    const Word *words = map->words + address;
    const InstructionInfo *info = instruction_info(words[0]);
    for (uint32_t i = 1; i < info->words; i++) {
        if (!depend_on(map, address + i)) {
            return (Fetched){0};
        }
    }
    const Fetched fetched = {info, info->words > 1 ? words[1] : 0, info->words > 2 ? words[2] : 0,
                             address + info->words};
    if (!code_map_is_legal(map, fetched.next) ||
        (info->operands[0] == 'd' &&
         !code_map_is_legal(map, fetched.next + (uint32_t)fetched.first))) {
        return (Fetched){0};
    }
    return fetched;
}

bool code_map_claim_for_data(CodeMap *map, uint32_t address)
{
    if (address >= map->word_count || map->uses[address] == CODE_DECODED) {
        return false;
    }
    map->uses[address] = CODE_CHANGING;
    return true;
}

void code_map_note_write(void *context, uint32_t address, uint32_t count)
{
    CodeMap *map = context;
    for (; count > 0 && address < map->word_count; count--, address++) {
        if (map->uses[address] == CODE_DECODED) {
            map->uses[address] = CODE_CHANGING;
            map->is_stale = true;
        }
    }
}

void code_map_forget(CodeMap *map)
{
    while (map->decoded.count > 0) {
        uint8_t *use = &map->uses[VECTOR_POP(&map->decoded)];
        *use = *use == CODE_DECODED ? CODE_UNUSED : *use;
    }
    map->is_stale = false;
}
