#include "methods/kinderman_ramage.h"

#include "flaw.h"

/* The paper of 1976 never refuses a point of the inner band that lies past 0. */
ALWAYS_INLINE void as_printed(attempt_run *run)
{
    const kr_band *band = pick_part(run);
    while (band != NULL) {
        const band_point point = pick_in_band(run, band);
        if (point.t < 0) {
            step_note(run, VARIATE_DO_KEEP_PAST_ZERO);
        }
        if (accept_in_band(run, band, point)) {
            mark_wrong_if(run, point.t < 0);
            return;
        }
    }
}

DEFINE_LOOPS(as_printed_loops, as_printed);

const flaw_class variate_as_printed = {
    .about =
        {
            .name = "as-printed",
            .title = "Kinderman–Ramage as printed",
            .method = "kinderman-ramage",
            .effect = "The inner band spills past 0, so too many values lie near the centre.",
        },
    .loops = &as_printed_loops,
};
