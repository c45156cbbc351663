// The two releases of the Java machine, which differ in small ways that programs can see.
#ifndef SSM_DIALECT_H
#define SSM_DIALECT_H

typedef enum {
    DIALECT_RADBOUD, // 2.4.0
    DIALECT_UTRECHT, // 2.2.0
} Dialect;

enum {
    JAVA_MEMORY_WORDS = 5000
};

#endif
