/* Chooses among the methods for F and G. Estimates here only steer: each method proves its own
 * radius. */
#include "runtime/functions/q/solution.h"

#include "runtime/functions/shared/methods.h"

#define LOG_2 (ball_log_2().mid.hi)

enum {
    AFFORDABLE_LOSS = 40, /* bits */
    LONG_SERIES = 40,     /* growing terms that cost about as much as the products of a far form */
    MOST_STEPS = 1 << 19
};

typedef enum { BY_SERIES, BY_FAR_FORM, BY_STEPS, BY_CONNECTION, METHOD_COUNT } method_name;

/* A centre, with its modulus kept within the doubles. */
typedef struct {
    double re, im, size;
} point;

typedef struct {
    double loss[METHOD_COUNT]; /* bits; infinite where a method does not apply */
    method_name first;
    int64_t steps;
    bool far_terms_cancel;
} forecast;

static point point_at(double re, double im)
{
    return (point){re, im, ct_modulus(re, im)};
}

static point point_of(ct_scaled z)
{
    z = scaled_normalise(z);
    const int64_t exponent = z.exponent > 400 ? 400 : z.exponent < -400 ? -400 : z.exponent;
    return point_at(ct_ldexp(z.ball.re.hi, exponent), ct_ldexp(z.ball.im.hi, exponent));
}

static double cosine_between(point a, point b)
{
    return (a.re * b.re + a.im * b.im) / (a.size * b.size + DBL_MIN);
}

/* The terms grow until 1 - q^n is about the root `reach` of reach (reach + |1 - b|) = |z|, to about
 * exp(2 reach/t) times the least that the sum can be. How much of that cancels depends on the angle
 * between successive terms. The loss levels off at pi^2/(4t) for F, and at twice that for G. */
static double series_loss(qsolution_kind kind, point b, point z, double t)
{
    const point first = point_at(1 - b.re, -b.im);
    const double root = sqrt(first.size * first.size + 4 * z.size);
    const double reach = 2 * z.size / (root + first.size + DBL_MIN);
    const point later = point_at(1 - b.re / (1 + reach), -b.im / (1 + reach));
    const double sign = kind == QSOLUTION_F ? 1 : -1, level = kind == QSOLUTION_F ? 2.5 : 5;
    const double cosine = ct_min(sign * cosine_between(z, first), sign * cosine_between(z, later));
    return ct_min(2 * reach, level) * (1 - cosine) / (2 * t * LOG_2);
}

/* The weights behave like the even and odd parts of exp(-(b + q)/(t sqrt z)), and cancel against
 * each other unless z is near the negative axis. */
static void forecast_theta(forecast *plan, point b, point z, double q, double t)
{
    if (!(z.size > 8 * b.size * q && z.size > 1))
        return;
    const double growth = ct_modulus(b.re + q, b.im) / (t * sqrt(z.size) * LOG_2);
    const double cosine = z.re / z.size;
    plan->loss[BY_FAR_FORM] = growth * (1.5 + cosine / 2);
    plan->far_terms_cancel = growth * sqrt(2 + 2 * ct_max(cosine, -1)) > 2;
}

/* For positive b, the swapped series cancels up to the turning point z = (1 + sqrt b)^2. */
static void forecast_swapped(forecast *plan, const qsolution *f, point b, point z, double t)
{
    const double turning = 1 + sqrt(b.size);
    if (f->airy || z.size > turning * turning)
        plan->loss[BY_FAR_FORM] = series_loss(QSOLUTION_G, z, b, t);
    if (f->airy && z.re > 0)
        plan->loss[BY_CONNECTION] = AFFORDABLE_LOSS;
}

/* The steps start where the series loses about 3 `reach` bits; a long walk needs those itself.
 * They would lose Ai where it decays. */
