// The twin of queens.spl.
#include <stdbool.h>
#include <stdio.h>

enum {
    SIZE = 11,
};

static bool is_safe(int column, int row, const int *placed)
{
    for (int distance = 1; distance <= row; distance++) {
        int other = placed[row - distance];
        if (other == column || other - column == distance || column - other == distance) {
            return false;
        }
    }
    return true;
}

static int solutions(int row, int *placed)
{
    if (row == SIZE) {
        return 1;
    }
    int count = 0;
    for (int column = 0; column < SIZE; column++) {
        if (is_safe(column, row, placed)) {
            placed[row] = column;
            count += solutions(row + 1, placed);
        }
    }
    return count;
}

int main(void)
{
    int placed[SIZE] = {0};
    printf("%d\n", solutions(0, placed));
    return 0;
}
