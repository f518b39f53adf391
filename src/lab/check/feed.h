/* Values from outside, for the Check view. The lab knows no file format: src/formats fills this in.
 */
#ifndef LAB_CHECK_FEED_H
#define LAB_CHECK_FEED_H

#include <glib.h>
#include <stdbool.h>

typedef struct value_feed value_feed;

struct value_feed {
    char *path;

    /* Goes to the first value. After a failure there is nothing to read or describe. */
    bool (*rewind)(value_feed *feed, GError **error);

    /* Stores up to `capacity` values, promptly, and returns whether there are more. */
    bool (*read)(value_feed *feed, double *values, size_t capacity, size_t *count, GError **error);

    /* What has been read, in a sentence and as a share of the whole. */
    char *(*describe)(const value_feed *feed, double *share);

    void (*close)(value_feed *feed);
};

#endif
