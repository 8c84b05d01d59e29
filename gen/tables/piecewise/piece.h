/* What a model adds to a table: a piece, with the bounds that certab/piecewise.h promises, and its
 * turns. */
#ifndef GEN_TABLES_PIECEWISE_PIECE_H
#define GEN_TABLES_PIECEWISE_PIECE_H

#include "gen/tables/piecewise/model.h"
#include "gen/tables/piecewise/piecewise.h"

/* The model's coefficients are finite. False if the values are too large for the exponent. */
bool piece_add(piecewise_table *table, const taylor_model *model);

/* The turns that this adds hold every zero of the derivative in the model's span. */
void turns_add(piecewise_table *table, const taylor_model *model);

#endif
