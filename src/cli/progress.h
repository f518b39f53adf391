/* A line on a terminal that says how far a long command has got. Elsewhere it prints nothing. */
#ifndef CLI_PROGRESS_H
#define CLI_PROGRESS_H

#include "app/exports/job.h"
#include "subcommand.h"

typedef struct progress {
    const char *activity;
    int64_t due; /* when it is next shown; never, off a terminal */
    bool shown;
} progress;

progress progress_begin(const char *activity);
void progress_show(progress *progress, double share);
void progress_end(progress *progress);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(progress, progress_end)

bool finish_job(job *job, const char *activity, GError **error);

/* Takes the job, which may be NULL for one refused, and writes its result to the output. */
exit_status run_job(const invocation *call, job *taken, GError **error);

#endif
