/* Inversion: u carried across to the distribution function and down to x, over the error curve. */
#include "inverse.h"

#include "lab/quantile_error.h"
#include "notes.h"

enum { CARRIED_LINES = 20, ERROR_GAP = 26, MOST_STRETCHES = 400, TRIES_A_STRETCH = 21 };

static double distribution(double x, const void *unused)
{
    (void)unused;
    return variate_normal_cdf(x);
}

static uint64_t chosen_word(void *word)
{
    return *(const uint64_t *)word;
}

void inversion_errors(const variate_method *method, double x0, double x1, size_t count,
                      double *least, double *most)
{
    uint64_t word = 0;
    variate_config config = variate_defaults();
    config.method = method->name;
    config.custom = (variate_custom_source){chosen_word, &word};
    g_autoptr(variate_sampler) sampler = open_sound_sampler(&config);
    for (size_t i = 0; i < count; i++) {
        least[i] = INFINITY;
        most[i] = -INFINITY;
        for (uint32_t k = 0; k < TRIES_A_STRETCH; k++) {
            /* Scattered by the golden ratio, so as not to beat with a table's knots. */
            const double share = ((double)i + fmod(k * 0.6180339887498949, 1)) / (double)count;
            word =
                (uint64_t)ldexp(fmin(variate_normal_cdf(x0 + share * (x1 - x0)), 1 - 0x1p-53), 64);
            variate_point point;
            variate_survey(sampler, &point, 1);
            const double error = quantile_error(point.x, point.y);
            least[i] = fmin(least[i], error);
            most[i] = fmax(most[i], error);
        }
    }
}

static void follow(picture_frame *f)
{
    f->at = (point){f->plot.x0, f->results->last.point.y};
    f->known = VARIATE_KNOWN_NOTHING;
}

static void arrange(picture_frame *f)
{
    f->aside.frame = cut_bottom(&f->plot.frame, fmax(0.2 * f->band.h, 44));
    cut_bottom(&f->plot.frame, ERROR_GAP);
}

static void arrange_aside(picture_frame *f)
{
    const double reach = 1.15 * picture_scalar(f, "stated_error");
    f->aside = (plot){f->aside.frame, f->plot.x0, f->plot.x1, -reach, .y1 = reach};
}

static void heading(const picture_frame *f, GString *title, GString *constants)
{
    g_string_append(title, ": from *u* to *x*");
    g_string_printf(constants, "error in *x* at most %s",
                    show_trimmed(picture_scalar(f, "stated_error"), 3).text);
}

/* From the left edge to the curve, and then down if asked. */
static void path_carry(const picture_frame *f, point turn, bool down)
{
    const double x = f->folded ? fabs(turn.x) : turn.x;
    const point way[] = {{fmin(f->plot.x0, x), turn.y}, {x, turn.y}, {x, 0}};
    plot_polyline(f->c, &f->plot, way, down ? 3 : 2);
}

/* With the signs dropped, the lower half of the curve is turned over to the right. */
static size_t branches(const picture_frame *f, plot sides[2])
{
    picture_sides(f, sides);
    return f->folded ? 2 : 1;
}

static void draw_knots(const picture_frame *f)
{
    const variate_column *knots = variate_table_column(f->table, "x");
    const plot *p = &f->plot;
    if (knots == NULL || plot_x(p, knots->values[1]) - plot_x(p, knots->values[0]) < 8) {
        return;
    }
    for (size_t j = 0; j < knots->count; j++) {
        const double x = knots->values[j], shown = f->folded ? fabs(x) : x;
        if (shown >= p->x0 && shown <= p->x1) {
            path_carry(f, (point){x, picture_column(f, "cdf")[j]}, true);
        }
    }
    canvas_stroke(f->c, f->c->theme->outline, 1);
}

