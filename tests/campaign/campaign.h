/* The containment campaign of doc/testing.md. A family draws a function and its operands; the
 * trial calls the library, and asks Arb for the value at one member of the operands. */
#ifndef TESTS_CAMPAIGN_CAMPAIGN_H
#define TESTS_CAMPAIGN_CAMPAIGN_H

#include "runtime/formulas/syntax/catalogue.h"
#include "tests/support/oracle.h"
#include "tests/support/random.h"

#include <certab.h>

enum { MOST_OPERANDS = 34 };

#define PICK(array) ((array)[random_bits() % (sizeof(array) / sizeof((array)[0]))])
#define HALF_TURN 3.141592653589793

/* One function: on intervals, on discs and in Arb. Each form is given with the arity that suits,
 * and the library may lack one. */
typedef struct {
    const char *name;
    ct_interval (*line1)(ct_interval);
    ct_disc (*plane1)(ct_disc);
    void (*truth1)(acb_t, const acb_t, slong);
    void (*array1)(ct_interval *, const ct_interval *, size_t);
    ct_interval (*line2)(ct_interval, ct_interval);
    ct_disc (*plane2)(ct_disc, ct_disc);
    void (*truth2)(acb_t, const acb_t, const acb_t, slong);
    void (*array2)(ct_interval *, const ct_interval *, const ct_interval *, size_t);
    ct_interval (*line3)(ct_interval, ct_interval, ct_interval);
    ct_disc (*plane3)(ct_disc, ct_disc, ct_disc);
    ct_interval (*line4)(ct_interval, ct_interval, ct_interval, ct_interval);
    ct_disc (*plane4)(ct_disc, ct_disc, ct_disc, ct_disc);
    ct_interval (*line)(const ct_interval *, size_t count);
    ct_disc (*plane)(const ct_disc *, size_t count);
    void (*truth)(acb_t, acb_srcptr, slong count, slong);
    /* Bit i: the interval form is only tried where operand i is positive. */
    unsigned positive;
    ct_operation operation; /* without a `truth`, the list's oracle for it serves */
    size_t operands;        /* of a function of the list */
    bool real_part;         /* the interval form is the real part of a complex value */
} subject;

/* One of those that have a `positive` operand, or one of the others. */
#define PICK_BY_SIGN(array, positive)                                                              \
    pick_by_sign(array, sizeof(array) / sizeof((array)[0]), positive)
const subject *pick_by_sign(const subject *subjects, size_t count, bool positive);

typedef struct {
    const subject *f;
    bool real;
    size_t count;
    ct_interval x[MOST_OPERANDS]; /* if real */
    ct_disc z[MOST_OPERANDS];     /* otherwise */
} trial;

typedef enum { HELD, MISSED, UNDECIDED, UNBOUNDED, NO_VALUE, VERDICTS } verdict;

/* Prints the operands of a miss. `bits` is the accuracy of the library's result. */
verdict run_trial(const trial *t, slong most_precision, double *bits);

typedef void family_draw(trial *t);
family_draw draw_arithmetic, draw_elementary_real, draw_elementary_complex, draw_gamma, draw_airy,
    draw_confluent, draw_q, draw_series, draw_compiled;

bool one_in(long n);
double either_sign(double x);

/* x itself, a neighbouring double, or a number that agrees with x to some of its bits. */
double beside(double x);

/* On the real axis, just off it, or up to that far away. */
double height(double most);

/* These append an operand. It is a point, but for one time in `wide` unless that is 0. A real
 * trial drops the imaginary part. */
void add_operand(trial *t, double re, double im, long wide);
void add_polar(trial *t, double modulus, double angle, long wide);

/* Anything, to the ends of the range of its type. */
void add_extreme(trial *t);

#endif
