/* Run by the build before it links libcertab. Each case has one right answer under IEEE 754, which
 * a compiler loses if it splits fma, reassociates, multiplies by reciprocals or forgets NaN. */
#include "runtime/core/environment.h"
#include "runtime/core/interval.h"

#include <stdio.h>

typedef ct_interval operation(ct_interval a, ct_interval b);

/* The public function takes the kernel that suits this processor. */
#define BOTH_BUILDS(name) #name, interval_##name, ct_interval_##name

typedef struct {
    const char *name;
    operation *portable, *chosen;
    double a, b;
    ct_interval tightest;
} known_case;

static const known_case cases[] = {
    {BOTH_BUILDS(add), 1, 0x1p-60, {1, 1 + 0x1p-52}},
    {BOTH_BUILDS(sub), 0x1p-60, 1, {-1, -1 + 0x1p-53}},
    {BOTH_BUILDS(add), DBL_MAX, DBL_MAX, {DBL_MAX, INFINITY}},
    {BOTH_BUILDS(add), NAN, 1, {-INFINITY, INFINITY}},
    {BOTH_BUILDS(mul), 1 + 0x1p-52, 1 + 0x1p-52, {1 + 0x2p-52, 1 + 0x3p-52}},
    {BOTH_BUILDS(mul), 0x1p-537, 0x3p-538, {0x1p-1074, 0x2p-1074}},
    {BOTH_BUILDS(mul), NAN, 0, {-INFINITY, INFINITY}},
    {BOTH_BUILDS(div), 1, 3, {0x1.5555555555555p-2, 0x1.5555555555556p-2}},
    {BOTH_BUILDS(div), 49, 49, {1, 1}},
    {BOTH_BUILDS(div), 0x1p-1073, 3, {0, 0x1p-1074}},
};

static bool holds(const char *name, const char *build, ct_interval found, ct_interval tightest)
{
    if (found.lo == tightest.lo && found.hi == tightest.hi)
        return true;
    fprintf(stderr, "%s (%s kernel) gives [%a, %a], not [%a, %a]\n", name, build, found.lo,
            found.hi, tightest.lo, tightest.hi);
    return false;
}

int main(void)
{
    ct_suspend_flushing();
    bool right = true;
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        /* Volatile, so that not even link-time optimisation finds the answer in advance. */
        const volatile known_case *const c = &cases[i];
        const ct_interval a = interval_point(c->a), b = interval_point(c->b);
        right &= holds(c->name, "portable", c->portable(a, b), c->tightest);
        right &= holds(c->name, "chosen", c->chosen(a, b), c->tightest);
    }
    const volatile double two = 2;
    const ct_interval root = {0x1.6a09e667f3bccp0, 0x1.6a09e667f3bcdp0};
    right &= holds("sqrt", "portable", interval_sqrt(interval_point(two)), root);
    right &= holds("sqrt", "chosen", ct_interval_sqrt(interval_point(two)), root);
    if (!right)
        fputs("libcertab's proofs need IEEE 754 arithmetic, and this compiler, its flags or libm's "
              "fma break it.\nBuild again with plain CFLAGS, such as -O2.\n",
              stderr);
    return !right;
}
