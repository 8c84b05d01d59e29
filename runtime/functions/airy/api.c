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

#define FAMILIES AIRY_FAMILY
#define FORM_interval INTERVAL_ENTRY
#define FORM_disc DISC_ENTRY
#define FORM_array ARRAY_ENTRY
#include "runtime/functions/list.def"
