/* Where the parts of the window go, and at what scale each is drawn. */
#include "state.h"
#include "views/figure.h"

/* In units. A part is drawn smaller than the text size asks only if it would not fit otherwise. */
enum {
    USUAL_WIDTH = 1456,
    USUAL_HEIGHT = 860,
    BAR_LEAST_WIDTH = 1020,
    PANEL_WIDTH = 372,
    PANEL_LEAST_WIDTH = 320,
    STRIP_LEAST_WIDTH = 760,
    LESSON_WIDTH = 430,
    LESSON_LEAST_WIDTH = 310,
    FLOATING_LEAST_WIDTH = 640,
    FLOATING_LEAST_HEIGHT = 400,
};

static const double least_scale = 0.875, widest_panel_share = 0.42, presenting_factor = 1.25;
static const double widest_lesson_share = 0.365, least_figure_scale = 0.75;

static double wanted_scale(const app *app, rect window)
{
    const double fitted = scale_step(fmin(window.w / USUAL_WIDTH, window.h / USUAL_HEIGHT));
    return fmax(fitted, least_scale * app->pixel_ratio) * lab_scene(app->lab)->text_scale *
           (app->presenting ? presenting_factor : 1);
}

/* As wanted, unless that leaves too few units across. */
static pane pane_of(rect pixels, double wanted, double least_width)
{
    return (pane){pixels, fmin(wanted, scale_step(pixels.w / least_width))};
}

view_frame app_frame(const app *app, canvas *c)
{
    return (view_frame){c,
                        app->ui,
                        lab_scene(app->lab),
                        lab_results(app->lab),
                        app->clock,
                        .alone = lesson_is_shown(app) ? !app->lesson.controls : app->presenting,
                        present_motion(app)};
}

/* Cuts the lesson and the panel from `rest`. Where both would squeeze the figure, the panel takes
 * the lesson's place for as long as it is out. */
static void arrange_sides(app *app, const view_frame *f, rect *rest, double wanted)
{
    app_layout *layout = &app->layout;
    const double panel_width = round(fmin(PANEL_WIDTH * wanted, widest_panel_share * rest->w));
    /* Large text is asked for to be read, so it may take up to half the window. */
    const double share = fmin(widest_lesson_share * fmax(f->scene->text_scale, 1), 0.5);
    const double lesson_width = round(fmin(LESSON_WIDTH * wanted, share * rest->w));
    layout->lesson_covered =
        !f->alone && rest->w - panel_width - lesson_width <
                         FIGURE_LEAST_WIDTH * least_figure_scale * app->pixel_ratio;
    if (lesson_is_shown(app) && !layout->lesson_covered) {
        layout->lesson = pane_of(cut_left(rest, lesson_width), wanted, LESSON_LEAST_WIDTH);
        arrange_lesson_panel(&app->lesson.panel, app->lesson.player, f,
                             canvas_enter(f->c, layout->lesson.pixels, layout->lesson.scale));
        canvas_restore(f->c);
    }
    if (!f->alone) {
        layout->panel = pane_of(cut_right(rest, panel_width), wanted, PANEL_LEAST_WIDTH);
    }
}

/* While presenting, the controls come up only when the pointer or the keyboard asks for them. */
static bool strip_is_called_for(const app *app, rect strip)
{
    const ui *ui = app->ui;
    return rect_holds(strip, ui->pointer) || ui->focus_seen || ui->editing ||
           ui->held.kind == WIDGET_SLIDER || menu_is_open(app);
}

void app_arrange(app *app, canvas *c, rect pixels)
{
    follow_scene(app);
    const view_frame f = app_frame(app, c);
    const double wanted = wanted_scale(app, pixels);
    app_layout *layout = &app->layout;
    *layout = (app_layout){.view = f.scene->view};
    layout->floating = (pane){pixels, fmin(wanted, fmin(pixels.w / FLOATING_LEAST_WIDTH,
                                                        pixels.h / FLOATING_LEAST_HEIGHT))};
    rect rest = pixels;
    if (!app->presenting) {
        layout->bar = pane_of(rest, wanted, BAR_LEAST_WIDTH);
        layout->bar.pixels = cut_top(&rest, round(BAR_HEIGHT * layout->bar.scale));
    }
    arrange_sides(app, &f, &rest, wanted);

    pane strip =
        pane_of(rest, wanted / (app->presenting ? presenting_factor : 1), STRIP_LEAST_WIDTH);
    rect above_strip = rest;
    strip.pixels = cut_bottom(&above_strip, STRIP_HEIGHT * strip.scale);
    if (f.alone && (!app->presenting || strip_is_called_for(app, strip.pixels))) {
        layout->strip = strip;
        rest = app->presenting ? rest : above_strip;
    }

    layout->figure = (pane){rest, figure_scale(c, rest, wanted)};
    app->animating = arrange_figure(app->view_layouts[layout->view], &f,
                                    canvas_enter(c, rest, layout->figure.scale));
    canvas_restore(c);
}
