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
        g_autofree char *title = method_title(variate_method_at(i));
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

static void clear(void *state)
{
    for (size_t i = 0; i < (size_t)MOST_METHODS * PANES; i++) {
        layer_clear(&((compare_view_state *)state)->panes[i / PANES][i % PANES]);
    }
}

static void draw_figure(void *state, view_frame *f, rect area)
{
    area = figure_inside(f, area, ((const compare_results *)f->results)->progress);
    if (f->scene->aspect == ASPECT_SHAPE) {
        draw_shapes(state, f, area);
    } else {
        (f->scene->aspect == ASPECT_SPEED ? draw_race : draw_costs)(f, area);
    }
}

static const action selections[] = {
    {"All", "set methods all", BUTTON_PLAIN},
    {"Four", "set methods ziggurat,polar,sum12,box", BUTTON_PLAIN},
    {"Of 2012", "set methods zig,rectangles,kr,odeh-evans,polar,box-muller", BUTTON_PLAIN},
};

static void draw_panel(void *state, view_frame *f, rect *column)
{
    (void)state;
    control(f, column, "aspect");
    control(f, column, "source");
    control_actions(f, control_row(column), &(action){"Run again", "reset", BUTTON_PLAIN}, 1);
    panel_rule(f->c, column);
    rect row = control_row(column);
    text_in(f->c, cut_left(&row, 76), (text_style){TEXT_BODY, f->c->theme->ink, .bold = true},
            "Methods");
    control_actions(f, rect_inset(row, 0, 3), selections, G_N_ELEMENTS(selections));
    for (uint32_t i = 0; variate_method_at(i) != NULL; i++) {
        g_autofree char *title = method_title(variate_method_at(i));
        g_autofree char *command = g_strconcat("toggle methods ", variate_method_at(i)->name, NULL);
        widget_checkbox(f->ui, f->c, cut_top(column, FIGURE_ROW + 2), f->scene->methods >> i & 1,
                        title, command);
    }
}

static void draw_strip(view_frame *f, rect row)
{
    control_inline(f, rect_column(row, 0, 2, 16), "aspect");
    control_inline(f, rect_column(row, 1, 2, 16), "source");
}

const view_class compare_view = {
    .title = "Compare",
    .state_size = sizeof(compare_view_state),
    .clear = clear,
    .draw_figure = draw_figure,
    .draw_panel = draw_panel,
    .draw_strip = draw_strip,
};
