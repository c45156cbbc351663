// The forms of expression. The functions that templates call are in helpers.c.
#include "tests/generator/generate/generator.h"

enum {
    LONGEST_CHAIN = 24
};

static Code read_place(Generator *generator, const Shape *shape, uint32_t depth)
{
    return place_choose(generator, shape, PLACE_READ, depth).code;
}

// A member of any object, which is often a temporary one.
static Code read_member(Generator *generator, const Shape *shape, uint32_t depth)
{
    const Shape *owner = choose_shape_of_kind(generator, SHAPE_CLASS, 0);
    for (uint32_t i = owner != NULL ? owner->data->members.count : 0; i-- > 0;) {
        const DataType *data = owner->data;
        if (shape_equal(shape, shape_inside(generator->arena, owner, data->members.items[i]))) {
            const Code object = expression_make(generator, owner, depth);
            return code_format(generator, PRECEDENCE_POSTFIX, "%s.%s",
                               code_operand(generator, object, PRECEDENCE_POSTFIX),
                               data->member_names[i]);
        }
    }
    return NO_CODE;
}

// Casting an object gives its word 0, of which only being zero or not is defined.
static Code test_object(Generator *generator, const Shape *shape, uint32_t depth)
{
    const Shape *owner = choose_shape_of_kind(generator, SHAPE_CLASS, 0);
    if (owner == NULL) {
        return NO_CODE;
    }
    const Code object = expression_make(generator, owner, depth);
    return code_format(generator, PRECEDENCE_PREFIX, "(%s) %s", shape->text,
                       code_operand(generator, object, PRECEDENCE_PREFIX));
}

// Long enough that a compiler will not treat it as it does a short one.
static Code long_chain(Generator *generator, const Shape *shape, uint32_t depth)
{
    (void)depth;
    const bool is_list = shape->kind == SHAPE_LIST;
    const Shape *element = is_list ? shape->parts.items[0] : shape;
    if (element->parts.count > 0 || !body_affords(generator, LONGEST_CHAIN)) {
        return NO_CODE;
    }
    const char *link = is_list ? ":" : "-";
    Buffer text = {.arena = generator->arena};
    for (uint32_t left = random_below(&generator->random, LONGEST_CHAIN); left > 0; left--) {
        const Code operand = expression_make(generator, element, left % 8 == 0);
        buffer_add_format(&text, "%s %s ", code_operand(generator, operand, PRECEDENCE_PREFIX),
                          link);
    }
    const Code last = expression_make(generator, shape, 0);
    return code_format(generator, PRECEDENCE_NONE, "%s%s", buffer_text(&text),
                       code_operand(generator, last, PRECEDENCE_PREFIX));
}

// A name that fits a function of one parameter.
static Code built_in_value(Generator *generator, const Shape *shape, uint32_t depth)
{
    (void)depth;
    if (shape->parts.count != 2) {
        return NO_CODE;
    }
    const Shape *parameter = shape->parts.items[0];
    const Shape *result = shape->parts.items[1];
    const char *name = NULL;
    if (result->kind == SHAPE_VOID && shape_has(parameter, TRAIT_PRINT)) {
        name = random_chance(&generator->random, 50) ? "print" : "println";
    } else if (shape_equal(parameter, result)) {
        name = shape_has(parameter, TRAIT_PRINT) ? "say" : "same";
    } else if (parameter->kind == SHAPE_LIST && result->kind == SHAPE_INT) {
        name = "length";
    } else if (parameter->kind == SHAPE_LIST && result->kind == SHAPE_BOOL) {
        name = "isEmpty";
    }
    return (Code){name, PRECEDENCE_POSTFIX};
}

// clang-format off
#define GENERIC(weight, text, level) {weight, text, PRECEDENCE_##level, .kind = SHAPE_ANY}
#define INTEGER(weight, text, level) {weight, text, PRECEDENCE_##level, .kind = SHAPE_INT}
#define BOOLEAN(weight, text, level) {weight, text, PRECEDENCE_##level, .kind = SHAPE_BOOL}
#define POSTFIX(weight, text, ...) {weight, text, PRECEDENCE_POSTFIX, __VA_ARGS__}
#define CALLING(weight, text) \
    POSTFIX(weight, text, .traits = TRAIT_PORTABLE, .other = TRAIT_PORTABLE, \
            .needs = MAY_CALL_VALUES)
