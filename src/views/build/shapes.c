/* The layers or pieces that a trial edge gives. */
#include "build_view.h"
#include "views/pictures/picture.h"
#include "views/stack.h"

static layer_stack stack_of(const trial *trial)
{
    return (layer_stack){trial->x, trial->y, trial->laid, false};
}

static void draw_layers(canvas *c, const plot *p, const build_results *results)
{
    const theme *theme = c->theme;
    const trial *trial = &results->trial;
    const uint32_t top = trial->laid - 1;
    plot_area(c, p, picture_density, results->plan.density, trial->r, INFINITY, 0);
    canvas_fill(c, colour_mix(theme->paper, theme->mark[VARIATE_TAIL], 0.3));
    stack_fill(c, p, stack_of(trial), colour_mix(theme->paper, theme->mark[VARIATE_FAST], 0.18),
               theme->doubt);
    const colour fault = colour_mix(theme->paper, theme->warning, 0.4);
    if (!results->closed && trial->spare > 0) {
        fill_rect(c, plot_box(p, 0, trial->x[top], 1, trial->y[top + 1]), fault);
    } else if (!results->closed) {
        plot_area(c, p, picture_density, results->plan.density, 0, trial->x[top + 1],
                  trial->y[top + 1]);
        canvas_fill(c, fault);
    }
    stack_outline(c, p, stack_of(trial));
}

static double tail_envelope(double x, const void *results)
{
    const build_results *r = results;
    return x / r->trial.r * picture_density(x, r->plan.density);
}

static void draw_pieces(canvas *c, const plot *p, const build_results *results)
{
    const theme *theme = c->theme;
    const trial *trial = &results->trial;
    const double *x = trial->x, *y = trial->y,
                 pixel = (p->x1 - p->x0) / p->frame.w / c->state.scale;
    const uint32_t last = trial->laid - 1;
    plot_area(c, p, tail_envelope, results, trial->r, INFINITY, 0);
    canvas_fill(c, colour_mix(theme->paper, theme->mark[VARIATE_TAIL], 0.3));
    for (uint32_t i = 0, next = 1; i < last; i = next++) {
        while (next < last && x[next] - x[i] < pixel) {
            next++;
        }
        const rect box = plot_box(p, x[i], x[next], 0, y[i]);
        fill_rect(c, box, theme->doubt);
        fill_rect(c, plot_box(p, x[i], x[next], 0, y[next]),
                  colour_mix(theme->paper, theme->mark[VARIATE_FAST], 0.18));
        if (box.w > 3) {
            outline_rect(c, box, theme->outline, 1);
        }
    }
    if (!results->closed && trial->spare > 0) {
        wash_rect(c, plot_box(p, trial->r, x[last], 0, y[last - 1]), theme->warning, 0.4);
    } else if (!results->closed) {
        plot_area(c, p, picture_density, results->plan.density, x[last], trial->r, 0);
        canvas_fill(c, colour_mix(theme->paper, theme->warning, 0.4));
    }
}

static char *trial_verdict(const build_results *results)
{
    const trial *trial = &results->trial;
    const build_words *words = words_for(results->plan);
    const char *sentence = results->closed                 ? words->closed
                           : trial->laid < results->plan.n ? words->early
                           : trial->spare > 0              ? words->overshot
                                                           : words->fell_short;
    return g_strdup_printf(sentence, show_count(trial->laid).text,
                           show_count(results->plan.n).text);
}

static void draw_handle(const view_frame *f, const plot *p, double r)
{
    canvas *c = f->c;
    const point foot = plot_at(p, r, 0);
    if (foot.x > rect_right(p->frame)) {
        return;
    }
    cairo_move_to(c->cr, foot.x, foot.y);
    cairo_line_to(c->cr, foot.x, plot_y(p, 0.62));
    canvas_stroke_dashed(c, c->theme->accent, 1.5);
    mark_draw(c, MARK_DOT, foot, 8, c->theme->accent);
    mark_draw(c, MARK_DOT, foot, 5.5, c->theme->paper);
    const text_style style = centred(in_colour(style_of(c, STYLE_HEADING), c->theme->accent));
    text_try(c, fmin(foot.x, rect_right(p->frame) - 30), plot_y(p, 0.62) - 13, style,
             f->clock > 0 ? "← *r* →" : "*r*");
}

void draw_trial(const view_frame *f, const plot *p, rect verdict_row)
{
    canvas *c = f->c;
    const build_results *results = f->results;
    g_autofree char *verdict = trial_verdict(results);
    const colour ink = results->closed ? c->theme->mark_ink[VARIATE_TESTED] : c->theme->warning;
    text_in(c, verdict_row, in_colour(style_of(c, STYLE_HEADING), ink), verdict);
    canvas_clip(c, rect_inset(p->frame, -1, -1));
    (results->plan.upright ? draw_pieces : draw_layers)(c, p, results);
    if (!results->plan.upright) {
        plot_line(c, p, (point){0, 1}, (point){p->x1, 1});
        canvas_stroke_dashed(c, c->theme->outline, 1);
        text_try(c, rect_right(p->frame) - 2, plot_y(p, 1) - 11, to_right(style_of(c, STYLE_NOTE)),
                 "the peak");
    }
    plot_curve(c, p, picture_density, results->plan.density, 0, INFINITY);
    canvas_stroke(c, c->theme->ink, 2);
    canvas_restore(c);
    chart_edges(c, p);
    axis_below(c, p, (axis){.title = "*x*", .spacing = 60});
    g_autofree char *formula =
        g_strdup_printf("*f*(*x*) = %s", variate_density_formula(results->plan.density));
    axis_left(c, p, (axis){.title = formula, .spacing = 60});
    draw_handle(f, p, results->trial.r);
    ui_add_area(f->ui, c, AREA_MAIN, rect_inset(p->frame, 0, -10));
}

void draw_trial_hover(const view_frame *f, const plot *p)
{
    const build_results *results = f->results;
    const trial *trial = &results->trial;
    point at;
    if (!frame_hover(f, p->frame, &at)) {
        return;
    }
    const point data = plot_data(p, at);
    /* Pieces are found along x as layers are along y. */
    const uint32_t i =
        results->plan.upright
            ? stack_layer_at((layer_stack){.y = trial->x, .count = trial->laid}, data.x)
            : stack_layer_at(stack_of(trial), data.y);
    const bool on_shape = results->plan.upright ? i + 1 < trial->laid && data.y < trial->y[i]
                                                : data.x < trial->x[i] && data.y < trial->y[i + 1];
    numeral s[4];
    show_shape(s, results, i, 5);
    g_autofree char *text =
        on_shape ? g_strdup_printf(words_for(results->plan)->tip, s[0].text, s[1].text, s[2].text,
                                   s[3].text)
                 : g_strdup_printf("Click or drag to try *r* = %s", show_fixed(data.x, 3).text);
    draw_tip(f->c, at, text);
}
