/* The other public elementary functions on intervals. */
#include "runtime/functions/elementary/interval.h"
#include "runtime/functions/entries.h"

#define FAMILIES ELEMENTARY_FAMILY
#define FORM_interval INTERVAL_ENTRY
#define FORM_array ARRAY_ENTRY
#include "runtime/functions/list.def"

CT_ENTRY(ct_interval, interval_pi, (void), (), interval_entire())
CT_ENTRY(ct_interval, interval_pow_integer, (ct_interval x, int64_t n), (x, n), interval_entire())
