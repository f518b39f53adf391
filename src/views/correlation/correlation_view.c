#include "correlation_view.h"

#include "ui/controls.h"

typedef struct correlation_view_state {
    plot sizes;
} correlation_view_state;

static plot draw_scatter(const view_frame *f, rect cell)
{
    canvas *c = f->c;
    const correlation_results *results = f->results;
    g_autofree char *heading = g_strdup_printf(
        "Correlation %s", show_fixed(pair_correlation(&results->chosen.seen), 4).text);
    g_autofree char *note = g_strdup_printf(
        "exact %s",
        isnan(results->chosen.exact) ? "not known" : show_fixed(results->chosen.exact, 4).text);
    const plot p = {chart_frame(c, cell, heading, note), 0, 1, 0, .y1 = 1};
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
    return p;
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

static plot draw_sizes(const view_frame *f, rect cell)
{
    canvas *c = f->c;
    const correlation_results *results = f->results;
    const colour ink = c->theme->series[2];
    const plot p = {chart_frame(c, cell, "Rectangles, against *n*", "line: exact   dots: seen"),
                    LEAST_LAYERS,
                    MOST_LAYERS,
                    0.6,
                    1.02,
                    .log_x = true};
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
    const double n = scene_layers_for(f->scene, variate_method_find("rectangles-ci"));
    plot_line(c, &p, (point){n, p.y0}, (point){n, p.y1});
    canvas_stroke_dashed(c, c->theme->ink, 1.3);
    ui_add_area(f->ui, c, AREA_MAIN, rect_inset(p.frame, -8, 0));
    return p;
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

static void draw_figure(void *view_state, const view_frame *f, rect area)
{
    correlation_view_state *state = view_state;
    const correlation_results *results = f->results;
    area = figure_inside(f, area, results->progress);
    const char *method = method_title(scene_method(f->scene));
    const uint32_t n = scene_layers_for(f->scene, scene_method(f->scene));
    g_autofree char *size = n > 0 ? g_strdup_printf(", *n* = %u", n) : g_strdup("");
    g_autofree char *title = g_strdup_printf("%s%s: does *x* follow *u*?", method, size);
    g_autofree char *note =
        g_strdup_printf("%s values", show_count((uint64_t)results->chosen.seen.count).text);
    draw_title(f->c, &area, title, note);
    const rect top = cut_top(&area, area.h * 0.6);
    const plot scatter = draw_scatter(f, rect_column(top, 0, 2, 24));
    state->sizes = draw_sizes(f, rect_column(top, 1, 2, 24));
    cut_top(&area, 6);
    const plot pairings = draw_pairings(f, area);
    draw_scatter_hover(f, &scatter);
    draw_size_hover(f, &state->sizes);
    draw_pairing_hover(f, &pairings);
}

static void draw_shortcuts(const view_frame *f, rect row)
{
    action actions[] = {
        {"Ziggurat", DO_SET(SETTING_METHOD, method_index("ziggurat")), BUTTON_PLAIN},
        {"Rectangles", DO_SET(SETTING_METHOD, method_index("rectangles-ci")), BUTTON_PLAIN},
        {"Inversion", DO_SET(SETTING_METHOD, method_index("as241")), BUTTON_PLAIN}};

    for (size_t i = 0; i < G_N_ELEMENTS(actions); i++) {
        actions[i].look =
            actions[i].command.value.whole == f->scene->method ? BUTTON_CHOSEN : BUTTON_PLAIN;
    }
    control_actions(f, row, actions, G_N_ELEMENTS(actions));
}

static void draw_panel(void *state, const view_frame *f, rect *column)
{
    (void)state;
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
        g_autofree char *label = g_strconcat("*n* = ", show_count(c->n).text, NULL);
        panel_figure(f->c, figure_row(f->c, column), false, label,
                     show_fixed(pair_correlation(&c->seen), 4).text, show_fixed(c->exact, 4).text);
    }
}

static void draw_strip(const view_frame *f, rect row)
{
    draw_shortcuts(f, cut_right(&row, fmin(290, row.w * 0.52)));
    cut_right(&row, 16);
    control_inline(f, row, SETTING_LAYERS);
}

static command pointer(void *state, const scene *scene, area_id area, const ui_event *event)
{
    (void)area;
    if (event->kind == EVENT_WHEEL) {
        return (command){0};
    }
    return command_for_layers_at(&((const correlation_view_state *)state)->sizes, event->at, scene);
}

const view_class correlation_view = {
    .layout_size = sizeof(correlation_view_state),
    .draw_figure = draw_figure,
    .draw_panel = draw_panel,
    .draw_strip = draw_strip,
    .pointer = pointer,
};
