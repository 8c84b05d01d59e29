#include "gen/ode/local/operator.h"

static void init_zero(local_operator *op, slong order, slong ramification)
{
    *op = (local_operator){order, ramification,
                           flint_malloc((size_t)(order + 1) * sizeof(acb_poly_struct)), 0};
    for (slong m = 0; m <= order; m++)
        acb_poly_init(op->coefficients + m);
}

void local_operator_clear(local_operator *op)
{
    for (slong m = 0; m <= op->order; m++)
        acb_poly_clear(op->coefficients + m);
    flint_free(op->coefficients);
}

static void trim(local_operator *op, local_context *context)
{
    for (slong m = 0; m <= op->order; m++)
        local_trim(context, op->coefficients + m);
}

/* p(x) / y^m times t^padding, where y is x or x - point. */
static void in_local_variable(acb_poly_t result, const gaussian_poly *p, slong m, acb_srcptr point,
                              int side, slong padding, slong prec)
{
    acb_poly_t in_y;
    acb_poly_init(in_y);
    acb_poly_set2_fmpq_poly(in_y, p->re, p->im, prec);
    if (point != NULL)
        acb_poly_taylor_shift(in_y, in_y, point, prec);
    acb_poly_zero(result);
    for (slong j = 0; j < in_y->length; j++) {
        if (side < 0 && (j + m) % 2 != 0)
            acb_neg(in_y->coeffs + j, in_y->coeffs + j);
        acb_poly_set_coeff_acb(result, padding + (point != NULL ? m - j : j - m), in_y->coeffs + j);
    }
    acb_poly_clear(in_y);
}

/* Adds term * in_theta(theta). */
static void add_product(local_operator *op, const acb_poly_t term, const fmpz_poly_t in_theta,
                        slong prec)
{
    acb_poly_t product;
    acb_t factor;
    acb_poly_init(product);
    acb_init(factor);
    for (slong j = 0; j < in_theta->length; j++) {
        acb_set_fmpz(factor, in_theta->coeffs + j);
        acb_poly_scalar_mul(product, term, factor, prec);
        acb_poly_add(op->coefficients + j, op->coefficients + j, product, prec);
    }
    acb_poly_clear(product);
    acb_clear(factor);
}

/* y^m D^m is a falling factorial of y d/dy, which is theta at infinity and -theta at a point. */
void local_operator_init(local_operator *op, local_context *context, const ode_equation *equation,
                         acb_srcptr point, int side)
{
    init_zero(op, equation->order, 1);
    op->padding = equation->order;
    for (slong m = 0; point != NULL && m <= op->order; m++)
        op->padding = FLINT_MAX(op->padding, gaussian_poly_degree(equation->coefficients + m));
    fmpz_poly_t falling, factor;
    acb_poly_t term;
    fmpz_poly_init(falling);
    fmpz_poly_init(factor);
    acb_poly_init(term);
    fmpz_poly_one(falling);
    fmpz_poly_set_coeff_si(factor, 1, point != NULL ? -1 : 1);
    const double products = (double)(op->padding * (op->padding + op->order));
    for (slong m = 0; m <= op->order && local_spend(context, products); m++) {
        in_local_variable(term, equation->coefficients + m, m, point, side, op->padding,
                          context->prec);
        add_product(op, term, falling, context->prec);
        fmpz_poly_set_coeff_si(factor, 0, -m);
        fmpz_poly_mul(falling, falling, factor);
    }
    trim(op, context);
    fmpz_poly_clear(falling);
    fmpz_poly_clear(factor);
    acb_poly_clear(term);
}

/* Multiplies an operator of order below `order` on the left by theta + c s^power. */
static void apply_twist(local_operator *op, slong order, const acb_t c, slong power, slong prec)
{
    acb_poly_t shifted;
    acb_poly_init(shifted);
    for (slong m = order; m >= 0; m--) {
        acb_poly_struct *const p = op->coefficients + m;
        acb_poly_scalar_mul(shifted, p, c, prec);
        acb_poly_shift_left(shifted, shifted, power);
        for (slong j = 0; j < p->length; j++) {
            acb_mul_si(p->coeffs + j, p->coeffs + j, j, prec);
            acb_div_si(p->coeffs + j, p->coeffs + j, op->ramification, prec);
        }
        acb_poly_add(p, p, shifted, prec);
        if (m > 0)
            acb_poly_add(p, p, p - 1, prec);
    }
    acb_poly_clear(shifted);
}

/* Adds p(s^split) times `right`. Term by term, since the factors are sparse and zeros stay exact.
 */
static void add_multiple(local_operator *op, local_context *context, const acb_poly_t p,
                         slong split, const local_operator *right)
{
    acb_poly_t product;
    acb_poly_init(product);
    for (slong m = 0; m <= op->order; m++) {
        const acb_poly_struct *const q = right->coefficients + m;
        const slong length = p->length * split + q->length;
        if (q->length == 0 || !local_spend(context, (double)length))
            continue;

        acb_poly_fit_length(product, length);
        _acb_vec_zero(product->coeffs, length);
        _acb_poly_set_length(product, length);
        for (slong j = 0; j < q->length; j++) {
            if (acb_is_zero(q->coeffs + j) || !local_spend(context, (double)p->length))
                continue;
            for (slong i = 0; i < p->length; i++)
                acb_addmul(product->coeffs + i * split + j, p->coeffs + i, q->coeffs + j,
                           context->prec);
        }
        acb_poly_add(op->coefficients + m, op->coefficients + m, product, context->prec);
    }
    acb_poly_clear(product);
}

void local_operator_init_twisted(local_operator *op, local_context *context,
                                 const local_operator *from, const acb_t c, slong power,
                                 slong split)
{
    local_operator twist; /* (theta + c s^power)^m */
    init_zero(op, from->order, from->ramification * split);
    init_zero(&twist, op->order, op->ramification);
    acb_poly_one(twist.coefficients);
    for (slong m = 0; m <= op->order && !context->failed; m++) {
        if (m > 0)
            apply_twist(&twist, m, c, power, context->prec);
        add_multiple(op, context, from->coefficients + m, split, &twist);
    }
    trim(op, context);
    local_operator_clear(&twist);
}
