/* Monty Python: the box, the cap folded into its corners, and the slivers that stand for the tails.
 */
#include <variate/geometry/monty_python.h>

#include "notes.h"

typedef struct fold {
    double a, b, s, height;
    const variate_density *density;
} fold;

static fold fold_of(const picture_frame *f)
{
    return (fold){SCALAR(f, A), SCALAR(f, B), SCALAR(f, S), SCALAR(f, HEIGHT), f->density};
}

/* Where a point of the cap lies in the box. */
static point folded_in(fold fold, point cap)
{
    return (point){copysign(fold.b - fabs(cap.x) / fold.s, cap.x),
                   fold.height - fold.s * (cap.y - fold.height)};
}

static double folded_edge(double x, const void *context)
{
    const fold *fold = context;
    const double z = fold->s * (fold->b - x);
    return folded_in(*fold, (point){z, picture_density(z, fold->density)}).y;
}

static point point_in_box(const picture_frame *f)
{
    const double *details = f->results->last.details;
    return (point){details[VARIATE_MONTY_PYTHON_FOLDED_X], details[VARIATE_MONTY_PYTHON_FOLDED_Y]};
}

static void follow(picture_frame *f)
{
    f->at = point_in_box(f);
    if (STEP(f, Y_IN_BOX) != NULL) {
        f->known = VARIATE_KNOWN_POINT;
    } else {
        f->at.y = fold_of(f).height / 2;
    }
}

static void heading(const picture_frame *f, GString *title, GString *constants)
{
    const fold fold = fold_of(f);
    g_string_printf(title, "%s: the cap folded into a box", f->name);
    g_string_printf(constants, "*a* = %s      *b* = %s", show_fixed(fold.a, 4).text,
                    show_fixed(fold.b, 4).text);
}

static rect box_of(const picture_frame *f, double reach)
{
    return plot_box(&f->plot, f->folded ? 0 : -reach, reach, 0, fold_of(f).height);
}

static void background(const picture_frame *f)
{
    canvas *c = f->c;
    const fold fold = fold_of(f);
    const colour tested = picture_tint(f, VARIATE_TESTED);
    fill_rect(c, box_of(f, fold.b),
              colour_mix(c->theme->paper, c->theme->mark[VARIATE_TAIL], 0.45));
    picture_shade(f, 0, fold.b, 0, tested);
    picture_shade(f, fold.b, INFINITY, 0, picture_tint(f, VARIATE_TAIL));
    fill_rect(c, box_of(f, fold.a), picture_tint(f, VARIATE_FAST));
    outline_rect(c, box_of(f, fold.a), c->theme->outline, 1);
    plot sides[2];
    for (size_t side = 0, count = picture_sides(f, sides); side < count; side++) {
        plot_area(c, &sides[side], folded_edge, &fold, fold.a, fold.b, fold.height);
        canvas_fill(c, colour_mix(c->theme->paper, tested, 0.6));
        plot_curve(c, &sides[side], folded_edge, &fold, fold.a, fold.b);
        canvas_stroke(c, c->theme->mark[VARIATE_TESTED], 1.2);
    }
}

static point ghost_place(const picture_frame *f, const cloud_point *point)
{
    return point->region == VARIATE_MONTY_PYTHON_IN_CAP
               ? folded_in(fold_of(f), picture_place(f, point))
               : (struct point){NAN, NAN};
}

static void lines(const picture_frame *f)
{
    picture_draw_ring(f, &f->plot, ghost_place, VARIATE_TESTED, 1.8, 0.55);
    picture_draw_density(f);
    outline_rect(f->c, box_of(f, fold_of(f).b), f->c->theme->ink, 2);
}

static bool leaves_box(const picture_frame *f)
{
    return f->attempt_shown && f->results->finished &&
           f->results->last.point.region >= VARIATE_MONTY_PYTHON_IN_CAP;
}

/* The point's way out of the box, to the cap or the tail. */
static void attempt(const picture_frame *f)
{
    const point from = picture_at(f, point_in_box(f));
    if (leaves_box(f) && rect_holds(f->plot.frame, from) &&
        rect_holds(f->plot.frame, picture_at(f, f->at))) {
        mark_draw(f->c, MARK_RING, from, 6, f->c->theme->ink);
        const point to = picture_at(f, f->at);
        note_arrow(f->c, from, to, copysign(0.3, to.x - from.x), 12, f->c->theme->ink);
    }
}

static void labels(const picture_frame *f)
{
    const theme *theme = f->c->theme;
    const plot *p = &f->plot;
    const fold fold = fold_of(f);
    const colour green = theme->mark_ink[VARIATE_TESTED];
    const double middle = f->folded ? 0.45 : 0, sliver = fold.b - 0.1;
    if (!f->zoomed && !leaves_box(f)) {
        note_arrow(f->c, plot_at(p, 2.1, 0.52), plot_at(p, 0.72, 0.82), -0.3, 0, green);
        note_on(f, p, (point){2.05, 0.8}, green, "unfold");
    }
    picture_label_density(f);
    note_on(f, p, (point){middle, 0.25}, theme->mark_ink[VARIATE_FAST], "block: no test");
    note_on(f, p, (point){middle, 0.68}, green, "cap");
    note_on(f, p, (point){1.98, 0.43}, green, "folded");
    note_on(f, p, (point){1.5, 0.1}, green, "body");
    note_beside(
        f, p,
        (point){sliver, (folded_edge(sliver, &fold) + picture_density(sliver, f->density)) / 2},
        (point){26, -52}, theme->mark_ink[VARIATE_TAIL], "sliver: to the tail");
    note_tail(f, fold.b + 0.25, "tail");
}

static void describe(const picture_frame *f, point at, GString *text)
{
    const fold fold = fold_of(f);
    const double x = fabs(at.x), *shares = f->table->outcomes, cap = SCALAR(f, P_CAP);
    const bool under = at.y < picture_density(x, f->density);
    const bool boxed = x < fold.b && at.y < fold.height;
    if (!under && !boxed) {
        return;
    }
    const char *name = boxed ? "Sliver, with the area of the tail" : "Tail";
    double share = shares[VARIATE_TAIL];
    if (boxed && under) {
        name = x < fold.a ? "Block" : "Body";
        share = x < fold.a ? shares[VARIATE_FAST] : shares[VARIATE_TESTED] - cap;
    } else if (x < fold.b && (under || at.y > folded_edge(x, &fold))) {
        name = under ? "Cap" : "Cap, folded into the box";
        share = cap;
    }
    g_string_printf(text, "**%s**\n%s of values", name, show_percent(share).text);
}

static zoom_box close_up(const picture_frame *f, point at)
{
    const fold fold = fold_of(f);
    return picture_close_up(at, (zoom_box){fold.a, fold.b, 0, fold.height});
}

const picture monty_python_picture = {
    .follow = follow,
    .heading = heading,
    .background = background,
    .lines = lines,
    .attempt = attempt,
    .labels = labels,
    .describe = describe,
    .close_up = close_up,
};
