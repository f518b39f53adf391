#include "check_view.h"

enum { VERDICT_HEIGHT = 66, VERDICT_WORD = 96 };

typedef struct check_layout {
    rect title, reading, verdict, charts[CHARTS];
    char reason[1024];
} check_layout;

/* A file's name is the user's text. */
static void draw_check_title(const check_layout *layout, const view_frame *f)
{
    canvas *c = f->c;
    const check_results *results = f->results;
    const uint32_t n = scene_layers(f->scene);
    if (results->path != NULL) {
        draw_figure_title(c, layout->title, results->progress, "", NULL);
        text_in(c, layout->title, as_plain(style_of(c, STYLE_TITLE)), results->name);
        text_paragraph(c, layout->reading, as_plain(style_of(c, STYLE_NOTE)),
                       results->reading != NULL ? results->reading : "");
        return;
    }
    g_autofree char *note = g_strdup_printf("%s values", show_count(results->report.count).text);
    g_autofree char *title = g_strdup_printf(n > 0 ? "Checking: %s, *n* = %u" : "Checking: %s",
                                             method_title(scene_method(f->scene)), n);
    draw_figure_title(c, layout->title, results->progress, title, note);
}

static void draw_verdict(const check_layout *layout, const view_frame *f)
{
    canvas *c = f->c;
    const check_results *results = f->results;
    const variate_verdict verdict = results->report.verdict;
    const bool bad = results->problem != NULL || verdict == VARIATE_VERDICT_FAIL;
    const colour hue = bad                               ? c->theme->warning
                       : verdict == VARIATE_VERDICT_PASS ? c->theme->mark_ink[VARIATE_TESTED]
                                                         : c->theme->muted;
    draw_card(c, layout->verdict, colour_mix(c->theme->paper, hue, 0.06), hue);
    rect card = rect_inset(layout->verdict, SPACE_WIDE, 0);
    text_in(c, cut_left(&card, VERDICT_WORD), in_colour(style_of(c, STYLE_TITLE), hue),
            results->problem != NULL ? "Unread" : results->diagnosis.headline);
    const text_style style = as_plain(style_of(c, STYLE_BODY));
    const double height = text_paragraph_height(c, card.w, style, layout->reason);
    text_paragraph(c, rect_inset(card, 0, (card.h - height) / 2), style, layout->reason);
}

static bool arrange(void *memory, const view_frame *f, rect area)
{
    check_layout *layout = memory;
    canvas *c = f->c;
    const check_results *results = f->results;
    const bool unstated =
        results->path != NULL && results->problem == NULL && scale_is_far_off(&results->report);
    g_snprintf(layout->reason, sizeof layout->reason, "%s %s",
               results->problem != NULL ? results->problem : results->diagnosis.reason,
               unstated ? "If their mean and spread are meant, set those first." : "");
    layout->title = cut_figure_title(c, &area);
    layout->reading =
        cut_top(&area, results->reading == NULL
                           ? 0
                           : text_paragraph_height(c, area.w, as_plain(style_of(c, STYLE_NOTE)),
                                                   results->reading) +
                                 SPACE_HAIR);
    /* The card keeps its height where it can, so that the charts stay still as the words change. */
    const double height = text_paragraph_height(c, area.w - VERDICT_WORD - 2 * SPACE_WIDE,
                                                as_plain(style_of(c, STYLE_BODY)), layout->reason);
    layout->verdict = cut_top(&area, fmax(VERDICT_HEIGHT, height + SPACE_GAP));
    cut_top(&area, SPACE_PAD / 2.0);
    const rect top = cut_top(&area, area.h / 2);
    for (size_t i = 0; i < CHARTS; i++) {
        layout->charts[i] = rect_column(i < 2 ? top : area, (double)(i % 2), 2, CHART_GAP);
    }
    return false;
}

static void draw(const void *layout, const view_frame *f)
{
    draw_check_title(layout, f);
    draw_verdict(layout, f);
    if (((const check_results *)f->results)->problem == NULL) {
        draw_check_charts(f, ((const check_layout *)layout)->charts);
    }
}

static void draw_test(canvas *c, rect row, const variate_test *test)
{
    const bool failed = test->state == VARIATE_TEST_FAILED,
               ran = failed || test->state == VARIATE_TEST_PASSED;
    const text_style plain = style_of(c, STYLE_LABEL), unrun = style_of(c, STYLE_FOOTNOTE);
    const text_style style = failed ? in_bold(in_colour(plain, c->theme->warning)) : plain;
    g_autofree char *needs = g_strdup_printf("needs %s", show_brief_count(test->needed).text);
    put_right(c, &row, ran ? style : unrun,
              ran                                          ? show_p(test->p).text
              : test->state == VARIATE_TEST_NOT_APPLICABLE ? "does not apply"
                                                           : needs);
    text_in(c, row, ran ? style : in_colour(style, unrun.colour), test->title);
}

static const action file_actions[] = {{"Read again", DO(VERB_RESET), BUTTON_PLAIN},
                                      {"Close the file", DO(VERB_CLOSE_FILE), BUTTON_PLAIN}};

static void draw_panel(G_GNUC_UNUSED const void *layout, const view_frame *f, rect *column)
{
    const check_results *results = f->results;
    const variate_report *report = &results->report;
    if (results->path != NULL) {
        control_titled(f, column, SETTING_DENSITY, "Check against");
        control(f, column, SETTING_MEAN);
        control(f, column, SETTING_SD);
        control_actions(f, control_row(column), file_actions, G_N_ELEMENTS(file_actions));
    } else {
        control(f, column, SETTING_METHOD);
        control(f, column, SETTING_LAYERS);
        control(f, column, SETTING_FLAW);
        control_transport(f, control_row(column));
        put_paragraph(
            f->c, column, style_of(f->c, STYLE_NOTE),
            "Step doubles the sample. To check your own numbers, drop a file on the window.");
    }
    panel_rule(f->c, column);
    panel_figure_heading(f->c, column, "Tests", "*p*", NULL);
    for (size_t i = 0; i < VARIATE_TESTS; i++) {
        draw_test(f->c, cut_top(column, line_height(style_of(f->c, STYLE_BODY)) - 1),
                  &report->tests[i]);
    }
    panel_rule(f->c, column);
    const double mean = variate_density_moment(scene_density(f->scene), VARIATE_MOMENT_MEAN),
                 variance =
                     variate_density_moment(scene_density(f->scene), VARIATE_MOMENT_VARIANCE);
    panel_figure_heading(f->c, column, "", "seen", "exact");
    panel_figure(f->c, figure_row(f->c, column), false, "Mean",
                 show_significant(report->mean, 3).text,
                 show_trimmed(report->stated_mean + report->stated_sd * mean, 4).text);
    panel_figure(f->c, figure_row(f->c, column), false, "Variance",
                 show_significant(report->variance, 4).text,
                 show_trimmed(pow(report->stated_sd, 2) * variance, 4).text);
}

static void draw_strip(const view_frame *f, rect row)
{
    if (((const check_results *)f->results)->path != NULL) {
        actions_on_right(f, &row, file_actions, G_N_ELEMENTS(file_actions));
        return;
    }
    strip_transport(f, &row);
    control_inline(f, row, setting_applies(SETTING_FLAW, f->scene) ? SETTING_FLAW : SETTING_METHOD);
}

const view_class check_view = {
    .layout_size = sizeof(check_layout),
    .arrange = arrange,
    .draw = draw,
    .draw_panel = draw_panel,
    .draw_strip = draw_strip,
};
