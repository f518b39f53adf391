/* One measure against n: exact curves, with simulated points on them. */
#include "efficiency_view.h"

enum { MOST_SERIES = 3, LABEL_COLUMN = 122, LABEL_HEIGHT = 19 };

typedef struct series {
    uint32_t curve, measure;
    const char *name;
    colour colour;
    mark_shape mark;
} series;

typedef struct end_label {
    double y;
    colour colour;
    const char *text;
} end_label;

typedef struct measure_look {
    const char *title, *axis;
    double low, high;
} measure_look;

static const measure_look looks[MEASURE_COUNT] = {
    [MEASURE_WASTE] = {"Wasted work falls as layers are added", "share of the ziggurat's attempts",
                       3e-4, 1},
    [MEASURE_REJECTED] = {"Attempts that are thrown away", "share of attempts", 3e-4, 1},
    [MEASURE_SLOW] = {"Attempts that leave the fast path", "share of attempts", 3e-4, 1},
    [MEASURE_CALLS] = {"Logarithms, exponentials and roots", "costly calls per value", 1e-4, 3},
    [MEASURE_WORDS] = {"Random words used", "64-bit words per value", 0.8, 3.6},
    [MEASURE_BYTES] = {"The price in memory", "bytes of table", 20, 1e6},
    [MEASURE_TIME] = {"Time on this machine", "nanoseconds per value, scalar loops", 0.5, 0},
};

numeral show_cost(uint32_t measure, double value)
{
    if (measure == MEASURE_BYTES) {
        return show_count((uint64_t)value);
    }
    return measure == MEASURE_REJECTED || measure == MEASURE_SLOW
               ? show_percent(value)
               : show_significant(value, measure == MEASURE_WORDS ? 5 : 3);
}

static size_t list_series(const view_frame *f, series *list)
{
    const theme *theme = f->c->theme;
    if (f->scene->measure == MEASURE_WASTE) {
        list[0] = (series){ZIGGURAT_CURVE, MEASURE_SLOW, "leaves the core",
                           theme->mark_ink[VARIATE_FAST], MARK_DOT};
        list[1] = (series){ZIGGURAT_CURVE, MEASURE_REJECTED, "rejected",
                           theme->mark_ink[VARIATE_REJECTED], MARK_CROSS};
        return 2;
    }
    static const char *const names[CURVES] = {"Ziggurat", "McFarland", "Rectangles"};
    for (uint32_t curve = 0; curve < CURVES; curve++) {
        list[curve] = (series){curve, f->scene->measure, names[curve], theme->series[curve],
                               (mark_shape)curve};
    }
    return CURVES;
}

/* Time has no exact value, so its curve joins the measurements. */
static double curve_value(const size_costs *costs, uint32_t measure)
{
    if (costs->n == 0) {
        return NAN;
    }
    return measure == MEASURE_TIME ? seen_cost(costs, measure).value : costs->exact[measure];
}

static void draw_error_bar(canvas *c, const plot *p, double x, double low, double high,
                           colour colour)
{
    const rect span = plot_box(p, x, x, low, high);
    rule_down(c, span.x, span.y, rect_bottom(span), colour);
    rule_across(c, span.x - 4, span.x + 4, span.y, colour);
    rule_across(c, span.x - 4, span.x + 4, rect_bottom(span), colour);
}

static int by_height(const void *a, const void *b)
{
    const double first = ((const end_label *)a)->y, second = ((const end_label *)b)->y;
    return (first > second) - (first < second);
}

/* Names for curves in a column beside their ends, moved apart where they would collide. */
static void draw_end_labels(canvas *c, rect column, end_label *labels, size_t count)
{
    qsort(labels, count, sizeof *labels, by_height);
    double limit = column.y;
    for (size_t i = 0; i < count; i++) {
        labels[i].y = fmax(labels[i].y, limit);
        limit = labels[i].y + LABEL_HEIGHT;
    }
    limit = rect_bottom(column) - LABEL_HEIGHT / 2.0;
    for (size_t i = count; i-- > 0;) {
        const double y = fmin(labels[i].y, limit);
        text_in(c, (rect){column.x, y, column.w, 0},
                in_bold(in_colour(style_of(c, STYLE_LABEL), labels[i].colour)), labels[i].text);
        limit = y - LABEL_HEIGHT;
    }
}

