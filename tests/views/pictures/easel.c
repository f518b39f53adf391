#include "easel.h"

#include <string.h>

const sample_results *results_of(const desk *d)
{
    return lab_results(app_lab(d->app));
}

const sample_layout *easel_moment(desk *d, const scene *from, double progress)
{
    static sample_layout layout;
    const rect whole = {0, 0, cairo_image_surface_get_width(d->surface),
                        cairo_image_surface_get_height(d->surface)};
    cairo_t *cr = cairo_create(d->surface);
    memset(&layout, 0, sizeof layout);
    view_frame f = {d->canvas, ui_new(), desk_scene(d), results_of(d), .motion = {from, progress}};
    canvas_begin(d->canvas, cr, theme_at(desk_scene(d)->theme), whole.w, whole.h);
    fill_rect(d->canvas, whole, d->canvas->theme->paper);
    sample_view.arrange(&layout, &f, whole);
    sample_view.draw(&layout, &f);
    ui_free(f.ui);
    cairo_destroy(cr);
    cairo_surface_flush(d->surface);
    return &layout;
}

picture_frame easel_frame(desk *d)
{
    return easel_moment(d, NULL, 1)->frame;
}

picture_frame easel_background(desk *d)
{
    const sample_layout *layout = easel_moment(d, NULL, 1);
    cairo_t *cr = cairo_create(d->surface);
    canvas_begin(d->canvas, cr, theme_at(desk_scene(d)->theme), layout->area.w, layout->area.h);
    fill_rect(d->canvas, layout->area, d->canvas->theme->paper);
    layout->picture->background(&layout->frame);
    if (layout->picture->curve != NULL) {
        layout->picture->curve(&layout->frame);
    }
    cairo_destroy(cr);
    cairo_surface_flush(d->surface);
    return layout->frame;
}

uint32_t easel_count(const desk *d, rect pixels, colour wanted)
{
    uint32_t count = 0;
    for (int32_t y = 0; y < pixels.h; y++) {
        for (int32_t x = 0; x < pixels.w; x++) {
            count += desk_pixel(d, (point){pixels.x + x, pixels.y + y}) == wanted;
        }
    }
    return count;
}

void easel_command(desk *d, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *command = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    if (!app_command(d->app, command_from(command))) {
        g_error("'%s' was refused", command);
    }
    lab_finish(app_lab(d->app));
}
