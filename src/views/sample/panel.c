/* The Sample view's panel: controls, and the counts beside the exact values.
 */
#include "sample_view.h"
#include "ui/controls.h"

enum { LEGEND_MARK = 36 };

static void draw_searches(const view_frame *f, rect row)
{
    const variate_method *method = scene_method(f->scene);
    const char *const *labels = method->outcome_labels;
    const bool wedges =
        labels[VARIATE_TESTED] != NULL && g_str_has_prefix(labels[VARIATE_TESTED], "Wedge");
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
        text_in(f->c, cut_left(&row, fmin(78, row.w * 0.25)),
                (text_style){TEXT_SMALL, .colour = f->c->theme->muted}, "Run to next");
        cut_left(&row, 4);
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
        rect row = cut_top(column, line_height(style_of(f->c, STYLE_BODY)) + 13);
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
    panel_figure(c, cut_top(column, line_height(style_of(f->c, STYLE_BODY)) + 2), true,
                 "Efficiency", show_percent(1 - share_of(tally, VARIATE_REJECTED)).text,
                 show_percent(1 - exact[VARIATE_REJECTED]).text);
    const char *const *labels = scene_method(scene)->outcome_labels;
    if (labels[VARIATE_REJECTED] == NULL && labels[VARIATE_TESTED] != NULL) {
        put_paragraph(c, column, style_of(c, STYLE_NOTE), "Any retries happen inside one attempt.");
    }
    const double mean = scene->mean + scene->sd * variate_density_moment(scene_density(scene),
                                                                         VARIATE_MOMENT_MEAN),
                 variance = scene->sd * scene->sd;
    const double seen_mean = scene->mean + scene->sd * tally_mean(tally);
    const bool modest = fabs(mean) < 1000 && scene->sd > 0.01 && scene->sd < 1000;
    panel_figure(c, cut_top(column, line_height(style_of(f->c, STYLE_BODY)) - 2), false, "Mean",
                 modest ? show_fixed(seen_mean, 4).text : show_significant(seen_mean, 3).text,
                 show_trimmed(mean, 4).text);
    panel_figure(c, cut_top(column, line_height(style_of(f->c, STYLE_BODY)) - 2), false, "Variance",
                 show_significant(variance * tally_variance(tally), modest ? 5 : 3).text,
                 show_trimmed(variance, 4).text);
    panel_figure(c, cut_top(column, line_height(style_of(f->c, STYLE_BODY)) - 2), false,
                 "Words per value",
                 show_fixed((double)tally->words / (double)tally->values, 4).text,
                 show_fixed(results->table.words_per_value, 4).text);
}

void draw_sample_panel(void *state, const view_frame *f, rect *column)
{
    control(f, column, SETTING_METHOD);
    control(f, column, SETTING_LAYERS);
    control_titled(f, column, SETTING_RATE,
                   zoom_is_set(f->scene->zoom) ? "Points in view per second"
                                               : "Attempts per second");
    control_transport(f, control_row(column));
    draw_searches(f, cut_top(column, 28));
    cut_top(column, 4);
    panel_rule(f->c, column);
    draw_attempt_lines(state, f, column);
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
