/* Trials of the holomorphy flag: one operation of the language, with a variable in any of its
 * operands. */
#ifndef TESTS_CAMPAIGN_FLAG_H
#define TESTS_CAMPAIGN_FLAG_H

#include "gen/support/buffer.h"
#include "runtime/formulas/syntax/catalogue.h"
#include "tests/campaign/campaign.h"

enum { MOST_VARIABLES = 8 };

extern const char *const flag_names[MOST_VARIABLES];

typedef struct {
    /* What a user would type: the formula, and the values of the first `count` names. */
    buffer formula, values[MOST_VARIABLES];
    size_t count;

    /* The same function, with a name for each operand that moves; one exact member of each
     * operand; and the variable that moves it, or -1. */
    buffer plain;
    size_t operands;
    const char *members[MOST_VARIABLES];
    int mover[MOST_VARIABLES];
} flag_case;

ct_operation flag_draw_operation(void);
void flag_case_draw(flag_case *c, ct_operation operation);
void flag_case_clear(flag_case *c);

/* UNBOUNDED if the flag was not set. They print a miss. `bits` is the accuracy of the value. */
verdict flag_trial_runtime(double *bits);
verdict flag_trial_generator(double *bits);

#endif
