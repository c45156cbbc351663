// Binary search in the generated tables, with ASCII answered directly.
#include "base/unicode.h"

#include "base/attributes.h"
#include "base/unicode_tables.h"
#include "base/utf8.h"

static bool in_ranges(const CodePointRange *ranges, size_t count, uint32_t code_point)
{
    size_t low = 0;
    while (low < count) {
        const size_t middle = low + (count - low) / 2;
        if (code_point < ranges[middle].first) {
            count = middle;
        } else if (code_point > ranges[middle].last) {
            low = middle + 1;
        } else {
            return true;
        }
    }
    return false;
}

bool unicode_is_letter(uint32_t code_point)
{
    if (code_point < 0x80) {
        return (code_point | 0x20) - 'a' < 26;
    }
    return in_ranges(letter_ranges, COUNT_OF(letter_ranges), code_point);
}

bool unicode_is_capital(uint32_t code_point)
{
    if (code_point < 0x80) {
        return code_point - 'A' < 26;
    }
    return in_ranges(capital_ranges, COUNT_OF(capital_ranges), code_point);
}

bool unicode_is_mark(uint32_t code_point)
{
    return code_point >= 0x80 && in_ranges(mark_ranges, COUNT_OF(mark_ranges), code_point);
}

bool unicode_is_control(uint32_t code_point)
{
    static const CodePointRange controls[] = {
        {0x0000, 0x001F}, {0x007F, 0x009F}, {0x2028, 0x202E}, {0x2066, 0x2069}};
    return in_ranges(controls, COUNT_OF(controls), code_point);
}

uint32_t unicode_width(uint32_t code_point)
{
    if (code_point < 0x80) {
        return 1;
    }
    if (in_ranges(zero_width_ranges, COUNT_OF(zero_width_ranges), code_point)) {
        return 0;
    }
    return in_ranges(wide_ranges, COUNT_OF(wide_ranges), code_point) ? 2 : 1;
}

size_t unicode_text_width(const char *text, size_t length)
{
    size_t width = 0;
    for (size_t at = 0; at < length;) {
        width += unicode_width(utf8_decode(text, length, &at));
    }
    return width;
}
