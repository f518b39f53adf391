/* What a method reports of one attempt. Coordinates are standard: before mean and sd. */
#ifndef VARIATE_ATTEMPT_H
#define VARIATE_ATTEMPT_H

#include "base.h"

typedef enum variate_outcome {
    VARIATE_FAST,   /* accepted on the quickest path */
    VARIATE_TESTED, /* accepted after a further test */
    VARIATE_TAIL,   /* a value from the tail routine */
    VARIATE_REJECTED
} variate_outcome;

enum { VARIATE_OUTCOMES = 4, VARIATE_MAX_STEPS = 24, VARIATE_MAX_DETAILS = 16 };

typedef enum variate_call { VARIATE_LOG, VARIATE_EXP, VARIATE_ROOT, VARIATE_TRIG } variate_call;

enum { VARIATE_CALLS = 4 };

/* An attempt in brief. */
typedef struct variate_point {
    double x, y;                   /* in the method's own plane: see variate_method.geometry */
    double z[2];                   /* the standard values produced */
    uint64_t word;                 /* the attempt's first word */
    uint32_t region;               /* layer, piece or cell */
    uint32_t draws;                /* words used */
    uint16_t calls[VARIATE_CALLS]; /* costly calls made, by variate_call */
    uint8_t outcome;               /* a variate_outcome */
    uint8_t count;                 /* of z: 0 if rejected, 2 for a pair, otherwise 1 */
    bool first;      /* no rejection came just before: `word` is from the main stream */
    bool y_for_show; /* the method drew no y; this one is from a separate stream */
    bool wrong;      /* a flawed method decided as the sound one would not */
} variate_point;

typedef enum variate_step_kind {
    VARIATE_STEP_INDEX,    /* symbol = left, a whole number */
    VARIATE_STEP_NUMBER,   /* symbol = left */
    VARIATE_STEP_TEST,     /* left symbol right, as in 1.2 < 1.0, and whether it holds */
    VARIATE_STEP_QUESTION, /* only whether it holds */
    VARIATE_STEP_NOTE      /* only the label */
} variate_step_kind;

/* How much of the point is settled once a step is done. */
typedef enum variate_known {
    VARIATE_KNOWN_NOTHING,
    VARIATE_KNOWN_REGION,
    VARIATE_KNOWN_X,
    VARIATE_KNOWN_POINT
} variate_known;

/* Labels and symbols are static UTF-8, in which *x* is italic, _{i} a subscript and ^{2} a
 * superscript. */
typedef struct variate_step {
    variate_step_kind kind;
    variate_known known;
    const char *label;
    const char *symbol;
    double left, right;
    bool holds;
} variate_step;

/* An attempt in full. */
typedef struct variate_attempt {
    variate_point point;
    double values[2];       /* point.z with mean and sd applied: what a fill would hold */
    uint32_t step_count;    /* if an inner loop overruns the array, the last steps are kept */
    uint32_t steps_dropped; /* and this many from the middle are lost */
    variate_step steps[VARIATE_MAX_STEPS];
    double details[VARIATE_MAX_DETAILS]; /* further numbers of the geometry, such as 12 addends */
} variate_attempt;

/* "fast", "tested", "tail" or "rejected". */
VARIATE_API const char *variate_outcome_name(variate_outcome outcome);

#endif
