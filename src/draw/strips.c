#include "strips.h"

#include <string.h>

#include "geometry.h"

/* A slanting line leaves most of a tile blank, but little of so low a strip. */
enum { STRIP_HEIGHT = 8, WORDS_IN_ROW = TILE_WIDTH / sizeof(uint64_t) };
_Static_assert(TILE_HEIGHT % STRIP_HEIGHT == 0, "a strip lies in one tile");

/* The pixels within `margin` of the box with these corners, as far as they are inside `bounds`. */
static pixel_box box_around(point a, point b, double margin, pixel_box bounds)
{
    const double right = bounds.x + bounds.width, bottom = bounds.y + bounds.height;
    const int32_t x0 = (int32_t)CLAMP(MIN(a.x, b.x) - margin, bounds.x, right);
    const int32_t y0 = (int32_t)CLAMP(MIN(a.y, b.y) - margin, bounds.y, bottom);
    const int32_t x1 = (int32_t)CLAMP(MAX(a.x, b.x) + margin + 1, bounds.x, right);
    const int32_t y1 = (int32_t)CLAMP(MAX(a.y, b.y) + margin + 1, bounds.y, bottom);
    return (pixel_box){x0, y0, x1 - x0, y1 - y0};
}

static pixel_box strips_under(pixel_box box)
{
    if (box.width == 0 || box.height == 0) {
        return (pixel_box){0};
    }
    const int32_t column = box.x / TILE_WIDTH, row = box.y / STRIP_HEIGHT;
    return (pixel_box){column, row, (box.x + box.width - 1) / TILE_WIDTH + 1 - column,
                       (box.y + box.height - 1) / STRIP_HEIGHT + 1 - row};
}

static bool *near_at(const strips *s, int32_t column, int32_t row)
{
    return &s->near[(row - s->grid.y) * s->grid.width + column - s->grid.x];
}

/* A segment that is both wide and high is halved, so that its box is not taken for it. */
static void mark_segment(strips *s, point from, point to, double margin)
{
    const pixel_box under = strips_under(box_around(from, to, margin, s->reach));
    if (under.width > 0 && fabs(to.x - from.x) > TILE_WIDTH && fabs(to.y - from.y) > STRIP_HEIGHT) {
        const point middle = {(from.x + to.x) / 2, (from.y + to.y) / 2};
        mark_segment(s, from, middle, margin);
        mark_segment(s, middle, to, margin);
        return;
    }
    for (int32_t row = under.y; row < under.y + under.height; row++) {
        memset(near_at(s, under.x, row), true, (size_t)under.width);
    }
}

static point in_pixels(const cairo_matrix_t *matrix, double x, double y)
{
    return (point){matrix->xx * x + matrix->x0, matrix->yy * y + matrix->y0};
}

strips strips_near_path(cairo_t *cr, double spread, pixel_box clip)
{
    cairo_matrix_t matrix;
    cairo_get_matrix(cr, &matrix);
    double x0, y0, x1, y1;
    cairo_path_extents(cr, &x0, &y0, &x1, &y1);
    /* A pixel more allows for rounding, and for how curves are flattened. */
    const double margin = spread * matrix.xx + 1;
    strips s = {
        .reach = box_around(in_pixels(&matrix, x0, y0), in_pixels(&matrix, x1, y1), margin, clip)};
    s.grid = strips_under(s.reach);
    s.near = g_new0(bool, (size_t)s.grid.width *(size_t)s.grid.height + 1);

    /* Every piece of the path counts as closed, as a fill takes it. */
    cairo_path_t *path = cairo_copy_path_flat(cr);
    point start = {x0, y0}, last = start;
    for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
        const cairo_path_data_t *step = &path->data[i];
        const bool line = step->header.type == CAIRO_PATH_LINE_TO;
        const point next = step->header.type == CAIRO_PATH_CLOSE_PATH
                               ? start
                               : in_pixels(&matrix, step[1].point.x, step[1].point.y);
        if (i > 0) {
            mark_segment(&s, last, line ? next : start, margin);
        }
        start = line ? start : next;
        last = next;
    }
    mark_segment(&s, last, start, margin);
    cairo_path_destroy(path);
    return s;
}

