/* The bounds follow taylor_sum step by step. For a true argument s, it is given t with
 *     |s|, |t.hi| <= T,    |t.lo| <= 4uT,    |s - t.hi - t.lo| <= 8u^2 T,
 * and each step takes h + l, near V = c[k+1] + c[k+2] s + ..., to h' + l', near c[k] + sV. */
#include "gen/tables/library/series.h"

#include "gen/support/buffer.h"
#include "gen/tables/numbers.h"

#include <math.h>

enum { PRECISION = 256 };

static const double u = 0x1p-53;

/* c is within hi_error of hi, and within error of hi + lo. */
typedef struct {
    double hi, lo, hi_error, error;
} coefficient;

/* Bounds of |h|, |l| and |h + l - V|. */
typedef struct {
    double high, low, error;
} step_bounds;

/* Covers the roundings in one formula of positive terms, and the runtime's underflows, which are
 * below 2^-1000 where every bound is above 2^-500. */
static double up(double x)
{
    return x * (1 + 0x1p-46);
}

static coefficient coefficient_of(const series_family *family, unsigned k)
{
    const ulong n = (ulong)family->step * k + family->offset;
    arb_t c;
    arb_init(c);
    if (family->factorial)
        arb_fac_ui(c, n, PRECISION);
    else
        arb_set_ui(c, n);
    arb_inv(c, c, PRECISION);
    arb_mul_si(c, c, k % 2 == 0 ? family->sign : family->sign * family->ratio, PRECISION);
    coefficient result;
    result.hi = take_double(c);
    result.hi_error = upper_bound(c);
    result.lo = take_double(c);
    result.error = upper_bound(c);
    arb_clear(c);
    return result;
}

/* Of c s + c' s^2 + ..., since the coefficients do not grow. */
static double tail_bound(coefficient c, double reach)
{
    return up(fabs(c.hi) * reach / (1 - reach));
}

/* h' = fma(h, t.hi, c.hi), where |s - t.hi| <= 5uT. */
static step_bounds plain_step(step_bounds b, coefficient c, double reach)
{
    const double high = up(fabs(c.hi) + b.high * reach);
    return (step_bounds){high, 0, up((b.error + 5 * u * b.high) * reach + c.hi_error + u * high)};
}

/* With h' as before, c.hi - h' is exact if |h t.hi| <= |c.hi|/2 (Sterbenz). Four operations round:
 * the error of h', its sum with c.lo, that with h t.lo, and l'. The product l t.lo is dropped. */
static step_bounds compensated_step(step_bounds b, coefficient c, double reach)
{
    if (up(b.high * reach) > fabs(c.hi) / 2)
        return (step_bounds){INFINITY, INFINITY, INFINITY};
    const double high = up(fabs(c.hi) + b.high * reach);
    const double first = u * high, second = first + fabs(c.lo);
    const double third = second + 4 * u * reach * b.high, low = up(third + b.low * reach);
    const double inherited = b.error + 8 * u * u * (b.high + b.low) + 4 * u * b.low;
    return (step_bounds){high, low,
                         up(inherited * reach + c.error + u * (first + second + third + low))};
}

static double relative_error(const coefficient c[], int terms, int head, double reach)
{
    const coefficient last = c[terms - 1];
    step_bounds b = {fabs(last.hi), 0, up(last.hi_error + tail_bound(c[terms], reach))};
    for (int k = terms - 2; k >= 0; k--)
        b = k < head ? compensated_step(b, c[k], reach) : plain_step(b, c[k], reach);
    return up(b.error / (fabs(c[0].hi) - tail_bound(c[1], reach)));
}

static void emit_coefficients(emitter *e, const coefficient c[], int terms, int head)
{
    buffer text = {0};
    for (int k = 0; k < terms; k++)
        buffer_printf(&text, "\n    {%s, %s},", literal_double(c[k].hi).text,
                      literal_double(k < head ? c[k].lo : 0).text);
    emit_field(e, "%s", buffer_text(&text));
    buffer_clear(&text);
}

bool emit_series(emitter *e, const char *name, const series_family *family, int bits)
{
    coefficient c[SERIES_MAX_TERMS + 1];
    for (unsigned k = 0; k <= SERIES_MAX_TERMS; k++)
        c[k] = coefficient_of(family, k);
    for (int head = 0; head < SERIES_MAX_TERMS; head++) {
        for (int terms = head + 1; terms <= SERIES_MAX_TERMS; terms++) {
            const double error = relative_error(c, terms, head, family->reach);
            if (!(error <= ldexp(1, -bits)))
                continue;
            emit_row(e, "series", "%s", name);
            emit_field(e, "%d", terms);
            emit_field(e, "%d", head);
            emit_field(e, "%s", literal_double(error).text);
            emit_field(e, "%s", literal_double(family->reach).text);
            emit_coefficients(e, c, terms, head);
            return true;
        }
    }
    return false;
}
