// The operations that &SPL cannot express. stdlib/primitives.spl declares and explains them, and
// the code generator supplies their bodies.
#ifndef TYPER_PRIMITIVE_H
#define TYPER_PRIMITIVE_H

// X(name, spelling, what it needs of its type variable)
#define PRIMITIVES(X)                                                                              \
    X(NULL_POINTER, "null", 0)                                                                     \
    X(WRITE, "__write", NEED_VALUE | NEED_EXACT)                                                   \
    X(SHOW, "__show", NEED_VALUE | NEED_EXACT)                                                     \
    X(COMPARE, "__compare", NEED_VALUE | NEED_ORDER | NEED_EXACT)                                  \
    X(SIZE_OF, "__sizeOf", 0)                                                                      \
    X(XOR, "__xor", 0)                                                                             \
    X(PUT_CHAR, "__putChar", 0)                                                                    \
    X(TRAP, "__trap", 0)                                                                           \
    X(BARE_TRAP, "__bareTrap", 0)                                                                  \
    X(POP, "__pop", 0)                                                                             \
    X(HALT, "__halt", 0)                                                                           \
    X(REGISTER, "__register", 0)                                                                   \
    X(SET_REGISTER, "__setRegister", 0)                                                            \
    X(COPY_WORDS, "__copyWords", 0)                                                                \
    X(CALL_ADDRESS, "__callAddress", 0)                                                            \
    X(GLOBALS_START, "__globalsStart", 0)                                                          \
    X(GLOBALS_END, "__globalsEnd", 0)                                                              \
    X(TYPE_FRAMES_START, "__typeFramesStart", 0)                                                   \
    X(TYPE_FRAMES_END, "__typeFramesEnd", 0)

typedef enum {
    PRIMITIVE_NONE,
#define X(name, spelling, needs) PRIMITIVE_##name,
    PRIMITIVES(X)
#undef X
} Primitive;

#endif
