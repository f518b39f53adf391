#include "check_view.h"

static const double least_p = 1e-12, suspicious_p = 0.002;

typedef struct chart {
    const char *heading, *note;
    plot (*draw)(canvas *c, rect frame, const variate_report *report,
                 const variate_density *density);
    char *(*read_off)(const variate_report *report, const plot *p, point data);
} chart;

numeral show_p(double p)
{
    return p < 1e-99  ? (numeral){"< 10^{−99}"}
           : p < 1e-3 ? show_trimmed(p, 1)
                      : show_significant(p, 2);
}

static numeral in_units(const variate_report *report, double z)
{
    return show_significant(report->stated_mean + report->stated_sd * z, 4);
}

static axis value_axis(const variate_report *report, const char *title)
{
    return (axis){title, .offset = report->stated_mean, .scale = report->stated_sd, .spacing = 44};
}

static plot draw_residuals(canvas *c, rect frame, const variate_report *report,
                           G_GNUC_UNUSED const variate_density *density)
{
    double reach = 4;
    for (size_t i = 0; i < report->cell_count; i++) {
        reach = fmax(reach, fmin(1.1 * fabs(report->cells[i].residual), 1e4));
    }
    const plot p = {frame, 0, (double)MAX(report->cell_count, 1), -reach, .y1 = reach};
    fill_rect(c, plot_box(&p, p.x0, p.x1, -2, 2),
              colour_mix(c->theme->paper, c->theme->outline, 0.12));
    for (size_t i = 0; i < report->cell_count; i++) {
        const double residual = CLAMP(report->cells[i].residual, -reach, reach);
        const rect box = plot_box(&p, (double)i, (double)i + 1, 0, residual);
        fill_rect(c, rect_inset(box, box.w > 5 ? 0.15 * box.w : 0, 0),
                  fabs(residual) > 4 ? c->theme->warning : c->theme->accent);
    }
    const text_style style = centred(style_of(c, STYLE_NOTE));
    for (size_t quarter = 1; quarter < 4 && report->cell_count >= 4; quarter++) {
        const size_t i = report->cell_count * quarter / 4;
        const double edge = report->stated_mean + report->stated_sd * report->cells[i].low;
        text_try(c, plot_x(&p, (double)i), rect_bottom(frame) + 15, style,
                 show_trimmed(edge, 3).text);
    }
    text_in(c, (rect){frame.x, rect_bottom(frame) + AXIS_BELOW, frame.w, 18}, style,
            "value, in cells of equal probability");
    axis_left(c, &p, (axis){.title = "standard deviations over the expected count", .spacing = 30});
    return p;
}

static char *read_residuals(const variate_report *report, G_GNUC_UNUSED const plot *p, point data)
{
    const variate_cell *cell = &report->cells[MIN((size_t)fmax(data.x, 0), report->cell_count - 1)];
    return g_strdup_printf("**%s to %s**\n%s seen, %s expected (%sσ)",
                           in_units(report, cell->low).text, in_units(report, cell->high).text,
                           show_count(cell->observed).text, show_fixed(cell->expected, 0).text,
                           show_fixed(cell->residual, 1).text);
}

static plot draw_quantiles(canvas *c, rect frame, const variate_report *report,
                           const variate_density *density)
{
    const size_t count = report->quantile_count;
    const double high = ceil(count > 0 ? report->quantiles[count - 1].expected + 0.3 : 3);
    const double low = density->symmetric ? -high : 0;
    const plot p = {frame, low, high, low - 0.5, .y1 = high + 0.5};
    point band[2 * VARIATE_CHECK_QUANTILES];
    for (size_t i = 0; i < count; i++) {
        const variate_quantile *q = &report->quantiles[i];
        band[i] = (point){q->expected, CLAMP(q->low, -100, 100)};
        band[2 * count - 1 - i] = (point){q->expected, CLAMP(q->high, -100, 100)};
    }
    canvas_clip(c, frame);
    plot_polygon(c, &p, band, 2 * count);
    canvas_fill(c, colour_mix(c->theme->paper, c->theme->outline, 0.3));
    plot_line(c, &p, (point){low, low}, (point){high, high});
    canvas_stroke(c, c->theme->ink, 1);
    for (int32_t outside = 0; outside < 2; outside++) {
        mark_batch marks = marks_begin(c, outside ? MARK_CROSS : MARK_DOT, outside ? 2.6 : 1.7,
                                       outside ? c->theme->warning : c->theme->accent);
        for (const variate_quantile *q = report->quantiles; q < report->quantiles + count; q++) {
            if ((q->observed < q->low || q->observed > q->high) == outside) {
                marks_add(&marks,
                          plot_at(&p, q->expected, CLAMP(q->observed, p.y0 + 0.1, p.y1 - 0.1)));
            }
        }
        marks_end(&marks);
    }
    canvas_restore(c);
    axis_below(c, &p, value_axis(report, "quantile expected"));
    axis upright = value_axis(report, "quantile seen");
    upright.spacing = 30;
    axis_left(c, &p, upright);
    return p;
}

