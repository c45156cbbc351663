// What the parts of the generator share. Code is made top-down, for a shape that is wanted.
//
// A program terminates because each declaration uses only earlier ones, each loop counts, and each
// recursion spends fuel. Function values could still tie a knot through a variable, so code that
// can be reached as a value calls no values, except that a lambda may call a constant which it
// captured and which is therefore older than itself.
//
// No pointer dangles because a pointer to a local, or to memory that will be freed, is never a
// value: it is only followed, or lent to a callee under the same rule.
#ifndef GENERATE_GENERATOR_H
#define GENERATE_GENERATOR_H

#include "base/buffer.h"
#include "parser/operator.h"
#include "tests/generator/generate/random.h"
#include "tests/generator/generate/shape.h"

enum {
    EXPRESSION_DEPTH = 3,
    ARRAY_LENGTH = 4,
    MOST_FUEL = 3,
    // The cost that a function value may have, and that a call of one is assumed to have.
    VALUE_COST = 80,
};

// An expression or a statement. The text is NULL where none could be made.
typedef struct {
    const char *text;
    Precedence precedence;
} Code;

#define NO_CODE ((Code){NULL, PRECEDENCE_NONE})

// How a variable leads to its shape.
typedef enum {
    ACCESS_DIRECT,
    ACCESS_BORROWED, // through a pointer
    ACCESS_ARRAY,    // through a pointer to ARRAY_LENGTH elements
    ACCESS_SELF,     // through a pointer, and only to members and methods
} Access;

typedef struct {
    const char *name;
    const Shape *shape;
    Access access;
    bool is_constant; // neither assigned nor hidden
    bool is_global;
    uint32_t hides; // the variable that had this name, counted from 1
    bool is_hidden;
} Binding;

// What code is allowed to do.
typedef enum {
    MAY_CALL_VALUES = 1 << 0,
    MAY_CALL_CAPTURED = 1 << 1,
    MAY_RETURN = 1 << 2,
    MAY_BREAK = 1 << 3,
    // The rest hold for a whole program.
    MAY_FAULT = 1 << 4,
    MAY_READ = 1 << 5,
    // Without annotations `<` would make Int of an operand that is meant to be something else. So a
    // program either leaves out the types of its declarations, or orders values of any type.
    MAY_INFER = 1 << 6,
    MAY_ORDER = 1 << 7,
} Permission;

typedef uint32_t Permissions;

// The function, lambda or initial value that is being made.
typedef struct {
    Permissions permissions;
    const Shape *result;
    Shapes variables;       // the type variables of which it has a value
    uint32_t first_binding; // those before it are global or captured
    uint32_t repeats;       // how often the loops around this point run it
    uint32_t cost;
    uint32_t budget;
    const Routine *recursive; // itself, if it has fuel
    uint32_t recursive_calls_left;
} Body;

// Where a scope starts.
typedef struct {
    uint32_t bindings;
    uint32_t routines;
} Scope;

// What sets one program apart. Programs that each do much of a few things find more than programs
// that all do a little of everything.
typedef struct {
    uint32_t taste;            // decides which forms are left out, and which are favoured
    uint32_t compound_percent; // of the shapes, for each level that they may still nest
    uint32_t observe_percent;  // of the blocks, which end by printing their variables
    uint32_t longest_block;
} Style;

typedef struct {
    Arena *arena;
    Random random;
    Style style;
    Permissions permissions; // of the whole program
    uint32_t name_count;
    uint32_t odd_name_count;
    VECTOR(const DataType *) data_types;
    VECTOR(const Shape *) favourites; // shapes that recur, so that the parts of a program meet
    VECTOR(Binding) bindings;
    Routines routines;
    Scope scope;
    Body body;
} Generator;

// One way to make an expression or a statement. See template.c for the holes in a template.
// NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): the order suits the tables
typedef struct {
    uint32_t weight;
    const char *template;
    Precedence precedence;
    ShapeKind kind; // that T, the wanted shape, must be of
    Traits traits;  // that T must have
    Traits other;   // that U, a shape picked at random, must have
    Permissions needs;
    Code (*make)(Generator *generator, const Shape *shape,
                 uint32_t depth); // for want of a template
} Form;

typedef enum {
    PLACE_READ,
    PLACE_WRITE,
    PLACE_POINT,    // to be written, and never gone
    PLACE_CALL,     // a function that gives the shape
    PLACE_RECEIVER, // any object that has methods
} PlaceUse;

typedef struct {
    Code code;
    const Shape *shape;
    const char *pointer; // that leads straight to it, or NULL
    bool is_variable;
} Place;

// ---- body.c

