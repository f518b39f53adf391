/* The lines of an attempt, with their numbers, in the panel. */
#include "sample_view.h"
#include "ui/controls.h"

enum { STEADY_LINES = 6 };

/* A new attempt in every frame would only flicker. */
static const double seconds_to_read = 1.2;

static void draw_line(canvas *c, rect row, const listed_attempt *listed, uint32_t index)
{
    const variate_attempt *attempt = &listed->attempt;
    const variate_step *step = &attempt->steps[index];
    const bool current = index + 1 == listed->lines;
    if (current) {
        const colour hue =
            listed->finished ? c->theme->mark[attempt->point.outcome] : c->theme->outline;
        const colour background = colour_mix(c->theme->panel, hue, 0.15);
        draw_card(c, rect_inset(row, -7, 0), background, background);
    }
    const uint32_t number =
        index + 1 + (index >= VARIATE_MAX_STEPS / 2 ? attempt->steps_dropped : 0);
    text_in(c, cut_left(&row, SPACE_MARGIN), style_of(c, STYLE_NOTE), show_count(number).text);
    const text_style label = style_of(c, STYLE_LABEL);
    text_style style = to_right(current ? label : in_colour(label, c->theme->muted));
    if (*step_answer(step) != '\0') {
        text_in(c, cut_right(&row, text_width(c, style, "yes") + SPACE_GAP), style,
                step_answer(step));
    }
    g_autofree char *figures = step_figures(step);

    /* When both cannot fit they shrink alike. */
    const double wanted = text_width(c, style, figures);
    style.width = (row.w - 8) * wanted / fmax(wanted + text_width(c, label, step->label), 1) + 1;
    cut_right(&row, text_draw(c, rect_right(row), rect_centre(row).y, style, figures).w + 6);
    text_in(c, row, label, step->label);
}

static char *attempt_footnote(const scene *scene, const listed_attempt *listed)
{
    const variate_point *point = &listed->attempt.point;
    if (listed->lines == 0) {
        return g_strdup("Step walks through one, line by line.");
    }
    if (!listed->finished) {
        return g_strdup("Step goes on; Shift+S goes back.");
    }
    if (point->count > 0 && (scene->mean != 0 || scene->sd != 1)) {
        return g_strdup_printf(point->y_for_show ? "Scaled to *μ* + *σx* = %s; *y* is for show"
                                                 : "Scaled to *μ* + *σx* = %s",
                               show_significant(scene->mean + scene->sd * point->z[0], 5).text);
    }
    return g_strdup(point->y_for_show ? "No *y* was drawn: its height is for show." : "");
}

static bool is_racing(const view_frame *f)
{
    return f->scene->play && !attempt_is_followed(f->scene, f->results);
}

void list_attempt(listed_attempt *listed, const view_frame *f)
{
    const sample_results *results = f->results;
    if (!is_racing(f) || listed->lines == 0 || f->clock - listed->clock > seconds_to_read) {
        *listed = (listed_attempt){results->last, results->made > 0 ? results->lines_shown : 0,
                                   results->finished, f->clock};
    }
}

/* While playing, the list keeps one height, so that nothing below it jumps about. */
void draw_attempt_lines(const sample_layout *layout, const view_frame *f, rect *column)
{
    const uint32_t shown = layout->listed.lines;
    const uint32_t rows = f->scene->play ? STEADY_LINES : MAX(shown, STEADY_LINES);
    panel_figure_heading(f->c, column, is_racing(f) ? "A recent attempt" : "This attempt", "",
                         NULL);
    rect lines = cut_top(column, rows * line_height(style_of(f->c, STYLE_BODY)));
    for (uint32_t i = shown > rows ? shown - rows : 0; i < shown; i++) {
        draw_line(f->c, figure_row(f->c, &lines), &layout->listed, i);
    }
    g_autofree char *footnote = attempt_footnote(f->scene, &layout->listed);
    put_line(f->c, column, style_of(f->c, STYLE_FOOTNOTE), footnote);
}
