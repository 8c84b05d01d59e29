/* Enclosures of numerals. */
#ifndef CT_CORE_DECIMAL_READ_H
#define CT_CORE_DECIMAL_READ_H

#include "runtime/core/scaled.h"
#include "runtime/formulas/syntax/numeral.h"

/* About 100 bits, on the real axis. A double or double-double comes out exact, and so does such a
 * quotient of two. Of a numeral, scaled_to_interval gives the nearest doubles. Unknown past the
 * limit on exponents. */
ct_scaled scaled_from_numeral(const ct_numeral *numeral) CT_KERNEL(scaled_from_numeral);
ct_scaled scaled_from_ratio(const ct_ratio *ratio) CT_KERNEL(scaled_from_ratio);

/* z 10^n. */
ct_scaled scaled_times_ten_to(ct_scaled z, int64_t n) CT_KERNEL(scaled_times_ten_to);

/* The kernel of ct_interval_parse. */
bool interval_parse(ct_interval *result, const char *text, ct_error *error)
    CT_KERNEL(interval_parse);

#endif