static void forecast_steps(forecast *plan, const qsolution *f, point b, double log_z, double t)
{
    const double reach = t > 0x1p-7 ? 8 : 2;
    const double start = reach * t * (ct_modulus(1 - b.re, b.im) + reach * t);
    const double steps = (log_z - rough_log(start)) / t + 1;
    if (steps >= 1 && steps <= MOST_STEPS && !(f->airy && f->z.ball.re.hi > 0)) {
        plan->steps = (int64_t)steps;
        plan->loss[BY_STEPS] = AFFORDABLE_LOSS;
    }
}

static forecast make_forecast(const qsolution *f, double q)
{
    const point b = point_of(f->b), z = point_of(f->z);
    const double t = -rough_log(q), log_z = rough_log_size(f->z);
    forecast plan = {
        {series_loss(f->kind, b, z, t), INFINITY, INFINITY, INFINITY}, BY_SERIES, 0, false};
    if (f->kind == QSOLUTION_F)
        forecast_theta(&plan, b, z, q, t);
    else
        forecast_swapped(&plan, f, b, z, t);
    forecast_steps(&plan, f, b, log_z, t);
    const double growing_terms = log_z / (f->kind == QSOLUTION_F ? 2 * t : t / 2);
    const bool series_serves = plan.loss[BY_SERIES] <= AFFORDABLE_LOSS;
    if (plan.loss[BY_FAR_FORM] <= AFFORDABLE_LOSS &&
        (!series_serves || growing_terms > LONG_SERIES))
        plan.first = BY_FAR_FORM;
    else if (!series_serves && plan.loss[BY_CONNECTION] < INFINITY)
        plan.first = BY_CONNECTION;
    else if (!series_serves && plan.loss[BY_STEPS] < INFINITY)
        plan.first = BY_STEPS;
    return plan;
}

static ct_scaled best_method(const qsolution *f, ct_precision precision);

/* h(y) = (-y, -q/y; q)_inf. */
static ct_scaled theta(ct_scaled y, const qsolution *f, ct_precision precision)
{
    return qsolution_pair(y, scaled_div(f->q, y), f->q, precision, f->work);
}

/* Morita's formula h(z/q) Ai(-z) = (-1;q)_inf A(-q^3/z^2; q^2) - h(-z/q) Ai(z), for G(z) = Ai(-z).
 * It is used only for Re z > 0, so the inner calls never come back to it. */
static CT_COLD ct_scaled by_connection(const qsolution *f, ct_precision precision)
{
    const ct_scaled q = f->q, y = scaled_div(f->z, q);
    const ct_scaled far = scaled_div(scaled_pow_integer(q, 3), scaled_sqr(y));
    const qsolution ramanujan = {
        .kind = QSOLUTION_F, .b = scaled_exact(0), .z = far, .q = scaled_sqr(q), .work = f->work};
    qsolution growing = *f;
    growing.z = scaled_neg(f->z);
    const ct_scaled first = scaled_mul(scaled_qpoch(scaled_exact(-1), q, precision, f->work),
                                       best_method(&ramanujan, precision));
    const ct_scaled second =
        scaled_mul(theta(scaled_neg(y), f, precision), best_method(&growing, precision));
    return scaled_div(scaled_sub(first, second), theta(y, f, precision));
}

static ct_scaled by_far_form(const qsolution *f, ct_precision precision)
{
    const ct_scaled value =
        f->kind == QSOLUTION_F ? qsolution_theta(f, precision) : qsolution_swapped(f, precision);
    if (f->regularised || scaled_is_zero(f->b))
        return value;
    return scaled_div(value, scaled_qpoch(f->b, f->q, precision, f->work));
}

struct problem {
    search found;
    const qsolution *f;
    ct_precision precision;
    forecast plan;
};

