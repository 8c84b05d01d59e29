/* Arithmetic and the elementary functions. */
#include "tests/campaign/campaign.h"

#define BINARY(f) .name = #f, .line2 = ct_interval_##f, .plane2 = ct_disc_##f, .truth2 = acb_##f

void draw_arithmetic(trial *t)
{
    static const subject subjects[] = {
        {BINARY(add), .array2 = ct_interval_add_array},
        {BINARY(sub), .array2 = ct_interval_sub_array},
        {BINARY(mul), .array2 = ct_interval_mul_array},
        {BINARY(div), .array2 = ct_interval_div_array},
#define FAMILIES ALGEBRAIC_FAMILY
#include "tests/campaign/subjects.def"
    };
    /* Where sums, products and their rounding errors leave the doubles, or discs rescale. */
    static const int edges[] = {-1074, -1022, -969, -900, -537, -511, -484,
                                -450,  0,     498,  511,  996,  1020};
    t->f = &PICK(subjects);
    const int edge = PICK(edges);
    const double re = random_scaled(edge, edge + 2), im = re * height(1);
    for (int i = t->f->line2 ? 2 : 1; i > 0; i--) {
        if (one_in(3))
            add_extreme(t);
        else if (one_in(3))
            add_operand(t, random_scaled(-60, 60), height(4), 3);
        else
            add_operand(t, either_sign(beside(re)), either_sign(beside(im)), 3);
    }
}

static double elementary_place(void)
{
    static const double seams[] = {0,
                                   0.25,
                                   0.34,
                                   0.5,
                                   0.78,
                                   1,
                                   1,
                                   1,
                                   2,
                                   3,
                                   40,
                                   200,
                                   500,
                                   700,
                                   710,
                                   711,
                                   746,
                                   709.782712893384,
                                   708.3964185322641,
                                   745.1332191019411,
                                   710.4758600739439};
    static const int powers[] = {-1022, -900, -400, -200, -100, -80, -54, -30, -27, -10,
                                 -8,    20,   30,   52,   64,   80,  100, 400, 500, 1000};
    switch (random_integer(0, 7)) {
    case 0:
    case 1:
        return either_sign(beside(PICK(seams)));
    case 2:
        return either_sign(beside(ldexp(1, PICK(powers))));
    case 3: /* zeros, extremes and poles */
        return beside(round(random_scaled(0, one_in(2) ? 4 : 50)) * HALF_TURN / 4);
    case 4: /* the cells of the tables of exp, sin and log */
        return beside((double)random_integer(-4096, 4096) * (one_in(2) ? log(2) : HALF_TURN) / 512);
    case 5:
        return beside(ldexp((double)random_integer(-1024, 1024), (int)random_integer(-10, -7)));
    default:
        return random_scaled(-6, 6);
    }
}

static ct_interval line_power(ct_interval x, ct_interval n)
{
    return ct_interval_pow_integer(x, (int64_t)n.lo);
}

static ct_disc plane_power(ct_disc z, ct_disc n)
{
    return ct_disc_pow_integer(z, (int64_t)n.re);
}

static void add_exponent(trial *t, bool whole)
{
    const double logarithm = log(fabs(t->z[0].re));
    double y = one_in(2) ? random_scaled(-3, 7) : random_scaled(-60, 61);
    if (one_in(4) && fabs(logarithm) > 1e-16 && isfinite(logarithm))
        y = either_sign(random_uniform(700, 750)) / logarithm;
    if (whole)
        add_operand(t, round(fmin(fmax(y, -0x1p62), 0x1p62)), 0, 0);
    else
        add_operand(t, one_in(2) ? y : beside(round(4 * y) / 4), height(4), 4);
}

static void draw_elementary(trial *t)
{
    static const subject subjects[] = {
#define FAMILIES (TUNED_FAMILY | ELEMENTARY_FAMILY)
#include "tests/campaign/subjects.def"
        {"sqrt", ct_interval_sqrt, ct_disc_sqrt, .operation = CT_OP_SQRT},
        {"pow_integer", .line2 = line_power, .plane2 = plane_power, .truth2 = acb_pow},
    };
    t->f = &PICK(subjects);
    const double along = elementary_place(), across = one_in(3) ? elementary_place() : height(2);
    if (one_in(8))
        add_extreme(t);
    else if (t->real || one_in(2))
        add_operand(t, along, across, 3);
    else
        add_operand(t, across, along, 3);
    if (t->f->line2)
        add_exponent(t, t->f->line2 == line_power);
}

void draw_elementary_real(trial *t)
{
    t->real = true;
    draw_elementary(t);
}

void draw_elementary_complex(trial *t)
{
    t->real = false;
    draw_elementary(t);
}
