#include "compare_view.h"

typedef struct compare_layout {
    rect title, body;
    race_layout race;
    grid costs;
    const variate_method *rows[GRID_ROWS];
} compare_layout;

_Static_assert((int)MOST_METHODS < GRID_ROWS, "the table of costs cannot hold every method");

static void fill_costs(compare_layout *layout, const view_frame *f)
{
    static const char *const heading[] = {"Method", "words", "exact",     "logs",  "exps",
                                          "roots",  "trig",  "all calls", "exact", NULL};
    static const cost order[COSTS] = {COST_WORDS, COST_EXACT_WORDS, COST_LOGS,  COST_EXPS,
                                      COST_ROOTS, COST_TRIG,        COST_CALLS, COST_EXACT_CALLS};
    grid_start(&layout->costs, heading);
    layout->costs.first_left = true;
    for (uint32_t i = 0; variate_method_at(i) != NULL; i++) {
        const counted_costs *costs = &((const compare_results *)f->results)->costs[i];
        if (!(f->scene->methods >> i & 1)) {
            continue;
        }
        layout->rows[layout->costs.rows] = variate_method_at(i);
        numeral *cells = grid_add_row(&layout->costs);
        cells[0] = cell_of(method_title(variate_method_at(i)));
        for (size_t k = 0; k < COSTS; k++) {
            const double value = costs->values > 0 ? costs->per_value[order[k]] : NAN;
            cells[1 + k] = show_fixed(value, value == 0 ? 0 : 4);
        }
    }
}

static void draw_costs(const compare_layout *layout, const view_frame *f)
{
    g_autofree char *note = g_strdup_printf("counted over %s attempts, at each method's best size",
                                            show_count(COUNTED_ATTEMPTS).text);
    draw_figure_title(f->c, layout->title, ((const compare_results *)f->results)->progress,
                      "What one value costs", note);
    grid_draw(f->c, &layout->costs);
    point at;
    const size_t row = frame_hover(f, layout->body, &at)
                           ? (size_t)((at.y - layout->body.y) / layout->costs.first_row.h)
                           : 0;
    if (row > 0 && row < layout->costs.rows) {
        g_autofree char *text =
            g_strdup_printf("**%s**\n%s", layout->rows[row]->authors, layout->rows[row]->idea);
        draw_tip(f->c, at, text);
    }
}

static bool arrange(void *memory, const view_frame *f, rect area)
{
    compare_layout *layout = memory;
    layout->title = cut_figure_title(f->c, &area);
    layout->body = area;
    if (f->scene->aspect == ASPECT_SPEED) {
        layout->race = place_race(f, area);
    } else if (f->scene->aspect == ASPECT_COST) {
        fill_costs(layout, f);
        grid_fit(f->c, &layout->costs, area, style_of(f->c, STYLE_PROSE));
    }
    return false;
}

static void draw(const void *memory, const view_frame *f)
{
    const compare_layout *layout = memory;
    if (f->scene->aspect == ASPECT_SHAPE) {
        draw_shapes(f, layout->title, layout->body);
    } else if (f->scene->aspect == ASPECT_SPEED) {
        draw_race(f, layout->title, &layout->race);
    } else {
        draw_costs(layout, f);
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

static void draw_panel(G_GNUC_UNUSED const void *layout, const view_frame *f, rect *column)
{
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
    put_left(f->c, &row, style_of(f->c, STYLE_HEADING), "Methods");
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
    control_inline(f, rect_column(row, 0, 2, SPACE_WIDE), SETTING_ASPECT);
    control_inline(f, rect_column(row, 1, 2, SPACE_WIDE), SETTING_SOURCE);
}

const view_class compare_view = {
    .layout_size = sizeof(compare_layout),
    .arrange = arrange,
    .draw = draw,
    .draw_panel = draw_panel,
    .draw_strip = draw_strip,
};
