// A global is constant if it is one word, its address goes nowhere but into loads, and only the
// initialiser stores to it. The functions that are simplified after that store get the benefit.
#include "codegen/simplify/globals.h"

// NULL if the word is part of an object.
static GlobalUse *find(const Globals *globals, int32_t word)
{
    const IrGlobal *all = globals->program->globals.items;
    uint32_t low = 0;
    for (uint32_t high = globals->program->globals.count; low < high;) {
        const uint32_t middle = low + (high - low) / 2;
        if ((uint32_t)word < all[middle].index) {
            high = middle;
        } else if ((uint32_t)word >= all[middle].index + all[middle].words) {
            low = middle + 1;
        } else {
            return all[middle].words == 1 ? &globals->uses[middle] : NULL;
        }
    }
    return NULL;
}

void globals_survey(Globals *globals, uint32_t function, const Ir *parent, const Ir *address)
{
    GlobalUse *use = find(globals, address->value);
    if (use == NULL || parent->op == IR_LOAD) {
        return;
    }
    const bool initialises = parent->op == IR_STORE && address != parent->first &&
                             function == globals->program->initialiser;
    use->state = initialises && use->state == GLOBAL_ZERO ? GLOBAL_INITIALISED : GLOBAL_VARIES;
}

void globals_rewrite(Globals *globals, Ir *access, const Ir *address)
{
    GlobalUse *use = access->value == 0 ? find(globals, address->value) : NULL;
    if (use == NULL) {
        return;
    }
    if (access->op == IR_STORE) {
        const Ir *value = access->first;
        if (use->state == GLOBAL_INITIALISED &&
            (value->op == IR_CONSTANT || value->op == IR_FUNCTION_VALUE)) {
            *use = (GlobalUse){GLOBAL_KNOWN, value->op, value->value};
        }
    } else if (use->state == GLOBAL_ZERO || use->state == GLOBAL_KNOWN) {
        access->op = (uint8_t)use->op;
        access->value = use->value;
        access->first = NULL;
    }
}
