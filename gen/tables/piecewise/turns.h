/* Enclosing the zeros of a model's derivative, and its values there. */
#ifndef GEN_TABLES_PIECEWISE_TURNS_H
#define GEN_TABLES_PIECEWISE_TURNS_H

#include "gen/tables/piecewise/model.h"
#include "gen/tables/piecewise/piecewise.h"

/* The turns that this adds hold every zero of the derivative in the model's span. */
void turns_add(piecewise_table *table, const taylor_model *model);

#endif
