/* The q-Pochhammer symbols, q-gamma, the basic hypergeometric series, and the q-Bessel and q-Airy
 * functions. Any argument may be wide. Include <certab.h>.
 * On intervals, points outside the domain are left out. On discs, they give unknown and clear the
 * flag. */
#ifndef CERTAB_Q_H
#define CERTAB_Q_H

#include <certab/disc.h>

#include <stddef.h>

/* (z; q)_inf, the product of 1 - z q^k over k >= 0, for |q| < 1. */
CT_API ct_interval ct_interval_qpoch(ct_interval z, ct_interval q);
CT_API ct_disc ct_disc_qpoch(ct_disc z, ct_disc q);

/* (z; q)_n, the first n of those factors, for any q. For n < 0 it is 1/(z q^n; q)_-n. */
CT_API ct_interval ct_interval_qpoch_finite(ct_interval z, ct_interval q, int64_t n);
CT_API ct_disc ct_disc_qpoch_finite(ct_disc z, ct_disc q, int64_t n);

/* (1 - q)^(1 - z) (q; q)_inf/(q^z; q)_inf for |q| < 1. For |q| > 1 it is Moak's function,
 * q^((z - 1)(z - 2)/2) times the value in base 1/q. The real domain has q > 0 and q != 1. */
CT_API ct_interval ct_interval_qgamma(ct_interval z, ct_interval q);
CT_API ct_disc ct_disc_qgamma(ct_disc z, ct_disc q);

/* r-phi-s(a; b; q, z), as Gasper and Rahman define it. Unless the series ends, it needs |q| < 1,
 * and r <= s, or r = s + 1 and |z| < 1. An empty list may be null. Past 32 parameters in either
 * list, the result is the whole line, or unknown. */
CT_API ct_interval ct_interval_qhyper(const ct_interval a[], size_t r, const ct_interval b[],
                                      size_t s, ct_interval q, ct_interval z);
CT_API ct_disc ct_disc_qhyper(const ct_disc a[], size_t r, const ct_disc b[], size_t s, ct_disc q,
                              ct_disc z);

/* Jackson's first and second q-Bessel functions, and Hahn and Exton's. The first is continued past
 * |x| = 2. Unless nu is an integer they have the cut of x^nu, and the real domain has x > 0, or
 * x = 0 and nu > 0. It always has 0 < q < 1. */
CT_API ct_interval ct_interval_qbessel1(ct_interval nu, ct_interval x, ct_interval q);
CT_API ct_interval ct_interval_qbessel2(ct_interval nu, ct_interval x, ct_interval q);
CT_API ct_interval ct_interval_qbessel3(ct_interval nu, ct_interval x, ct_interval q);
CT_API ct_disc ct_disc_qbessel1(ct_disc nu, ct_disc x, ct_disc q);
CT_API ct_disc ct_disc_qbessel2(ct_disc nu, ct_disc x, ct_disc q);
CT_API ct_disc ct_disc_qbessel3(ct_disc nu, ct_disc x, ct_disc q);

/* Hamamoto, Kajiwara and Witte's 1-phi-1(0; -q; q, -x), for |q| < 1. */
CT_API ct_interval ct_interval_qairy_hkw(ct_interval x, ct_interval q);
CT_API ct_disc ct_disc_qairy_hkw(ct_disc x, ct_disc q);

/* Ramanujan's 0-phi-1(; 0; q, -q x), for |q| < 1. */
CT_API ct_interval ct_interval_qairy_ramanujan(ct_interval x, ct_interval q);
CT_API ct_disc ct_disc_qairy_ramanujan(ct_disc x, ct_disc q);

#endif
