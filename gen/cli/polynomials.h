/* The operand and options that describe polynomials, for `list` and `emit`. */
#ifndef GEN_CLI_POLYNOMIALS_H
#define GEN_CLI_POLYNOMIALS_H

#include "gen/combinatorics/partitions/terms.h"
#include "runtime/text/command/command.h"

/* Entries for a command's list of options. */
// clang-format off
#define POLYNOMIALS_OPTION_CENTRAL {"central", NULL, "the moments are central"}
#define POLYNOMIALS_OPTION_ORDER {"sort", "ORDER", "of the partitions: paper (default) or reverse-lex"}
#define POLYNOMIALS_OPTION_FORCE {"force", NULL, "go ahead however many terms there are"}
// clang-format on

typedef struct {
    terms_range range;
    bool is_range; /* typed with two ends, which may be equal */
    double terms;  /* in all; a lower bound if there are billions */
} polynomials_request;

/* Reads `operand` (N, A..B, or a joint cumulant's multi-index such as 2,1,1) with --central and
 * --sort. Refuses more than `most_terms` in all, unless --force is given. Returns the exit status,
 * and has printed the message if that is not CLI_SUCCESS. */
int polynomials_read(polynomials_request *request, const cli_call *call, terms_kind kind,
                     const char *operand, unsigned long most_terms);

#endif
