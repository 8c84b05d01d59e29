#include "tests/gen/ode/ivp/fixture.h"

#include "gen/support/rational.h"

#include <string.h>

static const char *read_part(fmpq *x, const char *text)
{
    ct_error error;
    size_t length = strcspn(text, ": ");
    expect(rational_parse(x, text, length, &error), "%s", text);
    return text + length;
}

const char *read_point(gaussian_number *z, const char *text)
{
    text = read_part(z->re, text);
    if (*text == ':')
        text = read_part(z->im, text + 1);
    else
        read_part(z->im, "0");
    return text + (*text == ' ');
}

static bool initial_values(acb_ptr values, slong prec, const void *context, ct_error *error)
{
    const fixture *f = context;
    gaussian_number z;
    gaussian_init(&z);
    for (const char *text = f->initial; *text; values++) {
        text = read_point(&z, text);
        gaussian_get_acb(values, &z, prec);
    }
    gaussian_clear(&z);
    (void)error;
    return true;
}

void fixture_init(fixture *f, const char *equation, const char *start, const char *initial)
{
    expect(ode_equation_parse(&f->equation, equation, strlen(equation), &f->error), "%s: %s",
           equation, f->error.message);
    f->initial = initial;
    f->problem = (ivp_problem){.equation = &f->equation, .initial = initial_values, .context = f};
    for (const char *c = initial; *c; c++)
        f->problem.initial_count += c == initial || *c == ' ';
    gaussian_init(&f->problem.start);
    read_point(&f->problem.start, start);
}

void fixture_clear(fixture *f)
{
    ode_equation_clear(&f->equation);
    gaussian_clear(&f->problem.start);
}
