/* The Sample view's panel: controls, and the counts beside the exact values. */
#include "sample_view.h"
#include "ui/controls.h"

enum { MARK_WIDTH = 14, LEGEND_MARK = 2 * MARK_WIDTH + SPACE_GAP };

static void draw_searches(const view_frame *f, rect row)
{
    const char *const *labels = scene_method(f->scene)->outcome_labels;
    const variate_geometry geometry = scene_geometry(f->scene);
    const bool wedges =
        geometry == VARIATE_GEOMETRY_LAYERS || geometry == VARIATE_GEOMETRY_LAYERS_2000;
    action actions[3];
    size_t count = 0;
    if (labels[VARIATE_REJECTED] != NULL) {
        actions[count++] =
            (action){"Rejection", DO_WITH(VERB_NEXT, VARIATE_REJECTED), BUTTON_PLAIN};
    }
    if (labels[VARIATE_TESTED] != NULL) {
        actions[count++] =
            (action){wedges ? "Wedge" : "Tested", DO_WITH(VERB_NEXT, VARIATE_TESTED), BUTTON_PLAIN};
    }
    if (labels[VARIATE_TAIL] != NULL) {
        actions[count++] = (action){"Tail", DO_WITH(VERB_NEXT, VARIATE_TAIL), BUTTON_PLAIN};
    }
    if (count > 0) {
        put_left(f->c, &row, style_of(f->c, STYLE_NOTE), "Run to next");
        control_actions(f, row, actions, count);
    }
}

/* Cuts the outcome's mark from the left of a row that hides or shows the outcome. */
static void draw_outcome_switch(const view_frame *f, rect *row, uint32_t outcome)
{
    const theme *theme = f->c->theme;
    const bool hidden = f->scene->hidden >> outcome & 1;
    const command command = DO_TOGGLE(SETTING_HIDE, 1U << outcome);
    widget_row(f->ui, f->c, rect_inset(*row, -6, 0), false, command);
    const point at = rect_centre(cut_left(row, MARK_WIDTH));
    mark_draw(f->c, (mark_shape)outcome, at, 4.6,
              colour_mix(theme->mark[outcome], theme->panel, hidden ? 0.75 : 0));
    if (hidden) {
        stroke_line(f->c, (point){at.x - 8, at.y + 8}, (point){at.x + 8, at.y - 8}, theme->muted,
                    1.5);
    }
    cut_left(row, SPACE_GAP);
}

static double share_of(const totals *totals, uint32_t outcome)
{
    return (double)totals->outcomes[outcome] / (double)totals->attempts;
}

static void draw_counts(const view_frame *f, rect *column)
{
    canvas *c = f->c;
    const scene *scene = f->scene;
    const sample_results *results = f->results;
    const totals *totals = &results->totals;
    const double *exact = results->table.outcomes;
    g_autofree char *heading = g_strdup_printf(totals->attempts == 1 ? "%s attempt" : "%s attempts",
                                               show_count(totals->attempts).text);
    panel_figure_heading(c, column, heading, "seen",
                         scene_flaw(scene) != NULL ? "if sound" : "exact");
    for (uint32_t outcome = 0; outcome < VARIATE_OUTCOMES; outcome++) {
        if (scene_method(scene)->outcome_labels[outcome] == NULL) {
            continue;
        }
        rect row = cut_top(column, line_height(style_of(f->c, STYLE_BODY)) + SPACE_PAD);
        draw_outcome_switch(f, &row, outcome);
        const rect below = cut_bottom(&row, SPACE_WIDE);
        row.h += SPACE_HAIR;
        panel_figure(c, row, false, outcome_label(scene, outcome),
                     show_percent(share_of(totals, outcome)).text,
                     show_percent(exact[outcome]).text);
        text_in(c, below, style_of(c, STYLE_FOOTNOTE), show_count(totals->outcomes[outcome]).text);
    }
    panel_rule(c, column);
    panel_figure(c, figure_row(c, column), true, "Efficiency",
                 show_percent(1 - share_of(totals, VARIATE_REJECTED)).text,
                 show_percent(1 - exact[VARIATE_REJECTED]).text);
    const char *const *labels = scene_method(scene)->outcome_labels;
    if (labels[VARIATE_REJECTED] == NULL && labels[VARIATE_TESTED] != NULL) {
        put_paragraph(c, column, style_of(c, STYLE_NOTE), "Any retries happen inside one attempt.");
    }
    const double mean = scene->mean + scene->sd * variate_density_moment(scene_density(scene),
                                                                         VARIATE_MOMENT_MEAN),
                 variance = scene->sd * scene->sd;
    const double seen_mean = scene->mean + scene->sd * totals_mean(totals);
    const bool modest = fabs(mean) < 1000 && scene->sd > 0.01 && scene->sd < 1000;
    panel_figure(c, figure_row(c, column), false, "Mean",
                 modest ? show_fixed(seen_mean, 4).text : show_significant(seen_mean, 3).text,
                 show_trimmed(mean, 4).text);
    panel_figure(
        c, figure_row(c, column), false, "Variance",
        show_significant(variance * totals_variance(totals), modest ? 5 : 3).text,
        show_trimmed(
            variance * variate_density_moment(scene_density(scene), VARIATE_MOMENT_VARIANCE), 4)
            .text);
    panel_figure(c, figure_row(c, column), false, "Words per value",
                 show_fixed((double)totals->words / (double)totals->values, 4).text,
                 show_fixed(results->table.words_per_value, 4).text);
}

void draw_sample_panel(const void *layout, const view_frame *f, rect *column)
{
    control(f, column, SETTING_METHOD);
    control(f, column, SETTING_LAYERS);
    control_titled(f, column, SETTING_RATE,
                   zoom_is_set(f->scene->zoom) ? "Points in view per second"
                                               : "Attempts per second");
    control_transport(f, control_row(column));
    draw_searches(f, cut_top(column, line_height(style_of(f->c, STYLE_BODY)) + SPACE_HAIR));
    cut_top(column, SPACE_HAIR);
    panel_rule(f->c, column);
    draw_attempt_lines(layout, f, column);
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
void draw_sample_legend(const view_frame *f, rect row)
{
    const sample_results *results = f->results;
    text_style style = style_of(f->c, STYLE_LABEL);
    char *entries[VARIATE_OUTCOMES] = {0};
    for (uint32_t outcome = 0; outcome < VARIATE_OUTCOMES; outcome++) {
        if (scene_method(f->scene)->outcome_labels[outcome] != NULL) {
            entries[outcome] =
                g_strdup_printf("%s **%s** (%s)", outcome_label(f->scene, outcome),
                                show_percent(share_of(&results->totals, outcome)).text,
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
        cut_right(&cell, rest.w > 0 ? SPACE_PAD : 0);
        draw_outcome_switch(f, &cell, outcome);
        text_in(f->c, cell, style, entries[outcome]);
        g_free(entries[outcome]);
    }
    text_try(f->c, rect_right(row), rect_centre(row).y, to_right(style_of(f->c, STYLE_NOTE)),
             "**seen** (exact)");
}
