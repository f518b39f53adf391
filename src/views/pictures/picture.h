/* A picture is the geometry of a family of methods, in the upper band of the Sample view. The view
 * draws the points, the attempt's mark and the zoom; a picture draws what lies under and around
 * them, from the method's table and never from logic of its own. */
#ifndef VIEWS_PICTURES_PICTURE_H
#define VIEWS_PICTURES_PICTURE_H

#include "lab/sample/sample_study.h"
#include "views/view.h"

typedef struct picture_frame {
    canvas *c;
    const scene *scene;
    const sample_results *results;
    const variate_table *table;
    const variate_density *density;
    const char *name; /* the method's title */
    rect band;        /* as wide as the histogram, with AXIS_LEFT free on its left */
    plot plot;        /* the plane of the points, zoomed */
    bool folded;      /* points are shown at |x| */
    bool zoomed;
    bool fine_marks;
    bool attempt_shown; /* the run is slow enough to follow results->last */
    point hover;        /* data in the plot; NaN if the pointer is elsewhere */

    /* The attempt as far as its lines are shown. `at` is data, with its sign. Until it is known a
     * coordinate is NaN, or a place for the callout to point at. */
    variate_known known;
    point at;
    point inset_at; /* data; NaN unless the picture shows the attempt in its inset too */

    /* Each has no width unless the picture gives it one. */
    rect strip;         /* above the plot */
    plot inset;         /* a second plane */
    rect card;          /* under the inset, if that lies over the plot */
    rect callout;       /* where the attempt's words go, if not beside its point */
    double inset_stamp; /* changes whenever the inset's background does, its plot apart */
} picture_frame;

/* All but `background` and `heading` are optional. */
typedef struct picture {

    /* Whether x is something other than the value. If not, the plot shares the histogram's axis
     * and zoom, folds with it, and gets its y ticks from the view. */
    bool own_plane;

    bool fine_grain; /* its parts are so thin that dots of the usual size would hide them */

    /* Corrects `known` and `at` for an attempt that is not finished. */
    void (*follow)(picture_frame *f);

    /* The plot starts as the whole band, the histogram's range across and 0 to 1 up. The inset is
     * arranged once the zoom and the hover are known. */
    void (*arrange)(picture_frame *f);
    void (*arrange_inset)(picture_frame *f);

    void (*heading)(const picture_frame *f, GString *title, GString *constants);

    /* In the order drawn; the first three are clipped to the plot. `background` is kept between
     * frames, so it may depend only on the table and the plot, and may hold no text. */
    void (*background)(const picture_frame *f);
    void (*lines)(const picture_frame *f); /* over the points */
    void (*attempt)(const picture_frame *f);
    void (*inset_background)(const picture_frame *f); /* kept, as `background` is */
    void (*inset)(const picture_frame *f);            /* clipped to the inset */
    void (*around)(const picture_frame *f);           /* axes, the strip, arrows between planes */
    void (*labels)(const picture_frame *f);           /* with text_try, in what room is left */

    /* For a place in the plane: what lies there, and the box that shows its fine detail. */
    void (*describe)(const picture_frame *f, point at, GString *text);
    zoom_box (*close_up)(const picture_frame *f, point at);
    void (*describe_inset)(const picture_frame *f, point at, GString *text);

    /* Where on the screen the values leave for the histogram, if not from the attempt's point. */
    point (*departure)(const picture_frame *f);
} picture;

const picture *picture_of(const scene *scene);

/* From the table; and the latest line shown of the last attempt with an id, or NULL. */
#define SCALAR(f, id) variate_scalar_of((f)->table, VARIATE_SCALAR_##id)
#define COLUMN(f, id) variate_column_of((f)->table, VARIATE_COLUMN_##id)->values
#define STEP(f, id) picture_step(f, VARIATE_DO_##id)
const variate_step *picture_step(const picture_frame *f, variate_step_id id);

/* Which of `cells` cells between rising edges holds a value, or the nearest. */
uint32_t picture_cell_at(const double *edges, uint32_t cells, double value);

/* The line that picked the x in hand, if a later line picks another; otherwise NULL. */
const variate_step *picture_passing_try(const picture_frame *f);

/* Where data lies in the plot, folded if the plot is. */
point picture_at(const picture_frame *f, point data);

/* The pale background of the region where an outcome falls. */
colour picture_tint(const picture_frame *f, variate_outcome outcome);

/* The plot, and its mirror image if the left half is in sight; returns how many. */
size_t picture_sides(const picture_frame *f, plot sides[2]);

/* The density without its constant, as a curve_function whose context is the variate_density. */
double picture_density(double x, const void *density);
void picture_draw_density(const picture_frame *f);
void picture_label_density(const picture_frame *f);

/* The region between the density and a level, for |x| from `start` to `end`. */
void picture_shade(const picture_frame *f, double start, double end, double level, colour colour);

/* Singles out the region that the attempt has picked. */
void picture_stress(const picture_frame *f, rect box);

/* A close-up of a box given for x > 0, with a margin, on the side where `at` is. */
zoom_box picture_close_up(point at, zoom_box box);

/* Where a point of the cloud goes in some plane, as data; NaN to leave it out. */
typedef point cloud_place(const picture_frame *f, const cloud_point *point);

/* Draws the cloud of the rings whose bits are set and that the scene does not hide. */
void picture_draw_cloud(const picture_frame *f, const plot *plot, cloud_place *place,
                        uint32_t outcomes);

/* One ring of the cloud, with marks of a given size and mixed with `paleness` of paper. */
void picture_draw_ring(const picture_frame *f, const plot *plot, cloud_place *place, uint32_t ring,
                       double radius, double paleness);

/* The place of a point in the picture's own plot. */
point picture_place(const picture_frame *f, const cloud_point *point);

#endif
