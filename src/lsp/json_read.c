// A strict recursive-descent parser for JSON. The NUL after the text fits no rule, so it stops all.
#include "lsp/json.h"

#include "base/utf16.h"
#include "base/utf8.h"

#include <ctype.h>
#include <stdlib.h>

enum {
    UNIT_DIGITS = 4,
};

typedef struct {
    Arena *arena;
    const char *text;
    size_t length;
    size_t at;
    uint32_t depth;
} JsonReader;

static const Json absent = {.kind = JSON_ABSENT};

static bool take(JsonReader *reader, const char *expected)
{
    const size_t length = strlen(expected);
    const bool found = strncmp(reader->text + reader->at, expected, length) == 0;
    reader->at += found ? length : 0;
    return found;
}

static bool take_any(JsonReader *reader, const char *characters)
{
    const size_t count = strspn(reader->text + reader->at, characters);
    reader->at += count;
    return count > 0;
}

static bool take_after_space(JsonReader *reader, const char *expected)
{
    take_any(reader, " \t\r\n");
    return take(reader, expected);
}

static bool read_number(JsonReader *reader, Json *json)
{
    static const char digits[] = "0123456789";
    const size_t start = reader->at;
    take(reader, "-");
    bool is_right = take(reader, "0") || take_any(reader, digits);
    if (take(reader, ".")) {
        is_right = is_right && take_any(reader, digits);
    }
    if (take(reader, "e") || take(reader, "E")) {
        (void)(take(reader, "+") || take(reader, "-"));
        is_right = is_right && take_any(reader, digits);
    }
    json->kind = JSON_NUMBER;
    json->text = arena_copy_text(reader->arena, reader->text + start, reader->at - start);
    return is_right;
}

// \uXXXX
static bool read_unit(JsonReader *reader, uint32_t *unit)
{
    if (!take(reader, "\\u")) {
        return false;
    }
    char digits[UNIT_DIGITS + 1] = {0};
    for (size_t i = 0; i < UNIT_DIGITS; i++) {
        digits[i] = reader->text[reader->at];
        if (!isxdigit((unsigned char)digits[i])) {
            return false;
        }
        reader->at++;
    }
    *unit = (uint32_t)strtoul(digits, NULL, 16);
    return true;
}

static bool read_escape(JsonReader *reader, uint32_t *code_point)
{
    static const char letters[] = "\"\\/bfnrt";
    static const uint8_t meanings[] = "\"\\/\b\f\n\r\t";
    const char *letter = strchr(letters, reader->text[reader->at + 1]);
    if (letter != NULL && *letter != '\0') {
        reader->at += 2;
        *code_point = meanings[letter - letters];
        return true;
    }
    if (!read_unit(reader, code_point)) {
        return false;
    }
    JsonReader ahead = *reader;
    uint32_t low = 0;
    if (read_unit(&ahead, &low) && utf16_is_pair(*code_point, low)) {
        *reader = ahead;
        *code_point = utf16_join(*code_point, low);
    }
    return true;
}

// What follows the opening quote. NULL if it is malformed.
static const char *read_string(JsonReader *reader)
{
    Buffer value = {.arena = reader->arena};
    while (reader->text[reader->at] != '"') {
        uint32_t code_point = (unsigned char)reader->text[reader->at];
        if (code_point < ' ') {
            return NULL;
        }
        if (code_point != '\\') {
            code_point = utf8_decode(reader->text, reader->length, &reader->at);
        } else if (!read_escape(reader, &code_point)) {
            return NULL;
        }
        buffer_add_code_point(&value, code_point == 0 ? UTF8_REPLACEMENT : code_point);
    }
    reader->at++;
    return buffer_text(&value);
}

static bool read_value(JsonReader *reader, Json *json);

// What follows the opening bracket of an array or an object.
static bool read_children(JsonReader *reader, Json *parent, const char *closer)
{
    if (take_after_space(reader, closer)) {
        return true;
    }
    const Json **link = &parent->first;
    do {
        Json *child = ARENA_NEW(reader->arena, Json);
        if (parent->kind == JSON_OBJECT) {
            child->key = take_after_space(reader, "\"") ? read_string(reader) : NULL;
            if (child->key == NULL || !take_after_space(reader, ":")) {
                return false;
            }
        }
        if (++reader->depth > JSON_DEEPEST_NESTING || !read_value(reader, child)) {
            return false;
        }
        reader->depth--;
        *link = child;
        link = &child->next;
    } while (take_after_space(reader, ","));
    return take(reader, closer);
}

static bool read_value(JsonReader *reader, Json *json)
{
    static const char *const words[] = {
        [JSON_NULL] = "null", [JSON_FALSE] = "false", [JSON_TRUE] = "true"};
    for (json->kind = JSON_NULL; json->kind <= JSON_TRUE; json->kind++) {
        if (take_after_space(reader, words[json->kind])) {
            return true;
        }
    }
    if (take(reader, "\"")) {
        json->kind = JSON_STRING;
        json->text = read_string(reader);
        return json->text != NULL;
    }
    if (take(reader, "[")) {
        json->kind = JSON_ARRAY;
        return read_children(reader, json, "]");
    }
    if (take(reader, "{")) {
        json->kind = JSON_OBJECT;
        return read_children(reader, json, "}");
    }
    return read_number(reader, json);
}

const Json *json_read(Arena *arena, const char *text, size_t length)
{
    JsonReader reader = {.arena = arena, .text = text, .length = length};
    Json *json = ARENA_NEW(arena, Json);
    const bool is_right = read_value(&reader, json) && take_after_space(&reader, "");
    return is_right && reader.at == length ? json : &absent;
}

const Json *json_get(const Json *json, const char *path)
{
    const size_t length = strcspn(path, ".");
    for (const Json *child = json->first; child != NULL && child->key; child = child->next) {
        if (strncmp(child->key, path, length) == 0 && child->key[length] == '\0') {
            return path[length] == '\0' ? child : json_get(child, path + length + 1);
        }
    }
    return &absent;
}

const char *json_get_text(const Json *json, const char *path)
{
    json = json_get(json, path);
    return json->kind == JSON_STRING ? json->text : NULL;
}

bool json_get_integer(const Json *json, const char *path, int32_t *value)
{
    json = json_get(json, path);
    if (json->kind != JSON_NUMBER) {
        return false;
    }
    char *end = NULL;
    const long long number = strtoll(json->text, &end, 10);
    if (*end != '\0' || number < INT32_MIN || number > INT32_MAX) {
        return false;
    }
    *value = (int32_t)number;
    return true;
}

bool json_get_flag(const Json *json, const char *path)
{
    return json_get(json, path)->kind == JSON_TRUE;
}
