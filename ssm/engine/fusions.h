// The sequences of actions that get a handler of their own, besides each action alone. Going from
// one handler to the next costs more than most actions do, so a block is covered with as few as
// possible. Any sequence is correct, as long as only its last action leaves the block; the table
// decides speed alone. To tune it, add a line.
#ifndef SSM_ENGINE_FUSIONS_H
#define SSM_ENGINE_FUSIONS_H

// clang-format off

// Each family calls X once for each way of putting something before or after a sequence.
#define AFTER_A_PUSH(X, ...) X(LOCAL, __VA_ARGS__) X(FIXED, __VA_ARGS__)
#define AFTER_TWO_PUSHES(X, ...) \
    AFTER_A_PUSH(X, LOCAL, __VA_ARGS__) AFTER_A_PUSH(X, FIXED, __VA_ARGS__)
#define AFTER_PUSHES(X, ...) AFTER_A_PUSH(X, __VA_ARGS__) AFTER_TWO_PUSHES(X, __VA_ARGS__)
#define WITH_OPERANDS(X, ...) X(__VA_ARGS__) AFTER_PUSHES(X, __VA_ARGS__)

#define ENGINE_FUSIONS(X) \
    X(LOCAL, LOCAL) X(LOCAL, FIXED) X(FIXED, LOCAL) X(FIXED, FIXED) \
    AFTER_PUSHES(X, ADD) AFTER_PUSHES(X, SUB) AFTER_PUSHES(X, MUL) \
    WITH_OPERANDS(X, ADD, SET_LOCAL) WITH_OPERANDS(X, SUB, SET_LOCAL) \
    AFTER_PUSHES(X, IF_EQUAL) AFTER_PUSHES(X, IF_LESS) AFTER_PUSHES(X, IF_GREATER) \
    AFTER_A_PUSH(X, SET_LOCAL) AFTER_A_PUSH(X, LOAD) AFTER_A_PUSH(X, IF) \
    X(FIXED, LINK) X(UNLINK, RETURN) X(SET_LOCAL, UNLINK, RETURN) X(SET_REGISTER, UNLINK, RETURN)

// clang-format on

#endif
