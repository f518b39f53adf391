#include "correlation_view.h"

enum { WIDEST_SHORTCUTS = 290 };

typedef struct correlation_layout {
    rect title, scatter_cell, sizes_cell, pairings_cell;
    plot scatter, sizes, pairings;
} correlation_layout;

static void draw_scatter(const view_frame *f, rect cell, plot p)
{
    canvas *c = f->c;
    const correlation_results *results = f->results;
    g_autofree char *heading = g_strdup_printf(
        "Correlation %s", show_fixed(pair_correlation(&results->chosen.seen), 4).text);
    g_autofree char *note =
        g_strdup_printf(isnan(results->chosen.exact) ? "exact not known" : "exact %s",
                        show_fixed(results->chosen.exact, 4).text);
    draw_heading(c, &cell, heading, note);
    outline_rect(c, p.frame, c->theme->rule, 1);
    for (uint32_t outcome = 0; outcome < VARIATE_OUTCOMES; outcome++) {
        mark_batch marks = marks_begin(c, (mark_shape)outcome, outcome == VARIATE_FAST ? 1.4 : 1.8,
                                       c->theme->mark[outcome]);
        for (const scatter_point *s = results->points; s < results->points + results->point_count;
             s++) {
            if (s->outcome == outcome) {
                marks_add(&marks, plot_at(&p, s->u, s->p));
            }
        }
        marks_end(&marks);
    }
    axis_below(c, &p, (axis){.title = "the first uniform *u*", .spacing = 50});
    axis_left(c, &p, (axis){.title = "Φ(*x*) of the value;  crosses: the first attempt failed"});
}

static void draw_scatter_hover(const view_frame *f, const plot *p)
{
    const correlation_results *results = f->results;
    point at;
    if (!frame_hover(f, p->frame, &at) || results->point_count == 0) {
        return;
    }
    const scatter_point *nearest = results->points;
    const point data = plot_data(p, at);
    for (const scatter_point *s = results->points; s < results->points + results->point_count;
         s++) {
        nearest =
            hypot(s->u - data.x, s->p - data.y) < hypot(nearest->u - data.x, nearest->p - data.y)
                ? s
                : nearest;
    }
    mark_draw(f->c, MARK_RING, plot_at(p, nearest->u, nearest->p), 7, f->c->theme->ink);
    g_autofree char *text = g_strdup_printf(
        "*u* = %s\n*x* = %s, Φ(*x*) = %s\nfirst attempt: %s", show_fixed(nearest->u, 4).text,
        show_fixed(variate_normal_quantile(nearest->p), 3).text, show_fixed(nearest->p, 4).text,
        variate_outcome_name(nearest->outcome));
    draw_tip(f->c, at, text);
}

static void draw_sizes(const view_frame *f, rect cell, plot p)
{
    canvas *c = f->c;
    const correlation_results *results = f->results;
    const colour ink = c->theme->series[2];
    draw_heading(c, &cell, "Rectangles, against *n*", "line: exact   dots: seen");
    axis_left(c, &p, (axis){.title = "correlation of *u* and Φ(*x*)", .grid = true});
    axis_below(c, &p, (axis){.title = "pieces *n*", .doubling = true, .spacing = 42});
    chart_edges(c, &p);
    point line[TABLED_SIZES];
    size_t count = 0;
    for (; count < TABLED_SIZES && results->sizes[count].n > 0; count++) {
        line[count] = (point){results->sizes[count].n, results->sizes[count].exact};
    }
    plot_polyline(c, &p, line, count);
    canvas_stroke(c, ink, 2);
    for (size_t i = 0; i < count; i++) {
        const double seen = pair_correlation(&results->sizes[i].seen);
        if (seen > p.y0) {
            mark_draw(c, MARK_DOT, plot_at(&p, line[i].x, seen), 3.8, ink);
        }
    }
    draw_marker(c, &p, scene_layers_for(f->scene, variate_method_find("rectangles-ci")));
    ui_add_area(f->ui, c, AREA_MAIN, rect_inset(p.frame, -8, 0));
}

static void draw_size_hover(const view_frame *f, const plot *p)
{
    point at;
    if (frame_hover(f, p->frame, &at)) {
        const size_t i = (size_t)CLAMP(round(log2(plot_data(p, at).x)) - 1, 0, TABLED_SIZES - 1);
        const correlation *c = &((const correlation_results *)f->results)->sizes[i];
        g_autofree char *text = g_strdup_printf("*n* = **%s**\nexact %s\nseen %s, in %s values",
                                                show_count(c->n).text, show_fixed(c->exact, 4).text,
                                                show_fixed(pair_correlation(&c->seen), 4).text,
                                                show_count((uint64_t)c->seen.count).text);
        draw_tip(f->c, at, text);
    }
}

