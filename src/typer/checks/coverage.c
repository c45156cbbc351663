// Maranget's usefulness algorithm ("Warnings for pattern matching", 2007). A row of patterns is
// useful below a matrix if some value fits the row and no row of the matrix. An arm can run if it
// is useful below the earlier arms, and a match is complete if a wildcard is useless below them
// all. The problem is NP-hard, so the work is bounded.
#include "typer/checks/coverage.h"

#include "typer/shape.h"

enum {
    MOST_STEPS = 200 * 1000 * 1000,
    STEPS_PER_ALLOCATION = 40,
    MOST_DEPTH = 2 * SHAPE_MOST_NODES,
    FIRST_EXAMPLE_CHARACTER = 'a',
};

// A row is a list, so that rows share their tails. NULL stands for a wildcard.
typedef struct Column {
    const Shape *shape;
    const struct Column *next;
    bool has_test; // here or further on
} Column;

typedef VECTOR(const Column *) Matrix;

typedef struct {
    Arena *arena;
    int64_t steps_left;
    const Column *witness; // after a "yes": a value that shows it
} Question;

static const Column *prepend(Question *question, const Shape *shape, const Column *next)
{
    question->steps_left -= STEPS_PER_ALLOCATION;
    Column *column = ARENA_NEW(question->arena, Column);
    column->shape = shape != NULL && shape->kind != SHAPE_ANY ? shape : NULL;
    column->next = next;
    column->has_test = column->shape != NULL || (next != NULL && next->has_test);
    return column;
}

// The row with its first column replaced by the parts of a constructor that it fits.
static const Column *expand(Question *question, const Column *row, const Shape *constructor)
{
    const Column *expanded = row->next;
    for (uint32_t i = constructor->part_count; i-- > 0;) {
        expanded = prepend(question, row->shape != NULL ? row->shape->parts[i] : NULL, expanded);
    }
    return expanded;
}

// The rows that fit a constructor, expanded. For NULL, those that start with a wildcard, without
// it.
static Matrix specialise(Question *question, const Matrix *matrix, const Shape *constructor)
{
    Matrix result = {0};
    question->steps_left -= matrix->count;
    for (uint32_t i = 0; i < matrix->count && question->steps_left > 0; i++) {
        const Column *row = matrix->items[i];
        if (row->shape == NULL || (constructor != NULL && row->shape->tag == constructor->tag)) {
            question->steps_left -= STEPS_PER_ALLOCATION / 2;
            VECTOR_PUSH(question->arena, &result,
                        constructor != NULL ? expand(question, row, constructor) : row->next);
        }
    }
    return result;
}

// A constructor of the first column's type that no row starts with. It is NULL if there is none,
// and `seen` is set to one that a row does start with, or NULL.
static const Shape *find_absent(Question *question, const Matrix *matrix, const Shape **seen)
{
    *seen = NULL;
    for (uint32_t i = 0; i < matrix->count && *seen == NULL; i++) {
        *seen = matrix->items[i]->shape;
    }
    if (*seen == NULL) {
        return NULL;
    }
    // Of any n + 1 tags, n rows leave one out.
    const uint32_t first = (*seen)->kind == SHAPE_CHAR ? FIRST_EXAMPLE_CHARACTER : 0;
    bool *is_present = ARENA_ARRAY(question->arena, bool, matrix->count + 1);
    question->steps_left -= 2 * (int64_t)matrix->count + STEPS_PER_ALLOCATION;
    for (uint32_t i = 0; i < matrix->count; i++) {
        const Shape *shape = matrix->items[i]->shape;
        if (shape != NULL && shape->tag - first < matrix->count) {
            is_present[shape->tag - first] = true;
        }
    }
    uint32_t absent = 0;
    while (is_present[absent]) {
        absent++;
    }
    const uint32_t count = shape_constructor_count(*seen);
    return count != 0 && absent >= count ? NULL
                                         : shape_sibling(question->arena, *seen, first + absent);
}

static bool is_useful(Question *question, const Matrix *matrix, const Column *row, uint32_t depth);

