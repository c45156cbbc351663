// The fixed functions that templates call. They are small, so an optimiser will want to inline
// them, and most are polymorphic without a signature.
#include "tests/generator/generate/generator.h"

typedef struct {
    const char *name;
    const char *text;
    bool is_in_library; // stdlib/stdlist.spl has one that does the same
} Helper;

// None uses another, so a program needs just those that its own text names.
// clang-format off
static const Helper helpers[] = {
    {"say", .text = "say(x) { print(x); print(' '); return x; }"},
    {"same", .text = "same(x) { return x; }"},
    {"pick", .text = "pick(first, x, y) { if (first) return x; return y; }"},
    {"keepFirst", .text = "keepFirst(x, y) { return x; }"},
    {"replace", .text = "replace(p, x) { var old = *p; *p = x; return old; }"},
    {"swap", .text = "swap(p, q) :: a* a* -> Void { a t = *p; *p = *q; *q = t; }"},
    {"bump", .text = "bump(p) { *p = *p + 1; return *p; }"},
    {"clamp", .text = "clamp(n, most) { if (n < 0) n = -n; if (n > most) return most; most = 0; return n + most; }"},
    {"ping", .text = "ping(n, x) { if (n == 0) return x; return pong(x, n - 1); } "
                     "pong(x, n) { return ping(n, x); }"},
    {"nesting", .text = "nesting(n, x) :: Int a -> Int { if (n == 0) return 0; return 1 + nesting(n - 1, (x, x)); }"},
    {"afterGarbage", .text = "afterGarbage(x) { var n = 0; while (n < 12) { n = n + 1; "
                             "var waste = (n, \"cells that nothing keeps\"); waste.snd.hd = 'C'; } return x; }"},
    {"Holder", .text = "Holder { var held; take(self) { return self->held; } }"},
    {"Anchor", .text = "class Anchor { Anchor* home; __init__(self) { self->home = self; } "
                       "greet(self) { print(self != null && self->home == self); } }"},

    {"headOr", .text = "headOr(l, x) { if (isEmpty(l)) return x; return l.hd; }"},
    {"tailOf", .text = "tailOf(l) { match (l) { [] -> return l; _ : rest -> return rest; } }"},
    {"setHead", .text = "setHead(l, x) { if (!isEmpty(l)) l.hd = x; }"},
    {"setTail", .text = "setTail(l, x) { if (isEmpty(l)) return; l.tl = [x]; }"},
    {"dropSecond", .text = "dropSecond(l) { if (length(l) > 1) { var p = &l.tl; *p = (*p).tl; } }"},
    {"append", "append(l, rest) { if (isEmpty(l)) return rest; return l.hd : append(l.tl, rest); }", true},
    {"reverse", "reverse(l) { var r = []; while (!isEmpty(l)) { r = l.hd : r; l = l.tl; } return r; }", true},
    {"map", "map(f, l) { if (isEmpty(l)) return []; return f(l.hd) : map(f, l.tl); }", true},

    {"apply", .text = "apply(f, x) { return f(x); }"},
    {"compose", .text = "compose(f, g) { return \\(x) -> f(g(x)); }"},
    {"delay", .text = "delay(x) { get() { return x; } return get; }"},
    {"equalsItself", .text = "equalsItself(f) { var g = [f]; return g.hd == f; }"},
    {"callTwice", .text = "callTwice(l) { while (!isEmpty(l)) { println([l.hd(), l.hd()]); l = l.tl; } }"},

    {"measure", .text = "measure(p) :: a* -> Void { var q = &p[3]; print((q &-& p, [p < q, q &- 3 == p])); }"},
    {"nextInt", .text = "nextInt() { if (eof()) return 0; return readInt(); }"},
    {"nextChar", .text = "nextChar() { if (eof()) return '.'; return readChar(); }"},
    {"nextLine", .text = "nextLine() { if (eof()) return \"\"; return readLine(); }"},
};
// clang-format on

const char *helpers_for(Arena *arena, const char *text, bool has_library)
{
    Buffer declarations = {.arena = arena};
    for (size_t i = 0; i < COUNT_OF(helpers); i++) {
        if (strstr(text, helpers[i].name) != NULL && !(has_library && helpers[i].is_in_library)) {
            buffer_add_format(&declarations, "%s ", helpers[i].text);
        }
    }
    return buffer_text(&declarations);
}
