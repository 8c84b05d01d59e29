/* Deciding what separates the cells. */
#ifndef CT_TEXT_INPUT_SEPARATOR_H
#define CT_TEXT_INPUT_SEPARATOR_H

#include "runtime/text/input/numbers.h"

/* Fails if commas could equally be part of the numbers. */
bool separator_choose(char *separator, const char *text, const input_options *options,
                      ct_error *error);

#endif
