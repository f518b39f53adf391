/* The live histogram, stacked by outcome, and its residuals. */
#include "sample_view.h"

enum { STRIP_HEIGHT = 44, STRIP_SIGMAS = 4 };

static double bar_height(const sample_results *results, const bar *bar)
{
    const double values = fmax((double)results->totals.values, 1);
    return (double)bar->total / values / (bar->high - bar->low);
}

const bar *bar_of_value(const bars *bars, double z)
{
    const double place = bars->folded ? fabs(z) : z;
    for (const bar *bar = bars->bars; bar < bars->bars + bars->count; bar++) {
        if (place >= bar->low && place < bar->high) {
            return bar;
        }
    }
    return NULL;
}

rect bar_box(const plot *p, const sample_results *results, const bar *bar)
{
    return plot_box(p, bar->low, bar->high, p->y0, fmax(bar_height(results, bar), p->y0));
}

static double exact_density(double z, const void *frame)
{
    const scene *scene = ((const view_frame *)frame)->scene;
    return (scene->right_half ? 2 : 1) * variate_density_pdf(scene_density(scene), z);
}

static plot bars_plot(const view_frame *f, rect frame, double x0, double x1)
{
    const sample_results *results = f->results;
    const bars *bars = &results->bars;
    const double peak = exact_density(0, f);
    plot p = {frame, x0, x1, 0, 1.15 * peak, .log_y = f->scene->log_scale};
    for (size_t i = 0; i < bars->count; i++) {
        while (p.y1 < bar_height(results, &bars->bars[i])) {
            p.y1 *= 1.25;
        }
    }
    if (p.log_y) {
        const double one_value = (double)bars->count / (bars->high - bars->low) /
                                 fmax((double)results->totals.values, 1);
        p.y0 = pow(10, floor(log10(fmin(one_value / 2, 1e-4))));
        p.y1 = fmax(2 * p.y1, 1);
    }
    return p;
}

/* A bar's colours are in proportion to its counts, on either scale. */
static void draw_bars(const view_frame *f, const plot *p)
{
    const sample_results *results = f->results;
    const theme *theme = f->c->theme;
    for (size_t i = 0; i < results->bars.count; i++) {
        const bar *bar = &results->bars.bars[i];
        rect box = bar_box(p, results, bar);
        const double height = box.h;
        cut_right(&box, box.w > 5 ? canvas_hairline(f->c) : 0);
        for (uint32_t outcome = 0; outcome < ACCEPTING_OUTCOMES && bar->total > 0; outcome++) {
            const double share = (double)bar->counts[outcome] / (double)bar->total;
            const double strength = f->scene->hidden >> outcome & 1 ? 0.12 : 0.62;
            fill_rect(f->c, cut_bottom(&box, height * share),
                      colour_mix(theme->paper, theme->mark[outcome], strength));
        }
    }
}

static void draw_residuals(const view_frame *f, const plot *p)
{
    canvas *c = f->c;
    const sample_results *results = f->results;
    fill_rect(c, plot_box(p, p->x0, p->x1, -2, 2),
              colour_mix(c->theme->paper, c->theme->outline, 0.1));
    canvas_clip(c, p->frame);
    for (size_t i = 0; i < results->bars.count; i++) {
        const bar *bar = &results->bars.bars[i];
        const double residual = bar_residual(bar, results->totals.values);
        /* Where few are expected, one stray value is many sigmas and means nothing. */
        const bool alarming =
            fabs(residual) > STRIP_SIGMAS && fmax(bar->expected, (double)bar->total) > 10;
        const rect box = plot_box(p, bar->low, bar->high, 0, residual);
        fill_rect(c, rect_inset(box, fmin(box.w * 0.22, 6), 0),
                  alarming ? c->theme->warning : c->theme->outline);
    }
    canvas_restore(c);
    const text_style style = to_right(style_of(c, STYLE_FOOTNOTE));
    text_try(c, p->frame.x - TICK_GAP, plot_y(p, 2), style, "+2σ");
    text_try(c, p->frame.x - TICK_GAP, plot_y(p, -2), style, "−2σ");
}

