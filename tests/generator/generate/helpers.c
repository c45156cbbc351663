// The fixed functions that templates call. They are small, so an optimiser will want to inline
// them, and most are polymorphic without a signature.
#include "tests/generator/generate/generator.h"

typedef struct {
    const char *name;
    bool is_in_library; // stdlib/stdlist.spl has one that does the same
    const char *text;
} Helper;

// None uses another, so a program needs just those that its own text names.
// clang-format off
static const Helper helpers[] = {
    {"say", false, "say(x) { print(x); print(' '); return x; }"},
    {"same", false, "same(x) { return x; }"},
    {"pick", false, "pick(first, x, y) { if (first) return x; return y; }"},
    {"keepFirst", false, "keepFirst(x, y) { return x; }"},
    {"replace", false, "replace(p, x) { var old = *p; *p = x; return old; }"},
    {"swap", false, "swap(p, q) :: a* a* -> Void { a t = *p; *p = *q; *q = t; }"},
    {"bump", false, "bump(p) { *p = *p + 1; return *p; }"},
    {"clamp", false,
     "clamp(n, most) { if (n < 0) n = -n; if (n > most) return most; most = 0; "
     "return n + most; }"},
    {"ping", false,
     "ping(n, x) { if (n == 0) return x; return pong(x, n - 1); } "
     "pong(x, n) { return ping(n, x); }"},
    {"nesting", false,
     "nesting(n, x) :: Int a -> Int { if (n == 0) return 0; return 1 + nesting(n - 1, (x, x)); }"},
    {"afterGarbage", false,
     "afterGarbage(x) { var n = 0; while (n < 24) { n = n + 1; "
     "var waste = (n, \"cells that nothing keeps\"); waste.snd.hd = 'C'; } return x; }"},
    {"Holder", false, "Holder { var held; take(self) { return self->held; } }"},
    {"Anchor", false,
     "class Anchor { Anchor* home; __init__(self) { self->home = self; } "
     "greet(self) { print(self != null && self->home == self); } }"},

    {"headOr", false, "headOr(l, x) { if (isEmpty(l)) return x; return l.hd; }"},
    {"tailOf", false, "tailOf(l) { match (l) { [] -> return l; _ : rest -> return rest; } }"},
    {"setHead", false, "setHead(l, x) { if (!isEmpty(l)) l.hd = x; }"},
    {"setTail", false, "setTail(l, x) { if (isEmpty(l)) return; l.tl = [x]; }"},
    {"dropSecond", false, "dropSecond(l) { if (length(l) > 1) { var p = &l.tl; *p = (*p).tl; } }"},
    {"append", true,
     "append(l, rest) { if (isEmpty(l)) return rest; return l.hd : append(l.tl, rest); }"},
    {"reverse", true,
     "reverse(l) { var r = []; while (!isEmpty(l)) { r = l.hd : r; l = l.tl; } return r; }"},
    {"map", true, "map(f, l) { if (isEmpty(l)) return []; return f(l.hd) : map(f, l.tl); }"},

    {"apply", false, "apply(f, x) { return f(x); }"},
    {"compose", false, "compose(f, g) { return \\(x) -> f(g(x)); }"},
    {"delay", false, "delay(x) { get() { return x; } return get; }"},
    {"equalsItself", false, "equalsItself(f) { var g = [f]; return g.hd == f; }"},
    {"callTwice", false,
     "callTwice(l) { while (!isEmpty(l)) { println([l.hd(), l.hd()]); l = l.tl; } }"},

    // On a small machine there may be no room, and a trial knows what to do about this message.
    {"checked", false, "checked(p) { if (p == null) fail(\"out of memory\"); return p; }"},
    {"measure", false,
     "measure(p) :: a* -> Void { var q = &p[3]; print((q &-& p, [p < q, q &- 3 == p])); }"},
    {"nextInt", false, "nextInt() { if (eof()) return 0; return readInt(); }"},
    {"nextChar", false, "nextChar() { if (eof()) return '.'; return readChar(); }"},
    {"nextLine", false, "nextLine() { if (eof()) return \"\"; return readLine(); }"},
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
