#include "figure.h"

#include "lab/settings.h"

/* The size in units that figures are laid out for. */
enum { USUAL_WIDTH = 1090, USUAL_HEIGHT = 720 };

bool check_drawable(const scene *scene, GError **error)
{
    /* About a minute's work. */
    return scene->attempts <= UINT64_C(10000000000) ||
           refuse(error, "attempts '%" G_GUINT64_FORMAT "' is too many to draw. Allowed: 0 to 1e10",
                  scene->attempts);
}

double figure_scale(rect pixels, double wanted)
{
    return scale_step(
        fmin(wanted, fmin(pixels.w / FIGURE_LEAST_WIDTH, pixels.h / FIGURE_LEAST_HEIGHT)));
}

static rect cut_banner(const view_frame *f, rect *area)
{
    const bool flawed = scene_flaw(f->scene) != NULL && setting_applies(SETTING_FLAW, f->scene);
    return cut_top(area, flawed ? line_height(style_of(f->c, STYLE_BODY)) + SPACE_GAP : 0);
}

bool arrange_figure(void *layout, const view_frame *f, rect area)
{
    const view_class *view = view_at(f->scene->view);
    cut_banner(f, &area);
    return view->arrange != NULL && view->arrange(layout, f, area);
}

void draw_figure(void *layout, const view_frame *f, rect area)
{
    canvas *c = f->c;
    const rect banner = cut_banner(f, &area), words = rect_inset(banner, SPACE_WIDE, 0);
    if (banner.h > 0) {
        const variate_flaw *flaw = scene_flaw(f->scene);
        g_autofree char *text =
            g_strdup_printf("**Broken on purpose: %s.**  %s", flaw->title, flaw->effect);
        g_autofree char *brief = g_strdup_printf("**Broken on purpose: %s**", flaw->title);
        const text_style style = centred(in_colour(style_of(c, STYLE_BODY), c->theme->paper));
        fill_rect(c, banner, c->theme->warning);
        text_in(c, words, style, text_fits(c, style, text, words.w) ? text : brief);
    }
    const view_class *view = view_at(f->scene->view);
    if (view->arrange != NULL) {
        view->draw(layout, f);
    } else {
        view->draw_figure(layout, f, area);
    }
}

void draw_still_figure(canvas *c, const lab *lab, rect pixels, double wanted)
{
    const view_frame f = {c, ui_new(), lab_scene(lab), lab_results(lab), .alone = true};
    g_autofree void *layout = g_malloc0(view_at(f.scene->view)->layout_size);
    const rect area = canvas_enter(c, pixels, figure_scale(pixels, wanted));
    arrange_figure(layout, &f, area);
    draw_figure(layout, &f, area);
    canvas_restore(c);
    ui_free(f.ui);
}

static void paint_figure(canvas *c, rect pixels, void *context)
{
    const lab *shown = *(const lab **)context;
    const double usual = fmin(pixels.w / USUAL_WIDTH, pixels.h / USUAL_HEIGHT);
    draw_still_figure(c, shown, pixels, fmax(usual, 1) * lab_scene(shown)->text_scale);
}

GBytes *figure_image(const lab *lab, image_format format, int32_t width, int32_t height)
{
    return paint_image(format, width, height, theme_at(lab_scene(lab)->theme), paint_figure, &lab);
}
