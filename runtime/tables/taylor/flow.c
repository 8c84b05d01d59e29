#include "runtime/tables/taylor/flow.h"

static void set_identity(ode_map *map, int order)
{
    for (int i = 0; i < order; i++)
        for (int j = 0; j <= order; j++)
            map->at[i][j] = ball_exact(i == j);
}

void ode_flow_start(ode_flow *flow, int order)
{
    flow->order = order;
    set_identity(&flow->centre, order);
    set_identity(&flow->frame, order);
    memset(flow->error, 0, sizeof flow->error);
}

static ct_ball midpoint(ct_ball x)
{
    return (ct_ball){x.mid, 0};
}

static ct_ball row_by_column(const ode_map *a, int row, const ode_map *b, int column, int order)
{
    ct_ball sum = ball_exact(0);
    for (int k = 0; k < order; k++)
        if (!ball_is_zero(b->at[k][column]))
            sum = ball_add(sum, ball_mul(a->at[row][k], b->at[k][column]));
    return sum;
}

static ct_ball column_by_column(const ode_map *a, int i, const ode_map *b, int j, int order)
{
    ct_ball sum = ball_exact(0);
    for (int k = 0; k < order; k++)
        sum = ball_add(sum, ball_mul(a->at[k][i], b->at[k][j]));
    return sum;
}

/* Gram-Schmidt, twice over. Nothing is claimed of the result; frame_defect judges it. */
static void orthonormalise(ode_map *frame, int order)
{
    for (int j = 0; j < order; j++) {
        for (int pass = 0; pass < 2 * j; pass++) {
            const ct_ball share = column_by_column(frame, pass % j, frame, j, order);
            for (int k = 0; k < order; k++)
                frame->at[k][j] =
                    ball_sub(frame->at[k][j], ball_mul(share, frame->at[k][pass % j]));
        }
        const ct_ball length = ball_sqrt(midpoint(column_by_column(frame, j, frame, j, order)));
        for (int k = 0; k < order; k++)
            frame->at[k][j] = midpoint(ball_div(frame->at[k][j], length));
    }
}

/* A bound of the row-sum norm of I - B^T B; infinite if B is unknown. */
static double frame_defect(const ode_map *frame, int order)
{
    double defect = 0;
    for (int i = 0; i < order; i++) {
        double sum = 0;
        for (int j = 0; j < order; j++)
            sum += ball_abs_upper(
                ball_add_double(column_by_column(frame, i, frame, j, order), -(double)(i == j)));
        defect = ct_max(defect, ct_up(sum));
    }
    return defect;
}

/* Bounds |B^-1 v| for a column v. B^-1 = (B^T B)^-1 B^T, and (B^T B)^-1 is within
 * defect/(1 - defect) <= 2 defect of I. */
static void bound_in_frame(double *bound, const ode_map *frame, double defect, const ode_map *map,
                           int column, int order)
{
    double largest = 0;
    for (int i = 0; i < order; i++) {
        bound[i] = ball_abs_upper(column_by_column(frame, i, map, column, order));
        largest = ct_max(largest, bound[i]);
    }
    for (int i = 0; i < order; i++)
        bound[i] = ct_up(bound[i] + 2 * defect * largest);
}

/* Moves the centre, and leaves in `slip` balls about 0 that hold what it lost. */
static bool move_centre(ode_flow *flow, ode_map *slip, const ode_map *step)
{
    const int order = flow->order;
    for (int i = 0; i < order; i++) {
        for (int j = 0; j <= order; j++)
            slip->at[i][j] = row_by_column(step, i, &flow->centre, j, order);
        slip->at[i][order] = ball_add(slip->at[i][order], step->at[i][order]);
    }
    for (int i = 0; i < order; i++)
        for (int j = 0; j <= order; j++) {
            if (!ball_is_known(slip->at[i][j]))
                return false;
            flow->centre.at[i][j] = midpoint(slip->at[i][j]);
            slip->at[i][j].mid = (ct_dd){0, 0};
        }
    return true;
}

/* Takes the frame that follows `image`, or the axes if that fails. Returns its defect, <= 1/2. */
static double move_frame(ode_flow *flow, const ode_map *image)
{
    const int order = flow->order;
    for (int i = 0; i < order; i++)
        for (int j = 0; j < order; j++)
            flow->frame.at[i][j] = midpoint(image->at[i][j]);
    orthonormalise(&flow->frame, order);
    const double defect = frame_defect(&flow->frame, order);
    if (defect <= 0.5)
        return defect;
    set_identity(&flow->frame, order);
    return 0;
}

/* Without forcing, the last column stays exactly zero. */
static bool stays_exact(const ode_flow *flow, const ode_map *slip, int column)
{
    for (int i = 0; i < flow->order; i++)
        if (flow->error[i][column] != 0 || slip->at[i][column].rad != 0)
            return false;
    return true;
}

bool ode_flow_extend(ode_flow *flow, const ode_map *step)
{
    const int order = flow->order;
    ode_map image, slip;
    if (!move_centre(flow, &slip, step))
        return false;
    for (int i = 0; i < order; i++)
        for (int j = 0; j < order; j++)
            image.at[i][j] = row_by_column(step, i, &flow->frame, j, order);
    const double defect = move_frame(flow, &image);
    double growth[CT_ODE_MAX_ORDER][CT_ODE_MAX_ORDER]; /* column first */
    for (int k = 0; k < order; k++)
        bound_in_frame(growth[k], &flow->frame, defect, &image, k, order);
    for (int j = 0; j <= order; j++) {
        if (stays_exact(flow, &slip, j))
            continue;
        double error[CT_ODE_MAX_ORDER];
        bound_in_frame(error, &flow->frame, defect, &slip, j, order);
        for (int i = 0; i < order; i++)
            for (int k = 0; k < order; k++)
                error[i] += growth[k][i] * flow->error[k][j];
        for (int i = 0; i < order; i++) {
            flow->error[i][j] = ct_up(error[i]);
            if (!ct_is_finite(flow->error[i][j]))
                return false;
        }
    }
    return true;
}

void ode_flow_enclose(ode_map *map, const ode_flow *flow)
{
    for (int i = 0; i < flow->order; i++)
        for (int j = 0; j <= flow->order; j++) {
            double radius = 0;
            for (int k = 0; k < flow->order; k++)
                if (flow->error[k][j] != 0)
                    radius =
                        ct_up(radius + ball_abs_upper(flow->frame.at[i][k]) * flow->error[k][j]);
            map->at[i][j] = (ct_ball){flow->centre.at[i][j].mid, radius};
        }
}
