/* Porter and Duff's "over", rounded as pixman rounds it. A call to pixman costs several times as
 * much as the whole of a small mark. */
#include "patch.h"

#include <string.h>

typedef uint32_t pixel_group __attribute__((vector_size(4 * PIXELS_AT_ONCE)));
typedef uint16_t channel_group __attribute__((vector_size(4 * PIXELS_AT_ONCE)));

static const uint32_t full_alpha = 0xff000000;

static inline pixel_group load_group(const uint32_t *from)
{
    pixel_group group;
    memcpy(&group, from, sizeof group);
    return group;
}

static inline void store_group(uint32_t *to, pixel_group group)
{
    memcpy(to, &group, sizeof group);
}

/* Every channel times share / 255, to the nearest. */
static inline pixel_group scaled(pixel_group pixels, pixel_group share)
{
    const channel_group factor = (channel_group)(share | share << 16);
    const channel_group even = ((channel_group)pixels & 0xff) * factor + 0x80;
    const channel_group odd = ((channel_group)pixels >> 8) * factor + 0x80;
    return (pixel_group)((even + (even >> 8)) >> 8 | ((odd + (odd >> 8)) & 0xff00));
}

static inline void blend_group(uint32_t *under, pixel_group over)
{
    store_group(under, over + scaled(load_group(under), ~over >> 24));
}

/* All ones for each pixel of a row's last group that is inside the patch. */
static inline pixel_group last_group_mask(uint32_t width)
{
    static const uint32_t ramp[2 * PIXELS_AT_ONCE] = {~0U, ~0U, ~0U, ~0U};
    return load_group(ramp + -width % PIXELS_AT_ONCE);
}

static inline uint32_t last_group_start(uint32_t width)
{
    return (width - 1) / PIXELS_AT_ONCE * PIXELS_AT_ONCE;
}

static void paint_colour(tile_pixels *tile, patch p)
{
    const pixel_group none = {0};
    const pixel_group ink = scaled(none + (p.colour_or_stride | full_alpha), none + p.opacity);
    const pixel_group last_ink = ink & last_group_mask(p.width);
    const uint32_t last = last_group_start(p.width);
    for (uint32_t y = 0; y < p.height; y++) {
        uint32_t *row = &tile->rows[p.y + y][p.x];
        for (uint32_t x = 0; x < last; x += PIXELS_AT_ONCE) {
            (p.opacity == OPAQUE_INK ? store_group : blend_group)(row + x, ink);
        }
        blend_group(row + last, last_ink);
    }
}

/* `faded` is a constant at each use, so that each loop is compiled for itself. */
__attribute__((always_inline)) static inline void paint_picture(tile_pixels *tile, patch p,
                                                                bool faded)
{
    const pixel_group opacity = (pixel_group){0} + p.opacity, inside = last_group_mask(p.width);
    const uint32_t last = last_group_start(p.width);
    for (uint32_t y = 0; y < p.height; y++) {
        uint32_t *row = &tile->rows[p.y + y][p.x];
        const uint32_t *source = p.pixels + (size_t)y * p.colour_or_stride;
        for (uint32_t x = 0; x < last; x += PIXELS_AT_ONCE) {
            const pixel_group over = load_group(source + x);
            blend_group(row + x, faded ? scaled(over, opacity) : over);
        }
        const pixel_group over = load_group(source + last) & inside;
        blend_group(row + last, faded ? scaled(over, opacity) : over);
    }
}

void paint_patches(tile_pixels *tile, colour ground, const patch *patches, size_t count)
{
    paint_colour(tile, (patch){NULL, ground, OPAQUE_INK, 0, 0, TILE_WIDTH, TILE_HEIGHT});
    for (size_t i = 0; i < count; i++) {
        if (patches[i].pixels == NULL) {
            paint_colour(tile, patches[i]);
        } else if (patches[i].opacity == OPAQUE_INK) {
            paint_picture(tile, patches[i], false);
        } else {
            paint_picture(tile, patches[i], true);
        }
    }
}
