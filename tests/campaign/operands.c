/* Random operands that crowd around the places a family names. */
#include "tests/campaign/campaign.h"

bool one_in(long n)
{
    return random_integer(1, n) == 1;
}

const subject *pick_by_sign(const subject *subjects, size_t count, bool positive)
{
    uint64_t suitable = 0;
    for (size_t i = 0; i < count; i++)
        suitable += (subjects[i].positive != 0) == positive;
    for (uint64_t skipped = suitable > 0 ? random_bits() % suitable : 0;; subjects++)
        if ((subjects->positive != 0) == positive && skipped-- == 0)
            return subjects;
}

double either_sign(double x)
{
    return one_in(2) ? x : -x;
}

double beside(double x)
{
    if (one_in(5))
        return x;
    if (x == 0)
        return one_in(4) ? random_scaled(-1074, -60) : random_scaled(-60, -2);
    return x + x * (one_in(3) ? random_scaled(-53, -50) : random_scaled(-50, -4));
}

double height(double most)
{
    return one_in(2) ? beside(0) : random_uniform(-most, most);
}

void add_operand(trial *t, double re, double im, long wide)
{
    double radius = 0;
    im = t->real ? 0 : im;
    if (wide > 0 && one_in(wide)) {
        const double size = fmax(fabs(re), fabs(im));
        radius = fabs(one_in(3) ? random_scaled(-8, 0) : random_scaled(-56, -8));
        radius *= size == 0 || one_in(4) ? 1 : size / 2;
    }
    /* An interval may also have the chosen place as an end. */
    t->x[t->count] = (ct_interval){one_in(4) ? re : re - radius, one_in(4) ? re : re + radius};
    t->z[t->count++] = ct_disc_make(re, im, radius);
}

void add_polar(trial *t, double modulus, double angle, long wide)
{
    if (t->real)
        add_operand(t, copysign(modulus, cos(angle)), 0, wide);
    else
        add_operand(t, modulus * cos(angle), modulus * sin(angle), wide);
}

void add_extreme(trial *t)
{
    const double re = random_awkward();
    ct_disc z = random_disc_near(re, one_in(3) ? re * random_scaled(-60, -1) : random_awkward());
    if (one_in(4)) {
        z = random_disc_near(random_scaled(-2, 2), height(4));
        z.exponent = random_integer(-3000, 1100);
    }
    t->x[t->count] = random_interval();
    t->z[t->count++] = z;
}
