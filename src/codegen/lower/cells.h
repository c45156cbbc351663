// Everything that is collected is made of two-word cells, and a reference is the address of the
// high word. One size keeps the collector small enough for a machine of 5000 words.
//
//     list     low: head     high: tail
//     tuple    low: snd      high: fst
//     record   low: the rest of the record, or its last field     high: a field
//
// A closure is a record of its code address and what it captures. A variant with fields is a record
// of them, led by its index if its enum has several such. One without is the complement of its
// index, and so negative.
#ifndef CODEGEN_LOWER_CELLS_H
#define CODEGEN_LOWER_CELLS_H

#include "codegen/lower/body.h"

enum {
    CELL_LOW = -1,
    CELL_HIGH = 0,
};

// `op` is IR_NEW_CELL or IR_NEW_PAIR.
Ir *cell_new(Body *body, IrOp op, Ir *first, Ir *second);

// Takes the elements, which are evaluated in order, and then the rest of the list.
Ir *cells_list(Body *body, IrList elements, uint32_t count, Ir *rest);

// Takes the fields last first, which is how they are evaluated.
Ir *record_new(Body *body, IrList fields);

// Reads a record's fields in rising order.
typedef struct {
    uint32_t local; // points at the cell that it has come to
    uint32_t field_count;
    uint32_t first_field; // where the fields that the user wrote start
    uint32_t cell;
    IrFault fault; // for the first access, and FAULT_NONE once that is made
} RecordReader;

// Adds to `code` the steps towards a field, and returns the load of it.
Ir *record_read(Body *body, RecordReader *reader, uint32_t field, IrList *code);

typedef struct {
    uint32_t plain_count; // variants without fields
    uint32_t record_count;
} EnumForm;

EnumForm enum_form(Lowering *lowering, const Symbol *enum_symbol);
Ir *variant_new(Body *body, const Symbol *variant, IrList fields);
RecordReader variant_reader(const Body *body, const Symbol *variant, uint32_t local);

// The index of the variant that a local holds.
Ir *variant_index(Body *body, const Symbol *enum_symbol, uint32_t local);

#endif