// Starts a body with only the program's permissions and these, and returns the one around it.
Body body_enter(Generator *generator, Permissions permissions, uint32_t budget);
bool body_may(const Generator *generator, Permissions permissions);
bool body_affords(const Generator *generator, uint32_t cost);
void body_spend(Generator *generator, uint32_t cost);

// ---- scope.c

Scope scope_enter(Generator *generator);
void scope_leave(Generator *generator, Scope outer);
const char *scope_fresh_name(Generator *generator, const char *stem);

// Adds a variable. If it has no name it gets one, at times that of a variable which it then hides.
const char *scope_declare(Generator *generator, Binding binding);

// ---- choose_shape.c

const Shape *choose_shape(Generator *generator, Traits traits);
const Shape *choose_shape_of_kind(Generator *generator, ShapeKind kind, Traits traits);
const Shape *choose_result(Generator *generator);
void choose_type_variables(Generator *generator, Shapes *variables, uint32_t count, Traits least);

// ---- place.c

// A variable or a part of one. Any shape will do if `shape` is NULL.
Place place_choose(Generator *generator, const Shape *shape, PlaceUse use, uint32_t depth);

// ---- template.c

Code code_format(Generator *generator, Precedence precedence, const char *format, ...)
    PRINTF_LIKE(3, 4);

#define STATEMENT(generator, ...) code_format((generator), PRECEDENCE_NONE, __VA_ARGS__)

// In parentheses if it binds less tightly than `least`.
const char *code_operand(Generator *generator, Code code, Precedence least);

// Makes code by one of the forms that apply. It gives up after a few of them have failed.
Code template_choose(Generator *generator, const Form *forms, size_t count, const Shape *shape,
                     uint32_t depth);

// ---- literal.c

// A value that is built on the spot; there is none for a type variable.
Code literal_make(Generator *generator, const Shape *shape, uint32_t depth);
const char *literal_scalar(Generator *generator, ShapeKind kind);
const char *literal_quoted_text(Generator *generator);

// ---- invocation.c

Code invoke_routine(Generator *generator, const Routine *routine, uint32_t depth);

// For the next four a NULL shape means that the result is not used.
Code invoke_function(Generator *generator, const Shape *shape, uint32_t depth);
Code invoke_method(Generator *generator, const Shape *shape, uint32_t depth);
Code invoke_value(Generator *generator, const Shape *shape, uint32_t depth);
Code invoke_itself(Generator *generator, const Shape *shape, uint32_t depth);
Code invoke_maker(Generator *generator, const Shape *shape, uint32_t depth);

// The name of a routine, as a function value.
Code invoke_later(Generator *generator, const Shape *shape, uint32_t depth);

// ---- expressions.c

Code expression_make(Generator *generator, const Shape *shape, uint32_t depth);

// Of any depth up to EXPRESSION_DEPTH.
const char *expression_text(Generator *generator, const Shape *shape);

// ---- match.c

// With `returns`, every arm does.
Code match_make(Generator *generator, bool returns, uint32_t depth);

// ---- statements.c

// `Type name = value;`, for a local or a global.
const char *statement_declare(Generator *generator, Binding binding, uint32_t depth);

// A statement in the current scope.
const char *statement_make(Generator *generator, uint32_t depth);

// Statements in the current scope, without braces.
const char *statement_sequence(Generator *generator, uint32_t count, uint32_t depth);

// Prints the variables of the current scope.
const char *statement_observe(Generator *generator);

// A statement that returns on every path.
const char *statement_return(Generator *generator, uint32_t depth);

// ---- nesting.c

Code nesting_make(Generator *generator, const Shape *shape, uint32_t depth);

// A statement in a scope of its own.
const char *nesting_branch(Generator *generator, uint32_t depth);

// ---- function.c

// Adds a parameter with a fresh name.
void function_add_parameter(Generator *generator, Routine *routine, const Shape *shape,
                            Passing passing);

// Starts the body of a routine, with its parameters in a new scope, and returns its header.
const char *function_open(Generator *generator, const Routine *routine);

// Gives a routine a result and more parameters, and returns its whole declaration.
const char *function_make(Generator *generator, Routine *routine, bool is_nested, uint32_t depth);

Code function_make_lambda(Generator *generator, const Shape *shape, uint32_t depth);

// ---- data_type.c

const char *data_type_make_class(Generator *generator);
const char *data_type_make_enum(Generator *generator);

// ---- helpers.c

// The declarations of the helpers that templates have put in this text.
const char *helpers_for(Arena *arena, const char *text, bool has_library);

// ---- layout.c

// Breaks one long line of code into lines: plainly, or with odd spacing and comments anywhere.
void layout_write(Random *random, const char *text, bool is_odd, Buffer *out);

#endif
