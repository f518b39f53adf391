/* Seven ways to get the ziggurat wrong. Each swaps one part of the sound attempt. The wedge flaws
 * draw the words that the sound wedge draws, so one seed shows the same points with and without. */
#include "methods/ziggurat.h"

#include "flaw.h"

/* Accepts the pick if it is in the core, and otherwise leaves it to be settled. */
ALWAYS_INLINE bool misses_core(attempt_run *run, layer_pick *pick)
{
    *pick = pick_in_layer(run, first_word(run));
    return !accept_in_core(run, *pick);
}

ALWAYS_INLINE double tail_start(const attempt_run *run)
{
    return ((const ziggurat_tables *)run->state)->x[1];
}

ALWAYS_INLINE void sound_tail(attempt_run *run, layer_pick pick)
{
    accept_tail(run, with_sign(density_tail(run, tail_start(run)), pick.sign));
}

ALWAYS_INLINE void sound_wedge(attempt_run *run, layer_pick pick)
{
    if (under_curve(run, pick.x, pick_height(run, pick.layer))) {
        accept_value(run, VARIATE_TESTED, with_sign(pick.x, pick.sign));
    }
}

/* The sound attempt, but for a pick in a wedge, which it returns unsettled. */
ALWAYS_INLINE bool reaches_wedge(attempt_run *run, layer_pick *pick)
{
    if (misses_core(run, pick) && in_base_layer(run, *pick)) {
        sound_tail(run, *pick);
    }
    return run->count == 0;
}

/* The sound attempt, but for a pick in the tail, which it returns unsettled. */
ALWAYS_INLINE bool reaches_tail(attempt_run *run, layer_pick *pick)
{
    if (!misses_core(run, pick)) {
        return false;
    }
    if (in_base_layer(run, *pick)) {
        return true;
    }
    sound_wedge(run, *pick);
    return false;
}

/* Accepts or rejects as told. The truth is looked up only to mark the point, so it is not counted.
 */
ALWAYS_INLINE void settle_wedge(attempt_run *run, layer_pick pick, double y, bool accept)
{
    const variate_density *density = &run->sampler->density;
    mark_wrong_if(run, run->point != NULL && accept != (y < density->f(pick.x, density->context)));
    if (accept) {
        accept_value(run, VARIATE_TESTED, with_sign(pick.x, pick.sign));
    }
}

ALWAYS_INLINE void no_wedge_test(attempt_run *run)
{
    layer_pick pick;
    if (reaches_wedge(run, &pick)) {
        const double y = pick_height(run, pick.layer);
        step_note(run, VARIATE_DO_NO_WEDGE_TEST);
        settle_wedge(run, pick, y, true);
    }
}

DEFINE_LOOPS(no_wedge_test_loops, no_wedge_test);

const flaw_class variate_no_wedge_test = {
    .about =
        {
            .name = "no-wedge-test",
            .title = "Wedge test skipped",
            .method = "ziggurat",
            .effect =
                "Wedge points are accepted even above the curve, so the density is a staircase.",
            .exponential = true,
        },
    .loops = &no_wedge_test_loops,
};

/* The neighbour is the layer above, or for the top layer the one below. */
ALWAYS_INLINE void wrong_wedge(attempt_run *run)
{
    layer_pick pick;
    if (reaches_wedge(run, &pick)) {
        const ziggurat_tables *tables = run->state;
        const double *own = &tables->y[pick.layer];
        const double *other = pick.layer + 1 < tables->n ? own + 1 : own - 1;
        const double y = pick_height(run, pick.layer), up = (y - own[0]) / (own[1] - own[0]);
        const double tested = other[0] + up * (other[1] - other[0]);
        step_number(run, VARIATE_DO_WRONG_HEIGHT, tested);
        settle_wedge(run, pick, y, under_curve(run, pick.x, tested));
    }
}

DEFINE_LOOPS(wrong_wedge_loops, wrong_wedge);

const flaw_class variate_wrong_wedge = {
    .about =
        {
            .name = "wrong-wedge",
            .title = "Wedge tested in the next layer",
            .method = "ziggurat",
            .effect =
                "Heights come from the neighbouring layer, so good wedge points are rejected.",
            .exponential = true,
        },
    .loops = &wrong_wedge_loops,
};

