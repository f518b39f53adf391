#include "build_view.h"

enum { TABLE_ROW = 21 };

typedef struct build_layout {
    rect title, verdict, error_cell;
    plot trial, error;
    double error_origin, error_unit; /* the r at 0 on its axis, and the error at 1 */
    grid table;
} build_layout;

const build_words *words_for(blueprint plan)
{
    static const build_words layers = {"Stacking %s layers of equal area",
                                       "v",
                                       {"layer", "*x*", "*y*", "core share"},
                                       "**Layer %s**\n*x* = %s, *y* = %s\ncore share %s",
                                       "The layers close exactly at the peak",
                                       "Past the peak after %s of %s layers: *r* is too small",
                                       "The layers overshoot the peak: *r* is too small",
                                       "The layers fall short of the peak: *r* is too large",
                                       "layers to spare",
                                       "layers to spare, in units of %s",
                                       {"red: past the peak early,", "so the next *x* is complex"}};
    static const build_words pieces = {"Laying %s pieces of equal area",
                                       "a",
                                       {"piece", "*x*", "*y*", "squeeze"},
                                       "**Piece %s**\n*x* = %s, *y* = %s\nsqueeze share %s",
                                       "The pieces close exactly at *r*",
                                       "Past *r* after %s of %s pieces: *r* is too small",
                                       "The pieces overshoot *r*: *r* is too small",
                                       "The pieces fall short of *r*: *r* is too large",
                                       "pieces to spare",
                                       "pieces to spare, in units of %s",
                                       {"red: past *r* early,", "with pieces left over"}};
    return plan.upright ? &pieces : &layers;
}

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
static void place_error(build_layout *layout, const build_results *results, rect frame)
{
    const bracket range = results->range;
    const double origin = range.high - range.low < 0.005 ? results->trial.r : 0;
    const double ends = fmax(fabs(results->errors[0]), fabs(results->errors[ERROR_POINTS - 1]));
    const double reach = fmin(results->plan.n, 1.1 * ends);
    layout->error_origin = origin;
    layout->error_unit = reach < 0.01 ? pow(10, floor(log10(fmax(reach, 1e-20)))) : 1;
    const double top = fmax(reach / layout->error_unit, 1e-3);
    layout->error = (plot){frame, range.low - origin, range.high - origin, -top, .y1 = top};
}

static void draw_error(const build_layout *layout, const view_frame *f)
{
    canvas *c = f->c;
    const build_results *results = f->results;
    const build_words *words = words_for(results->plan);
    const double origin = layout->error_origin, unit = layout->error_unit;
    const plot p = layout->error;
    rect cell = layout->error_cell;
    draw_heading(c, &cell, "Closing error", NULL);
    const rect early = plot_box(&p, p.x0, results->early_below - origin, p.y0, p.y1);
    canvas_clip(c, p.frame);
    fill_rect(c, early, theme_tint(c->theme, c->theme->warning));
    draw_bracket(c, &p, results, origin);
    rule_across(c, p.frame.x, rect_right(p.frame), plot_y(&p, 0), c->theme->outline);
    point curve[ERROR_POINTS];
    for (size_t i = 0; i < ERROR_POINTS; i++) {
        curve[i] = (point){error_point_edge(results->range, i) - origin,
                           fmax(results->errors[i] / unit, 100 * p.y0)};
    }
    plot_polyline(c, &p, curve, ERROR_POINTS);
    canvas_stroke(c, c->theme->ink, 2);
    canvas_restore(c);
    chart_edges(c, &p);
    g_autofree char *title = g_strdup_printf(unit < 1 ? words->spare_in_units : words->spare,
                                             show_trimmed(unit, 1).text);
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
    const text_style style = to_right(in_colour(style_of(c, STYLE_NOTE), c->theme->warning));
    for (uint32_t i = 0; i < G_N_ELEMENTS(words->red) && early.w > 3; i++) {
        text_try(c, rect_right(p.frame) - 2, p.frame.y + (i + 0.5) * line_height(style), style,
                 words->red[i]);
    }
    ui_add_area(f->ui, c, AREA_SIDE, p.frame);
}

