#include "gen/cli/compile_box.h"

#include "gen/cli/compile.h"
#include "gen/cli/emit.h"
#include "gen/tables/doubles.h"
#include "gen/tables/patches/box.h"
#include "gen/tables/patches/emit.h"
#include "runtime/text/command/report.h"

enum { END_PRECISION = 256 };

static int read_end(ct_interval *around, const constant_list *ends, size_t index)
{
    acb_t end;
    acb_init(end);
    ct_error error;
    const bool read = constant_evaluate(end, END_PRECISION, ends->items + index, &error) &&
                      (acb_is_real(end) || ct_fail(&error, "X0, X1, Y0 and Y1 must be real"));
    *around = doubles_around(acb_realref(end));
    acb_clear(end);
    return read ? CLI_SUCCESS : constants_refuse(ends, index, error.message);
}

/* The box is rounded outwards. */
static int read_sides(ct_interval sides[2], const constant_list *ends)
{
    ct_interval around[4];
    for (size_t i = 0; i < 4; i++) {
        const int status = read_end(around + i, ends, i);
        if (status != CLI_SUCCESS)
            return status;
    }
    sides[0] = (ct_interval){around[0].lo, around[1].hi};
    sides[1] = (ct_interval){around[2].lo, around[3].hi};
    if (sides[0].lo > sides[0].hi || sides[1].lo > sides[1].hi)
        return constants_refuse(ends, ends->count, "X0,X1,Y0,Y1 needs X0 <= X1 and Y0 <= Y1");
    return CLI_SUCCESS;
}

int compile_box(const cli_call *call, const ode_problem *problem, const constant_list *ends,
                size_t max_bytes)
{
    ct_interval sides[2] = {0};
    const int status = read_sides(sides, ends);
    if (status != CLI_SUCCESS)
        return status;
    emitter *e;
    const int started = compile_start(&e, call, "patches", problem);
    if (started != CLI_SUCCESS)
        return started;
    patch_cover cover;
    ct_error error;
    if (!patch_cover_init(&cover, &problem->ivp, sides, max_bytes, &error)) {
        emitter_free(e);
        return cli_error(call, "%s", error.message);
    }
    emit_patches(e, &cover);
    patch_cover_clear(&cover);
    problem_note_rounding(call, box_find_rounding(&problem->ivp, &problem->formulas, sides));
    return emit_finish(call, e);
}