static char *read_quantiles(const variate_report *report, G_GNUC_UNUSED const plot *p, point data)
{
    const variate_quantile *nearest = report->quantiles;
    for (const variate_quantile *q = nearest; q < report->quantiles + report->quantile_count; q++) {
        nearest = fabs(q->expected - data.x) < fabs(nearest->expected - data.x) ? q : nearest;
    }
    return g_strdup_printf(
        "expected %s\nseen %s\nband %s to %s", in_units(report, nearest->expected).text,
        in_units(report, nearest->observed).text, in_units(report, nearest->low).text,
        in_units(report, nearest->high).text);
}

static plot draw_tail(canvas *c, rect frame, const variate_report *report,
                      const variate_density *density)
{
    const double count = fmax((double)report->count, 100);
    plot p = {frame,
              0,
              variate_density_reach(density, VARIATE_REACH_BODY) - 1,
              pow(10, -ceil(log10(count) + 0.5)),
              1.5,
              .log_y = true};
    point expected[VARIATE_CHECK_TAILS];
    for (size_t i = 0; i < report->tail_count; i++) {
        const variate_tail *t = &report->tails[i];
        expected[i] = (point){t->x, t->expected};
        p.x1 = t->expected > p.y0 || t->observed > 0 ? fmax(p.x1, ceil(t->x)) : p.x1;
    }
    axis_left(c, &p, (axis){.title = "share of values beyond", .grid = true, .spacing = 26});
    canvas_clip(c, rect_inset(frame, -3, 0));
    plot_polyline(c, &p, expected, report->tail_count);
    canvas_stroke(c, c->theme->ink, 1.3);
    for (const variate_tail *t = report->tails;
         t < report->tails + report->tail_count && t->x <= p.x1; t++) {
        const double due = t->expected * (double)report->count,
                     seen = (double)(t->below + t->above);
        /* Square roots steady a count's spread at one half, so this is four deviations. */
        const bool astray = fabs(sqrt(seen + 0.375) - sqrt(due + 0.375)) > 2;
        if (seen > 0 || astray) {
            const point at = {plot_x(&p, t->x),
                              fmin(plot_y(&p, t->observed), rect_bottom(frame) - 4)};
            mark_draw(c, astray ? MARK_CROSS : MARK_DOT, at, astray ? 3 : 2.2,
                      astray ? c->theme->warning : c->theme->accent);
        }
    }
    canvas_restore(c);
    axis_below(c, &p,
               (axis){.title = variate_density_scalable(density)
                                   ? "standard deviations from the mean"
                                   : "value",
                      .spacing = 44});
    return p;
}

static char *read_tail(const variate_report *report, G_GNUC_UNUSED const plot *p, point data)
{
    const variate_tail *nearest = report->tails;
    for (const variate_tail *t = nearest; t < report->tails + report->tail_count; t++) {
        nearest = fabs(t->x - data.x) < fabs(nearest->x - data.x) ? t : nearest;
    }
    return g_strdup_printf("**beyond %s**\n%s seen: %s below, %s above\n%s expected",
                           show_trimmed(nearest->x, 3).text,
                           show_count(nearest->below + nearest->above).text,
                           show_count(nearest->below).text, show_count(nearest->above).text,
                           show_significant(nearest->expected * (double)report->count, 4).text);
}

/* A test's history; VARIATE_TESTS gives the threshold's. */
static void path_history(canvas *c, const plot *p, const variate_report *report, size_t test)
{
    point line[VARIATE_CHECK_LOOKS + 1];
    const size_t count = report->look_count;
    for (size_t i = 0; i < count; i++) {
        const variate_look *look = &report->looks[i];
        line[i] =
            (point){(double)look->count, test < VARIATE_TESTS ? look->p[test] : look->threshold};
    }
    line[count] = (point){(double)report->count,
                          test < VARIATE_TESTS ? report->tests[test].p : report->threshold};
    for (size_t i = 0; i <= count; i++) {
        line[i].y = line[i].y < least_p ? least_p : line[i].y;
    }
    plot_polyline(c, p, line, count + 1);
}

