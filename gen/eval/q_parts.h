/* What the q-products and the q-series in Arb share. */
#ifndef GEN_EVAL_Q_PARTS_H
#define GEN_EVAL_Q_PARTS_H

#include "gen/eval/q.h"

/* A running product. Each product of complex boxes may lose half a bit, so this keeps a disc too.
 */
typedef struct {
    acb_t box;
    acb_t centre; /* scratch */
    mag_t radius; /* about the centre of the box */
} q_product;

void q_product_init(q_product *p, const acb_t first);
void q_product_mul(q_product *p, const acb_t factor, slong precision);
void q_product_clear(q_product *p);

/* The limit of work: how many steps of that many operations one sum or product may take. */
slong q_most_steps(slong operations, slong precision);

/* Roughly log |z| at the centre, also near |z| = 1. It only steers. */
double q_log_size(const acb_t z);

bool q_inside_unit_circle(const acb_t z, slong precision);

/* result = 1 - z */
void q_one_minus(acb_t result, const acb_t z, slong precision);

/* Adds an error, which is real if `real` is set. */
void q_widen(acb_t z, const mag_t error, bool real);

/* Keeps the narrower of two enclosures of one value in `best`. */
void q_keep_narrower(acb_t best, acb_t other);

/* log (z;q)_inf for real q. False unless |log q| is small beside -log |z|. */
bool q_log_near_one(acb_t sum, const acb_t z, const arb_t q, slong precision);

bool q_series_is_real(const q_series *f);

/* Whether the series is proved, without a sum, to converge and meet no pole even if it never ends.
 */
bool q_series_is_regular(const q_series *f, slong precision);

/* box_qhyper, without the q-difference equation. `sum` must not be an operand. */
bool q_defining_series(acb_t sum, const q_series *f, slong precision);

/* For a series that converges and has s > 0. Not finite if the steps are too many or unstable. */
void q_series_by_steps(acb_t result, const q_series *f, slong precision);

#endif