static void draw_error_hover(const build_layout *layout, const view_frame *f)
{
    const build_results *results = f->results;
    point at;
    if (frame_hover(f, layout->error.frame, &at)) {
        const size_t i = (size_t)round((at.x - layout->error.frame.x) / layout->error.frame.w *
                                       (ERROR_POINTS - 1));
        g_autofree char *text = g_strdup_printf(
            "*r* = %s\n%s to spare", show_edge(results, error_point_edge(results->range, i)).text,
            show_significant(results->errors[i], 4).text);
        draw_tip(f->c, at, text);
    }
}

/* Layers are listed top first, as they lie. The middle gives way if all do not fit. */
static void fill_table(grid *table, const build_results *results, uint32_t room)
{
    const uint32_t count = results->trial.laid;
    grid_start(table, words_for(results->plan)->heading);
    for (uint32_t row = 0; row < MIN(count, room); row++) {
        const uint32_t place = count > room && row > room / 2 ? count - room + row : row;
        numeral *cells = grid_add_row(table);
        if (count > room && row == room / 2) {
            cells[0] = cell_of("…");
        } else {
            show_shape(cells, results, results->plan.upright ? place : count - 1 - place, 5);
        }
    }
}

static bool arrange(void *memory, const view_frame *f, rect area)
{
    build_layout *layout = memory;
    const build_results *results = f->results;
    layout->title = cut_figure_title(f->c, &area);
    rect left = cut_left(&area, area.w * 0.54);
    layout->verdict = cut_headline(f->c, &left, STYLE_HEADING);
    layout->trial = (plot){chart_frame(f->c, left, false), 0, first_bracket(results->plan).high, 0,
                           .y1 = results->plan.upright ? 1.05 : 1.25};
    cut_left(&area, SPACE_MARGIN);
    layout->error_cell = cut_top(&area, area.h * 0.56);
    place_error(layout, results, chart_frame(f->c, layout->error_cell, true));
    cut_top(&area, SPACE_PAD / 2.0);
    fill_table(&layout->table, results, (uint32_t)CLAMP(area.h / TABLE_ROW - 1, 3, GRID_ROWS - 1));
    grid_fit(f->c, &layout->table, area, style_of(f->c, STYLE_LABEL));
    return false;
}

static void draw(const void *memory, const view_frame *f)
{
    const build_layout *layout = memory;
    const build_results *results = f->results;
    const build_words *words = words_for(results->plan);
    g_autofree char *title = g_strdup_printf(words->title, show_count(results->plan.n).text);
    const numeral r = show_edge(results, results->trial.r),
                  area = show_significant(results->trial.area, 5);
    g_autofree char *note =
        results->bisections > 0
            ? g_strdup_printf("bisection %u      *r* = %s      *%s* = %s", results->bisections,
                              r.text, words->area, area.text)
            : g_strdup_printf("*r* = %s      *%s* = %s", r.text, words->area, area.text);
    draw_figure_title(f->c, layout->title, 1, title, note);
    draw_trial(f, &layout->trial, layout->verdict);
    draw_error(layout, f);
    grid_draw(f->c, &layout->table);
    draw_trial_hover(f, &layout->trial);
    draw_error_hover(layout, f);
}

static command pointer(void *memory, G_GNUC_UNUSED const scene *scene, area_id area,
                       const ui_event *event)
{
    const build_layout *layout = memory;
    const setting *edge = setting_at(SETTING_EDGE);
    const bool on_error = area == AREA_SIDE;
    const double r = on_error ? plot_data(&layout->error, event->at).x + layout->error_origin
                              : plot_data(&layout->trial, event->at).x;
    if (event->kind == EVENT_WHEEL) {
        return (command){0};
    }
    return (command)DO_SET_REAL(SETTING_EDGE,
                                round(CLAMP(r, edge->least, layout->trial.x1) * 1e4) / 1e4);
}

const view_class build_view = {
    .layout_size = sizeof(build_layout),
    .arrange = arrange,
    .draw = draw,
    .draw_panel = draw_build_panel,
    .draw_strip = draw_build_strip,
    .pointer = pointer,
};