ALWAYS_INLINE void lost_sign(attempt_run *run)
{
    layer_pick pick;
    if (reaches_wedge(run, &pick) && under_curve(run, pick.x, pick_height(run, pick.layer))) {
        mark_wrong_if(run, pick.sign != 0);
        place_x(run, pick.x);
        accept_value(run, VARIATE_TESTED, step_number(run, VARIATE_DO_LOSE_SIGN, pick.x));
    }
}

DEFINE_LOOPS(lost_sign_loops, lost_sign);

const flaw_class variate_lost_sign = {
    .about =
        {
            .name = "lost-sign",
            .title = "Sign lost in the wedges",
            .method = "ziggurat",
            .effect = "Values from the wedges lose their sign, so too many are positive.",
        },
    .loops = &lost_sign_loops,
};

ALWAYS_INLINE void no_tail(attempt_run *run)
{
    layer_pick pick;
    if (reaches_tail(run, &pick)) {
        place_y_for_show(run, 0, ((const ziggurat_tables *)run->state)->y[1]);
        step_note(run, VARIATE_DO_DROP_TAIL);
        mark_wrong_if(run, true);
    }
}

DEFINE_LOOPS(no_tail_loops, no_tail);

const flaw_class variate_no_tail = {
    .about =
        {
            .name = "no-tail",
            .title = "Tail dropped",
            .method = "ziggurat",
            .effect = "Points that belong to the tail are rejected, so no value lies beyond r.",
            .exponential = true,
        },
    .loops = &no_tail_loops,
};

/* As when the table is counted from one end and the code from the other. */
ALWAYS_INLINE void wrong_tail_layer(attempt_run *run)
{
    layer_pick pick;
    if (!misses_core(run, &pick)) {
        return;
    }
    const bool top = pick.layer + 1 == ((const ziggurat_tables *)run->state)->n;
    mark_wrong_if(run, top || pick.layer == 0);
    if (step_question(run, VARIATE_DO_IS_TOP, top)) {
        sound_tail(run, pick);
    } else {
        sound_wedge(run, pick);
    }
}

DEFINE_LOOPS(wrong_tail_layer_loops, wrong_tail_layer);

const flaw_class variate_wrong_tail_layer = {
    .about =
        {
            .name = "wrong-tail-layer",
            .title = "Tail on the wrong layer",
            .method = "ziggurat",
            .effect = "The top layer is sent to the tail: no peak, and far too many large values.",
            .exponential = true,
        },
    .loops = &wrong_tail_layer_loops,
};

ALWAYS_INLINE void unsquared_tail(attempt_run *run)
{
    layer_pick pick;
    for (bool trying = reaches_tail(run, &pick); trying; trying = run->count == 0) {
        const tail_try step = try_normal_tail(run, tail_start(run));
        const bool keep = step_greater(run, VARIATE_DO_UNSQUARED_KEEP, 2 * step.e, step.t);
        mark_wrong_if(run, keep != (2 * step.e > step.t * step.t));
        if (keep) {
            accept_tail(run, with_sign(tail_start(run) + step.t, pick.sign));
        }
    }
}

DEFINE_LOOPS(unsquared_tail_loops, unsquared_tail);

const flaw_class variate_unsquared_tail = {
    .about =
        {
            .name = "unsquared-tail",
            .title = "Square lost in the tail",
            .method = "ziggurat",
            .effect = "The tail test lacks its square, so the far tail is too heavy.",
        },
    .loops = &unsquared_tail_loops,
};

ALWAYS_INLINE void tail_restart(attempt_run *run)
{
    layer_pick pick;
    if (!reaches_tail(run, &pick)) {
        return;
    }
    const double r = tail_start(run);
    const tail_try step = try_normal_tail(run, r);
    const double z = with_sign(r + step.t, pick.sign);
    if (keep_tail_try(run, step)) {
        accept_tail(run, z);
        return;
    }
    /* The try's own height under the exponential envelope, which is above the curve. */
    place_x(run, z);
    place_y(run, bell(r) * exp(-r * step.t - step.e));
    step_note(run, VARIATE_DO_LEAVE_TAIL);
    mark_wrong_if(run, true);
}

DEFINE_LOOPS(tail_restart_loops, tail_restart);

const flaw_class variate_tail_restart = {
    .about =
        {
            .name = "tail-restart",
            .title = "Restart after a tail rejection",
            .method = "ziggurat",
            .effect = "A rejection in the tail starts a new attempt, so the tail is too light.",
        },
    .loops = &tail_restart_loops,
};
