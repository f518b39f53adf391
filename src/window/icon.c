/* The icon in assets/, drawn here because nothing else in the program reads SVG. */
#include "icon.h"

#include "draw/canvas.h"

enum { SIDE = 64 };

static void draw_icon(canvas *c)
{
    static const colour layers[] = {0x2f95d3, 0x56b4e9, 0x9ad3f4, 0xe3f3fc};
    fill_rect(c, (rect){0, 0, SIDE, SIDE}, 0x0b3a5d);
    for (uint32_t i = 0; i < G_N_ELEMENTS(layers); i++) {
        fill_rect(c, (rect){16 + 4 * i, 48 - 8 * i, 32 - 8 * i, 8}, layers[i]);
    }
    cairo_move_to(c->cr, 5, 54);
    cairo_curve_to(c->cr, 19, 54, 19, 10, 32, 10);
    cairo_curve_to(c->cr, 45, 10, 45, 54, 59, 54);
    canvas_stroke(c, 0xf5a623, 4);
}

void set_window_icon(SDL_Window *window)
{
    SDL_Surface *icon = SDL_CreateRGBSurfaceWithFormat(0, SIDE, SIDE, 32, SDL_PIXELFORMAT_RGB888);
    if (icon == NULL) {
        return;
    }
    cairo_surface_t *surface = cairo_image_surface_create_for_data(icon->pixels, CAIRO_FORMAT_RGB24,
                                                                   SIDE, SIDE, icon->pitch);
    cairo_t *cr = cairo_create(surface);
    g_autoptr(canvas) c = canvas_new();
    canvas_begin(c, cr, theme_at(0), SIDE, SIDE);
    draw_icon(c);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    SDL_SetWindowIcon(window, icon);
    SDL_FreeSurface(icon);
}
