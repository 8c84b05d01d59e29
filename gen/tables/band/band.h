/* A band matrix rounded to the table that libcertab reads. */
#ifndef GEN_TABLES_BAND_BAND_H
#define GEN_TABLES_BAND_BAND_H

#include "gen/ode/band/matrix.h"

#include <certab/band.h>

ct_band band_table_new(const band_matrix *matrix);
void band_table_free(ct_band table);

#endif
