/* The few largest different values, and how often each has come. */
#ifndef VARIATE_CHECK_EXTREMES_H
#define VARIATE_CHECK_EXTREMES_H

#include <stddef.h>
#include <stdint.h>

enum { EXTREMES = 16 };

typedef struct extremes {
    double gate; /* a smaller value would not be kept */
    size_t count, room;
    struct extreme {
        double value;
        uint64_t times;
    } kept[EXTREMES + 1]; /* descending; the last is for the one that is pushed out */
} extremes;

void variate_extremes_start(extremes *e);

/* For a value that has reached the gate. */
void variate_extremes_add(extremes *e, double value);

#endif
