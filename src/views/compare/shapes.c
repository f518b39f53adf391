/* Each method's histogram, Q-Q plot and tail, side by side. */
#include "compare_view.h"

/* Up to this many get a column with axes; more are shown small, in a grid. */
enum { MOST_COLUMNS = 5, PANES = 3 };

typedef struct pane {
    const char *heading, *note, *across;
    plot range;
    void (*draw)(canvas *c, const plot *p, const shape *shape);
    char *(*read_off)(const shape *shape, double x);
} pane;

static double normal_density(double x, G_GNUC_UNUSED const void *unused)
{
    return variate_normal_pdf(x);
}

static double normal_tail(double x, G_GNUC_UNUSED const void *unused)
{
    return 2 * variate_normal_cdf(-x);
}

static size_t nearest(double x, double first, double second, size_t count)
{
    return (size_t)CLAMP(round((x - first) / (second - first)), 0, (double)count - 1);
}

static void draw_density(canvas *c, const plot *p, const shape *shape)
{
    for (size_t i = 0; i < SHAPE_BARS; i++) {
        rect box = plot_box(p, shape_bar_edge(i), shape_bar_edge(i + 1), 0, shape->bars[i]);
        cut_right(&box, box.w > 4 ? canvas_hairline(c) : 0);
        fill_rect(c, box, colour_mix(c->theme->paper, c->theme->accent, 0.3));
    }
    point line[SHAPE_ESTIMATES];
    for (size_t i = 0; i < SHAPE_ESTIMATES; i++) {
        line[i] = (point){shape_estimate_place(i), shape->estimates[i]};
    }
    plot_polyline(c, p, line, SHAPE_ESTIMATES);
    canvas_stroke(c, c->theme->accent, p->frame.h > 80 ? 2.6 : 1.2);
    if (p->frame.h > 80) {
        plot_curve(c, p, normal_density, NULL, -INFINITY, INFINITY);
        canvas_stroke(c, c->theme->ink, 1);
    }
}

static char *read_density(const shape *shape, double x)
{
    const size_t i = nearest(x, shape_estimate_place(0), shape_estimate_place(1), SHAPE_ESTIMATES);
    return g_strdup_printf("density at %s\nestimate %s (bandwidth %s)\nnormal %s",
                           show_trimmed(shape_estimate_place(i), 4).text,
                           show_significant(shape->estimates[i], 4).text,
                           show_significant(shape->bandwidth, 2).text,
                           show_significant(variate_normal_pdf(shape_estimate_place(i)), 4).text);
}

static mark_batch begin_dots(canvas *c, const plot *p)
{
    return marks_begin(c, MARK_DOT, p->frame.h > 80 ? 2.6 : 1.4, c->theme->accent);
}

static void draw_quantiles(canvas *c, const plot *p, const shape *shape)
{
    plot_line(c, p, (point){p->x0, p->x0}, (point){p->x1, p->x1});
    canvas_stroke(c, c->theme->ink, 1);
    mark_batch dots = begin_dots(c, p);
    for (size_t i = 0; i < SHAPE_QUANTILES; i++) {
        marks_add(&dots, plot_at(p, shape_quantile_place(i), shape->quantiles[i]));
    }
    marks_end(&dots);
}

static char *read_quantiles(const shape *shape, double x)
{
    const size_t i = nearest(x, shape_quantile_place(0), shape_quantile_place(1), SHAPE_QUANTILES);
    return g_strdup_printf("normal quantile %s\nseen %s",
                           show_fixed(shape_quantile_place(i), 2).text,
                           show_fixed(shape->quantiles[i], 3).text);
}

static void draw_tail(canvas *c, const plot *p, const shape *shape)
{
    const size_t last = SHAPE_TAILS - 1;
    if (shape->exact_tails[last] < 0.99 * normal_tail(shape_tail_place(last), NULL)) {
        point line[SHAPE_TAILS];
        for (size_t i = 0; i < SHAPE_TAILS; i++) {
            line[i] = (point){shape_tail_place(i), fmax(shape->exact_tails[i], 1e-30)};
        }
        plot_polyline(c, p, line, SHAPE_TAILS);
        canvas_stroke(c, c->theme->warning, 2);
    }
    plot_curve(c, p, normal_tail, NULL, 0, INFINITY);
    canvas_stroke(c, c->theme->ink, 1);
    mark_batch dots = begin_dots(c, p);
    for (size_t i = 0; i < SHAPE_TAILS; i += 2) {
        marks_add(&dots, plot_at(p, shape_tail_place(i), shape->tails[i]));
    }
    marks_end(&dots);
}

static char *read_tail(const shape *shape, double x)
{
    const size_t i = nearest(x, shape_tail_place(0), shape_tail_place(1), SHAPE_TAILS);
    return g_strdup_printf("share beyond ±%s\nseen %s\nthis method, exactly %s\nnormal %s",
                           show_trimmed(shape_tail_place(i), 4).text,
                           show_trimmed(shape->tails[i], 3).text,
                           show_trimmed(shape->exact_tails[i], 3).text,
                           show_trimmed(normal_tail(shape_tail_place(i), NULL), 3).text);
}

static const pane panes[PANES] = {
    {"Density",
     "bars: histogram     thick: kernel estimate     thin: normal",
     "*x*",
     {.x0 = -4, .x1 = 4, .y1 = 0.48},
     draw_density,
     read_density},
    {"Q–Q plot",
     "quantiles seen, against the normal's",
     "normal quantile",
     {.x0 = -5.2, .x1 = 5.2, .y0 = -5.5, .y1 = 5.5},
     draw_quantiles,
     read_quantiles},
    {"Share beyond ±*x*",
     "dots: seen     thin: normal     red: the method's exact tail",
     "*x*",
     {.x1 = 6, .y0 = 1e-9, .y1 = 1.5, .log_y = true},
     draw_tail,
     read_tail},
};

