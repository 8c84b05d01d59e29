#include "gen/series/pade/approximant.h"
#include "tests/bench/bench.h"

enum { DEGREE = 100, TERMS = 2 * DEGREE + 1 };

static void set_magnetisation(pade_series *f)
{
    fmpq_poly_t top, bottom;
    fmpq_poly_init(top);
    fmpq_poly_init(bottom);
    fmpq_poly_set_str(top, "5  1 -4 -10 -4 1");
    fmpq_poly_set_str(bottom, "5  1 -4 6 -4 1");
    fmpq_poly_div_series(f->terms.re, top, bottom, TERMS);
    for (int root = 0; root < 3; root++)
        fmpq_poly_sqrt_series(f->terms.re, f->terms.re, TERMS);
    f->length = TERMS;
    fmpq_poly_clear(top);
    fmpq_poly_clear(bottom);
}

static void approximate(void *series)
{
    pade_approximant a;
    ct_error error;
    pade_approximant_init(&a);
    if (!pade_approximate(&a, series, DEGREE, DEGREE, &error) || !a.exists)
        abort();
    pade_approximant_clear(&a);
}

/* Starting PARI/GP and making the series are timed apart, and taken off. */
static double time_pari(void)
{
    const char *const gp[] = {getenv("GP"), "-q", "-f", "-s", "256M", NULL};
    const char *const series = "f = ((1+u)^2*(1-6*u+u^2)/(1-u)^4 + O(u^201))^(1/8);\n";
    char script[256];
    snprintf(script, sizeof script, "%sbestapprPade(f, %d);\n", series, DEGREE);
    return bench_program(gp, script).nanoseconds - bench_program(gp, series).nanoseconds;
}

BENCH(pade)
{
    pade_series f;
    pade_series_init(&f);
    set_magnetisation(&f);
    bench_row("exact [100/100] of the Ising magnetisation", bench_time(approximate, &f, 1),
              "PARI/GP bestapprPade", time_pari(), 10);
    pade_series_clear(&f);
}
