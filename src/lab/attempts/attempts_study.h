/* What stands behind the Sample view while it shows another program's attempts. Its results are a
 * sample_results with `file` set. Its verbs: step, back, reset, next OUTCOME, next-wrong, to-end.
 */
#ifndef LAB_ATTEMPTS_STUDY_H
#define LAB_ATTEMPTS_STUDY_H

#include "audit.h"
#include "lab/sample/sample_study.h"

/* More would hide one another. */
enum { MOST_RINGED = 600 };

typedef enum attempts_pace {
    READ_TO_END,
    READ_AS_ASKED, /* as far as the scene's attempts */
    READ_LIVE,     /* as the scene plays; nothing ever waits long for the pipe */
} attempts_pace;

typedef struct attempt_findings {
    /* Plain text. */
    const char *path, *name;
    char *read;    /* what has been */
    char *problem; /* why reading stopped short, or what must be said before it can be judged */
    const char *verdict; /* on the values: "Passes"; NULL if they are not tested */
    char reason[640];    /* for it */

    /* In the program's markup; see wording.h. */
    char *reading, *decisions, *in_hand;
    const char *values;

    reading_doubt doubt;
    bool over_curve; /* y is a height */
    bool broken_off; /* `problem` is a fault in the file */
    bool stretched;  /* it is drawn on the scale of f, which is not its own */
    bool some_for_show;
    bool values_fail;
    bool ended;         /* the last attempt is in */
    uint64_t forgotten; /* attempts of a pipe that came before these counts began */
    decision_counts counts;
    uint64_t wrong_in_all; /* in as much as has been read */
    double top;            /* the highest point worth showing */
    region_findings regions;
} attempt_findings;

extern const study_class attempts_study;

/* A study that takes the feed over, for study_free. */
void *attempts_study_new(attempt_feed *feed, attempts_pace pace);

#endif
