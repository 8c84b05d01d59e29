#include "gen/cli/ode/problem.h"

#include "gen/ode/operator/equation.h"
#include "runtime/text/command/report.h"

#include <string.h>

enum { TRIAL_BITS = 128, MOST_SHIFTED_BITS = 1 << 18 };

/* After a failure there is nothing to clear. */
static int read_equation(ode_equation *equation, const cli_call *call)
{
    const int status = equation_read(equation, call);
    if (status != CLI_SUCCESS)
        return status;
    ode_equation_cancel(equation);
    ct_error error;
    if (ode_require_no_eigenvalue(equation, &error))
        return CLI_SUCCESS;
    ode_equation_clear(equation);
    return cli_error_in_text(call, NULL, call->operands[0], &error);
}

int problem_get_point(gaussian_number *point, const ode_equation *equation,
                      const constant_list *list, size_t index)
{
    const int status = constants_get_point(point, list, index);
    const slong degree = ode_equation_degree(equation);
    if (status != CLI_SUCCESS || degree * gaussian_bits(point) <= MOST_SHIFTED_BITS)
        return status;
    ct_error error;
    (void)ct_fail(&error,
                  "with coefficients of degree %ld, the numerator and denominator of an exact "
                  "point may have at most %ld bits",
                  (long)degree, (long)(MOST_SHIFTED_BITS / degree));
    return constants_refuse(list, index, error.message);
}

static int read_start(ode_problem *problem, const cli_call *call)
{
    const int status = constants_read(&problem->from, call, "from", "0");
    if (status != CLI_SUCCESS)
        return status;
    if (problem->from.count != 1)
        return constants_refuse(&problem->from, problem->from.count, "give one point");
    return problem_get_point(&problem->ivp.start, &problem->equation, &problem->from, 0);
}

/* At a singular point it takes the recurrence to tell whether the values fit. */
static int check_initial_values(const ode_problem *problem, bool singular)
{
    const constant_list *const list = &problem->initial;
    const size_t order = (size_t)problem->equation.order;
    ct_error error;
    if (singular) {
        ivp_solution solution;
        if (!ivp_solution_init(&solution, &problem->ivp, TRIAL_BITS, &error))
            return constants_refuse(list, list->count, error.message);
        ivp_solution_clear(&solution);
    } else if (list->count != order) {
        (void)ct_fail(&error, "an equation of order %zu needs %zu initial value%s, not %zu", order,
                      order, order == 1 ? "" : "s", list->count);
        return constants_refuse(list, order, error.message);
    }
    return CLI_SUCCESS;
}

static void note_other_exponents(const cli_call *call, const ivp_recurrence *recurrence)
{
    buffer list = {0};
    const slong count = ivp_other_exponents(&list, recurrence);
    if (count > 0)
        cli_note(call,
                 "the start is a singular point, where initial values give only power series; "
                 "solutions with the exponent%s %s there need another --from",
                 count > 1 ? "s" : "", buffer_text(&list));
    buffer_clear(&list);
}

static int check_start(const ode_problem *problem)
{
    ivp_recurrence recurrence;
    ct_error error;
    if (!ivp_recurrence_init(&recurrence, &problem->equation, &problem->ivp.start, &error))
        return constants_refuse(&problem->from, 0, error.message);
    const int status = check_initial_values(problem, recurrence.singular);
    if (recurrence.singular)
        note_other_exponents(problem->from.call, &recurrence);
    ivp_recurrence_clear(&recurrence);
    return status;
}

static const ct_syntax *syntax_of(const void *list, size_t index)
{
    return &((const constant_list *)list)->items[index].program.syntax;
}

int problem_read(ode_problem *problem, const cli_call *call)
{
    *problem = (ode_problem){.ivp = {.initial = constants_evaluate, .context = &problem->initial}};
    gaussian_init(&problem->ivp.start);
    int status = read_equation(&problem->equation, call);
    if (status != CLI_SUCCESS)
        return status;
    problem->ivp.equation = &problem->equation;
    status = read_start(problem, call);
    if (status == CLI_SUCCESS)
        status = constants_read(&problem->initial, call, "initial", NULL);
    problem->ivp.initial_count = (slong)problem->initial.count;
    problem->formulas = (ivp_formulas){syntax_of, &problem->initial, problem->initial.count};
    return status == CLI_SUCCESS ? check_start(problem) : status;
}

void problem_clear(ode_problem *problem)
{
    if (problem->ivp.equation != NULL)
        ode_equation_clear(&problem->equation);
    gaussian_clear(&problem->ivp.start);
    constants_clear(&problem->from);
    constants_clear(&problem->initial);
}

void problem_note_rounding(const cli_call *call, ivp_rounding found)
{
    enum { SHOWN_CHARACTERS = 60 };
    const ct_node *const node = found.numeral;
    if (node == NULL)
        return;
    char place[64];
    snprintf(place, sizeof place, found.is_complex ? "%.6g%+.6gi" : "%.6g", found.re, found.im);
    cli_note(call,
             "the initial values look rounded: another last digit in %.*s%s would change the "
             "leading digits of the result at %s",
             (int)FLINT_MIN(node->word_length, SHOWN_CHARACTERS), node->word,
             node->word_length > SHOWN_CHARACTERS ? "..." : "", place);
    cli_note(call,
             "the result holds for the values exactly as typed; give more digits, or formulas");
}
