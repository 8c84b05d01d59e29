/* certab-gen ode value */
#include "gen/cli/commands.h"
#include "gen/cli/common/digits.h"
#include "gen/cli/common/print.h"
#include "gen/cli/common/progress.h"
#include "gen/cli/ode/problem.h"
#include "gen/ode/ivp/ivp.h"

enum { MOST_DERIVATIVES = 1000 };
static const double MOST_DIGITS_IN_ALL = 1e9;

typedef struct {
    const cli_call *call;
    long digits, derivatives;
    output_format format;
    ode_problem problem;
    constant_list via, at;
    gaussian_number *corners; /* one for each of `via` */
    ivp_target *targets;      /* one for each of `at` */
    acb_ptr values;           /* f, f', ... at the first point, then at the next */
} request;

/* With two more digits, rounding outwards leaves hi - lo below 10^-digits of the value. */
enum { SPARE_DIGITS_OF_BOUNDS = 2, MOST_PRIMES = 3 };

static acb_srcptr value_at(const request *r, size_t point, slong derivative)
{
    return r->values + (slong)point * (r->derivatives + 1) + derivative;
}

static void add_name(buffer *out, const request *r, size_t point, slong derivative)
{
    if (derivative <= MOST_PRIMES)
        buffer_printf(out, "%s%.*s(", ode_result_name(&r->problem.equation.names), (int)derivative,
                      "'''");
    else
        buffer_printf(out, "%s^(%ld)(", ode_result_name(&r->problem.equation.names),
                      (long)derivative);
    constants_add_text(out, &r->at, point);
    buffer_add_char(out, ')');
}

static void add_text(buffer *out, const request *r, size_t point)
{
    for (slong d = 0; d <= r->derivatives; d++) {
        add_name(out, r, point, d);
        buffer_add(out, " = ");
        decimal_add_ball(out, value_at(r, point, d), r->digits, 0);
        buffer_add_char(out, '\n');
    }
}

static void add_tsv(buffer *out, const request *r, size_t point)
{
    for (slong d = 0; d <= r->derivatives; d++) {
        constants_add_text(out, &r->at, point);
        buffer_printf(out, "\t%ld\t", (long)d);
        decimal_add_ends(out, acb_realref(value_at(r, point, d)), "\t",
                         r->digits + SPARE_DIGITS_OF_BOUNDS);
        buffer_add_char(out, '\t');
        decimal_add_ends(out, acb_imagref(value_at(r, point, d)), "\t",
                         r->digits + SPARE_DIGITS_OF_BOUNDS);
        buffer_add_char(out, '\n');
    }
}

static void json_value(json_writer *json, const request *r, acb_srcptr z)
{
    json_bounds(json, "", acb_realref(z), r->digits + SPARE_DIGITS_OF_BOUNDS);
    if (!acb_is_real(z))
        json_bounds(json, "im_", acb_imagref(z), r->digits + SPARE_DIGITS_OF_BOUNDS);
}

static void print_json(const request *r)
{
    json_writer json = json_begin(stdout);
    json_array(&json, "values");
    for (size_t point = 0; point < r->at.count && !ferror(stdout); point++) {
        buffer at = {0};
        constants_add_text(&at, &r->at, point);
        json_object(json_line(&json, 2), NULL);
        json_buffer(&json, "at", &at);
        json_value(&json, r, value_at(r, point, 0));
        if (r->derivatives > 0) {
            json_array(&json, "derivatives");
            for (slong d = 1; d <= r->derivatives; d++) {
                json_object(&json, NULL);
                json_value(&json, r, value_at(r, point, d));
                json_close(&json);
            }
            json_close(&json);
        }
        json_close(&json);
    }
    json_finish(json_line(&json, 0));
}

static void note_zeros(const request *r, size_t point)
{
    for (slong d = 0; d <= r->derivatives; d++) {
        if (acb_is_zero(value_at(r, point, d)) || !acb_contains_zero(value_at(r, point, d)))
            continue;
        buffer name = {0};
        add_name(&name, r, point, d);
        fflush(stdout);
        cli_note(r->call, "%s may be zero: only its size is bounded", buffer_text(&name));
        buffer_clear(&name);
    }
}

/* Also notes on standard error which values may be zero. */
static void print_results(const request *r)
{
    if (r->format == FORMAT_JSON)
        print_json(r);
    for (size_t i = 0; r->format != FORMAT_JSON && i < r->at.count && !ferror(stdout); i++) {
        buffer out = {0};
        (r->format == FORMAT_TSV ? add_tsv : add_text)(&out, r, i);
        print_buffer(&out);
    }
    for (size_t i = 0; i < r->at.count && !ferror(stdout); i++)
        note_zeros(r, i);
}

/* Reads an exact point, and refuses it if the way there meets a singular one. */
static int read_stop(gaussian_number *stop, const request *r, const gaussian_number *from,
                     const constant_list *list, size_t index)
{
    const int status = problem_get_point(stop, &r->problem.equation, list, index);
    ct_error error;
    if (status != CLI_SUCCESS || ivp_segment_is_clear(&r->problem.equation, from, stop, &error))
        return status;
    constants_refuse(list, index, error.message);
    cli_note(r->call, "a path may pass a singular point through complex points given with --via");
    return CLI_BAD_INPUT;
}

