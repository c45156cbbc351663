// The twin of objects.spl.
#include "allocate.h"

#include <stdio.h>

enum {
    SLOT_COUNT = 1000,
};

typedef struct {
    int references;
    int balance;
    int payments;
} Account;

static Account *open_account(int balance)
{
    Account *account = allocate(sizeof *account);
    *account = (Account){.references = 1, .balance = balance};
    return account;
}

static Account *retain(Account *account)
{
    account->references++;
    return account;
}

static void release(Account *account)
{
    if (--account->references == 0) {
        free(account);
    }
}

static void replace(Account **slot, Account *account)
{
    release(*slot);
    *slot = account;
}

static void deposit(Account *account, int amount)
{
    account->balance = (account->balance + amount) % 1000003;
    account->payments++;
}

int main(void)
{
    static Account *slots[SLOT_COUNT];
    for (int i = 0; i < SLOT_COUNT; i++) {
        slots[i] = open_account(i);
    }

    int total = 0;
    for (int i = 0; i < 3000000; i++) {
        Account *account = retain(slots[i * 7 % SLOT_COUNT]);
        deposit(account, i % 100);
        total = (total + account->balance + account->payments) % 1000003;
        if (i % 3 == 0) {
            replace(&slots[i % SLOT_COUNT], retain(account));
        } else {
            replace(&slots[i * 13 % SLOT_COUNT], open_account(total));
        }
        release(account);
    }
    printf("%d\n", total);
    return 0;
}
