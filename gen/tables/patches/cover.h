/* A solution and its derivative on a complex box, as tables of Taylor patches. */
#ifndef GEN_TABLES_PATCHES_COVER_H
#define GEN_TABLES_PATCHES_COVER_H

#include "gen/emit/emitter.h"
#include "gen/ode/ivp/ivp.h"
#include "gen/support/buffer.h"

#include <certab/patches.h>

enum { COVER_MAX_BYTES = 16 << 20 };

/* Index 0 is for f, and 1 for f'. The two share their cuts. */
typedef struct {
    ct_interval sides[2]; /* the real and the imaginary range */
    int32_t whole;
    buffer cuts, patches[2], terms[2]; /* arrays of ct_patch_cut, ct_patch and ct_patch_term */
} patch_cover;

/* The solution is continued straight from the start to the nearest point of the box, and then
 * inside it. The sides are not empty. After a failure there is nothing to clear. */
bool patch_cover_init(patch_cover *cover, const ivp_problem *problem, const ct_interval sides[2],
                      size_t max_bytes, ct_error *error);
void patch_cover_clear(patch_cover *cover);

size_t patch_cover_bytes(const patch_cover *cover);

/* A view, which lives as long as the cover. */
ct_patches patch_cover_table(const patch_cover *cover, int derivative);

void emit_patches(emitter *e, const patch_cover *cover);

#endif
