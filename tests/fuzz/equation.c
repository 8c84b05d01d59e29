/* The parser of differential equations. */
#include "gen/ode/operator/equation.h"
#include "tests/fuzz/fuzz.h"

static void check_operator(const ode_equation *equation)
{
    assert(equation->order >= 0 && equation->order <= ODE_MAX_ORDER);
    assert(!gaussian_poly_is_zero(&equation->coefficients[equation->order]));
    for (slong m = 0; m <= equation->order; m++)
        assert(gaussian_poly_degree(&equation->coefficients[m]) <= ODE_MAX_DEGREE);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    ode_equation equation;
    ct_error error = {0};
    if (!ode_equation_parse(&equation, (const char *)data, size, &error)) {
        check_refusal(&error, size);
        return 0;
    }
    check_operator(&equation);
    ode_equation_cancel(&equation);
    check_operator(&equation);
    ode_equation_clear(&equation);
    return 0;
}
