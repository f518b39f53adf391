#include "efficiency_view.h"

#include "ui/controls.h"
#include "views/pictures/picture.h"
#include "views/stack.h"

typedef struct efficiency_view_state {
    plot curves;

} efficiency_view_state;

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
    text_printf(c, card.x, rect_centre(cut_top(&card, 28)).y,
                (text_style){TEXT_BODY, c->theme->ink, .bold = true}, "*n* = %s",
                show_count(small->n).text);
    text_printf(c, card.x, rect_centre(cut_bottom(&card, 28)).y,
                (text_style){TEXT_BODY - 1, .colour = c->theme->ink}, "%s kept",
                show_percent(small->efficiency).text);
    if (layer_begin(c, layer, rect_inset(card, -2, -2), show_count(small->n).text)) {
        draw_small_ziggurat(c, card, small);
    }
    layer_end(c, layer);
}

static void draw_paper_table(const view_frame *f, rect area)
{
    static const char *const leung[] = {"*n*", "*r*", "*v*", "efficiency"};
    static const char *const zhang_leemis[] = {"*n*",       "*a*/√(2π)", "2*A*/√(2π)",
                                               "*x*_{*n*}", "P(reject)", "P(exp)"};
    const uint32_t paper = f->scene->table;
    const bool is_leung = paper == TABLE_LEUNG;
    draw_title(f->c, &area,
               is_leung ? "The ziggurat's table, after Leung (2004)"
                        : "Table 2 of Zhang and Leemis (2012)",
               "computed here");
    const rect note = cut_bottom(&area, 44);
    g_auto(grid) table = grid_new(is_leung ? G_N_ELEMENTS(leung) : G_N_ELEMENTS(zhang_leemis));
    for (size_t k = 0; k < table.columns; k++) {
        grid_add(&table, (is_leung ? leung : zhang_leemis)[k]);
    }
    for (size_t i = 0; i < CURVE_SIZES; i++) {
        const size_costs *costs = &paper_sizes(f->results, paper)[i];
        double row[MOST_PAPER_COLUMNS];
        if (!paper_row(paper, costs, row)) {
            continue;
        }
        table.chosen_row =
            costs->n == scene_layers(f->scene) ? grid_rows(&table) : table.chosen_row;
        grid_add(&table, show_count(costs->n).text);
        for (size_t k = 1; k < table.columns; k++) {
            grid_add(&table, (is_leung && k == 3 ? show_percent(row[k])
                                                 : show_fixed(row[k], is_leung ? 12 : 5))
                                 .text);
        }
    }
    cut_top(&area, 10);
    const double height = grid_draw(f->c, &table, area, TEXT_TITLE);

    text_paragraph(f->c,
                   (rect){note.x, area.y + height * (double)grid_rows(&table) + 10, note.w, note.h},
                   (text_style){TEXT_BODY - 1, .colour = f->c->theme->muted},
                   is_leung ? "*r* is where the tail begins and *v* the area of each layer. The "
                              "efficiency is √(π/2) / (*n v*)."
                            : "Probabilities are per attempt. The paper misprints P(exp) at 4 as "
                              "0.16397, and P(reject) at 32 as 0.03878.");
}

static void draw_figure(void *view_state, const view_frame *f, rect area)
{
    efficiency_view_state *state = view_state;
    const efficiency_results *results = f->results;
    area = figure_inside(f, area, results->progress);
    if (f->scene->table != TABLE_NONE) {
        draw_paper_table(f, area);
        return;
    }
    cut_bottom(&area, 8);
    const rect cards = cut_bottom(&area, area.h * 0.3);
    cut_bottom(&area, 10);
    state->curves = draw_cost_curves(f, area);
    for (size_t i = 0; i < THUMBNAILS; i++) {
        if (results->thumbnails[i].n > 0) {
            draw_thumbnail(f, rect_column(cards, (double)i, THUMBNAILS, 12),
                           &results->thumbnails[i], (uint32_t)i);
        }
    }
    draw_cost_hover(f, &state->curves);
}

static void draw_panel(void *state, const view_frame *f, rect *column)
{
    (void)state;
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
    control_inline(f, cut_right(&row, fmin(250, row.w * 0.45)), SETTING_MEASURE);
    cut_right(&row, 16);
    control_inline(f, row, SETTING_LAYERS);
}

static command pointer(void *view_state, const scene *scene, area_id area, const ui_event *event)
{
    (void)area;
    const plot *p = &((const efficiency_view_state *)view_state)->curves;
    if (event->kind == EVENT_WHEEL) {
        const command nudge = DO_NUDGE(SETTING_LAYERS, event->notches > 0 ? NUDGE_UP : NUDGE_DOWN);
        return event->notches != 0 ? nudge : (command){0};
    }
    return command_for_layers_at(p, event->at, scene);
}

const view_class efficiency_view = {
    .layout_size = sizeof(efficiency_view_state),
    .draw_figure = draw_figure,
    .draw_panel = draw_panel,
    .draw_strip = draw_strip,
    .pointer = pointer,
};
