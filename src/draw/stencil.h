/* Turns paths into sprites. cairo draws a path's coverage on a surface that is otherwise blank, and
 * the coverage is lifted off again. */
#ifndef DRAW_STENCIL_H
#define DRAW_STENCIL_H

#include "sprites.h"

typedef struct stencil stencil;

stencil *stencil_new(void);
void stencil_free(stencil *s);

/* A new context, at least this large, on which to build paths. */
cairo_t *stencil_context(stencil *s, int32_t width, int32_t height);

typedef enum inking { INK_FILL, INK_STROKE } inking;

/* What filling or stroking the context's path would draw, in the image's own pixels. The path is
 * used up. `clip` is the context's. */
const sprite *stencil_sprite(stencil *s, sprite_cache *cache, cairo_t *cr, pixel_box clip,
                             inking inking, colour colour);

#endif
