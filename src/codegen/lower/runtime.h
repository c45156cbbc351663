// The functions of the run-time system, under stdlib/, that generated code calls.
#ifndef CODEGEN_LOWER_RUNTIME_H
#define CODEGEN_LOWER_RUNTIME_H

// X(name, spelling)
#define RUNTIME_FUNCTIONS(X)                                                                       \
    X(PRINT, "print")                    /* a -> Void */                                           \
    X(PRINTLN, "println")                /* a -> Void */                                           \
    X(PUT_PACKED, "__putPacked")         /* Int -> Void: up to 4 ASCII, the first lowest */        \
    X(WRITE_TEXT, "__writeText")         /* [Char] -> Void */                                      \
    X(SHOW_INT, "__showInt")             /* Int -> Void */                                         \
    X(SHOW_BOOL, "__showBool")           /* Bool -> Void */                                        \
    X(SHOW_CHAR, "__showChar")           /* Char -> Void */                                        \
    X(SHOW_TEXT, "__showText")           /* [Char] -> Void */                                      \
    X(SHOW_LIST, "__showList")           /* [a] -> Void */                                         \
    X(SHOW_TUPLE, "__showTuple")         /* (a, b) -> Void */                                      \
    X(SHOW_POINTER, "__showPointer")     /* Int -> Void */                                         \
    X(SHOW_FUNCTION, "__showFunction")   /* Int -> Void */                                         \
    X(EQUAL_LISTS, "__equalLists")       /* [a] [a] -> Bool */                                     \
    X(EQUAL_TUPLES, "__equalTuples")     /* (a, b) (a, b) -> Bool */                               \
    X(COMPARE_WORDS, "__compareWords")   /* Int Int -> Int */                                      \
    X(COMPARE_LISTS, "__compareLists")   /* [a] [a] -> Int */                                      \
    X(COMPARE_TUPLES, "__compareTuples") /* (a, b) (a, b) -> Int */                                \
    X(CELL_TAKEN, "__cellTaken")         /* -> Void: follows each IR_NEW_CELL and IR_NEW_PAIR */   \
    X(LIST_OF, "__listOf")               /* Int Int -> Int: count, rest; elements lie below */     \
    X(MALLOC, "malloc")                  /* Int -> a* */                                           \
    X(ALLOCATE, "__allocate")            /* Int -> Int*: for `new`; fails rather than be null */   \
    X(FREE, "free")                      /* a* -> Void */                                          \
    X(CHECK_BLOCK, "__checkBlock")       /* Int* -> Void: fails unless `free` would take it */     \
    X(DELETE_UNKNOWN, "__deleteUnknown") /* Int* -> Void: `delete` through a Void* */              \
    X(LAYOUT_CELLS, "__layOutCells")     /* -> Int: IrProgram.layout, for the heaps in use */      \
    X(LAYOUT_BLOCKS, "__layOutBlocks")   /* -> Int */                                              \
    X(LAYOUT_BOTH, "__layOutBoth")       /* -> Int */

typedef enum {
#define X(name, spelling) RUNTIME_##name,
    RUNTIME_FUNCTIONS(X)
#undef X
    RUNTIME_FUNCTION_COUNT,
} RuntimeFunction;

#endif
