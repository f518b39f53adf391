#include "build_view.h"

#include "lab/settings.h"
#include "numerals/exact.h"

enum { TABLE_ROW = 21 };

typedef struct build_view_state {
    plot trial, error;
    double error_origin; /* the r at 0 on the error plot's axis */
} build_view_state;

static void draw_bracket(canvas *c, const plot *p, const build_results *results, double origin)
{
    if (results->bisections > 0) {
        const rect span = plot_box(p, results->bracket.low - origin, results->bracket.high - origin,
                                   p->y0, p->y1);
        wash_rect(c, span, c->theme->accent, 0.1);
        rule_down(c, span.x, span.y, rect_bottom(span), c->theme->accent);
        rule_down(c, rect_right(span), span.y, rect_bottom(span), c->theme->accent);
    }
}

/* Once the range is too narrow to label, the axis counts from the trial edge. */
static void draw_error(build_view_state *state, const view_frame *f, rect cell)
{
    canvas *c = f->c;
    const build_results *results = f->results;
    const bracket range = results->range;
    const double origin = state->error_origin =
        range.high - range.low < 0.005 ? results->trial.r : 0;
    const double reach = fmin(results->plan.n, 1.1 * fmax(fabs(results->errors[0]),
                                                          fabs(results->errors[ERROR_POINTS - 1])));
    const double unit = reach < 0.01 ? pow(10, floor(log10(fmax(reach, 1e-20)))) : 1;
    const plot p = state->error =
        (plot){chart_frame(c, cell, "Closing error", NULL), range.low - origin, range.high - origin,
               -fmax(reach / unit, 1e-3), .y1 = fmax(reach / unit, 1e-3)};
    const rect early = plot_box(&p, p.x0, results->early_below - origin, p.y0, p.y1);
    canvas_clip(c, p.frame);
    fill_rect(c, early, theme_tint(c->theme, c->theme->warning));
    draw_bracket(c, &p, results, origin);
    rule_across(c, p.frame.x, rect_right(p.frame), plot_y(&p, 0), c->theme->outline);
    point curve[ERROR_POINTS];
    for (size_t i = 0; i < ERROR_POINTS; i++) {
        curve[i] = (point){error_point_edge(range, i) - origin,
                           fmax(results->errors[i] / unit, 100 * p.y0)};
    }
    plot_polyline(c, &p, curve, ERROR_POINTS);
    canvas_stroke(c, c->theme->ink, 2);
    canvas_restore(c);
    chart_edges(c, &p);
    g_autofree char *title = g_strdup_printf(
        "%s to spare%s%s", results->plan.upright ? "pieces" : "layers",
        unit < 1 ? ", in units of " : "", unit < 1 ? show_trimmed(unit, 1).text : "");
    axis_left(c, &p, (axis){.title = title, .spacing = 34});
    axis_below(c, &p,
               (axis){.title = origin != 0 ? "distance from the trial *r*" : "*r*",
                      .spacing = origin != 0 ? 90 : 56});
    const point here =
        plot_at(&p, results->trial.r - origin, CLAMP(results->trial.spare / unit, p.y0, p.y1));
    if (rect_holds(rect_inset(p.frame, -1, -1), here)) {
        mark_draw(c, MARK_DOT, here, 6, c->theme->accent);
    }
    /* Up in the corner that the falling curve leaves empty. */
    if (early.w > 3) {
        const text_style style = {TEXT_SMALL, c->theme->warning, .align = ALIGN_RIGHT};
        const double right = rect_right(p.frame) - 2;
        text_try(c, right, p.frame.y + 10, style,
                 results->plan.upright ? "red: past *r* early," : "red: past the peak early,");
        text_try(c, right, p.frame.y + 30, style,
                 results->plan.upright ? "with pieces left over" : "so the next *x* is complex");
    }
    ui_add_area(f->ui, c, AREA_SIDE, p.frame);
}

