/* A cairo context with a theme, on any surface.
 *
 * Drawing is in units, in which body text is 15 high, from the top left of the present region.
 * A region has its own scale in pixels to the unit, so that a panel's text can grow while the
 * figure still fits. Anything called "pixels" is in the surface's own coordinates. */
#ifndef DRAW_CANVAS_H
#define DRAW_CANVAS_H

#include <pango/pangocairo.h>

#include "geometry.h"
#include "theme.h"

typedef struct text_cache text_cache;
typedef struct stamp_cache stamp_cache;

/* Where a piece of text went, for labels that must keep clear and for the layout tests. */
typedef struct text_box {
    rect pixels, clip;
    uint32_t level;
    double size;    /* of its font, in pixels */
    bool scrolls;   /* so being cut off at the top or bottom is no fault */
    bool shortened; /* it ends in an ellipsis */
    char start[48];
} text_box;

/* What a region is set for. On a slide the small text styles are larger, and nothing is shrunk to
 * fit. */
typedef enum medium { MEDIUM_WINDOW, MEDIUM_SLIDE } medium;

typedef struct canvas_state {
    medium medium;
    double opacity;
    point origin; /* pixels */
    double scale;
    rect clip; /* pixels */
    bool scrolls;
} canvas_state;

typedef struct canvas_layer {
    cairo_surface_t *surface;
    cairo_t *outer;
    rect pixels;
    char *key;
    bool used; /* in this frame; any other is freed */
} canvas_layer;

enum { CANVAS_DEPTH = 12, CANVAS_LAYERS = 3 * 64 };

typedef struct canvas {
    cairo_t *cr;
    const theme *theme;
    bool raster;
    double least_text; /* pixels; 0 but on paper */
    canvas_state state, saved[CANVAS_DEPTH];
    uint32_t depth;
    uint32_t level;    /* raised for what floats over the rest: menus, tips */
    GArray *boxes;     /* of text_box, since canvas_begin */
    GString *svg_text; /* if set, text is written here as SVG elements instead of being drawn */
    text_cache *texts;
    stamp_cache *stamps;
    canvas_layer layers[CANVAS_LAYERS];
} canvas;

/* A canvas keeps its caches from frame to frame. */
canvas *canvas_new(void);
void canvas_free(canvas *c);

/* Starts a frame on a context with no transformation; one unit is one pixel until canvas_enter. */
void canvas_begin(canvas *c, cairo_t *cr, const theme *theme, double width, double height);

/* Rounds a scale down to a sixteenth, since each new size of text costs a font. */
double scale_step(double scale);

/* Each is undone by canvas_restore. canvas_enter returns the region in its own units. */
rect canvas_enter(canvas *c, rect pixels, double scale);
void canvas_clip(canvas *c, rect area);
void canvas_restore(canvas *c);

/* Makes what is drawn until canvas_restore fainter. */
void canvas_fade(canvas *c, double opacity);

static inline bool on_slide(const canvas *c)
{
    return c->state.medium == MEDIUM_SLIDE;
}

rect canvas_pixels(const canvas *c, rect area);
point canvas_units(const canvas *c, point pixel);
double canvas_hairline(const canvas *c); /* a whole number of pixels near one unit */

void canvas_colour(canvas *c, colour colour);

/* Fill and stroke the present path. A dashed stroke is dashed to suit its width. */
void canvas_fill(canvas *c, colour colour);
void canvas_stroke(canvas *c, colour colour, double width);
void canvas_stroke_dashed(canvas *c, colour colour, double width);

/* Upright rectangles and rules are put on whole pixels, to be sharp. */
void fill_rect(canvas *c, rect area, colour colour);
void wash_rect(canvas *c, rect area, colour colour, double opacity);
void outline_rect(canvas *c, rect area, colour colour, double width);
void rule_across(canvas *c, double x0, double x1, double y, colour colour);
void rule_down(canvas *c, double x, double y0, double y1, colour colour);
void stroke_line(canvas *c, point from, point to, colour colour, double width);

void path_round_rect(canvas *c, rect area, double radius);
void path_circle(canvas *c, point centre, double radius);
void draw_card(canvas *c, rect area, colour ground, colour border);

/* Keeps pixels between frames, for shapes that are slow to draw; text is not to go in one. Returns
 * whether the caller must draw, on paper, which is when the slot's key, place or theme has changed,
 * and always on a vector surface. Call layer_end either way. */
bool layer_begin(canvas *c, uint32_t slot, rect area, const char *key);
void layer_end(canvas *c, uint32_t slot);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(canvas, canvas_free)

#endif
