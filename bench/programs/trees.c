// The twin of trees.spl.
#include "allocate.h"

#include <stdio.h>

typedef struct Node Node;
struct Node {
    Node *left;
    Node *right;
};

static Node *build(int depth)
{
    if (depth == 0) {
        return NULL;
    }
    Node *node = allocate(sizeof *node);
    node->left = build(depth - 1);
    node->right = build(depth - 1);
    return node;
}

static int size(const Node *tree)
{
    return tree == NULL ? 0 : 1 + size(tree->left) + size(tree->right);
}

static void destroy(Node *tree)
{
    if (tree != NULL) {
        destroy(tree->left);
        destroy(tree->right);
        free(tree);
    }
}

int main(void)
{
    Node *lasting = build(19);
    for (int depth = 4; depth <= 16; depth += 4) {
        int nodes = 0;
        while (nodes < 700000) {
            Node *tree = build(depth);
            nodes += size(tree);
            destroy(tree);
        }
        printf("%d\n", nodes);
    }
    printf("%d\n", size(lasting));
    destroy(lasting);
    return 0;
}
