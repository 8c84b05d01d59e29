/* The steps of a recurrence, unrolled, for gen/templates/recurrence.m4. */
#ifndef GEN_TABLES_LIBRARY_RECURRENCE_H
#define GEN_TABLES_LIBRARY_RECURRENCE_H

#include "gen/emit/emitter.h"

/* Past the first limit a binomial exceeds 2^53; past the others, unrolling cannot pay. */
enum {
    RECURRENCE_MAX_ORDER = 57,
    RECURRENCE_MAX_LOGDERIV = 200,
    RECURRENCE_MAX_VARIABLES = 10,
};

/* Rows c_0 to c_last. */
void emit_logderiv_steps(emitter *e, unsigned last);
void emit_cumulant_steps(emitter *e, unsigned order);
void emit_moment_steps(emitter *e, unsigned order);
void emit_joint_cumulant_steps(emitter *e, unsigned variables);

#endif
