/* Where the parts of the window go, and at what scale each is drawn. */
#include "state.h"
#include "views/figure.h"

/* In units. A part is drawn smaller than the text size asks only if it would not fit otherwise. */
enum {
    USUAL_WIDTH = 1456,
    USUAL_HEIGHT = 860,
    BAR_LEAST_WIDTH = 1090,
    PANEL_WIDTH = 372,
    PANEL_LEAST_WIDTH = 320,
    STRIP_LEAST_WIDTH = 760,
    LESSON_WIDTH = 430,
    LESSON_LEAST_WIDTH = 310,
    FLOATING_LEAST_WIDTH = 640,
    FLOATING_LEAST_HEIGHT = 400,
};

static const double least_scale = 0.875, widest_panel_share = 0.42;
static const double lesson_over_panel_share = 0.56;
static const double widest_lesson_share = 0.365, least_figure_scale = 0.75;

static double wanted_scale(const app *app, rect window)
{
    const double fitted = scale_step(fmin(window.w / USUAL_WIDTH, window.h / USUAL_HEIGHT));
    return fmax(fitted, least_scale * app->pixel_ratio) * lab_scene(app->lab)->text_scale;
}

/* As wanted, unless that leaves too few units across. */
static pane pane_of(rect pixels, double wanted, double least_width)
{
    return (pane){pixels, fmin(wanted, scale_step(pixels.w / least_width)), MEDIUM_WINDOW};
}

view_frame app_frame(const app *app, canvas *c)
{
    const bool alone = app->presenting || (lesson_is_shown(app) && !app->lesson.controls);
    return (view_frame){c,
                        app->ui,
                        lab_scene(app->lab),
                        lab_results(app->lab),
                        app->clock,
                        alone,
                        present_motion(app),
                        app_callouts(app),
                        .exported = false};
}

rect enter_pane(canvas *c, pane pane)
{
    const rect area = canvas_enter(c, pane.pixels, pane.scale);
    c->state.medium = pane.medium;
    return area;
}

/* Cuts the lesson and the panel from `rest`. Where both would squeeze the figure, they share a
 * column. */
static void arrange_sides(app *app, const view_frame *f, rect *rest, double wanted)
{
    app_layout *layout = &app->layout;
    const double panel_width = round(fmin(PANEL_WIDTH * wanted, widest_panel_share * rest->w));
    /* Large text is asked for to be read, so it may take up to half the window. */
    const double share = fmin(widest_lesson_share * fmax(f->scene->text_scale, 1), 0.5);
    const double lesson_width = round(fmin(LESSON_WIDTH * wanted, share * rest->w));
    const bool crowded = rest->w - panel_width - lesson_width <
                         FIGURE_LEAST_WIDTH * least_figure_scale * app->pixel_ratio;
    if (lesson_is_shown(app)) {
        rect column = cut_left(rest, lesson_width);
        const double height =
            crowded && !f->alone ? round(lesson_over_panel_share * column.h) : column.h;
        layout->lesson = pane_of(cut_top(&column, height), wanted, LESSON_LEAST_WIDTH);
        layout->panel = column.h > 0 ? pane_of(column, wanted, PANEL_LEAST_WIDTH) : (pane){0};
        arrange_lesson_panel(&app->lesson.panel, app->lesson.player, f,
                             enter_pane(f->c, layout->lesson));
        canvas_restore(f->c);
    }
    if (!f->alone && layout->panel.pixels.w == 0) {
        layout->panel = pane_of(cut_right(rest, panel_width), wanted, PANEL_LEAST_WIDTH);
    }
}

static pane cut_strip(rect *rest, double wanted)
{
    pane strip = pane_of(*rest, wanted, STRIP_LEAST_WIDTH);
    strip.pixels = cut_bottom(rest, STRIP_HEIGHT * strip.scale);
    return strip;
}