static void ground(const picture_frame *f)
{
    canvas *c = f->c;
    const double join = picture_scalar(f, "join");
    const double edge = join > 0 ? -variate_normal_quantile(join) : INFINITY;
    plot sides[2];
    const size_t count = branches(f, sides);
    /* Each formula's ground is what its values of u sweep on their way down. */
    const double level = f->folded ? 0.5 : 0;
    for (size_t side = 0; side < count; side++) {
        plot_area(c, &sides[side], distribution, NULL, -INFINITY, INFINITY, level);
        canvas_fill(c, colour_mix(c->theme->paper, picture_tint(f, VARIATE_TAIL), 0.6));
        plot_area(c, &sides[side], distribution, NULL, -edge, edge, level);
        canvas_fill(c, picture_tint(f, VARIATE_FAST));
    }
    for (uint32_t k = 0; k < CARRIED_LINES; k++) {
        const double u = (k + 0.5) / CARRIED_LINES;
        path_carry(f, (point){variate_normal_quantile(u), u}, true);
    }
    canvas_stroke(c, colour_mix(c->theme->paper, c->theme->outline, 0.5), 1);
    draw_knots(f);
    for (size_t side = 0; side < count; side++) {
        plot_curve(c, &sides[side], distribution, NULL, -INFINITY, INFINITY);
    }
    canvas_stroke(c, c->theme->ink, 2);
}

static void attempt(const picture_frame *f)
{
    const variate_point *last = &f->results->last.point;
    const point start = plot_at(&f->plot, f->plot.x0, last->y);
    if (f->results->finished) {
        path_carry(f, (point){last->x, last->y}, true);
        canvas_stroke(f->c, f->c->theme->ink, 2.2);
    } else if (rect_holds(rect_inset(f->plot.frame, -1, -1), start)) {
        note_arrow(f->c, start, (point){start.x + 24 + 22 * f->results->lines_shown, start.y}, 0, 0,
                   f->c->theme->ink);
    }
    if (rect_holds(rect_inset(f->plot.frame, -1, -1), start)) {
        mark_draw(f->c, MARK_DOT, (point){start.x + 3, start.y}, 5, f->c->theme->ink);
    }
}

/* A band from the least to the greatest error, which is a line where the error is smooth. */
static void aside_ground(const picture_frame *f)
{
    canvas *c = f->c;
    const plot *p = &f->aside;
    const double stated = picture_scalar(f, "stated_error");
    double least[MOST_STRETCHES], most[MOST_STRETCHES];
    point band[2 * MOST_STRETCHES];
    inversion_errors(scene_method(f->scene), p->x0, p->x1, MOST_STRETCHES, least, most);
    for (size_t i = 0; i < MOST_STRETCHES; i++) {
        const double x = p->x0 + ((double)i + 0.5) / MOST_STRETCHES * (p->x1 - p->x0);
        band[i] = (point){x, most[i]};
        band[2 * MOST_STRETCHES - 1 - i] = (point){x, least[i]};
    }
    fill_rect(c, plot_box(p, p->x0, p->x1, -stated, stated),
              colour_mix(c->theme->paper, c->theme->outline, 0.1));
    rule_across(c, p->frame.x, rect_right(p->frame), plot_y(p, 0), c->theme->outline);
    plot_polygon(c, p, band, G_N_ELEMENTS(band));
    canvas_colour(c, colour_mix(c->theme->paper, c->theme->accent, 0.45));
    cairo_fill_preserve(c->cr);
    canvas_stroke(c, c->theme->accent, 1.3);
}

static void aside(const picture_frame *f)
{
    if (f->known == VARIATE_KNOWN_POINT) {
        const double error = quantile_error(f->at.x, f->at.y);
        const point at = plot_at(&f->aside, f->folded ? fabs(f->at.x) : f->at.x,
                                 f->folded && f->at.x < 0 ? -error : error);
        if (rect_holds(f->aside.frame, at)) {
            mark_draw(f->c, MARK_DOT, at, 4.5, f->c->theme->ink);
        }
    }
}

