// The twin of loops.spl.
#include <stdio.h>

static int count_primes(int below)
{
    int count = 0;
    for (int n = 2; n < below; n++) {
        int divisor = 2;
        while (divisor * divisor <= n && n % divisor != 0) {
            divisor++;
        }
        count += divisor * divisor > n;
    }
    return count;
}

static int count_coprimes(int limit)
{
    int count = 0;
    for (int i = 1; i <= limit; i++) {
        for (int j = 1; j <= limit; j++) {
            int a = i;
            int b = j;
            while (b != 0) {
                int remainder = a % b;
                a = b;
                b = remainder;
            }
            count += a == 1;
        }
    }
    return count;
}

static int checksum(int rounds)
{
    int sum = 0;
    for (int i = 1; i <= rounds; i++) {
        sum = (sum * 31 + i) % 1000003;
    }
    return sum;
}

int main(void)
{
    printf("%d\n", count_primes(300000));
    printf("%d\n", count_coprimes(1200));
    printf("%d\n", checksum(10000000));
    return 0;
}
