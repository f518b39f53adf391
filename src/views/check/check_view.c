#include "check_view.h"

#include <string.h>

#include "ui/controls.h"

enum { VERDICT_HEIGHT = 66, VERDICT_WORD = 96 };

/* A file's name is the user's text. */
static void draw_check_title(const view_frame *f, rect *area)
{
    canvas *c = f->c;
    const check_results *results = f->results;
    const scene *scene = f->scene;
    g_autofree char *note = g_strdup_printf("%s values", show_count(results->report.count).text);
    if (results->path == NULL) {
        const char *method = method_title(scene_method(scene));
        g_autofree char *title =
            scene_layers(scene) > 0
                ? g_strdup_printf("Checking: %s, *n* = %u", method, scene_layers(scene))
                : g_strconcat("Checking: ", method, NULL);
        draw_title(c, area, title, note);
        return;
    }
    text_in(c, cut_top(area, 36),
            (text_style){TEXT_TITLE, c->theme->ink, .bold = true, .plain = true}, results->name);
    if (results->reading != NULL) {
        const text_style style = {TEXT_SMALL, c->theme->muted, .plain = true};
        cut_top(area, text_paragraph(c, *area, style, results->reading) + 6);
    }
}

static void draw_verdict(const view_frame *f, rect *area)
{
    static const char *const words[] = {"Too few", "Passes", "Fails"};
    canvas *c = f->c;
    const check_results *results = f->results;
    const variate_verdict verdict = results->report.verdict;
    const bool bad = results->problem != NULL || verdict == VARIATE_VERDICT_FAIL;
    const colour hue = bad                               ? c->theme->warning
                       : verdict == VARIATE_VERDICT_PASS ? c->theme->mark_ink[VARIATE_TESTED]
                                                         : c->theme->muted;
    const char *said = results->problem != NULL ? results->problem : results->report.sentence;
    /* The large word beside it has already said so. */
    const bool repeats = results->problem == NULL && g_str_has_prefix(said, "Fails: ");
    const bool unstated =
        results->path != NULL && results->problem == NULL && scale_is_far_off(&results->report);
    const char *rest = repeats ? said + strlen("Fails: ") : said;
    g_autofree char *sentence =
        g_strdup_printf("%c%s%s", repeats ? g_ascii_toupper(*rest) : *rest, rest + 1,
                        unstated ? " If their mean and spread are meant, set those first." : "");
    text_style style = {TEXT_BODY, c->theme->ink, .plain = true};
    const double width = area->w - VERDICT_WORD - 28;
    /* The card keeps its height where it can, so that the charts stay still as the words change. */
    while (style.size > TEXT_SMALL - 1 &&
           text_paragraph_height(c, width, style, sentence) > VERDICT_HEIGHT - 6) {
        style.size--;
    }
    const double height = text_paragraph_height(c, width, style, sentence);
    rect card = cut_top(area, fmax(VERDICT_HEIGHT, height + 6));
    draw_card(c, card, colour_mix(c->theme->paper, hue, 0.06), hue);
    card = rect_inset(card, 14, 0);
    text_in(c, cut_left(&card, VERDICT_WORD), (text_style){TEXT_TITLE, hue, .bold = true},
            results->problem != NULL ? "Unread" : words[verdict]);
    text_paragraph(c, rect_inset(card, 0, (card.h - height) / 2), style, sentence);
    cut_top(area, 6);
}

static void draw_figure(void *state, const view_frame *f, rect area)
{
    (void)state;
    const check_results *results = f->results;
    area = figure_inside(f, area, results->progress);
    draw_check_title(f, &area);
    draw_verdict(f, &area);
    if (results->problem == NULL) {
        draw_check_charts(f, area);
    }
}

static void draw_test(const view_frame *f, rect row, const variate_test *test)
{
    const theme *theme = f->c->theme;
    const bool failed = test->state == VARIATE_TEST_FAILED,
               ran = failed || test->state == VARIATE_TEST_PASSED;
    text_style style = {ran ? TEXT_BODY - 1 : TEXT_SMALL - 1,
                        failed ? theme->warning
                        : ran  ? theme->ink
                               : theme->muted,
                        ALIGN_RIGHT, .bold = failed};
    g_autofree char *result =
        ran ? g_strdup(show_p(test->p).text)
        : test->state == VARIATE_TEST_NOT_APPLICABLE
            ? g_strdup("does not apply")
            : g_strconcat("needs ", show_brief_count(test->needed).text, NULL);
    cut_right(&row, text_in(f->c, row, style, result).w + 8);
    style.align = ALIGN_LEFT;
    style.size = TEXT_BODY - 1;
    text_in(f->c, row, style, test->title);
}

static const action file_actions[] = {{"Read again", DO(VERB_RESET), BUTTON_PLAIN},
                                      {"Close the file", DO(VERB_CLOSE_FILE), BUTTON_PLAIN}};

static void draw_panel(void *state, const view_frame *f, rect *column)
{
    (void)state;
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
        draw_test(f, cut_top(column, line_height(style_of(f->c, STYLE_BODY)) - 1),
                  &report->tests[i]);
    }
    panel_rule(f->c, column);
    panel_figure_heading(f->c, column, "", "seen", "exact");
    panel_figure(f->c, figure_row(f->c, column), false, "Mean",
                 show_significant(report->mean, 3).text,
                 show_trimmed(report->exponential ? 1 : report->stated_mean, 4).text);
    panel_figure(f->c, figure_row(f->c, column), false, "Variance",
                 show_significant(report->variance, 4).text,
                 show_trimmed(report->stated_sd * report->stated_sd, 4).text);
}

static void draw_strip(const view_frame *f, rect row)
{
    if (((const check_results *)f->results)->path != NULL) {
        control_actions(f, cut_right(&row, 300), file_actions, G_N_ELEMENTS(file_actions));
        return;
    }
    strip_transport(f, &row);
    control_inline(f, row, setting_applies(SETTING_FLAW, f->scene) ? SETTING_FLAW : SETTING_METHOD);
}

const view_class check_view = {

    .draw_figure = draw_figure,
    .draw_panel = draw_panel,
    .draw_strip = draw_strip,
};
