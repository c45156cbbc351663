// From patterns to shapes, and from shapes to text.
#include "typer/shape.h"

enum {
    LONGEST_TEXT = 200
};

typedef struct {
    Arena *arena;
    size_t node_count;
} ShapeBuilder;

static Shape *new_shape(Arena *arena, ShapeKind kind, uint32_t tag, uint32_t part_count)
{
    Shape *shape = ARENA_NEW(arena, Shape);
    *shape = (Shape){kind, tag, part_count, ARENA_ARRAY(arena, const Shape *, part_count), NULL};
    return shape;
}

static Shape *add_shape(ShapeBuilder *builder, ShapeKind kind, uint32_t tag, uint32_t part_count)
{
    builder->node_count++;
    return new_shape(builder->arena, kind, tag, part_count);
}

static const Shape *cons(ShapeBuilder *builder, const Shape *head, const Shape *tail)
{
    Shape *shape = add_shape(builder, SHAPE_LIST, 1, 2);
    shape->parts[0] = head;
    shape->parts[1] = tail;
    return shape;
}

static const Shape *build_literal(ShapeBuilder *builder, const Expr *literal)
{
    switch (literal->kind) {
    case EXPR_STRING: {
        const Shape *list = add_shape(builder, SHAPE_LIST, 0, 0);
        for (uint32_t i = literal->string.length;
             i-- > 0 && builder->node_count <= SHAPE_MOST_NODES;) {
            list = cons(builder, add_shape(builder, SHAPE_CHAR, literal->string.code_points[i], 0),
                        list);
        }
        return list;
    }
    case EXPR_UNARY:
        return add_shape(builder, SHAPE_INT, 0 - literal->unary.operand->value, 0);
    case EXPR_BOOL:
        return add_shape(builder, SHAPE_BOOL, literal->value, 0);
    default:
        return add_shape(builder, literal->kind == EXPR_CHAR ? SHAPE_CHAR : SHAPE_INT,
                         literal->value, 0);
    }
}

static const Shape *build(ShapeBuilder *builder, const Pattern *pattern)
{
    uint32_t count = pattern->parts.count;
    if (pattern->kind == PATTERN_LITERAL) {
        return build_literal(builder, pattern->literal);
    }
    if (pattern->kind == PATTERN_LIST || pattern->kind == PATTERN_CONS) {
        const Shape *list = pattern->kind == PATTERN_LIST
                                ? add_shape(builder, SHAPE_LIST, 0, 0)
                                : build(builder, pattern->parts.items[--count]);
        while (count-- > 0) {
            list = cons(builder, build(builder, pattern->parts.items[count]), list);
        }
        return list;
    }
    Shape *shape =
        add_shape(builder, pattern->kind == PATTERN_TUPLE ? SHAPE_TUPLE : SHAPE_ANY, 0, count);
    if (pattern->kind == PATTERN_VARIABLE) {
        shape->symbol = pattern->variable->id.symbol;
    } else if (pattern->kind == PATTERN_VARIANT) {
        shape->kind = SHAPE_VARIANT;
        shape->symbol = pattern->variant.symbol;
        shape->tag = shape->symbol->index;
    }
    for (uint32_t i = 0; i < count; i++) {
        shape->parts[i] = build(builder, pattern->parts.items[i]);
    }
    return shape;
}

const Shape *shape_of(Arena *arena, const Pattern *pattern)
{
    ShapeBuilder builder = {arena, 0};
    const Shape *shape = build(&builder, pattern);
    return builder.node_count <= SHAPE_MOST_NODES ? shape : NULL;
}

uint32_t shape_constructor_count(const Shape *shape)
{
    switch (shape->kind) {
    case SHAPE_BOOL:
    case SHAPE_LIST:
        return 2;
    case SHAPE_TUPLE:
        return 1;
    case SHAPE_VARIANT:
        return shape->symbol->owner->enum_decl->variants.count;
    default:
        return 0;
    }
}

Shape *shape_sibling(Arena *arena, const Shape *sibling, uint32_t tag)
{
    if (sibling->kind != SHAPE_VARIANT) {
        const bool is_pair = sibling->kind == SHAPE_TUPLE || (sibling->kind == SHAPE_LIST && tag);
        return new_shape(arena, sibling->kind, tag, is_pair ? 2 : 0);
    }
    const Variant *variant = sibling->symbol->owner->enum_decl->variants.items[tag];
    Shape *shape = new_shape(arena, SHAPE_VARIANT, tag, variant->fields.count);
    shape->symbol = variant->id.symbol;
    return shape;
}

static bool is_cons(const Shape *shape)
{
    return shape != NULL && shape->kind == SHAPE_LIST && shape->tag == 1;
}

static bool ends_in_empty_list(const Shape *list)
{
    while (is_cons(list)) {
        list = list->parts[1];
    }
    return list != NULL && list->kind == SHAPE_LIST;
}

static void write_list(const Shape *list, Buffer *out)
{
    const bool is_whole = ends_in_empty_list(list);
    buffer_add(out, is_whole ? "[" : "");
    for (; is_cons(list) && out->length <= LONGEST_TEXT; list = list->parts[1]) {
        const Shape *head = list->parts[0];
        const bool needs_parentheses = !is_whole && is_cons(head) && !ends_in_empty_list(head);
        buffer_add(out, needs_parentheses ? "(" : "");
        shape_write(head, out);
        buffer_add(out, needs_parentheses ? ")" : "");
        buffer_add(out, !is_whole ? " : " : is_cons(list->parts[1]) ? ", " : "");
    }
    buffer_add(out, is_cons(list) ? "..." : "");
    buffer_add(out, is_whole ? "]" : "_");
}

static void write_character(uint32_t code_point, Buffer *out)
{
    Buffer character = {.arena = out->arena};
    buffer_add_code_point(&character, code_point);
    buffer_add(out, code_point == '\'' || code_point == '\\' ? "'\\" : "'");
    buffer_add_printable(out, character.bytes, character.length);
    buffer_add_byte(out, '\'');
}

void shape_write(const Shape *shape, Buffer *out)
{
    if (out->length > LONGEST_TEXT) {
        buffer_add(out, "...");
    } else if (shape == NULL || shape->kind == SHAPE_ANY) {
        buffer_add_byte(out, '_');
    } else if (shape->kind == SHAPE_INT) {
        buffer_add_integer(out, (int32_t)shape->tag);
    } else if (shape->kind == SHAPE_CHAR) {
        write_character(shape->tag, out);
    } else if (shape->kind == SHAPE_BOOL) {
        buffer_add(out, shape->tag ? "True" : "False");
    } else if (shape->kind == SHAPE_LIST) {
        write_list(shape, out);
    } else {
        buffer_add(out, shape->kind == SHAPE_VARIANT ? symbol_name(shape->symbol) : "");
        for (uint32_t i = 0; i < shape->part_count; i++) {
            buffer_add(out, i == 0 ? "(" : ", ");
            shape_write(shape->parts[i], out);
        }
        buffer_add(out, shape->part_count > 0 ? ")" : "");
    }
}
