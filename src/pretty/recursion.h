// Tells whether signatures would change what a recursive group of declarations does.
//
// Without signatures, a use inside the group has the types of the declaration itself. With them it
// gets types of its own, and one that nothing decides acts as Int. So in
//
//     f (l) { println(l); if (!isEmpty(l)) f([]); }
//
// a signature would make `f("c")` print `[]` where it printed an empty string.
#ifndef PRETTY_RECURSION_H
#define PRETTY_RECURSION_H

#include "typer/program.h"

// It errs on the side of false.
bool recursion_allows_signatures(Arena *arena, const Group *group);

#endif