typedef struct lifting {
    sprite *sprite;
    uint8_t *coverage;
    ptrdiff_t stride;
    uint32_t tints[256]; /* the colour, premultiplied by each coverage */
} lifting;

/* The least box round the coverage in a whole strip. */
static pixel_box covered_box(const lifting *l, pixel_box strip)
{
    uint64_t columns[WORDS_IN_ROW] = {0};
    int32_t top = strip.y + strip.height, bottom = strip.y;
    for (int32_t y = strip.y; y < strip.y + strip.height; y++) {
        uint64_t words[WORDS_IN_ROW], any = 0;
        memcpy(words, l->coverage + y * l->stride + strip.x, sizeof words);
        for (size_t i = 0; i < WORDS_IN_ROW; i++) {
            any |= words[i];
            columns[i] |= words[i];
        }
        top = any != 0 ? MIN(top, y) : top;
        bottom = any != 0 ? y + 1 : bottom;
    }
    if (top >= bottom) {
        return (pixel_box){0};
    }
    const uint8_t *column = (const uint8_t *)columns;
    int32_t left = 0, right = TILE_WIDTH;
    while (column[left] == 0) {
        left++;
    }
    while (column[right - 1] == 0) {
        right--;
    }
    return (pixel_box){strip.x + left, top, right - left, bottom - top};
}

static void wipe(const lifting *l, pixel_box strip)
{
    for (int32_t y = strip.y; y < strip.y + strip.height; y++) {
        memset(l->coverage + y * l->stride + strip.x, 0, TILE_WIDTH);
    }
}

static void lift_edge(const lifting *l, pixel_box strip)
{
    const pixel_box box = covered_box(l, strip);
    if (box.height > 0) {
        uint32_t *pixels = sprite_add_picture(l->sprite, box);
        for (int32_t y = box.y; y < box.y + box.height; y++) {
            const uint8_t *row = l->coverage + y * l->stride + box.x;
            for (int32_t x = 0; x < box.width; x++) {
                *pixels++ = l->tints[row[x]];
            }
        }
        wipe(l, strip);
    }
}

/* Red and blue share one multiplication, as do alpha and green. */
static uint32_t tint(colour colour, uint32_t cover)
{
    const uint32_t pairs = 0x00ff00ff, halves = 0x00800080;
    const uint32_t even = (colour & pairs) * cover + halves;
    const uint32_t odd = ((colour | 0xff000000) >> 8 & pairs) * cover + halves;
    return ((even + (even >> 8 & pairs)) >> 8 & pairs) | ((odd + (odd >> 8 & pairs)) & ~pairs);
}

void strips_lift(strips *s, cairo_surface_t *coverage, colour colour, sprite *sprite)
{
    cairo_surface_flush(coverage);
    lifting l = {sprite, cairo_image_surface_get_data(coverage),
                 .stride = cairo_image_surface_get_stride(coverage)};
    for (uint32_t cover = 0; cover < G_N_ELEMENTS(l.tints); cover++) {
        l.tints[cover] = tint(colour, cover);
    }
    for (int32_t column = s->grid.x; column < s->grid.x + s->grid.width; column++) {
        for (int32_t row = s->grid.y; row < s->grid.y + s->grid.height; row++) {
            const pixel_box strip = {column * TILE_WIDTH, row * STRIP_HEIGHT, TILE_WIDTH,
                                     STRIP_HEIGHT};
            const pixel_box inside = box_common(strip, s->reach);
            if (*near_at(s, column, row)) {
                lift_edge(&l, strip);
            } else if (l.coverage[inside.y * l.stride + inside.x] != 0) {
                sprite_add_colour(sprite, inside, colour);
                wipe(&l, strip);
            }
        }
    }
    cairo_surface_mark_dirty(coverage);
    g_clear_pointer(&s->near, g_free);
}
