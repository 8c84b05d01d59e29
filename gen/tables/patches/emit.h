/* The values and rows of gen/templates/patches.m4. */
#ifndef GEN_TABLES_PATCHES_EMIT_H
#define GEN_TABLES_PATCHES_EMIT_H

#include "gen/emit/emitter.h"
#include "gen/tables/patches/cover.h"

void emit_patches(emitter *e, const patch_cover *cover);

#endif
