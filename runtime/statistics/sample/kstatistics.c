/* Let M(t) be the population's moment generating function and y_i = exp(t x_i) - 1. The mean U_m of
 * the products of m different y_i is an unbiased estimate of (M - 1)^m, and so
 *     sum of k_r t^r/r!  =  sum of (-1)^(m-1) U_m/m
 * is the symmetric unbiased estimate of log M. With P_j the mean of y_i^j, Newton's identities give
 *     U_m = sum over j = 1..m of w_j U_(m-j) P_j,
 *     w_1 = n/(n - m + 1),   w_(j+1) = -w_j (m - j)/(n - m + j + 1).
 * A product of moments gets its sign from its number of factors alone, so this cancels no more than
 * the expanded formula would. Every step is ball arithmetic. */
#include "runtime/statistics/sample/moments.h"

#include <certab/sample.h>

/* U_m and P_m start at t^m, so the coefficients of t^r for 1 <= m <= r form a triangle. */
enum { TRIANGLE = CT_SAMPLE_MAX_ORDER * (CT_SAMPLE_MAX_ORDER + 1) / 2 };

static size_t place(size_t m, size_t r)
{
    return r * (r - 1) / 2 + m - 1;
}

/* The coefficient of t^r in (exp(t) - 1)^j is T(r, j) = (T(r-1, j) + T(r-1, j-1)) j/r. */
static void fill_power_means(ct_ball *means, const ct_ball *moments, size_t order)
{
    ct_ball row[CT_SAMPLE_MAX_ORDER + 1] = {ball_exact(1)};
    for (size_t r = 1; r <= order; r++) {
        for (size_t j = r; j >= 1; j--) {
            const ct_ball sum = ball_add(row[j], row[j - 1]);
            row[j] = ball_div_double(ball_mul_double(sum, (double)j), (double)r);
            means[place(j, r)] = ball_mul(row[j], moments[r - 1]);
        }
        row[0] = ball_exact(0);
    }
}

/* The coefficient of t^r in U_(m-j) P_j. */
static ct_ball product_term(const ct_ball *products, const ct_ball *means, size_t m, size_t j,
                            size_t r)
{
    if (j == m)
        return means[place(j, r)];
    ct_ball sum = ball_exact(0);
    for (size_t i = j; i + (m - j) <= r; i++)
        sum = ball_add(sum, ball_mul(means[place(j, i)], products[place(m - j, r - i)]));
    return sum;
}

static void fill_products(ct_ball *products, const ct_ball *means, size_t m, size_t order,
                          size_t count)
{
    for (size_t r = m; r <= order; r++)
        products[place(m, r)] = ball_exact(0);
    ct_ball weight = ball_exact((double)count);
    for (size_t j = 1; j <= m; j++) {
        weight = ball_div_double(weight, (double)(count - m + j));
        for (size_t r = m; r <= order; r++) {
            const ct_ball term = ball_mul(weight, product_term(products, means, m, j, r));
            products[place(m, r)] = ball_add(products[place(m, r)], term);
        }
        weight = ball_mul_double(weight, -(double)(m - j));
    }
}

void k_statistics_from_moments(ct_ball *statistics, const ct_ball *moments, size_t order,
                               size_t count)
{
    ct_ball means[TRIANGLE], products[TRIANGLE];
    fill_power_means(means, moments, order);
    ct_ball factorial = ball_exact(1);
    for (size_t r = 1; r <= order; r++) {
        fill_products(products, means, r, order, count);
        ct_ball sum = ball_exact(0);
        for (size_t m = 1; m <= r; m++)
            sum = ball_add(
                sum, ball_div_double(products[place(m, r)], m % 2 == 1 ? (double)m : -(double)m));
        factorial = ball_mul_double(factorial, (double)r);
        statistics[r - 1] = ball_mul(sum, factorial);
    }
}
