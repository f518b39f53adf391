/* Another program's attempts. The lab knows no file format: src/formats fills this in. */
#ifndef LAB_ATTEMPTS_FEED_H
#define LAB_ATTEMPTS_FEED_H

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

/* In the order of variate_outcome. A plain yes is LOGGED_FAST if it has no y. */
typedef enum logged_outcome {
    LOGGED_FAST,
    LOGGED_KEPT,
    LOGGED_TAIL,
    LOGGED_REJECTED
} logged_outcome;

typedef struct logged_attempt {
    uint64_t line;
    double x, y;            /* y is NaN if none was drawn */
    double values[2];       /* from a column of their own */
    float x_error, y_error; /* half a unit in the last place that was printed */
    uint8_t value_count;
    uint8_t outcome;
    bool path_named; /* the outcome is more than a yes or no */
} logged_attempt;

typedef struct feed_summary {
    char *sentences; /* what has been read, as plain text; the caller's to free */
    double share;    /* of the whole, or 0 if that is unknown */
    uint64_t missing, lines_skipped;
} feed_summary;

typedef struct attempt_feed attempt_feed;

struct attempt_feed {
    char *path, *name; /* the name is fit to show */
    bool is_pipe;      /* so it cannot be rewound */
    bool has_values;   /* so x is standard, whatever their mean and sd */

    bool (*rewind)(attempt_feed *feed, GError **error);

    /* Stores up to `capacity` attempts, and returns whether more may come. It waits for a pipe for
     * about a millisecond at most. */
    bool (*read)(attempt_feed *feed, logged_attempt *attempts, size_t capacity, size_t *count,
                 GError **error);

    feed_summary (*describe)(const attempt_feed *feed);
    void (*close)(attempt_feed *feed);
};

#endif
