/* One Monte Carlo estimate, made many times over with each way of pairing values. */
#include "correlation_view.h"

static char *pairing_title(const scene *scene, uint32_t pairing)
{
    static const char *const titles[PAIRINGS] = {"Independent values", "Ziggurat", "Rectangles",
                                                 "Inversion"};
    if (pairing != PAIRING_ZIGGURAT && pairing != PAIRING_RECTANGLES) {
        return g_strdup(titles[pairing]);
    }
    const variate_method *method =
        variate_method_find(pairing == PAIRING_ZIGGURAT ? "ziggurat" : "rectangles-ci");
    return g_strdup_printf("%s, *n* = %u", titles[pairing], scene_layers_for(scene, method));
}

static void draw_estimates(canvas *c, const plot *p, const pairing *pairing, uint32_t row)
{
    const colour *series = c->theme->series;
    const colour inks[PAIRINGS] = {c->theme->outline, series[0], series[2], series[1]};
    mark_batch dots = marks_begin(c, MARK_DOT, 2.2, inks[row]);
    for (size_t i = 0; i < pairing->count; i++) {
        /* Multiples of the golden ratio spread the dots evenly up the row. */
        const double within = fmod((double)i * 0.6180339887, 1);
        const point at = plot_at(p, pairing->estimates[i], PAIRINGS - row - 0.2 - 0.6 * within);
        if (rect_holds(p->frame, at)) {
            marks_add(&dots, at);
        }
    }
    marks_end(&dots);
}

enum { NAME_COLUMN = 170, SEEN_COLUMN = 110, EXACT_COLUMN = 56, COLUMN_HEADING = 18 };

plot pairings_plot(const canvas *c, rect cell)
{
    cut_top(&cell, cut_headline(c, &(rect){.h = cell.h}, STYLE_HEADING).h + COLUMN_HEADING);
    cut_bottom(&cell, AXIS_BELOW_TITLED);
    cut_left(&cell, NAME_COLUMN);
    cut_right(&cell, SEEN_COLUMN + EXACT_COLUMN);
    return (plot){cell, 0.93, 1.35, .y1 = PAIRINGS};
}

void draw_pairings(const view_frame *f, rect cell, const plot *p)
{
    canvas *c = f->c;
    const correlation_results *results = f->results;
    const text_style small = to_right(style_of(c, STYLE_NOTE)), body = style_of(c, STYLE_BODY);
    draw_heading(c, &cell, "Why it matters: antithetic pairs, from *u* and 1 − *u*",
                 "each dot is one estimate, from 50 pairs");
    rect heading = cut_top(&cell, COLUMN_HEADING);
    text_in(c, cut_right(&heading, EXACT_COLUMN), small, "exact");
    text_in(c, heading, small, "variance divided by");
    axis_below(c, p,
               (axis){"estimate of the mean of exp(*Z*/2), which is exp(1/8)", .grid = true,
                      .spacing = 50});
    for (uint32_t row = 0; row < PAIRINGS; row++) {
        rect line = cut_top(&cell, p->frame.h / PAIRINGS);
        g_autofree char *title = pairing_title(f->scene, row);
        text_in(c, cut_left(&line, NAME_COLUMN), body, title);
        text_in(c, cut_right(&line, EXACT_COLUMN), to_right(in_colour(body, small.colour)),
                show_fixed(exact_variance_reduction(row), 2).text);
        put_right(c, &line, style_of(c, STYLE_STRONG),
                  show_fixed(variance_reduction(&results->pairings[row]), 2).text);
        draw_estimates(c, p, &results->pairings[row], row);
    }
    draw_marker(c, p, exact_payoff());
}

void draw_pairing_hover(const view_frame *f, const plot *p)
{
    point at;
    if (!frame_hover(f, p->frame, &at)) {
        return;
    }
    const uint32_t row = MIN((uint32_t)fmax(PAIRINGS - plot_data(p, at).y, 0), PAIRINGS - 1);
    const pair_sums *sums = &((const correlation_results *)f->results)->pairings[row].payoffs;
    g_autofree char *title = pairing_title(f->scene, row);
    g_autofree char *text = g_strdup_printf(
        "**%s**\nfrom %s pairs: %s (exactly %s)\ncorrelation within a pair %s%s", title,
        show_count((uint64_t)sums->count).text,
        show_fixed((sums->a + sums->b) / (2 * sums->count), 4).text,
        show_fixed(exact_payoff(), 4).text, show_fixed(pair_correlation(sums), 3).text,
        row == PAIRING_ZIGGURAT ? "\n1 − *u* flips its sign bit, but does not keep the size" : "");
    draw_tip(f->c, at, text);
}
