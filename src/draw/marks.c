#include "marks.h"

enum { STAMP_SLOTS = 24, WIDEST_STAMP = 63, MARKS_IN_A_PATH = 200 };

typedef struct dab {
    int16_t x, y;
    uint16_t cover; /* of 256 */
} dab;

/* The pixels that a mark covers, around its centre. */
typedef struct stamp {
    mark_shape shape;
    double radius; /* pixels */
    int32_t reach, count;
    dab dabs[WIDEST_STAMP * WIDEST_STAMP];
} stamp;

struct stamp_cache {
    stamp stamps[STAMP_SLOTS];
    uint32_t next;
};

stamp_cache *stamp_cache_new(void)
{
    return g_new0(stamp_cache, 1);
}

void stamp_cache_free(stamp_cache *cache)
{
    g_free(cache);
}

static void path_mark(cairo_t *cr, mark_shape shape, point at, double r)
{
    switch (shape) {
    case MARK_DOT:
        /* A round cap is a tenth the size of four curves in a vector file. */
        cairo_move_to(cr, at.x, at.y);
        cairo_line_to(cr, at.x + 0.01, at.y);
        break;
    case MARK_TRIANGLE:
        cairo_move_to(cr, at.x, at.y - 1.25 * r);
        cairo_line_to(cr, at.x + 1.25 * r, at.y + r);
        cairo_line_to(cr, at.x - 1.25 * r, at.y + r);
        cairo_close_path(cr);
        break;
    case MARK_SQUARE:
        cairo_rectangle(cr, at.x - r, at.y - r, 2 * r, 2 * r);
        break;
    case MARK_CROSS:
        cairo_move_to(cr, at.x - r, at.y - r);
        cairo_line_to(cr, at.x + r, at.y + r);
        cairo_move_to(cr, at.x + r, at.y - r);
        cairo_line_to(cr, at.x - r, at.y + r);
        break;
    case MARK_RING:
        cairo_new_sub_path(cr);
        cairo_arc(cr, at.x, at.y, r, 0, 2 * G_PI);
        break;
    }
}

static void ink_marks(cairo_t *cr, mark_shape shape, double r)
{
    if (shape == MARK_TRIANGLE || shape == MARK_SQUARE) {
        cairo_fill(cr);
        return;
    }
    cairo_set_line_width(cr, shape == MARK_DOT ? 2 * r : shape == MARK_CROSS ? 0.62 * r : 0.24 * r);
    cairo_set_line_cap(cr, shape == MARK_DOT ? CAIRO_LINE_CAP_ROUND : CAIRO_LINE_CAP_BUTT);
    cairo_stroke(cr);
    cairo_set_line_cap(cr, CAIRO_LINE_CAP_BUTT);
}

void mark_draw(canvas *c, mark_shape shape, point at, double radius, colour colour)
{
    canvas_colour(c, colour);
    path_mark(c->cr, shape, at, radius);
    ink_marks(c->cr, shape, radius);
}

static void cut_stamp(stamp *stamp, mark_shape shape, double radius)
{
    const int32_t reach = (int32_t)fmin(ceil(1.3 * radius + 0.5), (WIDEST_STAMP - 1) / 2.0);
    const int32_t side = 2 * reach + 1;
    cairo_surface_t *mask = cairo_image_surface_create(CAIRO_FORMAT_A8, side, side);
    cairo_t *cr = cairo_create(mask);
    path_mark(cr, shape, (point){side / 2.0, side / 2.0}, radius);
    ink_marks(cr, shape, radius);
    cairo_destroy(cr);
    cairo_surface_flush(mask);

    stamp->shape = shape;
    stamp->radius = radius;
    stamp->reach = reach;
    stamp->count = 0;
    for (int32_t y = 0; y < side; y++) {
        const uint8_t *row =
            cairo_image_surface_get_data(mask) + y * cairo_image_surface_get_stride(mask);
        for (int32_t x = 0; x < side; x++) {
            stamp->dabs[stamp->count].x = (int16_t)(x - reach);
            stamp->dabs[stamp->count].y = (int16_t)(y - reach);
            stamp->dabs[stamp->count].cover = row[x] + (row[x] >> 7);
            stamp->count += row[x] > 16;
        }
    }
    cairo_surface_destroy(mask);
}

