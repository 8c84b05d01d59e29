/* An option's list of constant expressions, such as 1/2,sqrt(2),complex(1,2). Functions that
 * return an int return the exit status, and have printed the message if that is not CLI_SUCCESS. */
#ifndef GEN_CLI_COMMON_CONSTANTS_H
#define GEN_CLI_COMMON_CONSTANTS_H

#include "gen/cli/common/parameters.h"
#include "gen/support/buffer.h"
#include "gen/support/gaussian.h"
#include "runtime/text/command/command.h"

typedef struct {
    size_t offset, length; /* in the option's value, without the blanks around it */
    ct_program program;
    const eval_value *parameters;
    eval_value value; /* exact if it can be, and otherwise to about 64 bits */
} constant;

typedef struct {
    const cli_call *call;
    char origin[32]; /* the option, with its dashes */
    const char *text;
    parameter_list parameters; /* which the items may use */
    constant *items;
    size_t count;
} constant_list;

/* Reads the option's value, or `fallback`; if both are null that is a usage error. An empty value
 * is an empty list. Each item is one finite number. Clear the list in any case. */
int constants_read(constant_list *list, const cli_call *call, const char *option,
                   const char *fallback);
/* Likewise the ends of 1 range (a domain) or 2 (a box). The option is required. */
int constants_read_ranges(constant_list *list, const cli_call *call, const char *option,
                          size_t ranges);
void constants_clear(constant_list *list);

/* Reports an error with a caret under item `index`, or under all if that is the count. */
int constants_refuse(const constant_list *list, size_t index, const char *message);

/* The item as typed, on one line and without tabs. */
void constants_add_text(buffer *out, const constant_list *list, size_t index);

/* Refuses an item that is not a Gaussian rational. */
int constants_get_point(gaussian_number *point, const constant_list *list, size_t index);

/* Two ivp_constants, whose contexts are a constant and a constant_list. */
bool constant_evaluate(acb_ptr value, slong precision, const void *item, ct_error *error);
bool constants_evaluate(acb_ptr values, slong precision, const void *list, ct_error *error);

#endif