typedef struct hovered {
    point at;
    char *text;
} hovered;

/* While the samples grow, methods take turns to be drawn afresh: all at once would be too slow. */
static char *pane_key(const scene *scene, uint32_t method, uint64_t count)
{
    const double turn = count < SHAPE_VALUES ? floor(5 * log((double)count) + 0.38 * method) : -1;
    return g_strdup_printf("%u %u %" G_GUINT64_FORMAT " %.0f", method, scene->source, scene->seed,
                           turn);
}

static plot draw_pane(const view_frame *f, size_t layer, rect frame, const pane *pane,
                      uint32_t method, hovered *hover)
{
    const shape *shape = &((const compare_results *)f->results)->shapes[method];
    plot p = pane->range;
    p.frame = frame;
    g_autofree char *key = pane_key(f->scene, method, shape->count);
    if (layer_begin(f->c, layer, frame, key) && shape->count > 0) {
        pane->draw(f->c, &p, shape);
    }
    layer_end(f->c, layer);
    chart_edges(f->c, &p);
    point at;
    if (hover->text == NULL && shape->count > 0 && frame_hover(f, frame, &at)) {
        const char *title = method_title(variate_method_at(method));
        g_autofree char *reading = pane->read_off(shape, plot_data(&p, at).x);
        *hover = (hovered){at, g_strdup_printf("**%s**\n%s", title, reading)};
    }
    return p;
}

static void draw_name(canvas *c, rect row, uint32_t method, text_style style)
{
    const variate_method *about = variate_method_at(method);
    g_autofree char *name = g_strconcat(about->title, about->reconstruction ? " †" : "", NULL);

    g_autofree char *brief = g_strconcat(about->name, about->reconstruction ? " †" : "", NULL);
    text_in(c, row, style, 0.8 * text_width(c, style, name) < row.w ? name : brief);
}

static void draw_columns(const view_frame *f, rect area, const uint32_t *methods, size_t count,
                         hovered *hover)
{
    const double gap = CHART_GAP;
    rect names = cut_top(&area, line_height(style_of(f->c, STYLE_STRONG)));
    cut_left(&names, AXIS_LEFT - 10);
    for (size_t k = 0; k < count; k++) {
        draw_name(f->c, rect_column(names, (double)k, (double)count, gap), methods[k],
                  centred(in_bold(style_of(f->c, STYLE_PROSE))));
    }
    const double height = area.h / PANES;
    for (const pane *pane = panes; pane < panes + PANES; pane++) {
        rect row = cut_top(&area, height);
        draw_heading(f->c, &row, pane->heading, pane->note);
        cut_left(&row, AXIS_LEFT - 10);
        cut_top(&row, SPACE_HAIR);
        cut_bottom(&row, AXIS_BELOW_TITLED - 4);
        for (size_t k = 0; k < count; k++) {
            const plot p =
                draw_pane(f, k * PANES + (size_t)(pane - panes),
                          rect_column(row, (double)k, (double)count, gap), pane, methods[k], hover);
            axis_below(f->c, &p, (axis){.title = pane->across, .spacing = 34});
            if (k == 0) {
                axis_left(f->c, &p, (axis){.spacing = 26});
            }
        }
    }
}

static void draw_small_multiples(const view_frame *f, rect area, const uint32_t *methods,
                                 size_t count, hovered *hover)
{
    const size_t columns = count > 10 ? 3 : 2, rows = (count + columns - 1) / columns;
    const text_style style = style_of(f->c, STYLE_NOTE);
    put_line(f->c, &area, style,
             "Left to right: density on ±4; Q–Q plot on ±5; share beyond 0 to 6, from 1 down to "
             "10^{−9}. Choose five or fewer for axes.");
    const double height = area.h / (double)rows;
    for (size_t k = 0; k < count; k++) {
        const size_t row = k / columns;
        rect cell = rect_column((rect){area.x, area.y + height * (double)row, area.w, height},
                                (double)(k % columns), (double)columns, CHART_GAP);
        draw_name(f->c, cut_top(&cell, line_height(style)), methods[k],
                  in_bold(in_colour(style, f->c->theme->ink)));
        cut_bottom(&cell, SPACE_HAIR);
        for (size_t i = 0; i < PANES; i++) {
            draw_pane(f, k * PANES + i, rect_column(cell, (double)i, PANES, 8), &panes[i],
                      methods[k], hover);
        }
    }
}

void draw_shapes(const view_frame *f, rect title, rect area)
{
    const compare_results *results = f->results;
    uint32_t methods[MOST_METHODS];
    size_t count = 0;
    uint64_t least = SHAPE_VALUES;
    bool reconstructed = false;
    for (uint32_t i = 0; variate_method_at(i) != NULL; i++) {
        if (f->scene->methods >> i & 1) {
            methods[count++] = i;
            least = MIN(least, results->shapes[i].count);
            reconstructed = reconstructed || variate_method_at(i)->reconstruction;
        }
    }
    g_autofree char *note =
        g_strdup_printf(reconstructed ? "† a reconstruction      %s values each" : "%s values each",
                        show_count(least).text);
    draw_figure_title(f->c, title, results->progress, "The same seed, side by side", note);
    hovered hover = {0};
    (count <= MOST_COLUMNS ? draw_columns : draw_small_multiples)(f, area, methods, count, &hover);
    if (hover.text != NULL) {
        draw_tip(f->c, hover.at, hover.text);
        g_free(hover.text);
    }
}
