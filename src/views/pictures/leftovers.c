/* McFarland's ziggurat: rectangles under the curve, the leftovers beside them, and one leftover's
 * triangle tests close up. */
#include <string.h>

#include "notes.h"
#include "views/stack.h"

enum { LEAST_DETAILED = 10 };

static uint32_t rectangles(const picture_frame *f)
{
    return (uint32_t)SCALAR(f, RECTANGLES);
}

/* Rectangle j and leftover j lie at the same heights. */
static uint32_t level_at(const picture_frame *f, double y)
{
    const double *tops = COLUMN(f, Y);
    return y < tops[0] ? 0 : 1 + picture_cell_at(tops, rectangles(f), y);
}

/* For the tail, which has no box, a stretch of it. */
static zoom_box leftover_box(const picture_frame *f, uint32_t j)
{
    const double *x = COLUMN(f, X), *y = COLUMN(f, Y);
    return j > 0 ? (zoom_box){x[j], x[j - 1], y[j - 1], y[j]} : (zoom_box){x[0], x[0] + 1, 0, y[0]};
}

static rect rectangle_box(const picture_frame *f, uint32_t i)
{
    const zoom_box beside = leftover_box(f, i);
    const bool mirrored = f->density->symmetric && !f->folded;
    return plot_box(&f->plot, mirrored ? -beside.x0 : 0, beside.x0, beside.y0, beside.y1);
}

static point in_box(zoom_box box, double alpha, double beta)
{
    return (point){box.x0 + alpha * (box.x1 - box.x0), box.y0 + beta * (box.y1 - box.y0)};
}

static bool reflects(const picture_frame *f, uint32_t j)
{
    return COLUMN(f, ABOVE)[j] == 0;
}

/* The leftover that the attempt is known to be in, or else 0. */
static uint32_t followed_leftover(const picture_frame *f)
{
    const uint32_t region = f->results->last.point.region;
    return f->known >= VARIATE_KNOWN_REGION && region > rectangles(f) ? region - rectangles(f) : 0;
}

static void follow(picture_frame *f)
{
    const uint32_t region = f->results->last.point.region, m = rectangles(f);
    const variate_step *passing = picture_passing_try(f);
    const zoom_box box = leftover_box(f, region < m ? region : region - m);
    if (f->known == VARIATE_KNOWN_REGION) {
        f->at = in_box(box, 0.3, 0.3);
        f->at.x = region < m ? 0 : f->at.x;
    } else if (passing != NULL) {
        /* The line after a point tests alpha + beta. */
        const double alpha = (fabs(passing->left) - box.x0) / (box.x1 - box.x0);
        f->at.y = in_box(box, alpha, passing[1].left - alpha).y;
        f->known = VARIATE_KNOWN_POINT;
    }
}

/* The stamp is the leftover shown: the attempt's, the one under the pointer, or the first. */
static void arrange_inset(picture_frame *f)
{
    note_arrange_card(f, (zoom_box){0}, 0.6);
    const bool pointed =
        fabs(f->hover.x) < COLUMN(f, X)[0] && !rect_holds(f->card, picture_at(f, f->hover));
    const uint32_t hovered = pointed ? level_at(f, f->hover.y) : 0;
    const uint32_t j = followed_leftover(f) > 0 ? followed_leftover(f) : MAX(hovered, 1);
    const zoom_box box = leftover_box(f, j);
    f->inset = (plot){f->inset.frame, box.x0, box.x1, box.y0, .y1 = box.y1};
    f->inset_stamp = j;
    if (followed_leftover(f) > 0 && f->known == VARIATE_KNOWN_POINT) {
        f->inset_at = (point){fabs(f->at.x), f->at.y};
    }
}

static void heading(const picture_frame *f, GString *title, GString *constants)
{
    g_string_printf(title, "%s, %s of %s layers fit", f->name, show_count(rectangles(f)).text,
                    show_count((uint64_t)SCALAR(f, SLOTS)).text);
    g_string_printf(constants, "*x*_{0} = %s", show_fixed(SCALAR(f, X_FIRST), 4).text);
}

/* The part of a box where alpha + beta is below `sum`. */
static void fill_below(canvas *c, const plot *p, zoom_box box, double sum, colour colour)
{
    const double side = fmin(sum, 1), over = fmax(sum - 1, 0);
    const point corners[] = {in_box(box, 0, 0), in_box(box, side, 0), in_box(box, side, over),
                             in_box(box, over, side), in_box(box, 0, side)};
    plot_polygon(c, p, corners, G_N_ELEMENTS(corners));
    canvas_fill(c, colour);
}