static double draw_series(const view_frame *f, const plot *p, series s)
{
    canvas *c = f->c;
    const size_costs *sizes = ((const efficiency_results *)f->results)->curves[s.curve];
    point line[CURVE_SIZES];
    size_t count = 0;
    for (size_t i = 0; i < CURVE_SIZES; i++) {
        line[count] = (point){sizes[i].n, curve_value(&sizes[i], s.measure)};
        count += line[count].y > 0;
    }
    plot_polyline(c, p, line, count);
    canvas_stroke(c, s.colour, 2.2);
    for (size_t i = 0; i < CURVE_SIZES; i++) {
        const estimate seen = seen_cost(&sizes[i], s.measure);
        if (seen.value > p->y0 && seen.value < p->y1) {
            draw_error_bar(c, p, sizes[i].n, fmax(seen.low, p->y0), fmin(seen.high, p->y1),
                           s.colour);
            mark_draw(c, s.mark, plot_at(p, sizes[i].n, seen.value),
                      s.mark == MARK_CROSS ? 4.6 : 3.8, s.colour);
        }
    }
    return count > 0 ? plot_y(p, line[count - 1].y) : rect_bottom(p->frame);
}

static double chosen_value(const view_frame *f, series s)
{
    const efficiency_results *results = f->results;
    /* Only the plotted sizes are timed. */
    for (size_t i = 0; i < CURVE_SIZES; i++) {
        if (results->curves[s.curve][i].n == scene_layers(f->scene)) {
            return curve_value(&results->curves[s.curve][i], s.measure);
        }
    }
    return curve_value(&results->chosen[s.curve], s.measure);
}

/* Tries the corners around the point: above the curve first, unless its nearest neighbour is there.
 */
static void label_chosen(const view_frame *f, const plot *p, const series *list, size_t count,
                         series s)
{
    const double value = chosen_value(f, s);
    const point at = plot_at(p, scene_layers(f->scene), value);
    const double rising = s.measure == MEASURE_BYTES ? -1 : 1;
    double above = 60, below = INFINITY;
    for (size_t i = 0; i < count; i++) {
        const double gap = at.y - plot_y(p, chosen_value(f, list[i]));
        above = gap > 0 ? fmin(above, gap) : above;
        below = gap < 0 ? fmin(below, -gap) : below;
    }
    const double first = above < fmin(below, 60) ? -rising : rising;
    for (int32_t turn = 0; turn < 4 && value > 0; turn++) {
        const double side = turn % 2 == 0 ? first : -first, away = turn < 2 ? 15 : 32;
        text_style style = in_colour(style_of(f->c, STYLE_HEADING), s.colour);
        style.align = side > 0 ? ALIGN_LEFT : ALIGN_RIGHT;
        const point place = {at.x + 10 * side, at.y - away * side * rising};
        const rect box =
            text_place(f->c, place.x, place.y, style, show_cost(s.measure, value).text);
        if (rect_encloses(p->frame, box) && text_room(f->c, box)) {
            wash_rect(f->c, box, f->c->theme->paper, 0.8);
            text_draw(f->c, place.x, place.y, style, show_cost(s.measure, value).text);
            return;
        }
    }
}

/* Rings the size that was quickest, and names it in the corner that the curves leave empty. */
static void mark_fastest(const view_frame *f, const plot *p, series s, size_t line)
{
    const size_costs *sizes = ((const efficiency_results *)f->results)->curves[s.curve];
    point best = {0, INFINITY};
    for (const size_costs *c = sizes; c < sizes + CURVE_SIZES; c++) {
        const double time = curve_value(c, MEASURE_TIME);
        best = time < best.y ? (point){c->n, time} : best;
    }
    if (best.y > p->y0 && best.y < p->y1) {
        g_autofree char *text =
            g_strdup_printf("%s: fastest at %s, %s ns", s.name, show_count((uint64_t)best.x).text,
                            show_significant(best.y, 3).text);
        mark_draw(f->c, MARK_RING, plot_at(p, best.x, best.y), 9, s.colour);
        text_try(f->c, rect_right(p->frame) - 8, p->frame.y + 14 + 21 * (double)line,
                 to_right(in_colour(style_of(f->c, STYLE_LABEL), s.colour)), text);
    }
}

static double slowest_time(const efficiency_results *results)
{
    double slowest = 1;
    for (size_t i = 0; i < (size_t)CURVES * CURVE_SIZES; i++) {
        slowest =
            fmax(slowest, seen_cost(&results->curves[i % CURVES][i / CURVES], MEASURE_TIME).value);
    }
    return slowest;
}