static bool arrange(void *memory, const view_frame *f, rect area)
{
    correlation_layout *layout = memory;
    layout->title = cut_figure_title(f->c, &area);
    const rect top = cut_top(&area, area.h * 0.6);
    cut_top(&area, SPACE_PAD / 2.0);
    const rect left = rect_column(top, 0, 2, CHART_GAP), right = rect_column(top, 1, 2, CHART_GAP);
    *layout = (correlation_layout){
        layout->title,
        left,
        right,
        area,
        {chart_frame(f->c, left, true), 0, 1, 0, .y1 = 1},
        {chart_frame(f->c, right, true), LEAST_LAYERS, MOST_LAYERS, 0.6, 1.02, .log_x = true},
        pairings_plot(f->c, area)};
    return false;
}

static void draw(const void *memory, const view_frame *f)
{
    const correlation_layout *layout = memory;
    const correlation_results *results = f->results;
    const uint32_t n = scene_layers_for(f->scene, scene_method(f->scene));
    g_autofree char *title =
        g_strdup_printf(n > 0 ? "%s, *n* = %u: does *x* follow *u*?" : "%s: does *x* follow *u*?",
                        method_title(scene_method(f->scene)), n);
    g_autofree char *note =
        g_strdup_printf("%s values", show_count((uint64_t)results->chosen.seen.count).text);
    draw_figure_title(f->c, layout->title, results->progress, title, note);
    draw_scatter(f, layout->scatter_cell, layout->scatter);
    draw_sizes(f, layout->sizes_cell, layout->sizes);
    draw_pairings(f, layout->pairings_cell, &layout->pairings);
    draw_scatter_hover(f, &layout->scatter);
    draw_size_hover(f, &layout->sizes);
    draw_pairing_hover(f, &layout->pairings);
}

static void draw_shortcuts(const view_frame *f, rect row)
{
    const action actions[] = {method_action(f->scene, "Ziggurat", "ziggurat"),
                              method_action(f->scene, "Rectangles", "rectangles-ci"),
                              method_action(f->scene, "Inversion", "as241")};
    control_actions(f, row, actions, G_N_ELEMENTS(actions));
}

static void draw_panel(G_GNUC_UNUSED const void *layout, const view_frame *f, rect *column)
{
    const correlation_results *results = f->results;
    control(f, column, SETTING_METHOD);
    draw_shortcuts(f, control_row(column));
    control(f, column, SETTING_LAYERS);
    control_actions(f, control_row(column),
                    &(action){"Simulate again", DO(VERB_RESET), BUTTON_PLAIN}, 1);
    put_paragraph(
        f->c, column, style_of(f->c, STYLE_NOTE),
        "If a larger *u* nearly always gives a larger *x*, then runs that share their "
        "uniforms move together, and runs on *u* and 1 − *u* offset each other's errors.");
    panel_rule(f->c, column);
    panel_figure_heading(f->c, column, "Rectangles", "seen", "exact");
    for (const correlation *c = results->sizes; c < results->sizes + TABLED_SIZES && c->n > 0;
         c++) {
        g_autofree char *label = g_strdup_printf("*n* = %s", show_count(c->n).text);
        panel_figure(f->c, figure_row(f->c, column), false, label,
                     show_fixed(pair_correlation(&c->seen), 4).text, show_fixed(c->exact, 4).text);
    }
}

static void draw_strip(const view_frame *f, rect row)
{
    draw_shortcuts(f, cut_right(&row, fmin(WIDEST_SHORTCUTS, row.w * 0.52)));
    cut_right(&row, SPACE_WIDE);
    control_inline(f, row, SETTING_LAYERS);
}

static command pointer(void *state, const scene *scene, G_GNUC_UNUSED area_id area,
                       const ui_event *event)
{
    if (event->kind == EVENT_WHEEL) {
        return (command){0};
    }
    return command_for_layers_at(&((const correlation_layout *)state)->sizes, event->at, scene);
}

const view_class correlation_view = {
    .layout_size = sizeof(correlation_layout),
    .arrange = arrange,
    .draw = draw,
    .draw_panel = draw_panel,
    .draw_strip = draw_strip,
    .pointer = pointer,
};
