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
    const double most = fmin(pixels.w / FIGURE_LEAST_WIDTH, pixels.h / FIGURE_LEAST_HEIGHT);
    /* In steps, since each new size of text costs a font. */
    const double stepped = floor(fmin(wanted, most) * 16) / 16;
    return fmax(stepped, 1.0 / 16);
}

void draw_figure(view_frame *f, void *view_state, rect area)
{
    const variate_flaw *flaw = scene_flaw(f->scene);
    if (flaw != NULL && setting_applies(setting_find("flaw"), f->scene)) {
        const theme *theme = f->c->theme;
        const rect banner = cut_top(&area, 32);
        g_autofree char *text =
            g_strdup_printf("**Broken on purpose: %s.**  %s", flaw->title, flaw->effect);
        g_autofree char *brief = g_strdup_printf("**Broken on purpose: %s**", flaw->title);
        const text_style style = {TEXT_BODY, theme->paper, .align = ALIGN_CENTRE};
        fill_rect(f->c, banner, theme->warning);
        text_in(f->c, rect_inset(banner, 16, 0), style,
                text_width(f->c, style, text) * 0.88 < banner.w - 32 ? text : brief);
    }
    view_at(f->scene->view)->draw_figure(view_state, f, area);
}

void draw_still_figure(canvas *c, const lab *lab, rect pixels, double wanted)
{
    const scene *still = lab_scene(lab);
    const view_class *view = view_at(still->view);
    view_frame f = {c, ui_new(), still, lab_results(lab), .alone = true};
    void *state = g_malloc0(view->state_size);
    draw_figure(&f, state, canvas_enter(c, pixels, figure_scale(pixels, wanted)));
    canvas_restore(c);
    if (view->clear != NULL) {
        view->clear(state);
    }
    g_free(state);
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
