// The twin of calls.spl.
#include <stdio.h>

static int fibonacci(int n)
{
    if (n < 2) {
        return n;
    }
    return fibonacci(n - 1) + fibonacci(n - 2);
}

static int takeuchi(int x, int y, int z)
{
    if (y >= x) {
        return z;
    }
    return takeuchi(takeuchi(x - 1, y, z), takeuchi(y - 1, z, x), takeuchi(z - 1, x, y));
}

int main(void)
{
    printf("%d\n", fibonacci(33));
    printf("%d\n", takeuchi(27, 18, 9));
    return 0;
}