static void draw_off_axis(const view_frame *f, const plot *p)
{
    const bars *bars = &((const sample_results *)f->results)->bars;
    const text_style style =
        in_colour(style_of(f->c, STYLE_NOTE), f->c->theme->mark_ink[VARIATE_TAIL]);
    if (p->x0 > bars->low || p->x1 < bars->high) {
        return;
    }
    const double y = p->frame.y + (p->log_y ? 10 : p->frame.h - 24);
    if (bars->below > 0) {
        text_printf(f->c, p->frame.x, y, style, "← %s off the axis", show_count(bars->below).text);
    }
    if (bars->above > 0) {
        text_printf(f->c, rect_right(p->frame), y, to_right(style), "%s off the axis →",
                    show_count(bars->above).text);
    }
}

void arrange_histogram(sample_layout *layout, const view_frame *f, rect area, double x0, double x1)
{
    layout->bars_heading = cut_top(&area, line_height(style_of(f->c, STYLE_HEADING)) + 6);
    cut_bottom(&area, AXIS_BELOW);
    layout->residuals =
        (plot){cut_bottom(&area, STRIP_HEIGHT), x0, x1, -STRIP_SIGMAS, .y1 = STRIP_SIGMAS};
    cut_bottom(&area, SPACE_PAD);
    layout->bars = bars_plot(f, area, x0, x1);
}

void draw_histogram(const sample_layout *layout, const view_frame *f)
{
    canvas *c = f->c;
    const scene *scene = f->scene;
    const uint64_t values = ((const sample_results *)f->results)->totals.values;
    const plot p = layout->bars, strip = layout->residuals;
    rect area = p.frame, row = layout->bars_heading;
    g_autofree char *heading = g_strdup_printf(
        values == 1 ? "%s accepted value" : "%s accepted values", show_count(values).text);
    draw_heading(c, &row, heading, "bars: observed     line: exact density     below: difference");
    canvas_clip(c, area);
    draw_bars(f, &p);
    plot_curve(c, &p, exact_density, f, -INFINITY, INFINITY);
    canvas_stroke(c, c->theme->ink, 1.7);
    canvas_restore(c);
    rule_across(c, area.x, rect_right(area), rect_bottom(area), c->theme->ink);
    /* Ticks are round numbers in the user's units. */
    plot scaled = p;
    scaled.y0 /= scene->sd;
    scaled.y1 /= scene->sd;
    axis_left(c, &scaled, (axis){.spacing = p.log_y ? 26 : 40});
    draw_off_axis(f, &p);
    draw_residuals(f, &strip);
    axis_below(c, &strip,
               (axis){.offset = scene->mean,
                      .scale = scene->sd,
                      .spacing = p.x1 - p.x0 < 0.01 ? 110 : 80});
    if (scene->highlight == HIGHLIGHT_HISTOGRAM || scene->highlight == HIGHLIGHT_RESIDUALS) {
        outline_rect(c, scene->highlight == HIGHLIGHT_HISTOGRAM ? area : strip.frame,
                     c->theme->accent, 2);
    }
}

void draw_bar_hover(const sample_layout *layout, const view_frame *f)
{
    const plot *histogram = &layout->bars;
    const sample_results *results = f->results;
    const scene *scene = f->scene;
    rect area = histogram->frame;
    area.h += SPACE_PAD + STRIP_HEIGHT;
    point at;
    const bar *bar =
        frame_hover(f, area, &at) ? bar_of_value(&results->bars, plot_data(histogram, at).x) : NULL;
    if (bar == NULL) {
        return;
    }
    const rect box = bar_box(histogram, results, bar);
    wash_rect(f->c, rect_common(area, (rect){box.x, area.y, box.w, area.h}), f->c->theme->ink, 0.1);
    g_autoptr(GString) text = g_string_new(NULL);
    g_string_printf(text, "**%s to %s**\n%s seen, %s expected (%sσ)",
                    show_trimmed(scene->mean + scene->sd * bar->low, 5).text,
                    show_trimmed(scene->mean + scene->sd * bar->high, 5).text,
                    show_count(bar->total).text,
                    bar->expected < 1000 ? show_significant(bar->expected, 3).text
                                         : show_count((uint64_t)round(bar->expected)).text,
                    show_fixed(bar_residual(bar, results->totals.values), 1).text);
    for (uint32_t outcome = 0; outcome < ACCEPTING_OUTCOMES; outcome++) {
        if (bar->counts[outcome] > 0) {
            g_string_append_printf(text, "\n%s: %s", outcome_label(scene, outcome),
                                   show_count(bar->counts[outcome]).text);
        }
    }
    draw_tip(f->c, at, text->str);
}
