// The twin of strings.spl.
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

static bool is_palindrome(const char *text, size_t length)
{
    for (size_t i = 0; i < length / 2; i++) {
        if (text[i] != text[length - 1 - i]) {
            return false;
        }
    }
    return true;
}

int main(void)
{
    int palindromes = 0;
    int digit_sum = 0;
    for (int first = 0; first < 600000; first += 100) {
        char line[1024];
        size_t used = 0;
        for (int n = first; n < first + 100; n++) {
            used += (size_t)snprintf(line + used, sizeof line - used, "%d,", n);
        }
        for (char *field = strtok(line, ","); field != NULL; field = strtok(NULL, ",")) {
            size_t length = strlen(field);
            palindromes += is_palindrome(field, length);
            for (size_t i = 0; i < length; i++) {
                digit_sum += field[i] - '0';
            }
        }
    }
    printf("%d\n%d\n", palindromes, digit_sum);
    return 0;
}
