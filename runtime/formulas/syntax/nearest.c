#include "runtime/formulas/syntax/nearest.h"

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

enum { LONGEST_NAME = 40, LETTERS_FOR_TWO_SLIPS = 8, SHORTEST_PREFIX = 4 };

static int folded(char c)
{
    return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* Another digit makes another name, as in hyp2f1 and hyp1f1. */
static size_t change_cost(char a, char b)
{
    if (folded(a) == folded(b))
        return 0;
    return a >= '0' && a <= '9' && b >= '0' && b <= '9' ? 2 : 1;
}

/* Insertions, deletions, changes and swaps of neighbours, ignoring case. */
static size_t edit_distance(const char *a, size_t a_length, const char *b, size_t b_length)
{
    size_t cost[LONGEST_NAME + 1][LONGEST_NAME + 1];
    for (size_t i = 0; i <= a_length; i++) {
        for (size_t j = 0; j <= b_length; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            const size_t change = change_cost(a[i - 1], b[j - 1]);
            cost[i][j] =
                least(least(cost[i - 1][j], cost[i][j - 1]) + 1, cost[i - 1][j - 1] + change);
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                cost[i][j] = least(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    }
    return cost[a_length][b_length];
}

/* Slips are rare in the first letter, where min and sin, or zeta and beta, differ. */
static bool starts_alike(const char *word, size_t length, const char *name)
{
    return folded(word[0]) == folded(name[0]) ||
           (length > 1 && word[0] == name[1] && word[1] == name[0]);
}

ct_nearest ct_nearest_start(const char *word, size_t length)
{
    return (ct_nearest){word, length, NULL, SIZE_MAX};
}

void ct_nearest_offer(ct_nearest *nearest, const char *name)
{
    const char *const word = nearest->word;
    const size_t length = nearest->length, name_length = strlen(name);
    if (length == 0 || length > LONGEST_NAME || name_length > LONGEST_NAME ||
        !starts_alike(word, length, name))
        return;
    const size_t shorter = least(length, name_length);
    const size_t slips = shorter < 3 ? 0 : shorter < LETTERS_FOR_TWO_SLIPS ? 1 : 2;
    const bool abbreviates = length >= SHORTEST_PREFIX && strncmp(word, name, length) == 0;
    const size_t distance = edit_distance(word, length, name, name_length);
    if (distance < nearest->distance && (distance <= slips || abbreviates)) {
        nearest->name = name;
        nearest->distance = distance;
    }
}
