/* The gamma, Airy and confluent functions, about the seams that their pages in doc/ list. */
#include "tests/campaign/campaign.h"

static double gamma_place(void)
{
    /* From 1.46 on: the minimum, overflow, and two zeros of log |gamma|. */
    static const double seams[] = {0,
                                   0.5,
                                   0.875,
                                   1,
                                   1.125,
                                   1.5,
                                   1.875,
                                   2,
                                   2.125,
                                   8,
                                   13,
                                   16,
                                   23,
                                   24,
                                   128,
                                   200,
                                   0x1p-300,
                                   0x1p40,
                                   0x1p52,
                                   0x1p300,
                                   1.4616321449683623,
                                   171.6243769563027,
                                   2.4570247382208006,
                                   2.7476826467274127};
    switch (random_integer(0, 4)) {
    case 0:
        return either_sign(beside(PICK(seams)));
    case 1:
        return beside((double)random_integer(one_in(2) ? -200 : -25, 3));
    case 2:
        return beside((double)random_integer(-800, 800) / 32);
    case 3:
        return random_scaled(-10, one_in(4) ? 56 : 8);
    default:
        return random_uniform(-18, 18);
    }
}

void draw_gamma(trial *t)
{
    static const subject subjects[] = {
#define FAMILIES GAMMA_FAMILY
#include "tests/campaign/subjects.def"
    };
    static const double heights[] = {0.125, 0.25, 0.5, 5, 7, 14}, moduli[] = {8, 13, 16, 200};
    t->f = &PICK(subjects);
    if (one_in(30))
        add_extreme(t);
    else if (one_in(8))
        add_polar(t, beside(PICK(moduli)), random_uniform(0, 7), 3);
    else
        add_operand(t, gamma_place(), one_in(3) ? either_sign(beside(PICK(heights))) : height(6),
                    3);
}

/* Zeros and extremes, by DLMF 9.9.18 and 9.9.19. */
static double airy_zero(void)
{
    const double k = round(fabs(random_scaled(0, one_in(2) ? 5 : 45)));
    const double s = 3 * HALF_TURN / 8 * (2 * k + 1), r = 1 / (s * s);
    const double series = one_in(2) ? 5.0 / 48 - r * 5 / 36 : -7.0 / 48 + r * 35 / 288;
    return -cbrt(s * s) * (1 + r * series);
}

void draw_airy(trial *t)
{
    static const subject subjects[] = {
#define FAMILIES AIRY_FAMILY
#include "tests/campaign/subjects.def"
    };
    static const double seams[] = {0, 15, 15, 16, 16, 100, 104, 107, 128, 1e8, 0x1p40, 0x1p60};
    const double ray = beside((double)random_integer(-3, 3) * HALF_TURN / 3);
    const double angle = one_in(2) ? ray : random_uniform(0, 7);
    t->f = &PICK(subjects);
    if (one_in(50))
        add_extreme(t);
    else if (one_in(4))
        add_polar(t, beside(PICK(seams)), angle, 3);
    else if (one_in(4))
        add_operand(t, beside(airy_zero()), beside(0), 3);
    else if (one_in(3))
        add_polar(t, fabs(random_scaled(-4, one_in(2) ? 7 : 42)), angle, 3);
    else /* the edges of the pieces and of the grid's cells */
        add_operand(t, beside((double)random_integer(-256, 256) / 16),
                    beside((double)random_integer(-40, 40) / 4), 3);
}

static double parameter(double size, long whole)
{
    const double x = random_uniform(-size, size);
    return one_in(whole) ? beside(round(x)) : x;
}

/* Large parameters, wide ones, and U at whole b cost a hundred times the rest, so they are rare. */
void draw_confluent(trial *t)
{
    static const subject subjects[] = {
#define FAMILIES CONFLUENT_FAMILY
#include "tests/campaign/subjects.def"
    };
    static const double seams[] = {2, 4, 28, 30, 100, 200, 4096, 0x1p450};
    const bool is_u = one_in(4), complex_parameters = one_in(3);
    const double size = one_in(400) ? 200 : one_in(40) ? 45 : one_in(2) ? 10 : 3;
    const double a = parameter(size, 3);
    const double b =
        one_in(8) ? beside(a + round(parameter(size, 1))) : parameter(size, is_u ? 12 : 3);
    t->f = PICK_BY_SIGN(subjects, is_u);
    add_operand(t, a, complex_parameters ? height(size) : 0, 500);
    add_operand(t, b, complex_parameters ? height(size) : 0, 500);
    const double modulus = one_in(8)    ? beside(PICK(seams))
                           : one_in(60) ? random_scaled(-1074, 1000)
                                        : random_scaled(-6, one_in(6) ? 14 : 3);
    const double ray = beside((double)random_integer(-2, 2) * HALF_TURN / 2);
    if (t->real || one_in(5))
        add_operand(t, t->real && is_u ? fabs(modulus) : either_sign(modulus), beside(0), 30);
    else
        add_polar(t, modulus, one_in(4) ? ray : random_uniform(0, 7), 30);
}
