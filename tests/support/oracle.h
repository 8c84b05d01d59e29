/* Comparing the runtime's results with Arb's, and random operands for it. */
#ifndef TESTS_SUPPORT_ORACLE_H
#define TESTS_SUPPORT_ORACLE_H

#include "gen/support/flint.h"
#include "runtime/core/disc.h"

/* Holds any double-double exactly. */
#define ORACLE_EXACT 4400

/* False only if the truth certainly lies outside, so the oracle's own radius never fails a test;
 * give it at least 200 good bits. A truth that is not finite is inside nothing bounded. */
bool interval_holds(ct_interval x, const arb_t truth);
bool interval_holds_rational(ct_interval x, const fmpq_t truth);
bool ball_holds(ct_ball x, const arb_t truth);
bool cball_holds(ct_cball z, const acb_t truth);
bool scaled_holds(ct_scaled z, const acb_t truth);
bool disc_holds(ct_disc z, const acb_t truth);

/* How many steps from double to double lead from lo to hi; infinite if x is empty or NaN. */
double interval_ulps(ct_interval x);

/* log2(|centre|/radius). */
double interval_bits(ct_interval x);
double ball_bits(ct_ball x);
double cball_bits(ct_cball z);
double disc_bits(ct_disc z);

/* Any interval that is not empty: points, narrow, wide and unbounded ones. */
ct_interval random_interval(void);

/* Exact, narrow or wide, about the given centre. */
ct_interval random_interval_near(double x);
ct_ball random_ball_near(double x);
ct_cball random_cball_near(double re, double im);
ct_disc random_disc_near(double re, double im);

/* An exact member, often on the boundary, where a short radius shows. */
double random_in_interval(ct_interval x);
void random_in_ball(arb_t member, ct_ball x);
void random_in_cball(acb_t member, ct_cball z);
void random_in_scaled(acb_t member, ct_scaled z);
void random_in_disc(acb_t member, ct_disc z);

/* For failure messages; the last eight texts stay valid. */
const char *show_interval(ct_interval x);
const char *show_ball(ct_ball x);
const char *show_cball(ct_cball z);
const char *show_scaled(ct_scaled z);
const char *show_disc(ct_disc z);

#endif
