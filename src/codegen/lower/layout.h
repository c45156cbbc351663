// Where the members of an object lie. Word 0 points at the type frame, and the members follow it in
// order, each object among them in place.
#ifndef CODEGEN_LOWER_LAYOUT_H
#define CODEGEN_LOWER_LAYOUT_H

#include "codegen/lower/concrete.h"

enum {
    LAYOUT_MOST_WORDS = 1 << 20
};

typedef struct {
    Concrete *type;
    uint32_t offset;
} MemberSlot;

typedef struct Layout {
    uint32_t words;
    uint32_t member_count;
    MemberSlot *members;
    bool has_copier;     // copying takes more than copying the words
    bool has_destructor; // destroying does something
    uint32_t type_frame; // 1 + its index, once an object has been constructed
} Layout;

Layout *layout_of(Lowering *lowering, Concrete *class_type);

// The words that a value takes.
uint32_t layout_words(Lowering *lowering, Concrete *type);

#endif
