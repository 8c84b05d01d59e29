/* Rounding a model to the doubles of a piece, with the bounds that certab/piecewise.h promises. */
#ifndef GEN_TABLES_PIECEWISE_PIECE_H
#define GEN_TABLES_PIECEWISE_PIECE_H

#include "gen/tables/piecewise/model.h"
#include "gen/tables/piecewise/piecewise.h"

/* The model's coefficients are finite. False if the values are too large for the exponent. */
bool piece_add(piecewise_table *table, const taylor_model *model);

#endif