static void arrange_window(app *app, const view_frame *f, rect rest, double wanted)
{
    app_layout *layout = &app->layout;
    layout->bar = pane_of(rest, wanted, BAR_LEAST_WIDTH);
    layout->bar.pixels = cut_top(&rest, round(BAR_HEIGHT * layout->bar.scale));
    arrange_sides(app, f, &rest, wanted);
    if (f->alone) {
        layout->strip = cut_strip(&rest, wanted);
    }
    if (welcome_applies(app)) {
        layout->welcome = pane_of(rest, wanted, FIGURE_LEAST_WIDTH);
        const double height = welcome_height(f->c, enter_pane(f->c, layout->welcome).w);
        canvas_restore(f->c);
        layout->welcome.pixels = cut_top(&rest, ceil(height * layout->welcome.scale));
    }
    layout->figure = (pane){rest, figure_scale(MEDIUM_WINDOW, rest, wanted), MEDIUM_WINDOW};
}

/* The controls come up only when the pointer or the keyboard asks for them. */
static bool strip_is_called_for(const app *app, rect strip)
{
    const ui *ui = app->ui;
    const bool pointed_at = rect_holds(strip, ui->pointer) &&
                            (app->strip_out || ui->pointer.y > rect_bottom(strip) - strip.h / 4);
    return pointed_at || ui->focus_seen || ui->editing || ui->held.kind == WIDGET_SLIDER ||
           menu_is_open(app);
}

static void arrange_presentation(app *app, const view_frame *f, rect screen, double wanted)
{
    app_layout *layout = &app->layout;
    lesson_state *lesson = &app->lesson;
    rect figure = screen;
    double scale = slide_scale(screen);
    /* The slides are kept arranged while they are out of sight, since the clicker still works. */
    if (lesson_is_shown(app)) {
        app->animating = arrange_slide(&lesson->slides, lesson->player, f, screen);
        layout->slide = !lesson->figure_alone;
    }
    if (layout->slide) {
        figure = lesson->slides.figure;
    } else {
        scale = figure_scale(MEDIUM_SLIDE, screen, scale * fmax(f->scene->text_scale, 1));
    }
    layout->figure = figure.h > 0 ? (pane){figure, scale, MEDIUM_SLIDE} : (pane){0};
    rect rest = screen;
    const pane strip = cut_strip(&rest, wanted);
    app->strip_out = strip_is_called_for(app, strip.pixels);
    layout->strip = app->strip_out ? strip : (pane){0};
    if (lesson->controls) {
        const double width = round(fmin(PANEL_WIDTH * wanted, widest_panel_share * rest.w));
        layout->panel = pane_of(cut_right(&screen, width), wanted, PANEL_LEAST_WIDTH);
        layout->strip = (pane){0};
    }
}

void app_arrange(app *app, canvas *c, rect pixels)
{
    follow_scene(app);
    const view_frame f = app_frame(app, c);
    const double wanted = wanted_scale(app, pixels);
    app_layout *layout = &app->layout;
    *layout = (app_layout){.view = f.scene->view};
    app->animating = false;
    layout->floating = (pane){
        pixels,
        fmin(wanted, fmin(pixels.w / FLOATING_LEAST_WIDTH, pixels.h / FLOATING_LEAST_HEIGHT)),
        MEDIUM_WINDOW};
    (app->presenting ? arrange_presentation : arrange_window)(app, &f, pixels, wanted);
    if (layout->figure.pixels.w > 0) {
        app->animating |=
            arrange_figure(app->view_layouts[layout->view], &f, enter_pane(c, layout->figure));
        canvas_restore(c);
    }
}

void app_arrange_unseen(app *app, canvas *c, rect pixels)
{
    cairo_surface_t *nowhere = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 1, 1);
    cairo_t *cr = cairo_create(nowhere);
    canvas_begin(c, cr, theme_at(THEME_LIGHT), pixels.w, pixels.h);
    app_arrange(app, c, pixels);
    cairo_destroy(cr);
    cairo_surface_destroy(nowhere);
}
