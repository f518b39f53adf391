#include "methods/rectangles.h"

#include "flaw.h"

/* Right for a ziggurat, whose tail is chosen by its true area; this one is not. */
ALWAYS_INLINE void tail_loop(attempt_run *run)
{
    const piece_pick pick = pick_piece(run);
    if (!in_tail_piece(run, pick)) {
        try_rectangle(run, pick);
        return;
    }
    while (!try_tail_piece(run, pick)) {
        step_note(run, VARIATE_DO_STAY_IN_TAIL);
        mark_wrong_if(run, true);
    }
}

DEFINE_LOOPS(tail_loop_loops, tail_loop);

const flaw_class variate_tail_loop = {
    .about =
        {
            .name = "tail-loop",
            .title = "Looping inside the tail",
            .method = "rectangles",
            .effect = "A rejection in the tail tries the tail again, so the tail is too heavy.",
        },
    .loops = &tail_loop_loops,
};
