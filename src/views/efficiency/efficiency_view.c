#include "efficiency_view.h"

#include "views/pictures/picture.h"
#include "views/stack.h"

enum { WIDEST_MENU = 250 };

typedef struct efficiency_layout {
    rect title, cards;
    plot curves;
    grid table;
} efficiency_layout;

static void draw_small_ziggurat(canvas *c, rect frame, const thumbnail *small)
{
    const theme *theme = c->theme;
    const colour under = colour_mix(theme->paper, theme->mark[VARIATE_FAST], 0.18);
    const plot p = {frame, 0, 4, 0, .y1 = 1};
    const layer_stack stack = {small->x, small->y, small->n, false};
    stack_fill(c, &p, stack, under, colour_mix(theme->paper, theme->mark[VARIATE_REJECTED], 0.62));
    plot_area(c, &p, picture_density, variate_density_normal(), 0, INFINITY, 0);
    canvas_fill(c, under);
    for (uint32_t i = 1; i < small->n && small->n < frame.h / 3; i++) {
        rule_across(c, frame.x, plot_x(&p, small->x[i]), plot_y(&p, small->y[i]),
                    colour_mix(under, theme->outline, 0.7));
    }
    plot_curve(c, &p, picture_density, variate_density_normal(), 0, INFINITY);
    canvas_stroke(c, theme->ink, 1.3);
}

static void draw_thumbnail(const view_frame *f, rect card, const thumbnail *small, uint32_t layer)
{
    canvas *c = f->c;
    const bool chosen = small->n == scene_layers(f->scene);
    const command command = DO_SET(SETTING_LAYERS, small->n);
    widget_row(f->ui, c, rect_inset(card, -2, -2), false, command);
    draw_card(c, card, chosen ? c->theme->accent : c->theme->paper,
              chosen ? c->theme->accent : c->theme->rule);
    if (chosen) {
        draw_card(c, rect_inset(card, 1, 1), c->theme->paper, c->theme->accent);
    }
    card = rect_inset(card, 14, 6);
    const text_style style = style_of(c, STYLE_HEADING);
    const double row = line_height(style) + SPACE_HAIR;
    text_printf(c, card.x, rect_centre(cut_top(&card, row)).y, style, "*n* = %s",
                show_count(small->n).text);
    text_printf(c, card.x, rect_centre(cut_bottom(&card, row)).y, style_of(c, STYLE_LABEL),
                "%s kept", show_percent(small->efficiency).text);
    if (layer_begin(c, layer, rect_inset(card, -2, -2), show_count(small->n).text)) {
        draw_small_ziggurat(c, card, small);
    }
    layer_end(c, layer);
}

static const struct {
    const char *title, *note, *heading[MOST_PAPER_COLUMNS + 1];
} papers[] = {
    [TABLE_LEUNG] = {"The ziggurat's table, after Leung (2004)",
                     "*r* is where the tail begins and *v* the area of each layer. The efficiency "
                     "is √(π/2) / (*n v*).",
                     {"*n*", "*r*", "*v*", "efficiency"}},
    [TABLE_ZHANG_LEEMIS] = {"Table 2 of Zhang and Leemis (2012)",
                            "Probabilities are per attempt. The paper misprints P(exp) at 4 as "
                            "0.16397, and P(reject) at 32 as 0.03878.",
                            {"*n*", "*a*/√(2π)", "2*A*/√(2π)", "*x*_{*n*}", "P(reject)", "P(exp)"}},
};

static void fill_paper_table(grid *table, const view_frame *f)
{
    const uint32_t paper = f->scene->table;
    grid_start(table, papers[paper].heading);
    for (size_t i = 0; i < CURVE_SIZES; i++) {
        const size_costs *costs = &paper_sizes(f->results, paper)[i];
        double row[MOST_PAPER_COLUMNS];
        if (!paper_row(paper, costs, row)) {
            continue;
        }
        table->chosen_row = costs->n == scene_layers(f->scene) ? table->rows : table->chosen_row;
        numeral *cells = grid_add_row(table);
        for (size_t k = 0; k < table->columns; k++) {
            cells[k] = k == PAPER_N            ? show_count(costs->n)
                       : paper != TABLE_LEUNG  ? show_fixed(row[k], 5)
                       : k == LEUNG_EFFICIENCY ? show_percent(row[k])
                                               : show_fixed(row[k], 12);
        }
    }
}

