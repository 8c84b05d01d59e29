/* A band matrix rounded to the table that libcertab reads. */
#ifndef GEN_TABLES_BAND_BAND_H
#define GEN_TABLES_BAND_BAND_H

#include "gen/emit/emitter.h"
#include "gen/ode/band/matrix.h"

#include <certab/band.h>

ct_band band_table_new(const band_matrix *matrix);
void band_table_free(ct_band table);

/* The matrix's values and rows in gen/templates/band.m4. */
void emit_band(emitter *e, const band_matrix *matrix);

#endif