static bool is_useful_as(Question *question, const Matrix *matrix, const Column *row,
                         Shape *constructor, uint32_t depth)
{
    const Matrix fitting = specialise(question, matrix, constructor);
    if (!is_useful(question, &fitting, expand(question, row, constructor), depth + 1)) {
        return false;
    }
    for (uint32_t i = 0; i < constructor->part_count; i++) {
        constructor->parts[i] = question->witness->shape;
        question->witness = question->witness->next;
    }
    question->witness = prepend(question, constructor, question->witness);
    return true;
}

static bool has_row_that_fits_all(const Matrix *matrix)
{
    for (uint32_t i = 0; i < matrix->count; i++) {
        if (matrix->items[i] == NULL || !matrix->items[i]->has_test) {
            return true;
        }
    }
    return false;
}

// The answer is "no" once the steps have run out.
static bool is_useful(Question *question, const Matrix *matrix, const Column *row, uint32_t depth)
{
    question->steps_left = depth > MOST_DEPTH ? 0 : question->steps_left;
    if (question->steps_left <= 0 || has_row_that_fits_all(matrix)) {
        return false;
    }
    if (matrix->count == 0 || row == NULL) {
        question->witness = row;
        return true;
    }
    if (row->shape != NULL) {
        Shape *constructor = shape_sibling(question->arena, row->shape, row->shape->tag);
        return is_useful_as(question, matrix, row, constructor, depth);
    }
    const Shape *seen = NULL;
    const Shape *absent = find_absent(question, matrix, &seen);
    if (seen != NULL && absent == NULL) {
        for (uint32_t tag = 0; tag < shape_constructor_count(seen); tag++) {
            Shape *constructor = shape_sibling(question->arena, seen, tag);
            if (is_useful_as(question, matrix, row, constructor, depth)) {
                return true;
            }
        }
        return false;
    }
    const Matrix rest = specialise(question, matrix, NULL);
    if (!is_useful(question, &rest, row->next, depth + 1)) {
        return false;
    }
    question->witness = prepend(question, absent, question->witness);
    return true;
}

static void check_complete(Question *question, Diagnostics *diagnostics, const Stmt *match,
                           const Matrix *arms)
{
    const Span span = {match->span.start, match->match.subject->span.end + 1};
    if (is_useful(question, arms, prepend(question, NULL, NULL), 0)) {
        Buffer example = {.arena = question->arena};
        shape_write(question->witness->shape, &example);
        Diagnostic *error = diagnostic_error(diagnostics, span, "this match has no arm for %s",
                                             buffer_text(&example));
        diagnostic_note(error, NO_SPAN,
                        "add an arm for it, or end with '_ -> ...' for all the rest");
    } else if (question->steps_left <= 0) {
        Diagnostic *error =
            diagnostic_error(diagnostics, span, "this match is too complex to check");
        diagnostic_note(error, NO_SPAN, "end it with '_ -> ...', or split it into several");
    }
}

void coverage_check(Arena *scratch, Diagnostics *diagnostics, const Stmt *match)
{
    Question question = {.arena = scratch, .steps_left = MOST_STEPS};
    Matrix arms = {0};
    for (uint32_t i = 0; i < match->match.arms.count; i++) {
        const Pattern *pattern = match->match.arms.items[i].pattern;
        const Shape *shape = shape_of(scratch, pattern);
        if (shape == NULL) {
            diagnostic_error(diagnostics, pattern->span, "this pattern has more than %d parts",
                             SHAPE_MOST_NODES);
            break;
        }
        VECTOR_PUSH(scratch, &arms, prepend(&question, shape, NULL));
    }
    if (arms.count == match->match.arms.count) {
        check_complete(&question, diagnostics, match, &arms);
    }
    for (Matrix earlier = {arms.items, 1, 0}; earlier.count < arms.count; earlier.count++) {
        if (!is_useful(&question, &earlier, arms.items[earlier.count], 0) &&
            question.steps_left > 0) {
            diagnostic_warning(diagnostics, match->match.arms.items[earlier.count].pattern->span,
                               "this arm can never run: the arms above take all that it fits");
        }
    }
    arena_release(scratch);
}
