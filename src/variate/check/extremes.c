#include "extremes.h"

#include <math.h>
#include <string.h>

/* Coarsely rounded values would nearly all pass the gate, so a common one gives up its place. */
enum { COMMON = 256 };

void variate_extremes_start(extremes *e)
{
    *e = (extremes){.gate = -INFINITY, .room = EXTREMES};
}

void variate_extremes_add(extremes *e, double value)
{
    size_t place = 0;
    while (place < e->count && e->kept[place].value > value) {
        place++;
    }
    if (place == e->count || e->kept[place].value != value) {
        memmove(&e->kept[place + 1], &e->kept[place], (e->count - place) * sizeof e->kept[0]);
        e->kept[place] = (struct extreme){value, 0};
        e->count += e->count < e->room;
    }
    if (++e->kept[place].times > COMMON && place >= 2) {
        e->count = e->room = place;
    }
    if (e->count == e->room) {
        e->gate = e->kept[e->count - 1].value;
    }
}
