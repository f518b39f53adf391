/* What pictures have in common. */
#include "picture.h"

size_t picture_sides(const picture_frame *f, plot sides[2])
{
    sides[0] = sides[1] = f->plot;
    sides[1].x0 = -f->plot.x0;
    sides[1].x1 = -f->plot.x1;
    return f->density->symmetric && !f->folded ? 2 : 1;
}

double picture_density(double x, const void *density)
{
    const variate_density *curve = density;
    return curve->f(fabs(x), curve->context);
}

void picture_draw_density(const picture_frame *f)
{
    const bool stressed = f->scene->highlight == HIGHLIGHT_CURVE;
    plot_curve(f->c, &f->plot, picture_density, f->density, -INFINITY, INFINITY);
    canvas_stroke(f->c, f->c->theme->ink, stressed ? 4.5 : 2);
}

void picture_label_density(const picture_frame *f)
{
    const rect frame = f->plot.frame;
    const bool left = f->plot.x0 < 0;
    const text_style style = {TEXT_HEADING, f->c->theme->ink,
                              .align = left ? ALIGN_LEFT : ALIGN_RIGHT};
    if (!f->zoomed) {
        text_try(f->c, left ? frame.x + 0.03 * frame.w : frame.x + 0.97 * frame.w,
                 frame.y + (left ? 0.2 : 0.08) * frame.h, style,
                 f->density->symmetric ? "*f*(*x*) = exp(−*x*²/2)" : "*f*(*x*) = exp(−*x*)");
    }
}

void picture_shade_tail(const picture_frame *f, double start)
{
    plot sides[2];
    for (size_t side = 0, count = picture_sides(f, sides); side < count; side++) {
        plot_area(f->c, &sides[side], picture_density, f->density, start, INFINITY, 0);
    }
    canvas_fill(f->c, colour_mix(f->c->theme->paper, f->c->theme->mark[VARIATE_TAIL], 0.2));
}

point picture_place(const picture_frame *f, const cloud_point *point)
{
    return (struct point){f->folded ? fabs(point->x) : point->x, point->y};
}

/* Marks shrink as they crowd. */
static double mark_radius(const cloud *cloud, rect frame)
{
    double count = 1;
    for (size_t ring = 0; ring < VARIATE_OUTCOMES; ring++) {
        count += (double)cloud->added[ring];
    }
    return CLAMP(0.2 * sqrt(frame.w * frame.h / count), 1.4, 3.6);
}

static void draw_ring(const picture_frame *f, const plot *plot, cloud_place *place, size_t ring,
                      mark_batch batch)
{
    const cloud *cloud = &f->results->cloud;
    for (size_t i = 0; i < cloud->added[ring]; i++) {
        const point data = place(f, &cloud->points[ring][i]);
        marks_add(&batch, plot_at(plot, data.x, data.y));
    }
    marks_end(&batch);
}

void picture_draw_cloud(const picture_frame *f, const plot *plot, cloud_place *place,
                        uint32_t outcomes)
{
    const theme *theme = f->c->theme;
    const double radius = mark_radius(&f->results->cloud, plot->frame);
    const uint32_t stressed = f->scene->highlight - HIGHLIGHT_FAST;
    for (uint32_t outcome = 0; outcome < VARIATE_OUTCOMES; outcome++) {
        if ((outcomes & ~f->scene->hidden) >> outcome & 1) {
            const bool faded = stressed < VARIATE_OUTCOMES && stressed != outcome;
            const double paleness = faded ? 0.72 : outcome == VARIATE_FAST ? 0.2 : 0;
            const double size = radius * (outcome == VARIATE_FAST ? 0.9 : 1.15);
            draw_ring(f, plot, place, outcome,
                      marks_begin(f->c, (mark_shape)outcome, size,
                                  colour_mix(theme->mark[outcome], theme->paper, paleness)));
        }
    }
    if (outcomes >> CLOUD_WRONG & 1) {
        draw_ring(f, plot, place, CLOUD_WRONG,
                  marks_begin(f->c, MARK_RING, radius + 3.5, theme->warning));
    }
}
