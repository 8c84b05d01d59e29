/* The public Airy functions. */
#include "runtime/functions/airy/airy.h"
#include "runtime/functions/entries.h"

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

CT_ENTRY(ct_airy_intervals, interval_airy, (ct_interval x), (x), unknown_intervals())
CT_ENTRY(ct_airy_discs, disc_airy, (ct_disc z), (z), unknown_discs())

/* Hidden: the four array forms share it. */
void ct_interval_airy_array(ct_interval *result, airy_function f, const ct_interval *x,
                            size_t count);
CT_VOID_ENTRY(interval_airy_array,
              (ct_interval * result, airy_function f, const ct_interval *x, size_t count),
              (result, f, x, count), interval_fill_entire(result, count))

#define FAMILIES AIRY_FAMILY
#define FORM_interval INTERVAL_ENTRY
#define FORM_disc DISC_ENTRY
#define FORM_array(ID, name, operands)                                                             \
    void ct_interval_##name##_array(ct_interval *result, const ct_interval *x, size_t count)       \
    {                                                                                              \
        ct_interval_airy_array(result, ID, x, count);                                              \
    }
#include "runtime/functions/list.def"
