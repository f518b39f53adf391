#include "easel.h"

const sample_results *results_of(const desk *d)
{
    return lab_results(app_lab(d->app));
}

static picture_frame paint(desk *d, bool background_alone)
{
    const rect whole = {0, 0, cairo_image_surface_get_width(d->surface),
                        cairo_image_surface_get_height(d->surface)};
    cairo_t *cr = cairo_create(d->surface);
    sample_layout layout = {0};
    view_frame f = {d->canvas, ui_new(), desk_scene(d), .results = results_of(d)};
    canvas_begin(d->canvas, cr, theme_at(desk_scene(d)->theme), whole.w, whole.h);
    fill_rect(d->canvas, whole, d->canvas->theme->paper);
    sample_view.arrange(&layout, &f, whole);
    sample_view.draw(&layout, &f);
    if (background_alone) {
        fill_rect(d->canvas, whole, d->canvas->theme->paper);
        layout.picture->background(&layout.frame);
    }

    ui_free(f.ui);
    cairo_destroy(cr);
    cairo_surface_flush(d->surface);
    return layout.frame;
}

picture_frame easel_frame(desk *d)
{
    return paint(d, false);
}

picture_frame easel_background(desk *d)
{
    return paint(d, true);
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
