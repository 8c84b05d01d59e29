/* Exact facts about binary64 in round-to-nearest, on which every bound stands.
 * doc/proofs/arithmetic.md states the model and the notation (u = 2^-53). */
#ifndef CT_CORE_FP_H
#define CT_CORE_FP_H

#include <float.h>
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

/* The build undoes such flags (m4/certab-ieee.m4). These lines guard other ways of compiling. */
#if defined __FAST_MATH__ || defined __ASSOCIATIVE_MATH__ || defined __RECIPROCAL_MATH__ ||        \
    (defined __FINITE_MATH_ONLY__ && __FINITE_MATH_ONLY__) ||                                      \
    (defined __GCC_IEC_559 && __GCC_IEC_559 == 0)
#error "libcertab's proofs need IEEE 754 arithmetic: build it without -ffast-math and its parts"
#endif
#if FLT_EVAL_METHOD != 0 && FLT_EVAL_METHOD != 16
#error "libcertab needs each operation rounded to double: on 32-bit x86 add -msse2 -mfpmath=sse"
#endif
#ifdef __clang__
/* Clang announces the parts of -ffast-math by no macro, but they can be switched off here. */
#if defined __x86_64__ || __clang_major__ >= 16
#pragma float_control(precise, on)
#endif
#pragma clang fp reassociate(off)
#endif
_Static_assert(sizeof 0.1 == sizeof(double), "libcertab cannot use -fsingle-precision-constant");

#ifndef __OPTIMIZE__
#define CT_INLINE static inline
#elif defined CT_BUILD_SMALL /* see runtime/local.mk */
#define CT_INLINE static __attribute__((unused))
#ifndef __clang__
/* As a flag, -Os would yield to CFLAGS. m4/certab-ieee.m4 says why it needs the second option. */
#pragma GCC optimize("Os", "no-strict-aliasing")
#endif
#else
#define CT_INLINE static inline __attribute__((always_inline))
#endif
#define CT_COLD __attribute__((cold, noinline))
#define CT_LIKELY(condition) __builtin_expect(!!(condition), 1)

#define CT_U 0x1p-53      /* the relative error of one rounding */
#define CT_U2 0x1p-106    /* its square */
#define CT_TINY 0x1p-1000 /* exceeds the errors of 2^70 underflows, and is not subnormal */

/* A product at least this large has a rounding error that is a double. */
#define CT_SAFE_PRODUCT 0x1p-960

/* The unevaluated sum hi + lo, with |lo| at most half a unit in the last place of hi. */
typedef struct {
    double hi, lo;
} ct_dd;

/* Hides where a value came from, so that -ffp-contract cannot fuse the product that made it into
 * a later sum. Exact transformations need that; an ordinary bound only gains from fusion. */
#if defined __SSE2__
#define CT_HIDE(variable) __asm__("" : "+x"(variable))
#elif defined __aarch64__
#define CT_HIDE(variable) __asm__("" : "+w"(variable))
#else
#define CT_HIDE(variable) __asm__("" : "+m"(variable))
#endif

CT_INLINE double ct_rounded(double x)
{
    CT_HIDE(x);
    return x;
}

/* hi + lo = a + b exactly (Knuth). After an overflow, lo is not finite. */
CT_INLINE ct_dd ct_two_sum(double a, double b)
{
    CT_HIDE(a);
    CT_HIDE(b);
    const double sum = a + b, b_part = sum - a;
    return (ct_dd){sum, (a - (sum - b_part)) + (b - b_part)};
}

/* The same (Dekker), if a is a multiple of the unit in the last place of b, as when |a| >= |b|. */
CT_INLINE ct_dd ct_fast_two_sum(double a, double b)
{
    CT_HIDE(a);
    CT_HIDE(b);
    const double sum = a + b;
    return (ct_dd){sum, b - (sum - a)};
}

/* hi + lo = a b: exactly if |hi| >= CT_SAFE_PRODUCT, and otherwise to within 2^-1075. */
CT_INLINE ct_dd ct_two_product(double a, double b)
{
    const double product = ct_rounded(a * b);
    return (ct_dd){product, fma(a, b, -product)};
}

CT_INLINE ct_dd ct_dd_neg(ct_dd x)
{
    return (ct_dd){-x.hi, -x.lo};
}

/* Turns a computed radius into a bound. If x approximates a quantity X >= 0 with at most 100
 * factors (1 + d), |d| <= u, and the errors of underflows are only added, then X <= ct_up(x). */
CT_INLINE double ct_up(double x)
{
    return x * (1 + 0x1p-46) + CT_TINY;
}

/* The same where nothing underflowed, as in a sum. Zero stays zero. */
CT_INLINE double ct_up_relative(double x)
{
    return x * (1 + 0x1p-46);
}

/* Under the conditions of ct_up, 0 <= ct_down(x) <= X. A negative x or NaN gives 0. */
CT_INLINE double ct_down(double x)
{
    const double lower = x * (1 - 0x1p-46) - CT_TINY;
    return lower > 0 ? (lower < DBL_MAX ? lower : 0x1p1023) : 0;
}

/* With a NaN, these return b. */
CT_INLINE double ct_max(double a, double b)
{
    return a > b ? a : b;
}

CT_INLINE double ct_min(double a, double b)
{
    return a < b ? a : b;
}

CT_INLINE bool ct_is_finite(double x)
{
    return fabs(x) <= DBL_MAX;
}

CT_INLINE uint64_t ct_bits(double x)
{
    uint64_t bits;
    memcpy(&bits, &x, sizeof bits);
    return bits;
}

CT_INLINE double ct_from_bits(uint64_t bits)
{
    double x;
    memcpy(&x, &bits, sizeof x);
    return x;
}

CT_INLINE double ct_next_up(double x)
{
    if (!(x < INFINITY))
        return x;
    return x == 0 ? DBL_TRUE_MIN : ct_from_bits(x > 0 ? ct_bits(x) + 1 : ct_bits(x) - 1);
}

CT_INLINE double ct_next_down(double x)
{
    return -ct_next_up(-x);
}

/* 2^n, for -1022 <= n <= 1023. */
CT_INLINE double ct_power_of_two(int64_t n)
{
    return ct_from_bits((uint64_t)(n + 1023) << 52);
}

/* floor(log2 |x|), for finite nonzero x. */
CT_INLINE int ct_exponent(double x)
{
    const int field = (int)(ct_bits(x) >> 52 & 0x7FF);
    return CT_LIKELY(field > 0) ? field - 1023 : (int)(ct_bits(x * 0x1p64) >> 52 & 0x7FF) - 1087;
}

/* x 2^n for any n, rounded once. */
CT_INLINE double ct_ldexp(double x, int64_t n)
{
    if (CT_LIKELY(n >= -1022 && n <= 1023))
        return ct_rounded(x * ct_power_of_two(n));
    return ldexp(x, n < -2200 ? -2200 : n > 2200 ? 2200 : (int)n);
}

#endif