static plot draw_history(canvas *c, rect frame, const variate_report *report,
                         G_GNUC_UNUSED const variate_density *density)
{
    const plot p = {frame,
                    VARIATE_CHECK_LEAST,
                    pow(10, ceil(log10(fmax((double)report->count, 1000)))),
                    least_p,
                    1,
                    true,
                    true};
    const bool failed = report->verdict == VARIATE_VERDICT_FAIL && report->look_count > 0;
    axis_left(c, &p, (axis){.title = "*p* of each test", .grid = true, .spacing = 26});
    axis_below(c, &p, (axis){.title = "values checked", .spacing = 56});
    /* A sound test's p only wanders, so it gets dots; a line is kept for those that are falling. */
    mark_batch dots =
        marks_begin(c, MARK_DOT, 1.6, colour_mix(c->theme->paper, c->theme->accent, 0.6));
    for (const variate_look *look = report->looks; look < report->looks + report->look_count;
         look++) {
        for (size_t test = 0; test < VARIATE_TESTS; test++) {
            if (look->p[test] > least_p) {
                marks_add(&dots, plot_at(&p, (double)look->count, look->p[test]));
            }
        }
    }
    marks_end(&dots);
    for (size_t test = 0; test < VARIATE_TESTS && report->look_count > 0; test++) {
        const bool failing = report->tests[test].state == VARIATE_TEST_FAILED;
        if (failing || report->tests[test].p < suspicious_p) {
            path_history(c, &p, report, test);
            canvas_stroke(
                c, colour_mix(c->theme->paper, failing ? c->theme->warning : c->theme->accent, 0.6),
                1);
        }
    }
    if (report->look_count > 0) {
        path_history(c, &p, report, VARIATE_TESTS);
        canvas_stroke_dashed(c, c->theme->ink, 1.3);
        text_try(c, frame.x + 6, plot_y(&p, report->looks[0].threshold) + 14,
                 style_of(c, STYLE_NOTE), "fails below here");
    }
    if (failed) {
        path_history(c, &p, report, report->culprit);
        canvas_stroke(c, c->theme->warning, 2.6);
        text_try(c, frame.x + 6, rect_bottom(frame) - 12,
                 in_bold(in_colour(style_of(c, STYLE_NOTE), c->theme->warning)),
                 report->tests[report->culprit].title);
    }
    return p;
}

static char *read_history(const variate_report *report, const plot *p, point data)
{
    const point at = plot_at(p, data.x, data.y);
    char *text = NULL;
    double least = INFINITY, nearest_p = NAN;
    const variate_look *nearest = NULL;
    size_t nearest_test = 0;
    for (const variate_look *look = report->looks; look < report->looks + report->look_count;
         look++) {
        for (size_t test = 0; test < VARIATE_TESTS; test++) {
            const point place = plot_at(p, (double)look->count, fmax(look->p[test], least_p));
            const double distance = hypot(place.x - at.x, place.y - at.y);
            if (distance < least && !isnan(look->p[test])) {
                least = distance;
                nearest = look;
                nearest_test = test;
                nearest_p = look->p[test];
            }
        }
    }
    if (nearest != NULL) {
        text = g_strdup_printf("**%s**\n*p* = %s at %s values\nit would fail below %s",
                               report->tests[nearest_test].title, show_p(nearest_p).text,
                               show_count(nearest->count).text, show_p(nearest->threshold).text);
    }
    return text;
}

void draw_check_charts(const view_frame *f, const rect cells[CHARTS])
{
    static const chart charts[CHARTS] = {
        {"Residuals", "grey: ±2", draw_residuals, read_residuals},
        {"Q–Q plot", "grey: 99.9% band   crosses: outside it", draw_quantiles, read_quantiles},
        {"The tail", "line: exact   crosses: far off", draw_tail, read_tail},
        {"As the sample grows", NULL, draw_history, read_history},
    };
    const variate_report *report = &((const check_results *)f->results)->report;

    g_autofree char *tip = NULL;
    point pointer = {0};
    for (size_t i = 0; i < CHARTS; i++) {
        rect cell = cells[i];
        draw_heading(f->c, &cell, charts[i].heading, charts[i].note);
        const plot p =
            charts[i].draw(f->c, chart_frame(f->c, cell, false), report, scene_density(f->scene));
        chart_edges(f->c, &p);
        if (tip == NULL && report->cell_count > 0 && frame_hover(f, p.frame, &pointer)) {
            tip = charts[i].read_off(report, &p, plot_data(&p, pointer));
        }
    }
    if (tip != NULL) {
        draw_tip(f->c, pointer, tip);
    }
}
