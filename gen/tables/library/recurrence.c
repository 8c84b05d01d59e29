/* In each row the term with the latest result comes last, so the others need not wait for it. */
#include "gen/tables/library/recurrence.h"

#include "gen/support/flint.h"

static void start(emitter *e, unsigned row, unsigned weight)
{
    emit_row(e, "steps", "START");
    emit_field(e, "%u, %u.0", row, weight);
}

static void term(emitter *e, double weight, unsigned result, unsigned input)
{
    emit_row(e, "steps", "TERM");
    emit_field(e, "%.0f.0, %u, %u", weight, result, input);
}

static void finish(emitter *e, unsigned row)
{
    emit_row(e, "steps", "FINISH");
    emit_field(e, "%u", row);
}

/* Exact for n < RECURRENCE_MAX_ORDER. */
static double binomial(unsigned n, unsigned k)
{
    fmpz_t exact;
    fmpz_init(exact);
    fmpz_bin_uiui(exact, n, k);
    const double value = fmpz_get_d(exact);
    fmpz_clear(exact);
    return value;
}

static double logderiv_weight(unsigned row, unsigned result)
{
    (void)row, (void)result;
    return -1;
}

static double cumulant_weight(unsigned row, unsigned result)
{
    return -binomial(row, result);
}

static double moment_weight(unsigned row, unsigned result)
{
    return binomial(row, result + 1);
}

static void convolution_row(emitter *e, unsigned row, unsigned first_weight,
                            double (*weight)(unsigned row, unsigned result))
{
    start(e, row, first_weight);
    for (unsigned result = 0; result < row; result++)
        term(e, weight(row, result), result, row - 1 - result);
    finish(e, row);
}

void emit_logderiv_steps(emitter *e, unsigned last)
{
    emit_value(e, "rows", "%u", last + 1);
    for (unsigned row = 0; row <= last; row++)
        convolution_row(e, row, row + 1, logderiv_weight);
}

void emit_cumulant_steps(emitter *e, unsigned order)
{
    emit_value(e, "rows", "%u", order);
    for (unsigned row = 0; row < order; row++)
        convolution_row(e, row, 1, cumulant_weight);
}

void emit_moment_steps(emitter *e, unsigned order)
{
    emit_value(e, "rows", "%u", order);
    for (unsigned row = 0; row < order; row++)
        convolution_row(e, row, 1, moment_weight);
}

/* A set's terms are its proper subsets that hold its first variable. */
void emit_joint_cumulant_steps(emitter *e, unsigned variables)
{
    const unsigned all = (1U << variables) - 1;
    emit_value(e, "rows", "%u", all);
    for (unsigned set = 1; set <= all; set++) {
        const unsigned first_variable = set & -set;
        start(e, set - 1, 1);
        for (unsigned part = 1; part < set; part++)
            if ((part & set) == part && (part & first_variable))
                term(e, -1, part - 1, set - part - 1);
        finish(e, set - 1);
    }
}