static void draw_error_hover(const build_view_state *state, const view_frame *f)
{
    const build_results *results = f->results;
    point at;
    if (frame_hover(f, state->error.frame, &at)) {
        const size_t i = (size_t)round((at.x - state->error.frame.x) / state->error.frame.w *
                                       (ERROR_POINTS - 1));
        g_autofree char *text = g_strdup_printf(
            "*r* = %s\n%s to spare", show_edge(results, error_point_edge(results->range, i)).text,
            show_significant(results->errors[i], 4).text);
        draw_tip(f->c, at, text);
    }
}

/* Layers are listed top first, as they lie. The middle gives way if all do not fit. */
static void draw_table(const view_frame *f, rect cell)
{
    const build_results *results = f->results;
    const bool upright = results->plan.upright;
    const uint32_t count = results->trial.laid, room = (uint32_t)fmax(cell.h / TABLE_ROW - 1, 3);
    g_auto(grid) table = grid_new(4);
    const char *const heading[] = {upright ? "piece" : "layer", "*x*", "*y*",
                                   upright ? "squeeze" : "core share"};
    for (size_t k = 0; k < G_N_ELEMENTS(heading); k++) {
        grid_add(&table, heading[k]);
    }
    for (uint32_t row = 0; row < MIN(count, room); row++) {
        const bool gap = count > room && row == room / 2;
        const uint32_t place = count > room && row > room / 2 ? count - room + row : row;
        const uint32_t i = upright ? place : count - 1 - place;
        grid_add(&table, gap ? "…" : show_count(i).text);
        grid_add(&table, gap ? "" : show_fixed(results->trial.x[i], 5).text);
        grid_add(&table, gap ? "" : show_fixed(results->trial.y[i], 5).text);
        grid_add(&table, gap ? "" : show_percent(sure_share(results, i)).text);
    }
    grid_draw(f->c, &table, cell, TEXT_BODY - 1);
}

static void draw_figure(void *view_state, const view_frame *f, rect area)
{
    build_view_state *state = view_state;
    const build_results *results = f->results;
    area = figure_inside(f, area, 1);
    g_autofree char *title =
        g_strdup_printf(results->plan.upright ? "Laying %s pieces of equal area"
                                              : "Stacking %s layers of equal area",
                        show_count(results->plan.n).text);
    g_autofree char *step = g_strdup_printf("bisection %u      ", results->bisections);
    g_autofree char *note = g_strdup_printf(
        "%s*r* = %s      *%s* = %s", results->bisections > 0 ? step : "",
        show_edge(results, results->trial.r).text, results->plan.upright ? "a" : "v",
        show_significant(results->trial.area, 5).text);
    draw_title(f->c, &area, title, note);
    state->trial = draw_trial(f, cut_left(&area, area.w * 0.54));
    cut_left(&area, 20);
    draw_error(state, f, cut_top(&area, area.h * 0.56));
    cut_top(&area, 6);
    draw_table(f, area);
    draw_trial_hover(f, &state->trial);
    draw_error_hover(state, f);
}

static command pointer(void *view_state, const scene *scene, area_id area, const ui_event *event)
{
    (void)scene;
    const build_view_state *state = view_state;
    const setting *edge = setting_at(SETTING_EDGE);
    const bool on_error = area == AREA_SIDE;
    const double r = on_error ? plot_data(&state->error, event->at).x + state->error_origin
                              : plot_data(&state->trial, event->at).x;
    if (event->kind == EVENT_WHEEL) {
        return (command){0};
    }
    return (command)DO_SET_REAL(SETTING_EDGE,
                                round(CLAMP(r, edge->least, state->trial.x1) * 1e4) / 1e4);
}

const view_class build_view = {
    .layout_size = sizeof(build_view_state),
    .draw_figure = draw_figure,
    .draw_panel = draw_build_panel,
    .draw_strip = draw_build_strip,
    .pointer = pointer,
};
