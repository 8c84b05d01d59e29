/* The public Airy functions. */
#include "runtime/core/disc.h"
#include "runtime/core/entry.h"
#include "runtime/functions/airy/airy.h"

static ct_airy_intervals unknown_intervals(void)
{
    const ct_interval line = interval_entire();
    return (ct_airy_intervals){line, line, line, line};
}

static ct_airy_discs unknown_discs(void)
{
    const ct_disc plane = disc_unknown();
    return (ct_airy_discs){plane, plane, plane, plane};
}

CT_ENTRY(ct_interval, interval_airy_ai, (ct_interval x), (x), interval_entire())
CT_ENTRY(ct_interval, interval_airy_ai_prime, (ct_interval x), (x), interval_entire())
CT_ENTRY(ct_interval, interval_airy_bi, (ct_interval x), (x), interval_entire())
CT_ENTRY(ct_interval, interval_airy_bi_prime, (ct_interval x), (x), interval_entire())
CT_ENTRY(ct_airy_intervals, interval_airy, (ct_interval x), (x), unknown_intervals())

CT_ENTRY(ct_disc, disc_airy_ai, (ct_disc z), (z), disc_unknown())
CT_ENTRY(ct_disc, disc_airy_ai_prime, (ct_disc z), (z), disc_unknown())
CT_ENTRY(ct_disc, disc_airy_bi, (ct_disc z), (z), disc_unknown())
CT_ENTRY(ct_disc, disc_airy_bi_prime, (ct_disc z), (z), disc_unknown())
CT_ENTRY(ct_airy_discs, disc_airy, (ct_disc z), (z), unknown_discs())

/* Hidden: the four array forms share it. */
void ct_interval_airy_array(ct_interval *result, airy_function f, const ct_interval *x,
                            size_t count);
CT_VOID_ENTRY(interval_airy_array,
              (ct_interval * result, airy_function f, const ct_interval *x, size_t count),
              (result, f, x, count), interval_fill_entire(result, count))

void ct_interval_airy_ai_array(ct_interval *result, const ct_interval *x, size_t count)
{
    ct_interval_airy_array(result, AIRY_AI, x, count);
}

void ct_interval_airy_ai_prime_array(ct_interval *result, const ct_interval *x, size_t count)
{
    ct_interval_airy_array(result, AIRY_AI_PRIME, x, count);
}

void ct_interval_airy_bi_array(ct_interval *result, const ct_interval *x, size_t count)
{
    ct_interval_airy_array(result, AIRY_BI, x, count);
}

void ct_interval_airy_bi_prime_array(ct_interval *result, const ct_interval *x, size_t count)
{
    ct_interval_airy_array(result, AIRY_BI_PRIME, x, count);
}
