/* A table of methods for one value, tried in turn until the result is narrow enough:
 *     struct problem { search found; ct_scaled z; } p = {new_search(52, work), z};
 *     const method methods[] = {{is_far(z), by_expansion, FEW_TERMS}, {true, by_series, 0}};
 *     TRY_METHODS(&p, methods);
 * A row has a condition, a method, and an option to run it with.
 * Each offer encloses the value, so the order and the conditions bear only on width and time. The
 * caller sets the flag of the result, which depends on the function and not on the method. */
#ifndef CT_FUNCTIONS_SHARED_METHODS_H
#define CT_FUNCTIONS_SHARED_METHODS_H

#include "runtime/core/budget.h"
#include "runtime/functions/shared/accuracy.h"

#include <stddef.h>

typedef struct {
    ct_scaled best;
    double enough; /* in bits */
    bool done;     /* a method may also set this, to settle for less */
    budget *work;
} search;

/* Each file with a table defines its own, with a search named `found`. */
typedef struct problem problem;

// NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): a row reads best in this order
typedef struct {
    bool suits;
    void (*run)(problem *p, int option); /* offers what it finds */
    int option;
} method;

CT_INLINE search new_search(double enough, budget *work)
{
    return (search){scaled_unknown(false), enough, false, work};
}

CT_INLINE void aim_for(search *s, double enough)
{
    s->enough = enough;
    s->done = accurate_bits(s->best) >= enough;
}

/* Keeps the narrower enclosure. */
static inline void offer(search *s, ct_scaled value)
{
    s->best = scaled_is_known(s->best) ? scaled_narrower(s->best, value) : value;
    aim_for(s, s->enough);
}

/* Unrolled, a table becomes direct calls, and a condition is computed only when its row is reached.
 */
CT_INLINE void try_methods(problem *p, const search *s, const method table[], size_t count)
{
#pragma GCC unroll 8
    for (size_t i = 0; i < count; i++) {
        if (s->done || !can_afford(s->work, 0))
            return;
        if (table[i].suits)
            table[i].run(p, table[i].option);
    }
}

#define TRY_METHODS(p, table) try_methods(p, &(p)->found, table, sizeof(table) / sizeof *(table))

#endif
