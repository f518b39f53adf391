/* Plain rejection: one box over the curve. */
#include "notes.h"

static void heading(const picture_frame *f, GString *title, GString *constants)
{
    g_string_append(title, " over the curve");
    g_string_printf(constants, "cut at ±%s, which loses %s of the normal",
                    show_trimmed(picture_scalar(f, "limit"), 3).text,
                    show_percent(picture_scalar(f, "lost_mass")).text);
}

static void ground(const picture_frame *f)
{
    const double limit = picture_scalar(f, "limit");
    const rect box = plot_box(&f->plot, f->folded ? 0 : -limit, limit, 0, 1);
    fill_rect(f->c, box, f->c->theme->doubt);
    picture_shade(f, 0, limit, 0, picture_tint(f, VARIATE_TESTED));
    outline_rect(f->c, box, f->c->theme->outline, 2);
}

static void labels(const picture_frame *f)
{
    const theme *theme = f->c->theme;
    const double *shares = f->table->outcomes;
    g_autofree char *kept = g_strdup_printf("kept: %s", show_percent(shares[VARIATE_TESTED]).text);
    g_autofree char *wasted =
        g_strdup_printf("rejected: %s", show_percent(shares[VARIATE_REJECTED]).text);
    picture_label_density(f);
    note_on(f, &f->plot, (point){f->folded ? 0.6 : 0, 0.3}, theme->mark_ink[VARIATE_TESTED], kept);
    note_on(f, &f->plot, (point){2.7, 0.5}, theme->mark_ink[VARIATE_REJECTED], wasted);
}

static bool describe(const picture_frame *f, point at, GString *text)
{
    const double height = picture_density(at.x, f->density);
    if (fabs(at.x) > picture_scalar(f, "limit")) {
        g_string_assign(text, "**Outside the box**\nno value ever comes from here");
        return true;
    }
    g_string_printf(text, "**%s the curve**\nat this *x*, %s of points are kept",
                    at.y < height ? "Under" : "Above", show_percent(height).text);
    return true;
}

const picture box_picture = {
    .geometry = "box",
    .heading = heading,
    .ground = ground,
    .lines = picture_draw_density,
    .labels = labels,
    .describe = describe,
};
