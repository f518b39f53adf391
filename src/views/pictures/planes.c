/* Box and Muller's square and the polar method's disc, each beside the normal plane. The same
 * rings and spokes are drawn in both planes, to show what goes where. */
#include "notes.h"

enum { TITLE_HEIGHT = 32, LEAST_GAP = 170, RINGS = 3, SPOKES = 8 };
enum { CIRCLE_POINTS = 180, MOST_REFINED = 16 };

static const double normal_reach = 4;

static bool is_disc(const picture_frame *f)
{
    return scene_geometry(f->scene) == VARIATE_GEOMETRY_DISC;
}

/* The share of pairs beyond a radius: Box and Muller's u, and the polar method's s. */
static double share_beyond(double radius)
{
    return exp(-radius * radius / 2);
}

static void arrange(picture_frame *f)
{
    rect room = f->band;
    f->callout = cut_top(&room, TITLE_HEIGHT);
    cut_bottom(&room, SPACE_PAD);
    const double side = fmin(room.h, (room.w - LEAST_GAP) / 2), low = is_disc(f) ? -1 : 0;
    room = rect_inset(room, fmax(room.w - 2 * side - 1.7 * LEAST_GAP, 0) / 2, (room.h - side) / 2);
    f->plot = (plot){cut_left(&room, side), low, 1, low, .y1 = 1};
    f->inset = (plot){cut_right(&room, side), -normal_reach, normal_reach, -normal_reach,
                      .y1 = normal_reach};
    if (f->attempt_shown && f->results->finished && f->results->last.point.count > 0) {
        f->inset_at = (point){f->results->last.point.z[0], f->results->last.point.z[1]};
    }
}

static void heading(const picture_frame *f, GString *title, GString *constants)
{
    g_string_printf(title, "%s: two uniforms make two normals", f->name);
    g_string_assign(constants, is_disc(f) ? "the disc is π/4 of the square" : "none is rejected");
}

/* As a polygon, since cairo's own arcs do not survive a deep zoom. */
static void path_ring(canvas *c, const plot *p, double radius)
{
    const double zoom = 2 * radius / fmin(p->x1 - p->x0, p->y1 - p->y0);
    const size_t count = (size_t)(CIRCLE_POINTS * CLAMP(sqrt(zoom), 0.4, MOST_REFINED));
    point points[CIRCLE_POINTS * MOST_REFINED];
    for (size_t i = 0; i < count; i++) {
        const double angle = 2 * G_PI * (double)i / (double)count;
        points[i] = (point){radius * cos(angle), radius * sin(angle)};
    }
    plot_polygon(c, p, points, count);
}

static void path_spoke(canvas *c, const plot *p, double angle, double length)
{
    plot_line(c, p, (point){0, 0}, (point){length * cos(angle), length * sin(angle)});
}

/* Darkest for the pairs within a radius of 1. */
static colour ring_background(const picture_frame *f, uint32_t ring)
{
    static const double strengths[RINGS + 1] = {0.24, 0.14, 0.07, 0.02};
    return colour_mix(f->c->theme->paper, f->c->theme->mark[VARIATE_FAST], strengths[ring]);
}

/* In a uniform plane, whatever is carried beyond `radius`. */
static void path_beyond(const picture_frame *f, double radius)
{
    const double share = share_beyond(radius);
    if (is_disc(f)) {
        path_ring(f->c, &f->plot, sqrt(share));
    } else {
        plot_polygon(f->c, &f->plot, (point[]){{0, 0}, {share, 0}, {share, 1}, {0, 1}}, 4);
    }
}

static void background(const picture_frame *f)
{
    canvas *c = f->c;
    const plot *p = &f->plot;
    const double low = is_disc(f) ? -1 : 0;
    fill_rect(c, plot_box(p, low, 1, low, 1), c->theme->doubt);
    for (uint32_t ring = 0; ring <= RINGS; ring++) {
        path_beyond(f, ring);
        canvas_fill(c, ring_background(f, ring));
    }
    for (uint32_t k = 0; k < SPOKES; k++) {
        const double turn = (double)k / SPOKES;
        if (is_disc(f)) {
            path_spoke(c, p, 2 * G_PI * turn, 1);
        } else {
            plot_line(c, p, (point){0, turn}, (point){1, turn});
        }
    }
    canvas_stroke(c, colour_mix(c->theme->paper, c->theme->outline, 0.6), 1);
    outline_rect(c, plot_box(p, low, 1, low, 1), c->theme->outline, 1);
}

