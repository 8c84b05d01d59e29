#include "gen/ode/local/dimension.h"
#include "tests/support/harness.h"

#include <string.h>

typedef struct {
    const char *text;
    slong weight, lower, upper;
    bool gap;
} example;

static local_dimension analyse(const char *text, slong weight)
{
    ode_equation equation;
    ct_error error;
    expect(ode_equation_parse(&equation, text, strlen(text), &error), "%s", text);
    ode_equation_cancel(&equation);
    const local_dimension found = local_dimension_of(&equation, weight);
    ode_equation_clear(&equation);
    return found;
}

static void check(const example *examples, size_t count)
{
    for (const example *e = examples; e < examples + count; e++) {
        const local_dimension found = analyse(e->text, e->weight);
        expect(found.lower == e->lower && found.upper == e->upper && found.gap == e->gap,
               "%s, weight %ld: %ld..%ld, gap %d", e->text, e->weight, found.lower, found.upper,
               found.gap);
    }
}

TEST(powers_at_infinity)
{
    for (slong k = -3; k < 10; k++) {
        const slong dimension = (k <= 1) + (k <= 6); /* the exponents are -2 and -7 */
        check(&(example){"(9x^2-6x+5)f'' + (90x-30)f' + 126f = 0", k, k <= 1 ? 2 : 0, dimension,
                         true},
              1);
    }
    static const example examples[] = {
        {"(x^2+1)f' + x f = 0", 0, 1, 1, true},
        {"(x^2+1)f' + x f = 0", 1, 0, 0, true},
        {"(x^2+1)f' + x f/2 = 0", 0, 0, 0, false},
        {"(x^2+1)f' + (1/2 + 1e-200) x f = 0", 0, 1, 1, true},
        {"(x^2+1)f'' + 3x f' + f = 0", 0, 2, 2, true},
        {"(x+i)f' + f = 0", 0, 1, 1, true},
        {"f''' = 0", -2, 1, 2, true},
        {"(x^2+1)f = 0", 0, 0, 0, true},
    };
    check(examples, COUNT(examples));
}

TEST(exponentials)
{
    static const example examples[] = {
        {"f' + x f = 0", 0, 1, 1, true},
        {"f' = x f", 0, 0, 0, true},
        {"f' + x^2 f = 0", 0, 0, 0, true},
        {"f'' + (1-x^2)f = 0", 0, 0, 1, true},
        {"f'' + x f' + f = 0", 0, 2, 2, true},
        {"f'''' + (6-2x^2)f'' - 4x f' + (x^4-6x^2+3)f = 0", 0, 0, 2, true},
    };
    check(examples, COUNT(examples));
}

TEST(oscillation)
{
    static const example examples[] = {
        {"f'' + f = 0", 0, 0, 0, false},
        {"f'' + f = 0", -1, 2, 2, false},
        {"f'' + x^2 f = 0", 0, 0, 0, false},
        {"f'' + x^4 f = 0", 0, 2, 2, false},
        {"f'' + x^4 f = 0", 1, 0, 0, false},
        {"f'' + (2x^40 + x^39 + 3)f = 0", 9, 2, 2, false},
        {"f'' = x f", 0, 0, 0, false},
        {"f'' = x f", -1, 1, 1, false},
        {"f'' = x^3 f", 0, 1, 1, false},
        {"f'''' + 4f'' + 4f = 0", -1, 0, 2, false}, /* with x sin(sqrt(2) x) */
        {"f'''' + 4f'' + 4f = 0", -2, 4, 4, false},
        {"f'' + x f' + x^4 f = 0", 5, 2, 2, false}, /* a later term of Q decays */
        {"f'' - x f' + x^4 f = 0", 0, 0, 0, false},
    };
    check(examples, COUNT(examples));
}

TEST(real_singular_points)
{
    static const example examples[] = {
        {"(1-x^2)f'' - 2x f' + (20 - 9/(1-x^2))f = 0", 0, 0, 3, true},
        {"x f'' + f' + (-x/4 + 11/2 - 4/x)f = 0", 0, 0, 2, true},
        {"x f' = (1-x^2)f", 0, 2, 2, true},              /* x exp(-x^2/2) on either side */
        {"(x^2-2)f' = 2x f", 0, 1, 1, true},             /* x^2-2 between its zeros */
        {"(x^2-2)^2 f' + x f = 0", -1, 1, 1, true},      /* exp(-1/(4-2x^2)) there */
        {"x^2 f' = (1-x^2)f", 0, 1, 1, true},            /* exp(-x-1/x) for x > 0 */
        {"x f'' + 2f' = x f", 0, 0, 1, true},            /* neither sinh(x)/x nor exp(-|x|)/x */
        {"x f'' + f' = x f", 0, 1, 2, false},            /* K_0(|x|) */
        {"(1-x^2)f'' - 2x f' + 6f = 0", 0, 2, 3, false}, /* P_2 inside, and Q_2 */
    };
    check(examples, COUNT(examples));
    const local_dimension legendre = analyse(examples[0].text, 0);
    expect(legendre.singular_points == 2 && legendre.margin == 2, "%g", legendre.margin);
}
