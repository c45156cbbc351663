// Each instance of a generic class has a layout of its own, since a member may be an object in one
// and a word in another.
#include "codegen/lower/layout.h"

static Layout *lay_out(Lowering *lowering, Concrete *class_type, uint32_t depth)
{
    if (class_type->layout != NULL) {
        return class_type->layout;
    }
    const Symbol *symbol = class_type->symbol;
    const Variables *members = &symbol->class_decl->members;
    const Environment environment = concrete_environment(class_type);
    Layout *layout = ARENA_NEW(lowering->arena, Layout);
    *layout = (Layout){.words = 1,
                       .member_count = members->count,
                       .members = ARENA_ARRAY(lowering->arena, MemberSlot, members->count),
                       .has_copier = symbol->details->copy != NULL,
                       .has_destructor = symbol->details->destruct != NULL};
    for (uint32_t i = 0; i < members->count; i++) {
        Concrete *type = concrete_of(lowering, members->items[i]->id.symbol->type, &environment);
        layout->members[i] = (MemberSlot){type, layout->words};
        if (type->kind != TYPE_CLASS || lowering->has_failed) {
            layout->words++;
            continue;
        }
        const Layout *inner = depth < TYPE_MOST_DEPTH ? lay_out(lowering, type, depth + 1) : NULL;
        if (inner == NULL || layout->words + inner->words > LAYOUT_MOST_WORDS) {
            lowering_fail(lowering,
                          "an object of class '%s' would take more than %d words, or nest more "
                          "than %d deep",
                          symbol_name(symbol), LAYOUT_MOST_WORDS, TYPE_MOST_DEPTH);
            continue;
        }
        layout->words += inner->words;
        layout->has_copier |= inner->has_copier;
        layout->has_destructor |= inner->has_destructor;
    }
    class_type->layout = layout;
    return layout;
}

Layout *layout_of(Lowering *lowering, Concrete *class_type)
{
    return lay_out(lowering, class_type, 0);
}

uint32_t layout_words(Lowering *lowering, Concrete *type)
{
    return type->kind == TYPE_CLASS ? layout_of(lowering, type)->words : 1;
}
