/* What pictures have in common. */
#include "picture.h"

#include "notes.h"
#include "views/stack.h"

extern const picture layers_picture, leftovers_picture, pieces_picture, box_picture,
    triangle_picture, monty_python_picture, strips_picture, planes_picture, ratio_picture,
    inverse_picture, sum_picture, pool_picture;

const picture *picture_of(const scene *scene)
{
    static const picture *const pictures[VARIATE_GEOMETRIES] = {
        [VARIATE_GEOMETRY_LAYERS] = &layers_picture,
        [VARIATE_GEOMETRY_LAYERS_2000] = &layers_picture,
        [VARIATE_GEOMETRY_LEFTOVERS] = &leftovers_picture,
        [VARIATE_GEOMETRY_BOX] = &box_picture,
        [VARIATE_GEOMETRY_PIECES] = &pieces_picture,
        [VARIATE_GEOMETRY_TRIANGLE] = &triangle_picture,
        [VARIATE_GEOMETRY_MONTY_PYTHON] = &monty_python_picture,
        [VARIATE_GEOMETRY_STRIPS] = &strips_picture,
        [VARIATE_GEOMETRY_SQUARE] = &planes_picture,
        [VARIATE_GEOMETRY_DISC] = &planes_picture,
        [VARIATE_GEOMETRY_RATIO] = &ratio_picture,
        [VARIATE_GEOMETRY_INVERSE] = &inverse_picture,
        [VARIATE_GEOMETRY_SUM] = &sum_picture,
        [VARIATE_GEOMETRY_POOL] = &pool_picture,
    };
    return pictures[scene_geometry(scene)];
}

uint32_t picture_cell_at(const double *edges, uint32_t cells, double value)
{
    return stack_layer_at((layer_stack){.y = edges, .count = cells}, value);
}

const variate_step *picture_step(const picture_frame *f, variate_step_id id)
{
    for (uint32_t i = f->results->made > 0 ? f->results->lines_shown : 0; i-- > 0;) {
        if (variate_step_id_of(&f->results->last.steps[i]) == id) {
            return &f->results->last.steps[i];
        }
    }
    return NULL;
}

const variate_step *picture_passing_try(const picture_frame *f)
{
    const variate_step *steps = f->results->last.steps, *shown = NULL;
    for (uint32_t i = 0; i < f->results->last.step_count; i++) {
        if (variate_step_gives_x(&steps[i]) && i >= f->results->lines_shown) {
            return shown;
        }
        shown = variate_step_gives_x(&steps[i]) ? &steps[i] : shown;
    }
    return NULL;
}

point picture_at(const picture_frame *f, point data)
{
    return plot_at(&f->plot, f->folded ? fabs(data.x) : data.x, data.y);
}

colour picture_tint(const picture_frame *f, variate_outcome outcome)
{
    const theme *theme = f->c->theme;
    return outcome == VARIATE_TAIL ? colour_mix(theme->paper, theme->mark[outcome], 0.2)
                                   : theme_tint(theme, theme->mark[outcome]);
}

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
    const bool both_halves = f->plot.x0 < 0, left = both_halves && f->card.w == 0;
    const double end =
        both_halves || f->card.w == 0 ? frame.x + 0.97 * frame.w : f->card.x - SPACE_WIDE;
    const text_style style = formula_style(f->c);
    g_autofree char *text = g_strdup_printf("*f*(*x*) = %s", variate_density_formula(f->density));
    if (!f->zoomed) {
        note_text(
            f,
            (point){left ? frame.x + 0.03 * frame.w : end, frame.y + (left ? 0.2 : 0.08) * frame.h},
            left ? style : to_right(style), text);
    }
}

void picture_shade(const picture_frame *f, double start, double end, double level, colour colour)
{
    plot sides[2];
    for (size_t side = 0, count = picture_sides(f, sides); side < count; side++) {
        plot_area(f->c, &sides[side], picture_density, f->density, start, end, level);
    }
    canvas_fill(f->c, colour);
}

void picture_stress(const picture_frame *f, rect box)
{
    if (!f->results->finished) {
        wash_rect(f->c, box, f->c->theme->accent, 0.16);
    }
    outline_rect(f->c, box, f->c->theme->ink, 2);
}

zoom_box picture_close_up(point at, zoom_box box)
{
    const double across = 0.25 * (box.x1 - box.x0), up = 0.2 * (box.y1 - box.y0);
    const bool left = at.x < 0;
    return (zoom_box){(left ? -box.x1 : box.x0) - across, (left ? -box.x0 : box.x1) + across,
                      box.y0 - up, box.y1 + up};
}

point picture_place(const picture_frame *f, const cloud_point *point)
{
    return (struct point){f->folded ? fabs(point->x) : point->x, point->y};
}

/* Marks shrink as they crowd. */
static double mark_radius(const picture_frame *f, rect frame)
{
    double count = 1;
    for (size_t ring = 0; ring < VARIATE_OUTCOMES; ring++) {
        count += (double)f->results->cloud.added[ring];
    }
    return CLAMP(0.2 * sqrt(frame.w * frame.h / count), 1.4, 3.6);
}

void picture_draw_ring(const picture_frame *f, const plot *plot, cloud_place *place, uint32_t ring,
                       double radius, double paleness)
{
    const cloud *cloud = &f->results->cloud;
    const theme *theme = f->c->theme;
    const bool wrong = ring == CLOUD_WRONG;
    if (!wrong && f->scene->hidden >> ring & 1) {
        return;
    }
    const colour hue = wrong ? theme->warning : theme->mark[ring];
    mark_batch batch = marks_begin(f->c, wrong ? MARK_RING : (mark_shape)ring, radius,
                                   colour_mix(hue, theme->paper, paleness));
    for (size_t i = 0; i < cloud->added[ring]; i++) {
        const point data = place(f, &cloud->points[ring][i]);
        marks_add(&batch, plot_at(plot, data.x, data.y));
    }
    marks_end(&batch);
}

void picture_draw_cloud(const picture_frame *f, const plot *plot, cloud_place *place,
                        uint32_t outcomes)
{
    const double radius = mark_radius(f, plot->frame);
    const double dot = f->fine_marks && radius < 3 ? fmax(0.6 * radius, 1) : 0.9 * radius;
    const uint32_t stressed = f->scene->highlight - HIGHLIGHT_FAST;
    for (uint32_t outcome = 0; outcome < VARIATE_OUTCOMES; outcome++) {
        if (outcomes >> outcome & 1) {
            const bool faded = stressed < VARIATE_OUTCOMES && stressed != outcome;
            const double paleness = faded ? 0.72 : outcome == VARIATE_FAST ? 0.2 : 0;
            const double size = outcome == VARIATE_FAST ? dot : 1.15 * radius;
            picture_draw_ring(f, plot, place, outcome, size, paleness);
        }
    }
    if (outcomes >> CLOUD_WRONG & 1) {
        picture_draw_ring(f, plot, place, CLOUD_WRONG, radius + 3.5, 0);
    }
}
