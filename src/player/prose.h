/* Passages wrapped to a width, with their mathematics and values in place. */
#ifndef PLAYER_PROSE_H
#define PLAYER_PROSE_H

#include "draw/text.h"
#include "quoting.h"

/* Keeps passages as they were last set, by their address: free it with their lesson. */
typedef GHashTable prose_cache;

prose_cache *prose_cache_new(void);

typedef struct pen {
    canvas *c;
    prose_cache *cache;
    viewpoint from;
    bool dry; /* measure, and draw nothing */
} pen;

/* Returns the height. */
double draw_prose(pen pen, rect area, text_style style, const span *passage);

#endif