#define COMPARISON(text, level, trait, permission) \
    {6, text, PRECEDENCE_##level, .kind = SHAPE_BOOL, .other = (trait), .needs = (permission)}

static const Form forms[] = {
    {30, .make = read_place},
    {24, .make = literal_make},
    {40, .make = invoke_function},
    {14, .make = invoke_method},
    {20, .make = invoke_value},
    {30, .make = invoke_itself},
    {6, .make = read_member},
    {40, .make = invoke_later, .kind = SHAPE_FUNCTION},
    {20, .make = built_in_value, .kind = SHAPE_FUNCTION},
    {1, .make = long_chain, .kind = SHAPE_INT},
    {2, .make = long_chain, .kind = SHAPE_LIST},
    {3, .make = test_object, .kind = SHAPE_BOOL},

    // Of any shape. `say` and `replace` show the order of evaluation.
    POSTFIX(10, "say($T)", .traits = TRAIT_PRINT),
    GENERIC(8, "replace(&@T, $T)", POSTFIX),
    GENERIC(2, "same($T)", POSTFIX),
    GENERIC(3, "pick($Bool, $T, $T)", POSTFIX),
    GENERIC(2, "keepFirst($T, $U)", POSTFIX),
    GENERIC(6, "afterGarbage($T)", POSTFIX),
    GENERIC(1, "ping(3, $T)", POSTFIX),
    GENERIC(1, "Holder($T).held", POSTFIX),
    GENERIC(1, "Holder($T).take()", POSTFIX),
    GENERIC(1, "*new #T", PREFIX),
    GENERIC(1, "*&@T", PREFIX),
    POSTFIX(2, "#(T, U).fst", .traits = TRAIT_WORD, .other = TRAIT_WORD),
    POSTFIX(2, "#(U, T).snd", .traits = TRAIT_WORD, .other = TRAIT_WORD),
    POSTFIX(4, "headOr($[T], $T)", .traits = TRAIT_WORD),
    POSTFIX(1, "(#T : #[T]).hd", .traits = TRAIT_WORD),
    POSTFIX(1, "#[T].hd", .traits = TRAIT_WORD, .needs = MAY_FAULT),
    CALLING(3, "#(U -> T)($U)"),
    CALLING(2, "apply($(U -> T), $U)"),
    CALLING(1, "compose($(U -> T), $(Int -> U))($Int)"),
    POSTFIX(1, "delay($T)()", .traits = TRAIT_WORD),

    INTEGER(22, "#Int + #Int", SUM),
    INTEGER(16, "#Int - #Int", SUM),
    INTEGER(12, "#Int * #Int", PRODUCT),
    INTEGER(4, "#Int / (#Int | 1)", PRODUCT),
    INTEGER(4, "#Int % (#Int | 2)", PRODUCT),
    INTEGER(2, "#Int / 4", PRODUCT),
    INTEGER(2, "#Int % 8", PRODUCT),
    INTEGER(1, "#Int / -1", PRODUCT),
    INTEGER(1, "#Int % -1", PRODUCT),
    {2, "#Int / #Int", PRECEDENCE_PRODUCT, .kind = SHAPE_INT, .needs = MAY_FAULT},
    {1, "0 * (#Int % #Int)", PRECEDENCE_PRODUCT, .kind = SHAPE_INT, .needs = MAY_FAULT},
    INTEGER(4, "#Int << #Int", SHIFT),
    INTEGER(4, "#Int >> #Int", SHIFT),
    INTEGER(5, "#Int & #Int", AND),
    INTEGER(5, "#Int | #Int", OR),
    INTEGER(5, "-#Int", PREFIX),
    INTEGER(3, "~#Int", PREFIX),
    INTEGER(3, "(Int) #Bool", PREFIX),
    INTEGER(3, "(Int) #Char", PREFIX),
    INTEGER(1, "*(Int*) #(Int, Bool)", PREFIX),
    INTEGER(1, "((Int*) #(Char, Int))[-1]", POSTFIX),
    INTEGER(1, "((Int*) (#Int : []))[-1]", POSTFIX),
    INTEGER(6, "bump(&@Int)", POSTFIX),
    INTEGER(4, "clamp($Int, $Int)", POSTFIX),
    POSTFIX(6, "length($[U])", .kind = SHAPE_INT, .other = TRAIT_WORD),
    POSTFIX(1, "nesting(2, $U)", .kind = SHAPE_INT, .other = TRAIT_WORD),
    POSTFIX(4, "nextInt()", .kind = SHAPE_INT, .needs = MAY_READ),

    BOOLEAN(16, "#Bool && #Bool", AND),
    BOOLEAN(16, "#Bool || #Bool", OR),
    BOOLEAN(12, "!#Bool", PREFIX),
    BOOLEAN(5, "(Bool) #Int", PREFIX),
    BOOLEAN(8, "#Int < #Int", ORDER),
    BOOLEAN(8, "#Int > #Int", ORDER),
    BOOLEAN(8, "#Int <= #Int", ORDER),
    BOOLEAN(8, "#Int >= #Int", ORDER),
    BOOLEAN(6, "#Int == #Int", EQUALITY),
    BOOLEAN(6, "#Int != #Int", EQUALITY),
    BOOLEAN(2, "(#Int) % 4 == 0", EQUALITY),
    BOOLEAN(1, "&@Int != null", EQUALITY),
    BOOLEAN(1, "&@Int == &@Int", EQUALITY),
    BOOLEAN(1, "equalsItself($(Int -> Int))", POSTFIX),
    COMPARISON("#U == #U", EQUALITY, TRAIT_EQUAL, 0),
    COMPARISON("#U != #U", EQUALITY, TRAIT_EQUAL, 0),
    COMPARISON("#U < #U", ORDER, TRAIT_ORDER, MAY_ORDER),
    COMPARISON("#U > #U", ORDER, TRAIT_ORDER, MAY_ORDER),
    COMPARISON("#U <= #U", ORDER, TRAIT_ORDER, MAY_ORDER),
    COMPARISON("#U >= #U", ORDER, TRAIT_ORDER, MAY_ORDER),
    POSTFIX(5, "isEmpty($[U])", .kind = SHAPE_BOOL, .other = TRAIT_WORD),
    {1, "(Bool) #[U]", PRECEDENCE_PREFIX, .kind = SHAPE_BOOL, .other = TRAIT_WORD},
    POSTFIX(3, "eof()", .kind = SHAPE_BOOL, .needs = MAY_READ),

    {20, "(Char) (97 + ((#Int) & 15))", PRECEDENCE_PREFIX, .kind = SHAPE_CHAR},
    POSTFIX(6, "nextChar()", .kind = SHAPE_CHAR, .needs = MAY_READ),

    {30, "#A : #T", PRECEDENCE_CONS, .kind = SHAPE_LIST},
    POSTFIX(8, "tailOf($T)", .kind = SHAPE_LIST),
    POSTFIX(2, "(#A : #T).tl", .kind = SHAPE_LIST),
    POSTFIX(2, "#T.tl", .kind = SHAPE_LIST, .needs = MAY_FAULT),
    POSTFIX(4, "append([$A, $A], $T)", .kind = SHAPE_LIST),
    POSTFIX(4, "reverse($T)", .kind = SHAPE_LIST),
    POSTFIX(8, "map($(U -> A), $[U])", .kind = SHAPE_LIST, .traits = TRAIT_PORTABLE,
            .other = TRAITS_CAPTURED, .needs = MAY_CALL_VALUES),
};
// clang-format on

Code expression_make(Generator *generator, const Shape *shape, uint32_t depth)
{
    Random *random = &generator->random;
    body_spend(generator, 1);
    Code code = NO_CODE;
    if (depth > 0 && random_chance(random, 80)) {
        code = template_choose(generator, forms, COUNT_OF(forms), shape, depth - 1);
    }
    if (code.text == NULL && (shape->kind == SHAPE_VARIABLE || random_chance(random, 70))) {
        code = read_place(generator, shape, 0);
    }
    if (code.text == NULL) {
        code = literal_make(generator, shape, 0);
    }
    return random_chance(random, 3) ? code_format(generator, PRECEDENCE_POSTFIX, "(%s)", code.text)
                                    : code;
}

const char *expression_text(Generator *generator, const Shape *shape)
{
    const uint32_t depth = random_between(&generator->random, 1, EXPRESSION_DEPTH);
    return expression_make(generator, shape, depth).text;
}
