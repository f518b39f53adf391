/* The Sample view's panel: controls, the attempt's lines, and the counts beside the exact values.
 */
#include "view.h"
#include "views/controls.h"

enum { STEADY_LINES = 6, LINE_HEIGHT = 24, LEGEND_MARK = 36 };

static void draw_searches(view_frame *f, rect row)
{
    const variate_method *method = scene_method(f->scene);
    const char *const *labels = method->outcome_labels;
    const bool wedges =
        labels[VARIATE_TESTED] != NULL && g_str_has_prefix(labels[VARIATE_TESTED], "Wedge");
    action actions[3];
    size_t count = 0;
    if (labels[VARIATE_REJECTED] != NULL) {
        actions[count++] = (action){"Rejection", "next rejected", BUTTON_PLAIN};
    }
    if (labels[VARIATE_TESTED] != NULL) {
        actions[count++] = (action){wedges ? "Wedge" : "Tested", "next tested", BUTTON_PLAIN};
    }
    if (labels[VARIATE_TAIL] != NULL) {
        actions[count++] = (action){"Tail", "next tail", BUTTON_PLAIN};
    }
    if (count > 0) {
        text_in(f->c, cut_left(&row, fmin(78, row.w * 0.25)),
                (text_style){TEXT_SMALL, .colour = f->c->theme->muted}, "Run to next");
        cut_left(&row, 4);
        control_actions(f, row, actions, count);
    }
}

static void draw_line(const view_frame *f, rect row, uint32_t index)
{
    canvas *c = f->c;
    const sample_results *results = f->results;
    const variate_attempt *attempt = &results->last;
    const variate_step *step = &attempt->steps[index];
    const bool current = index + 1 == results->lines_shown;
    if (current) {
        const colour hue =
            results->finished ? c->theme->mark[attempt->point.outcome] : c->theme->outline;
        const colour ground = colour_mix(c->theme->panel, hue, 0.15);
        draw_card(c, rect_inset(row, -7, 0), ground, ground);
    }
    const uint32_t number =
        index + 1 + (index >= VARIATE_MAX_STEPS / 2 ? attempt->steps_dropped : 0);
    text_in(c, cut_left(&row, 20), (text_style){TEXT_SMALL, .colour = c->theme->muted},
            show_count(number).text);
    text_style style = {TEXT_BODY - 1, current ? c->theme->ink : c->theme->muted,
                        .align = ALIGN_RIGHT};
    if (*step_answer(step) != '\0') {
        text_in(c, cut_right(&row, 30), style, step_answer(step));
    }
    g_autofree char *figures = step_figures(step);
    const text_style label = {TEXT_BODY - 1, .colour = c->theme->ink};
    /* When both cannot fit they shrink alike. */
    const double wanted = text_width(c, style, figures);
    style.width = (row.w - 8) * wanted / fmax(wanted + text_width(c, label, step->label), 1) + 1;
    cut_right(&row, text_draw(c, rect_right(row), rect_centre(row).y, style, figures).w + 6);
    text_in(c, row, label, step->label);
}

static char *attempt_footnote(const scene *scene, const sample_results *results)
{
    const variate_point *point = &results->last.point;
    if (results->made == 0) {
        return g_strdup("Step walks through one, line by line.");
    }
    if (!results->finished) {
        return g_strdup("Step goes on; Shift+S goes back.");
    }
    if (point->count > 0 && (scene->mean != 0 || scene->sd != 1)) {
        return g_strdup_printf("Scaled to *μ* + *σx* = %s%s",
                               show_significant(scene->mean + scene->sd * point->z[0], 5).text,
                               point->y_for_show ? "; *y* is for show" : "");
    }
    return g_strdup(point->y_for_show ? "No *y* was drawn: its height is for show." : "");
}

/* While playing, the list keeps one height, so that nothing below it jumps about. */
static void draw_lines(const view_frame *f, rect *column)
{
    const sample_results *results = f->results;
    const uint32_t shown = results->made > 0 ? results->lines_shown : 0;
    const uint32_t rows = f->scene->play ? STEADY_LINES : MAX(shown, STEADY_LINES);
    panel_figure_heading(f->c, column, "This attempt", "", NULL);
    rect lines = cut_top(column, rows * LINE_HEIGHT + 20);
    for (uint32_t i = shown > rows ? shown - rows : 0; i < shown; i++) {
        draw_line(f, cut_top(&lines, LINE_HEIGHT), i);
    }
    g_autofree char *footnote = attempt_footnote(f->scene, results);
    text_in(f->c, cut_top(&lines, 22), (text_style){TEXT_SMALL - 1, .colour = f->c->theme->muted},
            footnote);
}

/* Cuts the outcome's mark from the left of a row that hides or shows the outcome. */
static void draw_outcome_switch(const view_frame *f, rect *row, uint32_t outcome)
{
    const theme *theme = f->c->theme;
    const bool hidden = f->scene->hidden >> outcome & 1;
    g_autofree char *command = g_strconcat("toggle hide ", variate_outcome_name(outcome), NULL);
    widget_row(f->ui, f->c, rect_inset(*row, -6, 0), false, command);
    const point at = rect_centre(cut_left(row, 14));
    mark_draw(f->c, (mark_shape)outcome, at, 4.6,
              colour_mix(theme->mark[outcome], theme->panel, hidden ? 0.75 : 0));
    if (hidden) {
        stroke_line(f->c, (point){at.x - 8, at.y + 8}, (point){at.x + 8, at.y - 8}, theme->muted,
                    1.5);
    }
    cut_left(row, 8);
}