static void run(problem *p, int how)
{
    const qsolution *const f = p->f;
    if (how == BY_CONNECTION) {
        offer(&p->found, by_connection(f, p->precision));
    } else if (how == BY_FAR_FORM) {
        offer(&p->found, by_far_form(f, p->plan.far_terms_cancel ? CT_FULL : p->precision));
    } else {
        const ct_scaled sum = how == BY_STEPS ? qsolution_steps(f, p->plan.steps)
                                              : qsolution_series(f, f->z, p->precision);
        offer(&p->found, qsolution_complete(f, sum, p->precision));
    }
}

/* A method that is forecast to lose everything still gives a finite disc where nothing else does.
 */
static void run_if_promising(problem *p, int how)
{
    const double most_loss = relative_width(p->found.best) < 1 ? 2 * AFFORDABLE_LOSS : INFINITY;
    if (how != (int)p->plan.first && p->plan.loss[how] < most_loss)
        run(p, how);
}

static bool has_positive_base(const qsolution *f)
{
    const ct_ball q = cball_real(scaled_to_cball(f->q));
    return scaled_is_real(f->q) && q.mid.hi > 0 && ball_abs_lower(q) > 0;
}

/* Here the series is short and loses under 16 bits, so that a forecast would only cost time. */
static bool is_easy(const qsolution *f)
{
    return f->q.exponent == 0 && f->q.ball.re.hi < 0.625 && f->z.exponent == 0 &&
           fabs(f->z.ball.re.hi) + fabs(f->z.ball.im.hi) < 0x1p14;
}

/* Other methods follow the first only while the result is much wider than the operands explain. */
static ct_scaled best_method(const qsolution *f, ct_precision precision)
{
    if (!has_positive_base(f) || scaled_is_zero(f->z))
        return qsolution_complete(f, qsolution_series(f, f->z, precision), precision);
    if (is_easy(f)) {
        const ct_scaled sum = qsolution_series(f, f->z, precision);
        if (qsolution_is_enough(sum, 0, precision))
            return qsolution_complete(f, sum, precision);
    }
    const double given = relative_width(f->b) + relative_width(f->z) + relative_width(f->q);
    problem p = {new_search(-guess_log2(qsolution_goal(given, precision)), f->work), f, precision,
                 make_forecast(f, ct_min(scaled_to_cball(f->q).re.hi, 1 - CT_U))};
    const method methods[] = {
        {true, run, (int)p.plan.first},          {true, run_if_promising, BY_SERIES},
        {true, run_if_promising, BY_FAR_FORM},   {true, run_if_promising, BY_STEPS},
        {true, run_if_promising, BY_CONNECTION},
    };
    TRY_METHODS(&p, methods);
    return p.found.best;
}

ct_scaled qsolution_improve(ct_scaled value, enclosure *f, const void *context, ct_scaled at,
                            double scale, budget *work)
{
    const holomorphic_function entire = {
        .context = context, .operands = 1, .value = f, .reach = {ct_max(8 * at.ball.rad, scale)}};
    const ct_scaled range = disc_by_interpolation(&entire, &at, work);
    return scaled_narrower(scaled_project(range, value.axis, value.holomorphic), value);
}

static ct_scaled at_other_z(const void *context, const ct_scaled z[], budget *work)
{
    qsolution f = *(const qsolution *)context;
    f.z = z[0];
    return scaled_is_known(f.z) && spend(work, 1, Q_SETUP) ? best_method(&f, CT_FULL)
                                                           : scaled_unknown(true);
}

ct_scaled qsolution_value(const qsolution *f, ct_precision precision)
{
    const ct_scaled value = best_method(f, precision);
    if (!qsolution_is_wide(f->z) || qsolution_is_wide(f->b) || qsolution_is_wide(f->q) ||
        qsolution_is_enough(value, relative_width(f->z), precision))
        return value;
    const double room = 1 - point_of(f->q).size;
    const double scale = centre_size(f->z.ball) * room / (1 + ct_max(rough_log_size(f->z), 0));
    return qsolution_improve(value, at_other_z, f, f->z, scale, f->work);
}