static void around(const picture_frame *f)
{
    const rect frame = f->aside.frame;
    g_autofree char *title =
        g_strdup_printf("**Measured error** in *x*; the grey band is ±%s",
                        show_trimmed(picture_scalar(f, "stated_error"), 3).text);
    text_in(f->c, (rect){frame.x, frame.y - 19, frame.w, 18},
            (text_style){TEXT_SMALL, .colour = f->c->theme->muted}, title);
    text_try(f->c, frame.x - 9, plot_y(&f->aside, 0),
             (text_style){TEXT_SMALL, f->c->theme->muted, .align = ALIGN_RIGHT}, "0");
}

static void labels(const picture_frame *f)
{
    const theme *theme = f->c->theme;
    const plot *p = &f->plot;
    const char *const *names = scene_method(f->scene)->outcome_labels;
    const double join = picture_scalar(f, "join");
    if (f->zoomed) {
        return;
    }
    if (!f->folded) {
        note_text(f, (point){p->frame.x + 8, plot_y(p, 0.7)},
                  (text_style){TEXT_BODY, .colour = theme->ink}, "evenly spaced *u* → bunched *x*");
    }
    text_try(f->c, p->frame.x - 46, plot_y(p, 0.625),
             (text_style){TEXT_HEADING, .colour = theme->ink}, "*u*");
    note_beside(f, p, (point){1.2, variate_normal_cdf(1.2)}, (point){40, 26}, theme->ink,
                "*u* = Φ(*x*)");
    note_on(f, p, (point){0.8, f->folded ? 0.5 : 0.36}, theme->mark_ink[VARIATE_FAST],
            names[VARIATE_FAST]);
    if (join > 0) {
        const double middle = (p->x1 - variate_normal_quantile(join)) / 2;
        note_on(f, p, (point){middle, 0.5}, theme->mark_ink[VARIATE_TAIL], names[VARIATE_TAIL]);
    }
}

static bool describe(const picture_frame *f, point at, GString *text)
{
    if (!(at.y > 0 && at.y < 1)) {
        return false;
    }
    const bool tail = fmin(at.y, 1 - at.y) < picture_scalar(f, "join");
    g_string_printf(
        text, "**%s**\n*u* = %s goes to *x* = %s",
        scene_method(f->scene)->outcome_labels[tail ? VARIATE_TAIL : VARIATE_FAST],
        show_fixed(at.y, decimals_between(f->plot.y0, f->plot.y1) + 1).text,
        show_fixed(variate_normal_quantile(at.y), decimals_between(f->plot.x0, f->plot.x1) + 1)
            .text);
    return true;
}

static bool describe_aside(const picture_frame *f, point at, GString *text)
{
    const double reach = (f->aside.x1 - f->aside.x0) / MOST_STRETCHES / 2;
    double least, most;
    inversion_errors(scene_method(f->scene), at.x - reach, at.x + reach, 1, &least, &most);
    g_string_printf(text, "**Error near *x* = %s**\n%s to %s", show_fixed(at.x, 3).text,
                    show_trimmed(least, 2).text, show_trimmed(most, 2).text);
    return true;
}

/* A dozen cells of a table, or a fair stretch of a formula's curve. */
static bool close_up(const picture_frame *f, point at, zoom_box *box)
{
    const variate_column *knots = variate_table_column(f->table, "x");
    const double reach = knots != NULL ? 6 * (knots->values[1] - knots->values[0]) : 0.4;
    const double x = f->folded && at.y < 0.5 ? -at.x : at.x;
    *box = (zoom_box){at.x - reach, at.x + reach, variate_normal_cdf(x - reach),
                      variate_normal_cdf(x + reach)};
    return true;
}

const picture inverse_picture = {
    .geometry = "inverse",
    .follow = follow,
    .arrange = arrange,
    .arrange_aside = arrange_aside,
    .heading = heading,
    .ground = ground,
    .attempt = attempt,
    .aside_ground = aside_ground,
    .aside = aside,
    .around = around,
    .labels = labels,
    .describe = describe,
    .close_up = close_up,
    .describe_aside = describe_aside,
};
