#include "gen/series/pade/summary.h"

#include "gen/support/decimal.h"

enum { OUTLIER_MEDIANS = 10, SHOWN_UNCERTAIN_DIGITS = 3, FEWEST_WITH_OUTLIERS = 5 };

void pade_summary_init(pade_summary *summary)
{
    acb_init(summary->value);
    mag_init(summary->scatter);
    summary->count = 0;
}

void pade_summary_clear(pade_summary *summary)
{
    acb_clear(summary->value);
    mag_clear(summary->scatter);
}

static int compare_midpoints(const void *a, const void *b)
{
    return arf_cmp(arb_midref((arb_srcptr)a), arb_midref((arb_srcptr)b));
}

/* Sorts the values. */
static void median(arb_t result, arb_ptr values, slong count, slong precision)
{
    qsort(values, (size_t)count, sizeof *values, compare_midpoints);
    arb_add(result, values + count / 2, values + (count - 1) / 2, precision);
    arb_mul_2exp_si(result, result, -1);
    mag_zero(arb_radref(result));
}

static void measure_scatter(pade_summary *summary, arb_ptr distances, slong count)
{
    arb_t limit, squares;
    arb_init(limit);
    arb_init(squares);
    median(limit, distances, count, ARF_PREC_EXACT);
    arb_mul_ui(limit, limit, OUTLIER_MEDIANS, MAG_BITS);
    for (slong i = 0; i < count; i++) {
        if (count >= FEWEST_WITH_OUTLIERS && compare_midpoints(distances + i, limit) > 0)
            break;
        arb_addmul(squares, distances + i, distances + i, MAG_BITS);
        summary->count++;
    }
    arb_div_si(squares, squares, summary->count, MAG_BITS);
    arf_get_mag(summary->scatter, arb_midref(squares));
    mag_sqrt(summary->scatter, summary->scatter);
    arb_clear(limit);
    arb_clear(squares);
}

void pade_summarise(pade_summary *summary, acb_srcptr estimates, slong count, slong precision)
{
    summary->count = 0;
    if (count == 0)
        return;
    arb_ptr work = _arb_vec_init(count);
    for (slong i = 0; i < count; i++)
        acb_get_real(work + i, estimates + i);
    median(acb_realref(summary->value), work, count, precision);
    for (slong i = 0; i < count; i++)
        acb_get_imag(work + i, estimates + i);
    median(acb_imagref(summary->value), work, count, precision);
    acb_t difference;
    acb_init(difference);
    for (slong i = 0; i < count; i++) {
        acb_get_mid(difference, estimates + i);
        acb_sub(difference, difference, summary->value, MAG_BITS);
        acb_abs(work + i, difference, MAG_BITS);
    }
    acb_clear(difference);
    measure_scatter(summary, work, count);
    _arb_vec_clear(work, count);
}

/* How many digits of the value the scatter leaves, up to `most`. */
static slong steady_digits(const pade_summary *summary, slong most)
{
    if (mag_is_zero(summary->scatter))
        return most;
    acb_t spread;
    acb_init(spread);
    acb_set(spread, summary->value);
    mag_set(arb_radref(acb_realref(spread)), summary->scatter);
    const slong digits = decimal_proved_digits(spread);
    acb_clear(spread);
    return FLINT_MIN(digits, most);
}

slong pade_summary_digits(const pade_summary *summary, slong most)
{
    const slong digits = steady_digits(summary, most) + SHOWN_UNCERTAIN_DIGITS;
    return FLINT_MIN(digits, most);
}

void pade_summary_add_scatter(buffer *out, const pade_summary *summary, slong digits)
{
    arb_t scatter;
    arb_init(scatter);
    if (steady_digits(summary, digits) < digits)
        arf_set_mag(arb_midref(scatter), summary->scatter);
    decimal_add_upper(out, scatter, 2);
    arb_clear(scatter);
}
