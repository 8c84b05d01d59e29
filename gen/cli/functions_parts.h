/* What the files behind functions.h share. */
#ifndef GEN_CLI_FUNCTIONS_PARTS_H
#define GEN_CLI_FUNCTIONS_PARTS_H

#include "gen/cli/functions.h"
#include "gen/ode/spectral/survey.h"

static inline bool function_is_proved(const found_function *f)
{
    return mag_is_finite(f->expansion->distance);
}

/* How a function's values are computed and widened. */
typedef struct {
    slong precision;
    mag_t error; /* the proved distance, or else the estimated error */
} function_accuracy;

/* Clear `error` afterwards. */
void function_accuracy_init(function_accuracy *accuracy, const functions_request *request,
                            const found_function *f);

/* The number to that many digits; an exact one has no zeros at its end. */
void functions_add_decimal(buffer *out, const fmpq_t x, slong digits);

bool functions_wants_c(const cli_call *call);

/* emit_start, with the command's template and default name. */
int functions_start_c(emitter **e, const cli_call *call);

/* An emitter holding the tables, or null after a message. */
emitter *functions_emitter(const cli_call *call, const found_function found[], size_t count);

#endif
