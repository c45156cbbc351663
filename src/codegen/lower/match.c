// A match becomes a backtracking automaton (Augustsson, 1985). Neighbouring arms that test the same
// part of the value share one switch on it, and an arm that fails falls through to the arms after
// them. Unlike in a decision tree no arm is ever repeated, so the code is linear in the patterns.
#include "codegen/lower/statement.h"

#include "codegen/lower/cells.h"
#include "codegen/lower/expression.h"
#include "codegen/lower/lifetime.h"
#include "codegen/lower/variables.h"
#include "typer/shape.h"

enum {
    // Switches inside each other, over all the matches around a place.
    MOST_DEPTH = SHAPE_MOST_NODES / 2
};

// A part of a pattern, and the local that holds the part of the value that it is about.
typedef struct Part {
    const Shape *shape;
    uint32_t local;
    struct Part *next;
} Part;

typedef struct Row {
    Part *tests; // what is left to check
    Part *bindings;
    const Shape *tested; // by the switch that it is in
    const Arm *arm;
    struct Row *next;
} Row;

// The rows of a switch that want one constructor.
typedef struct Case {
    Row *first;
    Row *last;
    struct Case *next;
} Case;

typedef struct {
    Case *first;
    Case *last;
    uint32_t count;
} Cases;

typedef struct {
    Body *body;
    Label end;
} Matcher;

// `must_fit` says that one of the rows is known to fit, so the last possibility needs no test.
static void lower_rows(Matcher *matcher, Row *rows, bool must_fit, IrList *code);

static void add_part(const Body *body, Row *row, const Shape *shape, uint32_t local)
{
    if (shape->kind != SHAPE_ANY || shape->symbol != NULL) {
        Part **list = shape->kind == SHAPE_ANY ? &row->bindings : &row->tests;
        Part *part = ARENA_NEW(body->arena, Part);
        *part = (Part){shape, local, *list};
        *list = part;
    }
}

// Removes the row's test of a local, if it has one.
static bool take_test(Row *row, uint32_t local)
{
    for (Part **link = &row->tests; *link != NULL; link = &(*link)->next) {
        if ((*link)->local == local) {
            row->tested = (*link)->shape;
            *link = (*link)->next;
            return true;
        }
    }
    return false;
}

// Only one arm ever runs, so its variables can simply be the locals that hold the parts.
static void lower_arm(Matcher *matcher, const Row *row, IrList *code)
{
    Body *body = matcher->body;
    for (const Part *binding = row->bindings; binding != NULL; binding = binding->next) {
        body->function->locals.items[binding->local].name = symbol_name(binding->shape->symbol);
        variable_adopt(body, binding->shape->symbol, binding->local, code);
    }
    ir_list_add(code, lower_scoped(body, row->arm->body));
    ir_list_add(code, make_exit(body, &matcher->end));
}

static bool is_wanted(const Case *group, uint32_t field)
{
    for (const Row *row = group->first; row != NULL; row = row->next) {
        const Shape *part = row->tested->parts[field];
        if (part->kind != SHAPE_ANY || part->symbol != NULL) {
            return true;
        }
    }
    return false;
}

// Loads the fields that some row looks at. `fault` is for a value that may yet be zero.
static void load_fields(Body *body, const Case *group, uint32_t local, IrFault fault, IrList *code)
{
    const Shape *shape = group->first->tested;
    RecordReader reader = shape->kind == SHAPE_VARIANT
                              ? variant_reader(body, shape->symbol, local)
                              : (RecordReader){.local = local, .field_count = 2};
    reader.fault = fault;
    uint32_t *locals = ARENA_ARRAY(body->arena, uint32_t, shape->part_count);
    for (uint32_t i = 0; i < shape->part_count; i++) {
        if (is_wanted(group, i)) {
            // A list cell is a record of its tail and its head.
            Ir *field = record_read(body, &reader, shape->kind == SHAPE_LIST ? 1 - i : i, code);
            locals[i] = body_save(body, code, field);
        }
    }
    if (reader.fault != FAULT_NONE) {
        ir_list_add(code, make_probe(body, local, reader.fault));
    }
    for (Row *row = group->first; row != NULL; row = row->next) {
        for (uint32_t i = shape->part_count; i-- > 0;) {
            add_part(body, row, row->tested->parts[i], locals[i]);
        }
    }
}

// `key` holds the value itself, or the index of a variant with fields.
static Ir *test_for(const Body *body, const Shape *shape, uint32_t key)
{
    const bool is_plain_variant = shape->kind == SHAPE_VARIANT && shape->part_count == 0;
    const bool is_flag = shape->kind == SHAPE_LIST || shape->kind == SHAPE_BOOL;
    const uint32_t constant = is_flag ? 0 : is_plain_variant ? ~shape->tag : shape->tag;
    return make_binary(body, is_flag && shape->tag != 0 ? IR_NOT_EQUAL : IR_EQUAL,
                       make_get(body, key), make_constant(body, (int32_t)constant));
}

typedef struct {
    uint32_t local;
    uint32_t key;
    uint32_t possible; // how many cases there could be; 0 for very many
    IrFault fault;
    bool must_fit;
} Switch;

