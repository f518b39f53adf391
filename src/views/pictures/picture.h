/* A picture is the geometry of a family of methods, in the upper band of the Sample view. The view
 * draws the points, the attempt's mark and the zoom; a picture draws what lies under and around
 * them, from the method's table and never from logic of its own. */
#ifndef VIEWS_PICTURES_PICTURE_H
#define VIEWS_PICTURES_PICTURE_H

#include "lab/sample/study.h"
#include "views/view.h"

typedef struct picture_frame {
    canvas *c;
    const scene *scene;
    const sample_results *results;
    const variate_table *table;
    const variate_density *density;
    rect band;   /* as wide as the histogram, with AXIS_LEFT free on its left */
    plot plot;   /* the plane of the points, zoomed */
    bool folded; /* points are shown at |x| */
    bool zoomed;
    bool attempt_shown; /* the run is slow enough to follow results->last */
} picture_frame;

/* All but `ground` and `heading` are optional. */
typedef struct picture {
    const char *geometry;

    /* Whether x is something other than the value. If not, the plot shares the histogram's axis
     * and zoom, folds with it, and gets its y ticks from the view. */
    bool own_plane;

    /* The plot starts as the whole band, the histogram's range across and 0 to 1 up. */
    void (*arrange)(picture_frame *f);

    void (*heading)(const picture_frame *f, GString *title, GString *constants);

    /* In the order drawn; the first three are clipped to the plot. `ground` is kept between frames,
     * so it may depend only on the table and the plot, and may hold no text. */
    void (*ground)(const picture_frame *f);
    void (*lines)(const picture_frame *f); /* over the points */
    void (*attempt)(const picture_frame *f, const variate_attempt *attempt, variate_known known);
    void (*around)(const picture_frame *f); /* axes, second planes, insets */
    void (*labels)(const picture_frame *f); /* with text_try, in what room is left */

    /* For a place in the plane: what lies there, and the box that shows its fine detail. */
    bool (*describe)(const picture_frame *f, point at, GString *text);
    bool (*close_up)(const picture_frame *f, point at, zoom_box *box);
} picture;

const picture *picture_of(const variate_method *method);

/* The plot, and its mirror image if the left half is in sight; returns how many. */
size_t picture_sides(const picture_frame *f, plot sides[2]);

/* The density without its constant, as a curve_function whose context is the variate_density. */
double picture_density(double x, const void *density);
void picture_draw_density(const picture_frame *f);
void picture_label_density(const picture_frame *f);

/* The region under the density from `start` outwards, in the tail's colour. */
void picture_shade_tail(const picture_frame *f, double start);

/* Where a point of the cloud goes in some plane, as data. */
typedef point cloud_place(const picture_frame *f, const cloud_point *point);

/* Draws the cloud of the rings whose bits are set and that the scene does not hide. */
void picture_draw_cloud(const picture_frame *f, const plot *plot, cloud_place *place,
                        uint32_t outcomes);

/* The place of a point in the picture's own plot. */
point picture_place(const picture_frame *f, const cloud_point *point);

#endif
