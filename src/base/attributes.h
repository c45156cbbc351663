// Hints for the compilers that understand them, and two small conveniences.
#ifndef BASE_ATTRIBUTES_H
#define BASE_ATTRIBUTES_H

#ifdef __GNUC__
#define PRINTF_LIKE(format_index, first_index)                                                     \
    __attribute__((format(printf, format_index, first_index)))
// Keeps a rare path, and the stack space it needs, out of a hot or deeply recursive caller.
#define NOINLINE __attribute__((noinline))
#else
#define PRINTF_LIKE(format_index, first_index)
#define NOINLINE
#endif

#if defined(__SANITIZE_ADDRESS__)
#define HAS_ADDRESS_SANITIZER
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define HAS_ADDRESS_SANITIZER
#endif
#endif

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

// The ending of a noun that follows a number.
#define PLURAL(count) ((count) == 1 ? "" : "s")

#endif