static void lower_cases(Matcher *matcher, const Cases *cases, Switch on, IrList *code)
{
    Body *body = matcher->body;
    const uint32_t frame_top = body->frame_top;
    Label done = {0};
    IrList steps = {0};
    for (const Case *group = cases->first; group != NULL; group = group->next) {
        const bool is_last = group->next == NULL;
        const bool is_certain = is_last && (on.must_fit || cases->count == on.possible);
        Ir *test = is_certain ? NULL : test_for(body, group->first->tested, on.key);
        IrList branch = {0};
        load_fields(body, group, on.local, on.fault, is_certain ? &steps : &branch);
        lower_rows(matcher, group->first, on.must_fit, is_certain ? &steps : &branch);
        if (!is_last && branch.last->op != IR_EXIT) {
            ir_list_add(&branch, make_exit(body, &done));
        }
        if (!is_certain) {
            ir_list_add(&steps, make_if(body, test, make_sequence(body, branch), NULL));
        }
        body->frame_top = frame_top;
    }
    ir_list_add(code, make_block(body, done, steps));
}

// Variants without fields are negative. The zero of a variable without a value goes the way of the
// records, where the first load faults.
static void lower_variants(Matcher *matcher, EnumForm form, const Cases cases[2], Switch on,
                           IrList *code)
{
    Body *body = matcher->body;

    IrList records = {0};
    Switch on_record = {on.local, on.local, form.record_count, FAULT_ENUM, on.must_fit};
    if (cases[1].count == 0) {
        ir_list_add(&records, make_probe(body, on.local, FAULT_ENUM));
    } else if (form.record_count > 1) {
        on_record.key = body_save(body, &records,
                                  make_load(body, make_get(body, on.local), CELL_HIGH, FAULT_ENUM));
        on_record.fault = FAULT_NONE;
    }
    lower_cases(matcher, &cases[1], on_record, &records);
    if (form.plain_count == 0) {
        ir_list_add(code, make_sequence(body, records));
        return;
    }
    IrList plain = {0};
    on.possible = form.plain_count;
    lower_cases(matcher, &cases[0], on, &plain);
    Ir *is_plain = make_binary(body, IR_LESS, make_get(body, on.local), make_constant(body, 0));
    ir_list_add(code,
                make_if(body, is_plain, make_sequence(body, plain), make_sequence(body, records)));
}

// Sorts the leading rows that test `local` into cases: [1] for variants with fields, [0] for all
// else. Returns the rows after them.
static Row *sort_into_cases(const Body *body, Row *rows, uint32_t local, Cases cases[2])
{
    Map by_tag = {0};
    while (rows != NULL && take_test(rows, local)) {
        Row *row = rows;
        rows = row->next;
        row->next = NULL;
        Case *group = map_get(&by_tag, MAP_KEY(row->tested->tag, 0));
        if (group == NULL) {
            Cases *list = &cases[row->tested->kind == SHAPE_VARIANT && row->tested->part_count > 0];
            group = ARENA_NEW(body->arena, Case);
            *(list->count++ > 0 ? &list->last->next : &list->first) = group;
            list->last = group;
            map_put(body->arena, &by_tag, MAP_KEY(row->tested->tag, 0), group);
        }
        *(group->last != NULL ? &group->last->next : &group->first) = row;
        group->last = row;
    }
    return rows;
}

static void lower_rows(Matcher *matcher, Row *rows, bool must_fit, IrList *code)
{
    Body *body = matcher->body;
    if (++body->match_depth > MOST_DEPTH) {
        lowering_fail(body->lowering, "the patterns here nest more than %d deep", MOST_DEPTH);
        ir_list_add(code, make_exit(body, &matcher->end));
        rows = NULL;
    }
    while (rows != NULL && rows->tests != NULL) {
        const Part first = *rows->tests;
        Cases cases[2] = {{0}};
        rows = sort_into_cases(body, rows, first.local, cases);
        const Switch on = {first.local, first.local, shape_constructor_count(first.shape),
                           first.shape->kind == SHAPE_TUPLE ? FAULT_TUPLE : FAULT_NONE,
                           must_fit && rows == NULL};
        const uint32_t frame_top = body->frame_top;
        if (first.shape->kind == SHAPE_VARIANT) {
            lower_variants(matcher, enum_form(body->lowering, first.shape->symbol->owner), cases,
                           on, code);
        } else {
            lower_cases(matcher, &cases[0], on, code);
        }
        body->frame_top = frame_top;
    }
    if (rows != NULL) {
        lower_arm(matcher, rows, code);
    }
    body->match_depth--;
}

Ir *lower_match(Body *body, const Stmt *stmt)
{
    const uint32_t subject = body_local(body, NULL, 1);
    IrList code = {0};
    Ir *setting = make_set(body, subject, lower_value(body, stmt->match.subject));
    ir_list_add(&code, lifetime_end_temporaries(body, setting));
    Row *rows = ARENA_ARRAY(body->arena, Row, stmt->match.arms.count);
    for (uint32_t i = 0; i < stmt->match.arms.count; i++) {
        rows[i].arm = &stmt->match.arms.items[i];
        rows[i].next = i + 1 < stmt->match.arms.count ? &rows[i + 1] : NULL;
        add_part(body, &rows[i], shape_of(body->arena, rows[i].arm->pattern), subject);
    }
    Matcher matcher = {.body = body};
    lower_rows(&matcher, rows, true, &code);
    return make_block(body, matcher.end, code);
}
