"""Large programs for timing the compiler. The same size always gives the same text."""
import random
from string import Template

# Each function exists in both languages, line for line. `depth` bounds the calls when it runs.
FUNCTION_SHAPES = [
    ("""
f$this (depth, x)
{
    var total = $a;
    var i = 0;
    while (i < x % $b) {
        if (i % 2 == 0 && total > $c) {
            total = total - i * $a;
        } else {
            total = total + x / $b;
        }
        i = i + 1;
    }
    if (depth > 0) total = total + f$callee(depth - 1, x + $c);
    return total % 10007;
}
""", """
int f$this(int depth, int x)
{
    int total = $a;
    int i = 0;
    while (i < x % $b) {
        if (i % 2 == 0 && total > $c) {
            total = total - i * $a;
        } else {
            total = total + x / $b;
        }
        i = i + 1;
    }
    if (depth > 0) total = total + f$callee(depth - 1, x + $c);
    return total % 10007;
}
"""),
    ("""
f$this (depth, x) :: Int Int -> Int
{
    var list = x : $a : x * $b : [];
    var total = 0;
    while (!isEmpty(list)) {
        total = total + list.hd;
        list = list.tl;
    }
    if (depth == 0) return total % 10007;
    return f$callee(depth - 1, total % $c);
}
""", """
int f$this(int depth, int x)
{
    struct cell *list = cons(x, cons($a, cons(x * $b, 0)));
    int total = 0;
    while (list != 0) {
        total = total + list->hd;
        list = list->tl;
    }
    if (depth == 0) return total % 10007;
    return f$callee(depth - 1, total % $c);
}
"""),
    ("""
f$this (depth, x)
{
    var low = x % $a;
    var high = (x + $b) * $c;
    counter = (counter + 1) % 10007;
    if (depth == 0 || low > high) {
        return (high - low + counter) % 10007;
    }
    var first = f$callee(depth - 1, low);
    return (first + f$other(depth - 1, high % 1000)) % 10007;
}
""", """
int f$this(int depth, int x)
{
    int low = x % $a;
    int high = (x + $b) * $c;
    counter = (counter + 1) % 10007;
    if (depth == 0 || low > high) {
        return (high - low + counter) % 10007;
    }
    int first = f$callee(depth - 1, low);
    return (first + f$other(depth - 1, high % 1000)) % 10007;
}
"""),
]

SPL_PRELUDE = "var counter = 0;\n"
C_PRELUDE = """int printf(const char *, ...);
void *malloc(unsigned long);
struct cell { int hd; struct cell *tl; };
struct cell *cons(int hd, struct cell *tl)
{
    struct cell *cell = malloc(sizeof *cell);
    cell->hd = hd;
    cell->tl = tl;
    return cell;
}
int counter = 0;
"""


def twins(lines):
    """A program of at least so many lines, in &SPL and in C. Its main calls every function."""
    chance = random.Random(lines)
    spl, c, calls = [SPL_PRELUDE], [C_PRELUDE], []
    while lines > 0:
        this = len(calls)
        blanks = {name: chance.randint(2, 99) for name in "abc"}
        blanks.update(this=this, callee=chance.randint(0, this), other=chance.randint(0, this))
        spl_shape, c_shape = chance.choice(FUNCTION_SHAPES)
        spl.append(Template(spl_shape).substitute(blanks))
        c.append(Template(c_shape).substitute(blanks))
        calls.append(f"    sum = (sum + f{this}(2, {this % 1000})) % 10007;\n")
        lines -= spl_shape.count("\n") + 1
    spl += ["\nmain ()\n{\n    var sum = 0;\n", *calls, "    println(sum);\n}\n"]
    c += ["\nint main(void)\n{\n    int sum = 0;\n", *calls, '    printf("%d\\n", sum);\n}\n']
    return "".join(spl), "".join(c)


def many_functions(lines):
    return twins(lines)[0]


def one_function(lines):
    steps = (
        f"    var v{i} = v{i - 1} * 3 + v{i // 2};\n    if (v{i} > 1000) v{i} = v{i} % {i + 1};\n"
        for i in range(1, lines // 2)
    )
    last = lines // 2 - 1
    return f"main ()\n{{\n    var v0 = readInt();\n{''.join(steps)}    println(v{last});\n}}\n"


def one_group(lines):
    """A ring of functions without signatures, which must be typed together."""
    count = lines // 5
    ring = (
        f"f{i} (n, x)\n{{\n    if (n == {i}) return x;\n"
        f"    return f{(i + 1) % count}(n - 1, x + {i}) + 1;\n}}\n"
        for i in range(count)
    )
    return "".join(ring) + "main () { println(f0(10, 0)); }\n"


def long_chains(lines):
    """One long sum, one long list, and one long run of `else if`."""
    terms = "".join(f"        + x * {i}\n" for i in range(lines * 9 // 20))
    elements = "".join(f"        x + {i} :\n" for i in range(lines * 9 // 20))
    arms = "".join(f"    else if (x == {i}) println({i});\n" for i in range(lines // 10))
    return (
        f"main ()\n{{\n    var x = readInt();\n    println(x\n{terms}    );\n"
        f"    println(\n{elements}    []);\n    if (x < 0) println(x);\n{arms}}}\n"
    )


SHAPES = {
    "many functions": many_functions,
    "one huge function": one_function,
    "one huge group": one_group,
    "long chains": long_chains,
}