static int read_path(request *r)
{
    const gaussian_number *from = &r->problem.ivp.start;
    int status = CLI_SUCCESS;
    for (size_t i = 0; i < r->via.count && status == CLI_SUCCESS; i++) {
        status = read_stop(&r->corners[i], r, from, &r->via, i);
        from = &r->corners[i];
    }
    for (size_t i = 0; i < r->at.count && status == CLI_SUCCESS; i++) {
        r->targets[i].context = &r->at.items[i];
        if (r->at.items[i].value.exact)
            status = read_stop(&r->targets[i].exact, r, from, &r->at, i);
        else
            r->targets[i].ball = constant_evaluate;
    }
    return status;
}

/* A path that never leaves the start changes nothing, and that start may be singular. */
static bool leaves_start(const request *r)
{
    for (size_t i = 0; i < r->via.count; i++)
        if (!gaussian_equal(&r->corners[i], &r->problem.ivp.start))
            return true;
    return false;
}

static int solve(request *r)
{
    const ivp_path path = {&r->problem.ivp, r->corners, (slong)r->via.count};
    const ivp_problem problem = leaves_start(r) ? ivp_path_problem(&path) : r->problem.ivp;
    const slong points = (slong)r->at.count, count = points * (r->derivatives + 1);
    r->values = _acb_vec_init(count);
    ct_error error;
    progress_start();
    const bool solved =
        ivp_values(r->values, &problem, r->targets, points, r->derivatives, r->digits, &error);
    progress_stop();
    if (solved)
        print_results(r);
    _acb_vec_clear(r->values, count);
    if (solved && fflush(stdout) == 0)
        problem_note_rounding(r->call, ivp_find_rounding(&problem, &r->problem.formulas, r->targets,
                                                         points, r->derivatives, 1));
    return solved ? CLI_SUCCESS : cli_error(r->call, "%s", error.message);
}

static int travel(request *r)
{
    r->corners = gaussian_vec_init((slong)r->via.count);
    r->targets = flint_calloc(r->at.count, sizeof *r->targets);
    for (size_t i = 0; i < r->at.count; i++)
        gaussian_init(&r->targets[i].exact);
    int status = read_path(r);
    if (status == CLI_SUCCESS)
        status = solve(r);
    for (size_t i = 0; i < r->at.count; i++)
        gaussian_clear(&r->targets[i].exact);
    gaussian_vec_clear(r->corners, (slong)r->via.count);
    flint_free(r->targets);
    return status;
}

static int read_points(request *r)
{
    const int status = constants_read(&r->at, r->call, "at", NULL);
    if (status != CLI_SUCCESS)
        return status;
    if (r->at.count == 0)
        return cli_usage_error(r->call, "--at needs at least one point");
    if ((double)r->at.count * (double)(r->derivatives + 1) * (double)r->digits > MOST_DIGITS_IN_ALL)
        return cli_error(r->call, "the values would have more than %.0f digits in all",
                         MOST_DIGITS_IN_ALL);
    return constants_read(&r->via, r->call, "via", "");
}

static int run(const cli_call *call)
{
    request r = {.call = call};
    if (!digits_read(&r.digits, call) ||
        !cli_integer(&r.derivatives, call, "derivatives", 0, MOST_DERIVATIVES) ||
        !cli_format(&r.format, call))
        return CLI_BAD_USAGE;
    int status = problem_read(&r.problem, call);
    if (status == CLI_SUCCESS)
        status = read_points(&r);
    if (status == CLI_SUCCESS)
        status = travel(&r);
    problem_clear(&r.problem);
    constants_clear(&r.at);
    constants_clear(&r.via);
    return status;
}

static const cli_option options[] = {
    PROBLEM_OPTIONS,
    {"at", "X,Y,...", "the points, real or complex, as numbers or formulas"},
    {"via", "P,Q,...", "exact points to pass through first"},
    {"derivatives", "N", "also give the first N derivatives"},
    DIGITS_OPTION,
    CLI_FORMAT_OPTION,
    {0},
};

const cli_command ode_value_command = {
    .name = "value",
    .summary = "Evaluate the solution of an initial value problem to proved digits.",
    .operands = "EQUATION",
    .min_operands = 1,
    .max_operands = 1,
    .details = "The equation is linear in f, with rational functions of x as coefficients. The\n"
               "solution is continued along a straight line to each point, from X0 or from the\n"
               "last point of --via. X0 may be a regular singular point, if the solution is a\n"
               "power series there. In tsv, a line has the point, the order of the derivative,\n"
               "and lower and upper bounds of the real and the imaginary part.\n",
    .examples =
        "certab-gen ode value \"f'' + (1-x^2)f = 0\" --initial 1,0 --at 1,6 --digits 50\n"
        "certab-gen ode value \"f'' + 2x f' = 0\" --initial '0,2/sqrt(pi)' --at 1+i\n"
        "certab-gen ode value \"x f'' + f' + x f = 0\" --initial 1 --at pi\n"
        "certab-gen ode value \"x f' = 1\" --from 1 --initial 0 --via i --at -1\n"
        "certab-gen ode value \"y^(4)(t) = k^4 y(t)\" --var k=2 --initial 1,k,k^2,k^3 --at 1\n",
    .options = options,
    .run = run,
};
