#include "progress.h"

#include <stdio.h>

#include "system/system.h"

enum { FIRST_MICROSECONDS = 1000000, NEXT_MICROSECONDS = 200000, LINE_WIDTH = 40 };

progress progress_begin(const char *activity)
{
    const bool watched = system_is_terminal(STANDARD_ERROR);
    return (progress){activity,
                      .due = watched ? g_get_monotonic_time() + FIRST_MICROSECONDS : INT64_MAX};
}

void progress_show(progress *progress, double share)
{
    if (progress->due != INT64_MAX && g_get_monotonic_time() >= progress->due) {
        fprintf(stderr, "\r%s: %3d%%", progress->activity, (int)(100 * share));
        progress->due = g_get_monotonic_time() + NEXT_MICROSECONDS;
        progress->shown = true;
    }
}

void progress_end(progress *progress)
{
    if (progress->shown) {
        fprintf(stderr, "\r%*s\r", LINE_WIDTH, "");
    }
    progress->shown = false;
}

bool finish_job(job *job, const char *activity, GError **error)
{
    g_auto(progress) shown = progress_begin(activity);
    while (job->result == NULL && job->work(job, error)) {
        progress_show(&shown, job->progress);
    }
    return job->result != NULL;
}

exit_status run_job(const invocation *call, job *taken, GError **error)
{
    g_autoptr(job) job = taken;
    /* Opened first, so that a bad path is refused before any long work. */
    output *out = job != NULL ? open_output(call, error) : NULL;
    if (out == NULL) {
        return EXIT_REFUSED;
    }
    if (!finish_job(job, "Drawing", error)) {
        output_discard(out);
        return EXIT_REFUSED;
    }
    output_write(out, g_bytes_get_data(job->result, NULL), g_bytes_get_size(job->result));
    return close_output(out, error);
}
