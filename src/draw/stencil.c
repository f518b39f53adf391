#include "stencil.h"

#include <math.h>
#include <string.h>

enum { WORDS_IN_ROW = TILE_WIDTH / sizeof(uint64_t) };

struct stencil {
    cairo_surface_t *coverage; /* A8, of whole tiles */
    GArray *key;               /* of double */
};

stencil *stencil_new(void)
{
    stencil *s = g_new0(stencil, 1);
    s->coverage = cairo_image_surface_create(CAIRO_FORMAT_A8, 0, 0);
    s->key = g_array_new(FALSE, FALSE, sizeof(double));
    return s;
}

void stencil_free(stencil *s)
{
    cairo_surface_destroy(s->coverage);
    g_array_unref(s->key);
    g_free(s);
}

static int32_t rounded_up(int32_t length, int32_t unit)
{
    return (length + unit - 1) / unit * unit;
}

cairo_t *stencil_context(stencil *s, int32_t width, int32_t height)
{
    const int32_t had_width = cairo_image_surface_get_width(s->coverage);
    const int32_t had_height = cairo_image_surface_get_height(s->coverage);
    if (width > had_width || height > had_height) {
        cairo_surface_destroy(s->coverage);
        s->coverage = cairo_image_surface_create(CAIRO_FORMAT_A8,
                                                 rounded_up(MAX(width, had_width), TILE_WIDTH),
                                                 rounded_up(MAX(height, had_height), TILE_HEIGHT));
    }
    return cairo_create(s->coverage);
}

/* A dash pattern follows from the line's width, and joins are always the same. */
static void write_key(GArray *key, cairo_t *cr, pixel_box clip, inking inking, colour colour)
{
    cairo_matrix_t matrix;
    cairo_get_matrix(cr, &matrix);
    const bool stroked = inking == INK_STROKE;
    const double manner[] = {colour,
                             clip.x,
                             clip.y,
                             clip.width,
                             clip.height,
                             matrix.xx,
                             matrix.x0,
                             matrix.y0,
                             stroked ? cairo_get_line_width(cr) : -1,
                             stroked ? cairo_get_dash_count(cr) : 0,
                             stroked ? (double)cairo_get_line_cap(cr) : cairo_get_fill_rule(cr)};
    cairo_path_t *path = cairo_copy_path(cr);
    g_array_set_size(key, G_N_ELEMENTS(manner) + 2 * (guint)path->num_data);
    double *const start = (double *)(void *)key->data, *next = start + G_N_ELEMENTS(manner);
    memcpy(start, manner, sizeof manner);
    for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
        *next++ = path->data[i].header.type;
        for (int k = 1; k < path->data[i].header.length; k++) {
            *next++ = path->data[i + k].point.x;
            *next++ = path->data[i + k].point.y;
        }
    }
    g_array_set_size(key, (guint)(next - start));
    cairo_path_destroy(path);
}

/* Where the ink can reach. No mitre is longer than the line is wide. */
static pixel_box reach_of(cairo_t *cr, pixel_box clip, inking inking)
{
    double x0, y0, x1, y1;
    cairo_path_extents(cr, &x0, &y0, &x1, &y1);
    const double margin = inking == INK_STROKE ? cairo_get_line_width(cr) : 0;
    x0 -= margin, y0 -= margin, x1 += margin, y1 += margin;
    cairo_user_to_device(cr, &x0, &y0);
    cairo_user_to_device(cr, &x1, &y1);
    const int32_t left = (int32_t)floor(x0) - 1, top = (int32_t)floor(y0) - 1;
    return box_common(
        (pixel_box){left, top, (int32_t)ceil(x1) + 1 - left, (int32_t)ceil(y1) + 1 - top}, clip);
}

typedef struct lifting {
    sprite *sprite;
    uint8_t *coverage;
    ptrdiff_t stride;
    colour colour;
    uint32_t tints[256]; /* the colour, premultiplied by each coverage */
} lifting;

/* The least box round the coverage in these rows of a tile. Says whether all of it is full. */
static pixel_box covered_box(const lifting *l, pixel_box rows, bool *full)
{
    uint64_t columns[WORDS_IN_ROW] = {0}, all = UINT64_MAX;
    int32_t top = rows.y + rows.height, bottom = rows.y;
    for (int32_t y = rows.y; y < rows.y + rows.height; y++) {
        uint64_t words[WORDS_IN_ROW], any = 0;
        memcpy(words, l->coverage + y * l->stride + rows.x, sizeof words);
        for (size_t i = 0; i < WORDS_IN_ROW; i++) {
            any |= words[i];
        }
        for (size_t i = 0; any != 0 && i < WORDS_IN_ROW; i++) {
            columns[i] |= words[i];
            all &= words[i];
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
    *full = all == UINT64_MAX && bottom - top == rows.height;
    return (pixel_box){rows.x + left, top, right - left, bottom - top};
}

static void lift_tile(const lifting *l, pixel_box rows)
{
    bool full = false;
    const pixel_box box = covered_box(l, rows, &full);
    uint32_t *pixels = NULL;
    if (full) {
        sprite_add_colour(l->sprite, box, l->colour);
    } else if (box.height > 0) {
        pixels = sprite_add_picture(l->sprite, box);
    }
    for (int32_t y = box.y; y < box.y + box.height; y++) {
        uint8_t *row = l->coverage + y * l->stride;
        for (int32_t x = box.x; pixels != NULL && x < box.x + box.width; x++) {
            *pixels++ = l->tints[row[x]];
        }
        memset(row + rows.x, 0, TILE_WIDTH);
    }
}

static uint32_t tint(colour colour, uint32_t cover)
{
    uint32_t mixed = cover << 24;
    for (uint32_t shift = 0; shift < 24; shift += 8) {
        mixed |= ((colour >> shift & 0xff) * cover + 127) / 255 << shift;
    }
    return mixed;
}

static void lift(cairo_surface_t *coverage, pixel_box reach, colour colour, sprite *sprite)
{
    cairo_surface_flush(coverage);
    lifting l = {sprite, cairo_image_surface_get_data(coverage),
                 cairo_image_surface_get_stride(coverage), .colour = colour};
    for (uint32_t cover = 0; cover < G_N_ELEMENTS(l.tints); cover++) {
        l.tints[cover] = tint(colour, cover);
    }
    const int32_t right = reach.x + reach.width, bottom = reach.y + reach.height;
    for (int32_t y = reach.y, height; y < bottom && l.coverage != NULL; y += height) {
        height = MIN(TILE_HEIGHT - y % TILE_HEIGHT, bottom - y);
        for (int32_t x = reach.x - reach.x % TILE_WIDTH; x < right; x += TILE_WIDTH) {
            lift_tile(&l, (pixel_box){x, y, TILE_WIDTH, height});
        }
    }
    cairo_surface_mark_dirty(coverage);
}

const sprite *stencil_sprite(stencil *s, sprite_cache *cache, cairo_t *cr, pixel_box clip,
                             inking inking, colour colour)
{
    write_key(s->key, cr, clip, inking, colour);
    sprite *found = sprite_find(cache, SPRITE_PATH, (const double *)(void *)s->key->data, s->key->len);
    const pixel_box reach = found->drawn ? (pixel_box){0} : reach_of(cr, clip, inking);
    if (reach.width > 0 && reach.height > 0) {
        (inking == INK_STROKE ? cairo_stroke : cairo_fill)(cr);
        lift(s->coverage, reach, colour, found);
    }
    found->drawn = true;
    cairo_new_path(cr);
    return found;
}
