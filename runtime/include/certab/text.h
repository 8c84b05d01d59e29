/* Reading and printing without losing the enclosure, in any locale. Include <certab.h>. */
#ifndef CERTAB_TEXT_H
#define CERTAB_TEXT_H

#include <certab/disc.h>
#include <certab/interval.h>

/* Reads "0.1", "-1/3", "0x1.8p+1", "[1, 2.5]", "[0, inf]", "[2.5 +/- 1e-3]", "[empty]" or
 * "[entire]". A numeral means its exact value, and gets the tightest interval around it.
 * On bad text: false, the whole line as the result, and the cause in `error` unless it is null. */
CT_API bool ct_interval_parse(ct_interval *result, const char *text, ct_error *error);

/* A buffer of this size holds any of the texts below. */
#define CT_FORMAT_SIZE 160

/* These write and return as snprintf does. The set as printed contains the argument. */

/* "[0.33333, 0.33334]", rounded outwards to 1 to 40 significant digits; or "[empty]". */
CT_API size_t ct_interval_format_ends(char *buffer, size_t size, ct_interval x, int digits);

/* "[2.718281828459045 +/- 5e-16]", with proved digits only. An exact number stands bare, and an
 * interval with fewer than three proved digits is given by its ends. With fewer than about seven,
 * the centre gets the few more that keep the radius within a tenth of the true one. */
CT_API size_t ct_interval_format(char *buffer, size_t size, ct_interval x);

/* "[0.5403023058681397 + 0.8414709848078965i +/- 2e-16]", likewise; or "unknown". */
CT_API size_t ct_disc_format(char *buffer, size_t size, ct_disc z);

#endif