plot cost_plot(const view_frame *f, rect area)
{
    const uint32_t measure = f->scene->measure;
    cut_right(&area, LABEL_COLUMN);
    cut_left(&area, SPACE_GAP);
    const double high = measure == MEASURE_TIME
                            ? fmax(round_step(1.1 * slowest_time(f->results)), 20)
                            : looks[measure].high;
    return (plot){chart_frame(f->c, area, false),
                  LEAST_LAYERS,
                  MOST_LAYERS,
                  looks[measure].low,
                  high,
                  .log_x = true,
                  .log_y = measure != MEASURE_WORDS};
}

void draw_cost_curves(const view_frame *f, rect title, const plot *frame)
{
    canvas *c = f->c;
    const efficiency_results *results = f->results;
    const uint32_t measure = f->scene->measure;
    const measure_look *look = &looks[measure];
    const uint64_t attempts = results->curves[ZIGGURAT_CURVE][0].attempts;
    g_autofree char *note =
        g_strdup_printf("lines: exact     marks: %s attempts, ±2 s.e.", show_count(attempts).text);
    draw_figure_title(c, title, results->progress, look->title,
                      measure == MEASURE_TIME    ? "best pass, and up to the upper quartile"
                      : measure == MEASURE_BYTES ? NULL
                                                 : note);
    const plot p = *frame;
    axis_left(c, &p, (axis){.title = look->axis, .grid = true, .percent = measure <= MEASURE_SLOW});
    axis_below(c, &p, (axis){.title = "layers *n*", .doubling = true, .spacing = 42});
    rule_across(c, p.frame.x, rect_right(p.frame), rect_bottom(p.frame), c->theme->outline);
    draw_marker(c, &p, scene_layers(f->scene));

    series list[MOST_SERIES];
    end_label ends[MOST_SERIES + 1];
    const size_t count = list_series(f, list);
    for (size_t i = 0; i < count; i++) {
        const bool never = list[i].measure == MEASURE_REJECTED && list[i].curve == MCFARLAND_CURVE;
        ends[i] = (end_label){draw_series(f, &p, list[i]), list[i].colour,
                              never ? "McFarland: none" : list[i].name};
    }
    const bool with_polar = measure <= MEASURE_REJECTED;
    if (with_polar) {
        plot_line(c, &p, (point){p.x0, results->polar_rejected},
                  (point){p.x1, results->polar_rejected});
        canvas_stroke_dashed(c, c->theme->outline, 1.3);
        ends[count] =
            (end_label){plot_y(&p, results->polar_rejected), c->theme->muted, "polar: 1 − π/4"};
    }
    draw_end_labels(c, (rect){rect_right(p.frame) + SPACE_PAD, p.frame.y, LABEL_COLUMN, p.frame.h},
                    ends, count + with_polar);
    for (size_t i = 0; i < count; i++) {
        label_chosen(f, &p, list, count, list[i]);
    }
    for (size_t i = 0; i < count && measure == MEASURE_TIME; i++) {
        mark_fastest(f, &p, list[i], i);
    }
    ui_add_area(f->ui, c, AREA_MAIN, rect_inset(p.frame, -8, 0));
}

void draw_cost_hover(const view_frame *f, const plot *p)
{
    const efficiency_results *results = f->results;
    point at;
    if (!frame_hover(f, rect_inset(p->frame, -8, 0), &at)) {
        return;
    }
    const uint32_t n = (uint32_t)exp2(CLAMP(round(log2(plot_data(p, at).x)), 1, 12));
    rule_down(f->c, plot_x(p, n), p->frame.y, rect_bottom(p->frame), f->c->theme->outline);
    g_autoptr(GString) text = g_string_new(NULL);
    g_string_printf(text, "*n* = **%s**", show_count(n).text);
    series list[MOST_SERIES];
    for (size_t k = 0, count = list_series(f, list); k < count; k++) {
        const uint32_t measure = list[k].measure;
        for (const size_costs *c = results->curves[list[k].curve];
             c < results->curves[list[k].curve] + CURVE_SIZES; c++) {
            if (c->n != n) {
                continue;
            }
            const char *line = measure < MEASURE_BYTES ? "\n%s: %s exact, %s seen" : "\n%s: %s";
            g_string_append_printf(text, line, list[k].name,
                                   show_cost(measure, curve_value(c, measure)).text,
                                   show_cost(measure, seen_cost(c, measure).value).text);
        }
    }
    draw_tip(f->c, at, text->str);
}
