#include "gen/emit/literal.h"

#include <float.h>
#include <math.h>

literal literal_double(double x)
{
    literal result;
    if (isfinite(x))
        snprintf(result.text, sizeof result.text, "%a", x == 0 ? 0.0 : x);
    else
        snprintf(result.text, sizeof result.text, "%s",
                 isnan(x) ? "NAN" : (x < 0 ? "-HUGE_VAL" : "HUGE_VAL"));
    return result;
}

literal literal_interval(double lo, double hi)
{
    literal result;
    snprintf(result.text, sizeof result.text, "{%.28s, %.28s}", literal_double(lo).text,
             literal_double(hi).text);
    return result;
}

/* The bounds below are rounded twice, to 53 bits and then to a double. Every double has at most
 * 53 bits and both roundings go the same way, so the result is that of rounding once. */
static double round_fmpq(const fmpq_t x, arf_rnd_t direction)
{
    arf_t bound;
    arf_init(bound);
    arf_fmpz_div_fmpz(bound, fmpq_numref(x), fmpq_denref(x), DBL_MANT_DIG, direction);
    const double result = arf_get_d(bound, direction);
    arf_clear(bound);
    return result;
}

literal literal_fmpq(const fmpq_t x)
{
    return literal_interval(round_fmpq(x, ARF_RND_FLOOR), round_fmpq(x, ARF_RND_CEIL));
}

literal literal_fmpz(const fmpz_t x)
{
    arb_t ball;
    arb_init(ball);
    arb_set_fmpz(ball, x);
    const literal result = literal_arb(ball);
    arb_clear(ball);
    return result;
}

literal literal_arb(const arb_t x)
{
    if (!arb_is_finite(x))
        return literal_interval(-HUGE_VAL, HUGE_VAL);
    arf_t bound;
    arf_init(bound);
    arb_get_lbound_arf(bound, x, DBL_MANT_DIG);
    const double lo = arf_get_d(bound, ARF_RND_FLOOR);
    arb_get_ubound_arf(bound, x, DBL_MANT_DIG);
    const double hi = arf_get_d(bound, ARF_RND_CEIL);
    arf_clear(bound);
    return literal_interval(lo, hi);
}

void add_doubles(buffer *text, const double *values, size_t count)
{
    for (size_t i = 0; i < count; i++)
        buffer_printf(text, "%s%s", i > 0 ? ", " : "", literal_double(values[i]).text);
}