static const stamp *find_stamp(stamp_cache *cache, mark_shape shape, double radius)
{
    for (size_t i = 0; i < STAMP_SLOTS; i++) {
        const stamp *known = &cache->stamps[i];
        if (known->reach > 0 && known->shape == shape && known->radius == radius) {
            return known;
        }
    }
    stamp *fresh = &cache->stamps[cache->next++ % STAMP_SLOTS];
    cut_stamp(fresh, shape, radius);
    return fresh;
}

mark_batch marks_begin(canvas *c, mark_shape shape, double radius, colour colour)
{
    mark_batch batch = {.canvas = c, .shape = shape, .radius = radius, .colour = colour};
    cairo_surface_t *surface = cairo_get_target(c->cr);
    if (c->raster && cairo_image_surface_get_data(surface) != NULL && c->state.clip.w > 0 &&
        c->state.clip.h > 0) {
        point offset;
        cairo_surface_get_device_offset(surface, &offset.x, &offset.y);
        cairo_surface_flush(surface);
        batch.stamp = find_stamp(c->stamps, shape, round(radius * c->state.scale * 4) / 4);
        batch.stride = cairo_image_surface_get_stride(surface) / 4;
        batch.pixels = (uint32_t *)(void *)cairo_image_surface_get_data(surface) +
                       (ptrdiff_t)(c->state.clip.y + offset.y) * batch.stride +
                       (ptrdiff_t)(c->state.clip.x + offset.x);
    }
    canvas_colour(c, colour);
    return batch;
}

/* The three channels, spaced out so that one multiplication serves them all. */
static inline uint64_t spread(uint32_t pixel)
{
    return (pixel & 0xff00ff) | (uint64_t)(pixel & 0xff00) << 24;
}

static inline uint32_t blend(uint32_t under, uint64_t over, uint32_t cover)
{
    const uint64_t mixed =
        (over * cover + spread(under) * (256 - cover)) >> 8 & UINT64_C(0xff00ff00ff);
    return 0xff000000 | (uint32_t)(mixed | mixed >> 24);
}

static void press_stamp(const mark_batch *batch, int32_t x, int32_t y)
{
    const int32_t width = (int32_t)batch->canvas->state.clip.w, reach = batch->stamp->reach;
    const int32_t height = (int32_t)batch->canvas->state.clip.h;
    const ptrdiff_t stride = batch->stride;
    const uint64_t over = spread(batch->colour);
    uint32_t *centre = batch->pixels + y * stride + x;
    const dab *dabs = batch->stamp->dabs, *end = dabs + batch->stamp->count;
    const uint32_t opacity = (uint32_t)(256 * batch->canvas->state.opacity);
    if (opacity == 256 && x >= reach && y >= reach && x + reach < width && y + reach < height) {
        for (const dab *d = dabs; d < end; d++) {
            centre[d->y * stride + d->x] = blend(centre[d->y * stride + d->x], over, d->cover);
        }
        return;
    }
    for (const dab *d = dabs; d < end; d++) {
        if (x + d->x >= 0 && y + d->y >= 0 && x + d->x < width && y + d->y < height) {
            centre[d->y * stride + d->x] =
                blend(centre[d->y * stride + d->x], over, d->cover * opacity >> 8);
        }
    }
}

void marks_add(mark_batch *batch, point at)
{
    const canvas_state *state = &batch->canvas->state;
    const point pixel = {state->origin.x + at.x * state->scale,
                         state->origin.y + at.y * state->scale};
    if (!rect_holds(state->clip, pixel)) {
        return;
    }
    if (batch->stamp != NULL) {
        press_stamp(batch, (int32_t)(pixel.x - state->clip.x), (int32_t)(pixel.y - state->clip.y));
        return;
    }
    path_mark(batch->canvas->cr, batch->shape, at, batch->radius);
    if (++batch->waiting % MARKS_IN_A_PATH == 0) {
        ink_marks(batch->canvas->cr, batch->shape, batch->radius);
    }
}

void marks_end(mark_batch *batch)
{
    if (batch->stamp != NULL) {
        cairo_surface_mark_dirty(cairo_get_target(batch->canvas->cr));
    } else {
        ink_marks(batch->canvas->cr, batch->shape, batch->radius);
    }
}