static bool arrange(void *memory, const view_frame *f, rect area)
{
    efficiency_layout *layout = memory;
    layout->title = cut_figure_title(f->c, &area);
    if (f->scene->table != TABLE_NONE) {
        fill_paper_table(&layout->table, f);
        cut_bottom(&area, 2 * line_height(style_of(f->c, STYLE_LABEL)));
        cut_top(&area, SPACE_GAP);
        grid_fit(f->c, &layout->table, area, style_of(f->c, STYLE_TITLE));
        return false;
    }
    cut_bottom(&area, SPACE_GAP);
    layout->cards = cut_bottom(&area, (area.h + layout->title.h) * 0.3);
    cut_bottom(&area, SPACE_GAP);
    layout->curves = cost_plot(f, area);
    return false;
}

static void draw(const void *memory, const view_frame *f)
{
    const efficiency_layout *layout = memory;
    const efficiency_results *results = f->results;
    const uint32_t paper = f->scene->table;
    if (paper != TABLE_NONE) {
        draw_figure_title(f->c, layout->title, results->progress, papers[paper].title,
                          "computed here");
        grid_draw(f->c, &layout->table);
        rect note = layout->table.first_row;
        note.y += note.h * (double)layout->table.rows + SPACE_PAD;
        text_paragraph(f->c, note, in_colour(style_of(f->c, STYLE_LABEL), f->c->theme->muted),
                       papers[paper].note);
        return;
    }
    draw_cost_curves(f, layout->title, &layout->curves);
    for (uint32_t i = 0; i < THUMBNAILS && results->thumbnails[i].n > 0; i++) {
        draw_thumbnail(f, rect_column(layout->cards, i, THUMBNAILS, SPACE_PAD),
                       &results->thumbnails[i], i);
    }
    draw_cost_hover(f, &layout->curves);
}

static void draw_panel(G_GNUC_UNUSED const void *layout, const view_frame *f, rect *column)
{
    static const char *const labels[] = {"Rejected", "Off the fast path", "Costly calls per value",
                                         "Words per value", "Table bytes"};
    const efficiency_results *results = f->results;
    control(f, column, SETTING_MEASURE);
    control(f, column, SETTING_LAYERS);
    control_titled(f, column, SETTING_TABLE, "Show the plot, or a paper's table");
    control_actions(f, control_row(column),
                    &(action){"Simulate again", DO(VERB_RESET), BUTTON_PLAIN}, 1);
    for (uint32_t curve = 0; curve < CURVES; curve++) {
        const size_costs *costs = &results->chosen[curve];
        panel_rule(f->c, column);
        panel_figure_heading(f->c, column, curve_method(curve)->title,
                             costs->n > 0 ? "exact" : "needs *n* ≥ 4", NULL);
        for (uint32_t measure = MEASURE_REJECTED; measure <= MEASURE_BYTES && costs->n > 0;
             measure++) {
            panel_figure(f->c, cut_top(column, line_height(style_of(f->c, STYLE_BODY)) - 1), false,
                         labels[measure - MEASURE_REJECTED],
                         show_cost(measure, costs->exact[measure]).text, NULL);
        }
    }
}

static void draw_strip(const view_frame *f, rect row)
{
    control_inline(f, cut_right(&row, fmin(WIDEST_MENU, row.w * 0.45)), SETTING_MEASURE);
    cut_right(&row, SPACE_WIDE);
    control_inline(f, row, SETTING_LAYERS);
}

static command pointer(void *memory, const scene *scene, G_GNUC_UNUSED area_id area,
                       const ui_event *event)
{
    const plot *p = &((const efficiency_layout *)memory)->curves;
    if (event->kind == EVENT_WHEEL) {
        const command nudge = DO_NUDGE(SETTING_LAYERS, event->notches > 0 ? NUDGE_UP : NUDGE_DOWN);
        return event->notches != 0 ? nudge : (command){0};
    }
    return command_for_layers_at(p, event->at, scene);
}

const view_class efficiency_view = {
    .layout_size = sizeof(efficiency_layout),
    .arrange = arrange,
    .draw = draw,
    .draw_panel = draw_panel,
    .draw_strip = draw_strip,
    .pointer = pointer,
};