static double share_of(const tally *tally, uint32_t outcome)
{
    return (double)tally->outcomes[outcome] / (double)tally->attempts;
}

static void draw_counts(const view_frame *f, rect *column)
{
    canvas *c = f->c;
    const scene *scene = f->scene;
    const sample_results *results = f->results;
    const tally *tally = &results->tally;
    const double *exact = results->table.outcomes;
    g_autofree char *heading = g_strdup_printf("%s attempt%s", show_count(tally->attempts).text,
                                               tally->attempts == 1 ? "" : "s");
    panel_figure_heading(c, column, heading, "seen", scene->flaw != 0 ? "if sound" : "exact");
    for (uint32_t outcome = 0; outcome < VARIATE_OUTCOMES; outcome++) {
        if (scene_method(scene)->outcome_labels[outcome] == NULL) {
            continue;
        }
        rect row = cut_top(column, FIGURE_ROW + 13);
        draw_outcome_switch(f, &row, outcome);
        const rect below = cut_bottom(&row, 16);
        row.h += 3;
        panel_figure(c, row, false, outcome_label(scene, outcome),
                     show_percent(share_of(tally, outcome)).text,
                     show_percent(exact[outcome]).text);
        text_in(c, below, (text_style){TEXT_SMALL - 1, .colour = c->theme->muted},
                show_count(tally->outcomes[outcome]).text);
    }
    panel_rule(c, column);
    panel_figure(c, cut_top(column, FIGURE_ROW + 2), true, "Efficiency",
                 show_percent(1 - share_of(tally, VARIATE_REJECTED)).text,
                 show_percent(1 - exact[VARIATE_REJECTED]).text);
    const double mean = scene->exponential ? 1 : scene->mean, variance = scene->sd * scene->sd;
    const double seen_mean = scene->mean + scene->sd * tally_mean(tally);
    const bool modest = fabs(mean) < 1000 && scene->sd > 0.01 && scene->sd < 1000;
    panel_figure(c, cut_top(column, FIGURE_ROW - 2), false, "Mean",
                 modest ? show_fixed(seen_mean, 4).text : show_significant(seen_mean, 3).text,
                 show_trimmed(mean, 4).text);
    panel_figure(c, cut_top(column, FIGURE_ROW - 2), false, "Variance",
                 show_significant(variance * tally_variance(tally), modest ? 5 : 3).text,
                 show_trimmed(variance, 4).text);
    panel_figure(c, cut_top(column, FIGURE_ROW - 2), false, "Words per value",
                 show_fixed((double)tally->words / (double)tally->values, 4).text,
                 show_fixed(results->table.words_per_value, 4).text);
}

void draw_sample_panel(void *state, view_frame *f, rect *column)
{
    (void)state;
    control(f, column, "method");
    control(f, column, "layers");
    control_titled(f, column, "rate",
                   zoom_is_set(f->scene->zoom) ? "Points in view per second"
                                               : "Attempts per second");
    control_transport(f, control_row(column));
    draw_searches(f, cut_top(column, 28));
    cut_top(column, 4);
    panel_rule(f->c, column);
    draw_lines(f, column);
    panel_rule(f->c, column);
    draw_counts(f, column);
}

static double legend_width(canvas *c, text_style style, char *const *entries)
{
    double width = 0;
    for (uint32_t outcome = 0; outcome < VARIATE_OUTCOMES; outcome++) {
        width +=
            entries[outcome] != NULL ? text_width(c, style, entries[outcome]) + LEGEND_MARK : 0;
    }
    return width;
}

/* One line if the words fit, and otherwise two in the same height. */
void draw_sample_legend(view_frame *f, rect row)
{
    const sample_results *results = f->results;
    text_style style = {TEXT_BODY - 1, .colour = f->c->theme->ink};
    char *entries[VARIATE_OUTCOMES] = {0};
    for (uint32_t outcome = 0; outcome < VARIATE_OUTCOMES; outcome++) {
        if (scene_method(f->scene)->outcome_labels[outcome] != NULL) {
            entries[outcome] =
                g_strdup_printf("%s **%s** (%s)", outcome_label(f->scene, outcome),
                                show_percent(share_of(&results->tally, outcome)).text,
                                show_percent(results->table.outcomes[outcome]).text);
        }
    }
    style.size -= legend_width(f->c, style, entries) > row.w;
    const bool two_lines = legend_width(f->c, style, entries) > row.w + 14;
    rect rest = row;
    for (uint32_t outcome = 0, shown = 0; outcome < VARIATE_OUTCOMES; outcome++) {
        if (entries[outcome] == NULL) {
            continue;
        }
        rect cell = cut_left(&rest, text_width(f->c, style, entries[outcome]) + LEGEND_MARK);
        if (two_lines) {
            const rect line = {row.x, row.y + (shown < 2 ? -2 : row.h / 2), row.w - 90,
                               row.h / 2 + 2};
            cell = rect_column(line, shown % 2, 2, 0);
        }
        shown++;
        cut_right(&cell, rest.w > 0 ? 12 : 0);
        draw_outcome_switch(f, &cell, outcome);
        text_in(f->c, cell, style, entries[outcome]);
        g_free(entries[outcome]);
    }
    text_try(f->c, rect_right(row), rect_centre(row).y,
             (text_style){TEXT_SMALL, f->c->theme->muted, .align = ALIGN_RIGHT},
             "**seen** (exact)");
}
