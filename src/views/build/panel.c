#include "build_view.h"
#include "numerals/exact.h"

/* The figure has room for a short list; a longer one is here in full, once it holds still. */
enum { SHORT_LIST = 8 };

/* As many decimals as the bisection has earned. */
numeral show_edge(const build_results *results, double r)
{
    const bracket b = results->bracket;
    return show_fixed(
        r, results->bisections > 0 ? (int32_t)CLAMP(ceil(-log10(b.high - b.low)) + 1, 4, 13) : 4);
}

static void draw_edge_control(const view_frame *f, rect row)
{
    const build_results *results = f->results;
    const bracket range = first_bracket(results->plan);
    control_slider(f, row, SETTING_EDGE, (slider_range){range.low, .most = range.high},
                   results->trial.r, exact_text(round(results->trial.r * 1e4) / 1e4).text);
}

void show_shape(numeral cells[4], const build_results *results, uint32_t index, int32_t decimals)
{
    cells[0] = show_count(index);
    cells[1] = show_fixed(results->trial.x[index], decimals);
    cells[2] = show_fixed(results->trial.y[index], decimals);
    cells[3] = show_percent(sure_share(results, index));
}

static void draw_list_row(canvas *c, rect row, text_style style, const char *const cells[4])
{
    text_in(c, cut_left(&row, text_width(c, style, "4,096")), to_right(style), cells[0]);
    for (size_t k = 0; k < 3; k++) {
        text_in(c, rect_column(row, (double)k, 3, SPACE_HAIR), to_right(style), cells[k + 1]);
    }
}

/* Every row takes its room, but only those in sight are drawn. */
static void draw_list(canvas *c, const build_results *results, rect *column)
{
    const text_style style = style_of(c, STYLE_NOTE);
    draw_list_row(c, cut_top(column, line_height(style)), style, words_for(results->plan)->heading);
    for (uint32_t i = 0; i < results->trial.laid; i++) {
        const rect row = cut_top(column, line_height(style));
        if (rect_overlaps(canvas_pixels(c, row), c->state.clip)) {
            numeral s[4];
            show_shape(s, results, i, 6);
            draw_list_row(c, row, in_colour(style, c->theme->ink),
                          (const char *[]){s[0].text, s[1].text, s[2].text, s[3].text});
        }
    }
}

void draw_build_panel(G_GNUC_UNUSED const void *layout, const view_frame *f, rect *column)
{
    canvas *c = f->c;
    const build_results *results = f->results;
    const action methods[] = {method_action(f->scene, "Ziggurat", "ziggurat"),
                              method_action(f->scene, "Rectangles", "rectangles")};
    cut_top(column, SPACE_HAIR);
    control_actions(f, control_row(column), methods, G_N_ELEMENTS(methods));
    control(f, column, SETTING_DENSITY);
    control(f, column, SETTING_LAYERS);
    control_title(f, column, "Trial edge *r*", true);
    draw_edge_control(f, control_row(column));
    control_actions(f, control_row(column),
                    &(action){"Go to the solution", DO(VERB_SOLVE), BUTTON_PLAIN}, 1);
    panel_rule(c, column);
    panel_figure_heading(c, column, "Bisection",
                         results->bisections > 0 ? show_count(results->bisections).text : "", NULL);
    control_transport(f, control_row(column));
    const bracket b = results->bisections > 0 ? results->bracket : first_bracket(results->plan);
    panel_figure(c, figure_row(f->c, column), false, "Too small", show_edge(results, b.low).text,
                 NULL);
    panel_figure(c, figure_row(f->c, column), false, "Trial *r*",
                 show_edge(results, results->trial.r).text, NULL);
    panel_figure(c, figure_row(f->c, column), false, "Too large", show_edge(results, b.high).text,
                 NULL);
    if (results->trial.laid > SHORT_LIST && !f->scene->play) {
        panel_rule(c, column);
        draw_list(c, results, column);
    }
}

void draw_build_strip(const view_frame *f, rect row)
{
    strip_transport(f, &row);
    put_left(f->c, &row, style_of(f->c, STYLE_NOTE), "Trial *r*");
    draw_edge_control(f, row);
}