static void draw_tests(const picture_frame *f, const plot *p, uint32_t j)
{
    canvas *c = f->c;
    const zoom_box box = leftover_box(f, j);
    const double low = 1 - COLUMN(f, BELOW)[j], high = 1 + COLUMN(f, ABOVE)[j];
    fill_rect(c, plot_box(p, box.x0, box.x1, box.y0, box.y1),
              reflects(f, j) ? c->theme->paper : picture_tint(f, VARIATE_REJECTED));
    fill_below(c, p, box, high, c->theme->doubt);
    fill_below(c, p, box, low, picture_tint(f, VARIATE_TESTED));
    plot_line(c, p, in_box(box, low, 0), in_box(box, 0, low));
    plot_line(c, p, in_box(box, 1, high - 1), in_box(box, high - 1, 1));
    canvas_stroke(c, c->theme->outline, 1);
}

static void background(const picture_frame *f)
{
    /* With a base put under them, the rectangles are the cores of an ordinary stack. */
    const uint32_t levels = rectangles(f) + 1;
    g_autofree double *x = g_new0(double, levels + 1), *y = g_new0(double, levels + 1);
    memcpy(x + 1, COLUMN(f, X), levels * sizeof *x);
    memcpy(y + 1, COLUMN(f, Y), levels * sizeof *y);
    plot sides[2];
    const size_t count = picture_sides(f, sides);
    const layer_stack stack = {x, y, levels, count == 2};

    stack_fill(f->c, &f->plot, stack, picture_tint(f, VARIATE_FAST),
               picture_tint(f, VARIATE_TESTED));
    picture_shade(f, 0, x[1], 2, f->c->theme->paper);
    picture_shade(f, x[1], INFINITY, 0, picture_tint(f, VARIATE_TAIL));
    for (uint32_t j = MAX(level_at(f, f->plot.y0), 1); j < levels && y[j] < f->plot.y1; j++) {
        for (size_t side = 0; side < count; side++) {
            const rect box = plot_box(&sides[side], x[j + 1], x[j], y[j], y[j + 1]);
            if (fmin(box.w, box.h) >= LEAST_DETAILED) {
                draw_tests(f, &sides[side], j);
                outline_rect(f->c, box, f->c->theme->outline, 1);
            }
        }
    }
    stack_outline(f->c, &f->plot, stack);
}

/* Rectangles thick enough to be told apart are outlined again, over the points. */
static void lines(const picture_frame *f)
{
    const plot *p = &f->plot;
    for (uint32_t i = level_at(f, p->y0); i < MIN(level_at(f, p->y1) + 1, rectangles(f)); i++) {
        const rect box = rectangle_box(f, i);
        if (box.h >= LEAST_DETAILED) {
            outline_rect(f->c, box, f->c->theme->muted, 1);
        }
    }
    picture_draw_density(f);
}

static void attempt(const picture_frame *f)
{
    const uint32_t region = f->results->last.point.region, m = rectangles(f);
    const zoom_box box = leftover_box(f, region < m ? region : region - m);
    plot sides[2];
    const size_t count = picture_sides(f, sides);
    if (f->known >= VARIATE_KNOWN_REGION && region < m) {
        picture_stress(f, rectangle_box(f, region));
    }
    for (size_t side = 0; side < count && f->known >= VARIATE_KNOWN_REGION && region >= m; side++) {
        picture_stress(
            f, plot_box(&sides[side], box.x0, region > m ? box.x1 : INFINITY, box.y0, box.y1));
    }
}

static void inset_background(const picture_frame *f)
{
    draw_tests(f, &f->inset, (uint32_t)f->inset_stamp);
    plot_curve(f->c, &f->inset, picture_density, f->density, 0, INFINITY);
    canvas_stroke(f->c, f->c->theme->ink, 2);
    outline_rect(f->c, f->inset.frame, f->c->theme->outline, 1);
}

static point unsigned_place(const picture_frame *f, const cloud_point *point)
{
    (void)f;
    return (struct point){fabs(point->x), point->y};
}

static void inset(const picture_frame *f)
{
    const variate_step *reflected = STEP(f, REFLECT);
    picture_draw_ring(f, &f->inset, unsigned_place, VARIATE_TESTED, 2.4, 0.15);
    if (!isnan(f->inset_at.x) && reflected != NULL && reflected->holds) {
        const point at = plot_at(&f->inset, f->inset_at.x, f->inset_at.y);
        const point centre = rect_centre(f->inset.frame);
        const point first = {2 * centre.x - at.x, 2 * centre.y - at.y};
        mark_draw(f->c, MARK_RING, first, 5, f->c->theme->ink);
        note_arrow(f->c, first, at, 0, 12, f->c->theme->ink);
    }
}