static void lines(const picture_frame *f)
{
    for (uint32_t ring = is_disc(f) ? 0 : 1; ring <= RINGS; ring++) {
        const double u = share_beyond(ring);
        if (is_disc(f)) {
            path_beyond(f, ring);
        } else {
            plot_line(f->c, &f->plot, (point){u, 0}, (point){u, 1});
        }
        canvas_stroke(f->c, f->c->theme->ink, ring == 0 ? 2 : 1);
    }
}

static void inset_background(const picture_frame *f)
{
    canvas *c = f->c;
    fill_rect(c, f->inset.frame, ring_background(f, RINGS));
    for (uint32_t ring = RINGS; ring > 0; ring--) {
        path_ring(c, &f->inset, ring);
        canvas_fill(c, ring_background(f, ring - 1));
    }
    for (uint32_t k = 0; k < SPOKES; k++) {
        path_spoke(c, &f->inset, 2 * G_PI * k / SPOKES, 2 * normal_reach);
    }
    canvas_stroke(c, colour_mix(c->theme->paper, c->theme->outline, 0.6), 1);
    outline_rect(c, f->inset.frame, c->theme->outline, 1);
}

/* Zoomed, the normal plane shows the image of what is in sight. */
static point pair_place(const picture_frame *f, const cloud_point *point)
{
    const bool in_sight = point->x >= f->plot.x0 && point->x <= f->plot.x1;
    return (struct point){in_sight ? point->z[0] : NAN, point->z[1]};
}

static point landing(const picture_frame *f)
{
    return plot_at(&f->inset, f->inset_at.x, f->inset_at.y);
}

/* The radius, the angle and the first value, as each comes to be known. */
static void draw_working(const picture_frame *f)
{
    canvas *c = f->c;
    const variate_step *radius = STEP(f, RADIUS), *angle = STEP(f, ANGLE);
    const variate_step *stretch = STEP(f, STRETCH);
    const variate_step *first = is_disc(f) ? STEP(f, STRETCHED_X) : STEP(f, COSINE);
    if (radius != NULL || stretch != NULL) {
        path_ring(c, &f->inset,
                  radius != NULL ? radius->left : stretch->left * hypot(f->at.x, f->at.y));
    }
    if (angle != NULL || stretch != NULL) {
        path_spoke(c, &f->inset, angle != NULL ? angle->left : atan2(f->at.y, f->at.x),
                   2 * normal_reach);
    }
    canvas_stroke(c, c->theme->ink, 2.2);
    if (first != NULL) {
        plot_line(c, &f->inset, (point){first->left, -normal_reach},
                  (point){first->left, f->results->last.point.z[1]});
    }
    if (first != NULL && f->results->finished) {
        const double *z = f->results->last.point.z;
        plot_line(c, &f->inset, (point){-normal_reach, z[1]}, (point){z[0], z[1]});
    }
    canvas_stroke_dashed(c, c->theme->ink, 1.5);
}

static void inset(const picture_frame *f)
{
    picture_draw_cloud(f, &f->inset, pair_place, 1U << VARIATE_FAST);
    for (uint32_t ring = 1; ring <= RINGS; ring++) {
        path_ring(f->c, &f->inset, ring);
    }
    canvas_stroke(f->c, f->c->theme->ink, 1);
    if (f->attempt_shown) {
        draw_working(f);
    }
}

