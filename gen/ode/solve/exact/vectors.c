#include "gen/ode/solve/exact/vectors.h"

void exact_vectors_init(exact_vectors *v, slong count, slong length)
{
    fmpz_mat_init(v->re, count, length);
    fmpz_mat_init(v->im, count, length);
}

void exact_vectors_clear(exact_vectors *v)
{
    fmpz_mat_clear(v->re);
    fmpz_mat_clear(v->im);
}

void exact_add_multiple(exact_vectors *result, slong to, const exact_vectors *v, slong from,
                        const fmpz_t re, const fmpz_t im)
{
    for (slong n = 0; n < exact_length(result); n++) {
        fmpz_addmul(exact_re(result, to, n), re, exact_re(v, from, n));
        fmpz_submul(exact_re(result, to, n), im, exact_im(v, from, n));
        fmpz_addmul(exact_im(result, to, n), re, exact_im(v, from, n));
        fmpz_addmul(exact_im(result, to, n), im, exact_re(v, from, n));
    }
}

void exact_make_primitive(exact_vectors *v, slong row)
{
    fmpz_t divisor;
    fmpz_init(divisor);
    /* The last entries had the largest denominators, and so have the least in common. */
    for (slong n = exact_length(v) - 1; n >= 0 && !fmpz_is_one(divisor); n--) {
        fmpz_gcd(divisor, divisor, exact_re(v, row, n));
        fmpz_gcd(divisor, divisor, exact_im(v, row, n));
    }
    for (slong n = 0; n < exact_length(v) && fmpz_cmp_ui(divisor, 1) > 0; n++) {
        fmpz_divexact(exact_re(v, row, n), exact_re(v, row, n), divisor);
        fmpz_divexact(exact_im(v, row, n), exact_im(v, row, n), divisor);
    }
    fmpz_clear(divisor);
}

void exact_approximate(acb_mat_t result, const exact_vectors *v, slong precision)
{
    acb_mat_init(result, exact_count(v), exact_length(v));
    for (slong row = 0; row < exact_count(v); row++)
        for (slong n = 0; n < exact_length(v); n++) {
            acb_ptr entry = acb_mat_entry(result, row, n);
            arb_set_round_fmpz(acb_realref(entry), exact_re(v, row, n), precision);
            arb_set_round_fmpz(acb_imagref(entry), exact_im(v, row, n), precision);
        }
}

void exact_inner_products(acb_mat_t result, const acb_mat_t a, const acb_mat_t b, slong precision)
{
    acb_mat_t adjoint;
    acb_mat_init(adjoint, acb_mat_ncols(b), acb_mat_nrows(b));
    acb_mat_conjugate_transpose(adjoint, b);
    acb_mat_init(result, acb_mat_nrows(a), acb_mat_nrows(b));
    acb_mat_mul_classical(result, a, adjoint, precision);
    acb_mat_clear(adjoint);
}