/* The range of alpha + beta in which f is needed. */
static char *band_text(const picture_frame *f, uint32_t j)
{
    const double low = 1 - COLUMN(f, BELOW)[j], high = 1 + COLUMN(f, ABOVE)[j];
    const int32_t decimals = MIN(decimals_between(low, high), 6);
    return g_strdup_printf("band: *α* + *β* = %s to %s", show_trimmed(low, decimals).text,
                           show_trimmed(high, decimals + 1).text);
}

static void around(const picture_frame *f)
{
    const uint32_t j = (uint32_t)f->inset_stamp;

    g_autofree char *title = g_strdup_printf("Leftover %u, close up", j);
    g_autofree char *margins = band_text(f, j);
    note_card_titles(f, title, margins);
}

static void label_tests(const picture_frame *f, const plot *p, uint32_t j, double side)
{
    const theme *theme = f->c->theme;
    zoom_box box = leftover_box(f, j);
    box.x0 *= side;
    box.x1 *= side;
    const double band = 1 + (COLUMN(f, ABOVE)[j] - COLUMN(f, BELOW)[j]) / 2;
    note_on(f, p, in_box(box, 0.2, 0.14), theme->mark_ink[VARIATE_TESTED], "accept");
    note_on(f, p, in_box(box, 0.8, 0.87),
            reflects(f, j) ? theme->muted : theme->mark_ink[VARIATE_REJECTED],
            reflects(f, j) ? "reflect" : "retry");
    note_beside(f, p, in_box(box, 0.5, band - 0.5), (point){side * 26, -6}, theme->ink,
                "band: test *f*");
}

static void labels(const picture_frame *f)
{
    const theme *theme = f->c->theme;
    const plot *p = &f->plot;
    picture_label_density(f);
    if (f->zoomed) {
        const uint32_t j = level_at(f, (p->y0 + p->y1) / 2);
        const zoom_box box = leftover_box(f, j);
        if (j > 0 && box.y1 - box.y0 > 0.3 * (p->y1 - p->y0)) {
            label_tests(f, p, j, copysign(1, p->x0 + p->x1));
        }
        return;
    }
    label_tests(f, &f->inset, (uint32_t)f->inset_stamp, 1);
    note_tail(f, SCALAR(f, X_FIRST), "tail: leftover 0");
    note_beside(f, p, in_box(leftover_box(f, MAX(level_at(f, 0.45), 1)), 0.35, 0.35),
                (point){50, -34}, theme->mark_ink[VARIATE_TESTED], "leftovers");
    note_on(f, p, (point){p->x0 < 0 ? 0 : 0.7, 0.1}, theme->mark_ink[VARIATE_FAST],
            "rectangles: no test");
}

static void describe(const picture_frame *f, point at, GString *text)
{
    const uint32_t j = level_at(f, at.y);
    const zoom_box box = leftover_box(f, j);
    const double share = COLUMN(f, AREA)[j] / f->density->tail_area(0, NULL);
    const int32_t across = decimals_between(box.x0, box.x1), up = decimals_between(box.y0, box.y1);
    if (fabs(at.x) < box.x0) {
        g_string_printf(text, "**Rectangle %u**\nwidth %s\nheights %s to %s", j,
                        show_fixed(box.x0, across).text, show_fixed(box.y0, up).text,
                        show_fixed(box.y1, up).text);
    } else if (j == 0) {
        g_string_printf(text, "**Leftover 0, the tail**\n%s of values", show_percent(share).text);
    } else if (fabs(at.x) <= box.x1) {
        g_autofree char *margins = band_text(f, j);
        g_string_printf(text, "**Leftover %u**\n%s of values\n%s", j, show_percent(share).text,
                        margins);
    }
}

static zoom_box close_up(const picture_frame *f, point at)
{
    return picture_close_up(at, leftover_box(f, level_at(f, at.y)));
}

const picture leftovers_picture = {
    .fine_grain = true,
    .follow = follow,
    .arrange_inset = arrange_inset,
    .heading = heading,
    .background = background,
    .lines = lines,
    .attempt = attempt,
    .inset_background = inset_background,
    .inset = inset,
    .around = around,
    .labels = labels,
    .describe = describe,
    .close_up = close_up,
};
