#include "compare_view.h"

#include "ui/controls.h"

static numeral show_per_value(uint64_t count, const counted_costs *costs)
{
    return show_fixed(costs->values == 0 ? NAN : (double)count / (double)costs->values,
                      count == 0 ? 0 : 4);
}

static void draw_costs(const view_frame *f, rect area)
{
    static const char *const heading[] = {"Method", "words", "exact",     "logs", "exps",
                                          "roots",  "trig",  "all calls", "exact"};
    const compare_results *results = f->results;
    g_autofree char *note = g_strdup_printf("counted over %s attempts, at each method's best size",
                                            show_count(COUNTED_ATTEMPTS).text);
    draw_title(f->c, &area, "What one value costs", note);
    g_auto(grid) table = grid_new(G_N_ELEMENTS(heading));
    table.first_left = true;
    for (size_t k = 0; k < table.columns; k++) {
        grid_add(&table, heading[k]);
    }
    const variate_method *rows[MOST_METHODS + 1] = {NULL};
    for (uint32_t i = 0; variate_method_at(i) != NULL; i++) {
        const counted_costs *costs = &results->costs[i];
        if (!(f->scene->methods >> i & 1)) {
            continue;
        }
        rows[grid_rows(&table)] = variate_method_at(i);
        const char *title = method_title(variate_method_at(i));
        grid_add(&table, title);
        grid_add(&table, show_per_value(costs->words, costs).text);
        grid_add(&table, show_fixed(costs->values > 0 ? costs->exact_words : NAN, 4).text);
        uint64_t calls = 0;
        for (size_t call = 0; call < VARIATE_CALLS; call++) {
            grid_add(&table, show_per_value(costs->calls[call], costs).text);
            calls += costs->calls[call];
        }
        grid_add(&table, show_per_value(calls, costs).text);
        grid_add(&table, show_fixed(costs->values > 0 ? costs->exact_calls : NAN,
                                    costs->exact_calls == 0 ? 0 : 4)
                             .text);
    }
    const double height = grid_draw(f->c, &table, area, TEXT_HEADING + 1);
    point at;
    const variate_method *method = frame_hover(f, area, &at)
                                       ? rows[MIN((size_t)((at.y - area.y) / height), MOST_METHODS)]
                                       : NULL;
    if (method != NULL) {
        g_autofree char *text = g_strdup_printf("**%s**\n%s", method->authors, method->idea);
        draw_tip(f->c, at, text);
    }
}

static void draw_figure(void *state, const view_frame *f, rect area)
{
    area = figure_inside(f, area, ((const compare_results *)f->results)->progress);
    if (f->scene->aspect == ASPECT_SHAPE) {
        (void)state;
        draw_shapes(f, area);
    } else {
        (f->scene->aspect == ASPECT_SPEED ? draw_race : draw_costs)(f, area);
    }
}

static command choosing(const char *methods)
{
    command chosen = DO_SET(SETTING_METHODS, 0);
    if (!setting_read(SETTING_METHODS, methods, &chosen.value, NULL)) {
        g_error("'%s' is not a list of methods", methods);
    }
    return chosen;
}

static void draw_panel(void *state, const view_frame *f, rect *column)
{
    (void)state;
    const action selections[] = {
        {"All", choosing("all"), BUTTON_PLAIN},
        {"Four", choosing(setting_at(SETTING_METHODS)->initial), BUTTON_PLAIN},
        {"Of 2012", choosing("zig,rectangles,kr,odeh-evans,polar,box-muller"), BUTTON_PLAIN},
    };
    control(f, column, SETTING_ASPECT);
    control(f, column, SETTING_SOURCE);
    control_actions(f, control_row(column), &(action){"Run again", DO(VERB_RESET), BUTTON_PLAIN},
                    1);
    panel_rule(f->c, column);
    rect row = control_row(column);
    text_in(f->c, cut_left(&row, 76), (text_style){TEXT_BODY, f->c->theme->ink, .bold = true},
            "Methods");
    control_actions(f, rect_inset(row, 0, 3), selections, G_N_ELEMENTS(selections));
    for (uint32_t i = 0; variate_method_at(i) != NULL; i++) {
        const char *title = method_title(variate_method_at(i));
        const command command = DO_TOGGLE(SETTING_METHODS, UINT64_C(1) << i);
        widget_checkbox(f->ui, f->c, cut_top(column, line_height(style_of(f->c, STYLE_BODY)) + 2),
                        f->scene->methods >> i & 1, title, command);
    }
}

static void draw_strip(const view_frame *f, rect row)
{
    control_inline(f, rect_column(row, 0, 2, 16), SETTING_ASPECT);
    control_inline(f, rect_column(row, 1, 2, 16), SETTING_SOURCE);
}

const view_class compare_view = {

    .draw_figure = draw_figure,
    .draw_panel = draw_panel,
    .draw_strip = draw_strip,
};
