// Reading JSON into a tree, and writing it straight into a buffer.
#ifndef LSP_JSON_H
#define LSP_JSON_H

#include "base/buffer.h"

#include <stdbool.h>

enum {
    JSON_DEEPEST_NESTING = 200
};

typedef enum {
    JSON_ABSENT,
    JSON_NULL,
    JSON_FALSE,
    JSON_TRUE,
    JSON_NUMBER,
    JSON_STRING,
    JSON_ARRAY,
    JSON_OBJECT,
} JsonKind;

typedef struct Json Json;
struct Json {
    JsonKind kind;
    // A number as it was written, or the value of a string. That is well-formed UTF-8: NUL, a
    // malformed byte and half a surrogate pair each become U+FFFD, which keeps columns right.
    const char *text;
    const char *key;   // in its object
    const Json *first; // of the elements or members
    const Json *next;
};

// A NUL follows the text. The result is JSON_ABSENT if the text is malformed.
const Json *json_read(Arena *arena, const char *text, size_t length);

// Follows keys that are joined by dots, such as "range.start". What is not there is JSON_ABSENT.
const Json *json_get(const Json *json, const char *path);

// NULL if there is no string at the path.
const char *json_get_text(const Json *json, const char *path);

// False if there is no integer of 32 bits at the path.
bool json_get_integer(const Json *json, const char *path, int32_t *value);

bool json_get_flag(const Json *json, const char *path);

// Each of these adds a value to the object or array that is open, after a comma if it needs one.
// `key` is NULL outside an object. The brackets are '{' and '}', or '[' and ']'.
void json_open(Buffer *out, const char *key, char bracket);
void json_close(Buffer *out, char bracket);
void json_add_text(Buffer *out, const char *key, const char *text);
void json_add_integer(Buffer *out, const char *key, int64_t value);

// The value is JSON already, such as "null".
void json_add_raw(Buffer *out, const char *key, const char *json);

#endif
