// What the body that is being made may do, and how much work. Calls within loops within calls
// would take ages, so each body has a budget, and a call is charged the cost of its callee.
#include "tests/generator/generate/generator.h"

Body body_enter(Generator *generator, Permissions permissions, uint32_t budget)
{
    const Body outer = generator->body;
    generator->body = (Body){
        .permissions = generator->permissions | permissions,
        .first_binding = generator->bindings.count,
        .repeats = 1,
        .budget = budget,
    };
    for (uint32_t i = 0; i < outer.variables.count; i++) {
        if (shape_has(outer.variables.items[i], TRAITS_CAPTURED)) {
            shapes_add(&generator->body.variables, outer.variables.items[i]);
        }
    }
    return outer;
}

bool body_may(const Generator *generator, Permissions permissions)
{
    return (generator->body.permissions & permissions) == permissions;
}

bool body_affords(const Generator *generator, uint32_t cost)
{
    const Body *body = &generator->body;
    return body->cost + (uint64_t)cost * body->repeats <= body->budget;
}

void body_spend(Generator *generator, uint32_t cost)
{
    generator->body.cost += cost * generator->body.repeats;
}
