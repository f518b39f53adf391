/* What a file's x and y mean, and so whether a decision was right. docs/attempts.md has the rules.
 */
#ifndef LAB_ATTEMPTS_READING_H
#define LAB_ATTEMPTS_READING_H

#include "lab/scene.h"
#include "log.h"

typedef enum attempt_plane {
    PLANE_CURVE, /* x is the value, and y a height */
    PLANE_DISC,
    PLANE_RATIO,
    PLANE_SQUARE,
    PLANE_INVERSE,
} attempt_plane;

/* While there is one, no decision is judged. */
typedef enum reading_doubt {
    DOUBT_NONE,
    DOUBT_EARLY,  /* too little has come down the pipe */
    DOUBT_SCALE,  /* no scale suits y */
    DOUBT_SHARE,  /* y is a bare uniform, under an envelope that is not flat */
    DOUBT_METHOD, /* the method that was named has another plane */
} reading_doubt;

typedef struct interval {
    double low, high;
} interval;

typedef struct attempt_reading {
    attempt_plane plane;
    reading_doubt doubt;
    uint32_t heights;  /* HEIGHTS_AUTO for a scale that has no name */
    interval scale;    /* of y, to f */
    double mean, sd;   /* of x */
    double tail_from;  /* the |x| past which a plain yes has a tail routine's y; or 0 */
    bool half;         /* no x is negative, though the density is symmetric */
    bool fast_is_show; /* nothing is ever tested, so the heights decided nothing */
    bool coarse;       /* x and y have too few digits to work the values out from */
} attempt_reading;

typedef enum judgement {
    DECISION_RIGHT,
    DECISION_WRONG,
    DECISION_CLOSE, /* within rounding of the edge */
    DECISION_UNJUDGED,
    JUDGEMENTS
} judgement;

/* From the head of the log, and whatever the scene says of it. */
attempt_reading work_out_reading(const attempt_log *log, const scene *scene);
bool same_reading(const attempt_reading *a, const attempt_reading *b);

/* The scene, with a method whose picture is of that plane, unless the user has named one. */
scene scene_for_reading(const scene *scene, const attempt_reading *reading);

/* Whether a tail routine made it, so that any y is that routine's own. */
bool is_from_tail(const attempt_reading *reading, const logged_attempt *attempt);

judgement judge_attempt(const attempt_reading *reading, const variate_density *density,
                        const logged_attempt *attempt);

/* Where the point may have been before it was rounded, in the picture's units. */
interval standard_x(const attempt_reading *reading, const logged_attempt *attempt);
interval standard_y(const attempt_reading *reading, const logged_attempt *attempt);

/* The greatest |y| that is to be kept at a standard x. */
double plane_edge(attempt_plane plane, const variate_density *density, double x);

#endif
