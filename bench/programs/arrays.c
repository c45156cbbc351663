// The twin of arrays.spl.
#include <stdbool.h>
#include <stdio.h>

enum {
    SIEVE_LIMIT = 3000000,
    SIZE = 300,
};

typedef struct {
    int rows[SIZE][SIZE];
} Matrix;

static int count_primes(void)
{
    static bool is_composite[SIEVE_LIMIT + 1];
    int count = 0;
    for (int n = 2; n <= SIEVE_LIMIT; n++) {
        if (!is_composite[n]) {
            count++;
            for (int multiple = n + n; multiple <= SIEVE_LIMIT; multiple += n) {
                is_composite[multiple] = true;
            }
        }
    }
    return count;
}

static void fill(Matrix *matrix, int step)
{
    for (int i = 0; i < SIZE; i++) {
        for (int j = 0; j < SIZE; j++) {
            matrix->rows[i][j] = (i * step + j) % 10;
        }
    }
}

static void multiply(const Matrix *left, const Matrix *right, Matrix *product)
{
    for (int i = 0; i < SIZE; i++) {
        for (int j = 0; j < SIZE; j++) {
            int sum = 0;
            for (int k = 0; k < SIZE; k++) {
                sum += left->rows[i][k] * right->rows[k][j];
            }
            product->rows[i][j] = sum;
        }
    }
}

int main(void)
{
    static Matrix left;
    static Matrix right;
    static Matrix product;
    printf("%d\n", count_primes());
    fill(&left, 3);
    fill(&right, 7);
    multiply(&left, &right, &product);
    int trace = 0;
    for (int i = 0; i < SIZE; i++) {
        trace += product.rows[i][i];
    }
    printf("%d\n", trace);
    return 0;
}