static void draw_formulas(const picture_frame *f)
{
    static const char *const formulas[2][4] = {
        {"*r* = √(−2 ln *u*)", "*θ* = 2π*v*", "*z*_{1} = *r* cos *θ*", "*z*_{2} = *r* sin *θ*"},
        {"*s* = *x*² + *y*²", "*k* = √(−2 ln *s* / *s*)", "*z*_{1} = *k* *x*", "*z*_{2} = *k* *y*"},
    };
    const double left = rect_right(f->plot.frame) + 10, right = f->inset.frame.x - 30;
    const double middle = rect_centre(f->plot.frame).y, rows[] = {-50, -24, 24, 50};
    const text_style style = centred(formula_style(f->c));
    if (isnan(f->inset_at.x)) {
        note_arrow(f->c, (point){left + 12, middle}, (point){right - 12, middle}, 0, 0,
                   f->c->theme->muted);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(rows); i++) {
        const rect row = {left, middle + rows[i] - 10, right - left, 20};
        const double width = fmin(text_width(f->c, style, formulas[is_disc(f)][i]) + 8, row.w);
        wash_rect(f->c, rect_inset(row, (row.w - width) / 2, 0), f->c->theme->paper, 0.88);
        text_in(f->c, row, style, formulas[is_disc(f)][i]);
    }
}

static void around(const picture_frame *f)
{
    canvas *c = f->c;
    const point from = picture_at(f, f->at);
    if (rect_holds(f->plot.frame, from) && rect_holds(f->inset.frame, landing(f))) {
        note_arrow(c, from, landing(f), 0.12, 12, c->theme->ink);
    }
    axis_left(c, &f->plot, (axis){.spacing = 60});
    axis_below(c, &f->plot, (axis){.spacing = f->zoomed ? 90 : 60});
    axis_left(c, &f->inset, (axis){.spacing = f->inset.frame.h / 4});
    axis_below(c, &f->inset, (axis){.spacing = f->inset.frame.w / 4});
    draw_formulas(f);
}

static void label_plane(const picture_frame *f, rect frame, const char *title)
{
    const text_style style = centred(style_of(f->c, STYLE_BODY));
    const point at = {rect_centre(frame).x, frame.y - 17};
    if (text_room(f->c, rect_inset(text_place(f->c, at.x, at.y, style, title), -10, -3))) {
        text_draw(f->c, at.x, at.y, style, title);
    }
}

static void labels(const picture_frame *f)
{
    const theme *theme = f->c->theme;
    label_plane(f, f->plot.frame, is_disc(f) ? "**Uniform** (*x*, *y*)" : "**Uniform** (*u*, *v*)");
    label_plane(f, f->inset.frame, "**Normal** (*z*_{1}, *z*_{2})");
    for (uint32_t ring = 1; ring <= RINGS; ring++) {
        g_autofree char *name = g_strdup_printf("*r* = %u", ring);
        const double share = share_beyond(ring);
        note_on(f, &f->inset, (point){0, ring}, theme->ink, name);
        if (ring < RINGS) {
            note_on(f, &f->plot, is_disc(f) ? (point){0, sqrt(share)} : (point){share, 0.93},
                    theme->ink, name);
        }
    }
}

static void describe(const picture_frame *f, point at, GString *text)
{
    const double share = is_disc(f) ? at.x * at.x + at.y * at.y : at.x;
    const double turn = is_disc(f) ? atan2(-at.y, -at.x) / (2 * G_PI) + 0.5 : at.y;
    if (share >= 1) {
        g_string_assign(text, "**Outside the disc**\nrejected");
    } else if (share > 0) {
        g_string_printf(text, "**Carried to radius %s**\nat an angle of %s°",
                        show_fixed(sqrt(-2 * log(share)), 3).text, show_fixed(360 * turn, 1).text);
    }
}

static void describe_inset(const picture_frame *f, point at, GString *text)
{
    const double radius = hypot(at.x, at.y);
    g_string_printf(text, "**Radius %s**\ncomes from *%s* = %s\n%s of pairs lie further out",
                    show_fixed(radius, 2).text, is_disc(f) ? "s" : "u",
                    show_significant(share_beyond(radius), 3).text,
                    show_percent(share_beyond(radius)).text);
}

const picture planes_picture = {
    .own_plane = true,
    .arrange = arrange,
    .heading = heading,
    .background = background,
    .lines = lines,
    .inset_background = inset_background,
    .inset = inset,
    .around = around,
    .labels = labels,
    .describe = describe,
    .describe_inset = describe_inset,
    .departure = landing,
};
