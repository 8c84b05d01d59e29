#include "gen/emit/literal.h"

#include "gen/support/doubles.h"

#include <math.h>

literal literal_double(double x)
{
    literal result;
    if (isfinite(x))
        snprintf(result.text, sizeof result.text, "%a", x == 0 ? 0.0 : x);
    else
        snprintf(result.text, sizeof result.text, "%s",
                 isnan(x) ? "NAN" : (x < 0 ? "-HUGE_VAL" : "HUGE_VAL"));
    return result;
}

literal literal_interval(double lo, double hi)
{
    literal result;
    snprintf(result.text, sizeof result.text, "{%.28s, %.28s}", literal_double(lo).text,
             literal_double(hi).text);
    return result;
}

literal literal_fmpz(const fmpz_t x)
{
    arb_t ball;
    arb_init(ball);
    arb_set_fmpz(ball, x);
    const ct_interval around = doubles_around(ball);
    arb_clear(ball);
    return literal_interval(around.lo, around.hi);
}

void add_doubles(buffer *text, const double *values, size_t count)
{
    for (size_t i = 0; i < count; i++)
        buffer_printf(text, "%s%s", i > 0 ? ", " : "", literal_double(values[i]).text);
}
