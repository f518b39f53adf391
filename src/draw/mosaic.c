#include "mosaic.h"

#include <string.h>

enum { FIRST_ROOM = 8 };

typedef struct tile_list {
    colour ground;
    uint32_t count, room;
    patch *patches;
} tile_list;

struct mosaic {
    cairo_surface_t *image; /* held, so that no other can take its address */
    int32_t columns, rows;
    size_t room;
    tile_list *now, *before;
    bool known; /* the image shows `before` */
    GArray *changes;
};

mosaic *mosaic_new(void)
{
    mosaic *m = g_new0(mosaic, 1);
    m->changes = g_array_new(FALSE, FALSE, sizeof(pixel_box));
    return m;
}

void mosaic_free(mosaic *m)
{
    for (size_t i = 0; i < m->room; i++) {
        g_free(m->now[i].patches);
        g_free(m->before[i].patches);
    }
    g_free(m->now);
    g_free(m->before);
    g_array_unref(m->changes);
    cairo_surface_destroy(m->image);
    g_free(m);
}

static tile_list *more_lists(tile_list *lists, size_t count, size_t wanted)
{
    lists = g_renew(tile_list, lists, wanted);
    memset(lists + count, 0, (wanted - count) * sizeof *lists);
    return lists;
}

void mosaic_begin(mosaic *m, cairo_surface_t *image, colour ground)
{
    m->known = m->known && image == m->image;
    cairo_surface_reference(image);
    cairo_surface_destroy(m->image);
    m->image = image;
    m->columns = (cairo_image_surface_get_width(image) + TILE_WIDTH - 1) / TILE_WIDTH;
    m->rows = (cairo_image_surface_get_height(image) + TILE_HEIGHT - 1) / TILE_HEIGHT;
    const size_t tiles = (size_t)m->columns * (size_t)m->rows;
    if (tiles > m->room) {
        m->now = more_lists(m->now, m->room, tiles);
        m->before = more_lists(m->before, m->room, tiles);
        m->room = tiles;
    }
    for (size_t i = 0; i < tiles; i++) {
        m->now[i].ground = ground;
        m->now[i].count = 0;
    }
}

static inline void add_patch(tile_list *list, patch added)
{
    /* What is hidden is forgotten, so that it neither costs time nor counts as a change. */
    if (added.pixels == NULL && added.opacity == OPAQUE_INK && added.width == TILE_WIDTH &&
        added.height == TILE_HEIGHT) {
        list->ground = added.colour_or_stride;
        list->count = 0;
        return;
    }
    if (G_UNLIKELY(list->count == list->room)) {
        list->room = MAX(2 * list->room, FIRST_ROOM);
        list->patches = g_renew(patch, list->patches, list->room);
    }
    list->patches[list->count++] = added;
}

void mosaic_add(mosaic *m, const inlay *inlay, const pixel_box *clip, uint8_t opacity)
{
    const pixel_box box = inlay->box, seen = box_common(box, *clip);
    const uint32_t right = (uint32_t)(seen.x + seen.width), bottom = (uint32_t)(seen.y + seen.height);
    const uint32_t colour_or_stride = inlay->pixels != NULL ? (uint32_t)box.width : inlay->colour;
    for (uint32_t y = (uint32_t)seen.y, height; y < bottom; y += height) {
        height = MIN(TILE_HEIGHT - y % TILE_HEIGHT, bottom - y);
        tile_list *row = m->now + y / TILE_HEIGHT * (size_t)m->columns;
        for (uint32_t x = (uint32_t)seen.x, width; x < right; x += width) {
            width = MIN(TILE_WIDTH - x % TILE_WIDTH, right - x);
            const ptrdiff_t offset = ((ptrdiff_t)y - box.y) * box.width + (ptrdiff_t)x - box.x;
            add_patch(row + x / TILE_WIDTH,
                      (patch){inlay->pixels != NULL ? inlay->pixels + offset : NULL,
                              colour_or_stride, opacity, x % TILE_WIDTH, y % TILE_HEIGHT,
                              (uint8_t)width, (uint8_t)height});
        }
    }
}

static bool same_list(const tile_list *a, const tile_list *b)
{
    return a->ground == b->ground && a->count == b->count &&
           (a->count == 0 || memcmp(a->patches, b->patches, a->count * sizeof(patch)) == 0);
}

/* A tile is put together where the cache holds it, and goes to the image once. */
static void paint_tile(const mosaic *m, const tile_list *list, pixel_box box)
{
    tile_pixels tile;
    paint_patches(&tile, list->ground, list->patches, list->count);
    const ptrdiff_t stride = cairo_image_surface_get_stride(m->image);
    uint8_t *corner = cairo_image_surface_get_data(m->image) + box.y * stride +
                      (size_t)box.x * sizeof(uint32_t);
    for (int32_t y = 0; y < box.height; y++) {
        memcpy(corner + y * stride, tile.rows[y], (size_t)box.width * sizeof(uint32_t));
    }
}

/* Neighbours in a row are joined. */
static void note_change(GArray *changes, pixel_box box)
{
    pixel_box *last =
        changes->len > 0 ? &g_array_index(changes, pixel_box, changes->len - 1) : NULL;
    if (last != NULL && last->y == box.y && last->x + last->width == box.x) {
        last->width += box.width;
    } else {
        g_array_append_val(changes, box);
    }
}

bool mosaic_end(mosaic *m)
{
    const pixel_box whole = {0, 0, cairo_image_surface_get_width(m->image),
                             cairo_image_surface_get_height(m->image)};
    g_array_set_size(m->changes, 0);
    cairo_surface_flush(m->image);
    for (int32_t i = 0; i < m->columns * m->rows; i++) {
        if (!m->known || !same_list(&m->now[i], &m->before[i])) {
            const pixel_box tile = {i % m->columns * TILE_WIDTH, i / m->columns * TILE_HEIGHT,
                                    TILE_WIDTH, TILE_HEIGHT};
            paint_tile(m, &m->now[i], box_common(tile, whole));
            note_change(m->changes, box_common(tile, whole));
        }
    }
    cairo_surface_mark_dirty(m->image);
    tile_list *painted = m->now;
    m->now = m->before;
    m->before = painted;
    m->known = true;
    return cairo_surface_status(m->image) == CAIRO_STATUS_SUCCESS;
}

const GArray *mosaic_changes(const mosaic *m)
{
    return m->changes;
}
