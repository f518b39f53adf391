/* The Sample view, and what its parts share. */
#ifndef VIEWS_SAMPLE_VIEW_H
#define VIEWS_SAMPLE_VIEW_H

#include "views/pictures/picture.h"

typedef struct listed_attempt {
    variate_attempt attempt;
    uint32_t lines; /* shown; 0 if there is no attempt */
    bool finished;
    double clock; /* when it was put up */
} listed_attempt;

typedef struct sample_layout {
    const picture *picture; /* as last arranged; NULL before the first frame */
    picture_frame frame;
    rect area, title, legend, caption, bars_heading;
    plot whole; /* the picture's plot without the zoom */
    plot bars, residuals;
    point hover, grip; /* data; NaN if there is none */
    uint64_t dropped;  /* the attempt whose value last fell into its bar */
    double drop_clock;
    listed_attempt listed;
} sample_layout;

/* histogram.c: the bars and the residual strip. */
void arrange_histogram(sample_layout *layout, const view_frame *f, rect area, double x0, double x1);
void draw_histogram(const sample_layout *layout, const view_frame *f);
void draw_bar_hover(const sample_layout *layout, const view_frame *f);
const bar *bar_of_value(const bars *bars, double z);
rect bar_box(const plot *p, const sample_results *results, const bar *bar);

/* attempt.c: the attempt being followed, over the picture and falling into the histogram. */
bool attempt_is_followed(const scene *scene, const sample_results *results);
void follow_attempt(const picture *picture, picture_frame *frame);
void draw_attempt(const sample_layout *layout, const view_frame *f);
bool arrange_drop(sample_layout *layout, const view_frame *f); /* whether it is falling */
void draw_drop(const sample_layout *layout, const view_frame *f);
char *step_figures(const variate_step *step);
const char *step_answer(const variate_step *step);
const char *outcome_label(const scene *scene, uint32_t outcome);

/* lines.c */
void list_attempt(listed_attempt *listed, const view_frame *f);
void draw_attempt_lines(const sample_layout *layout, const view_frame *f, rect *column);

/* panel.c */
void draw_sample_panel(const void *layout, const view_frame *f, rect *column);
void draw_sample_legend(const view_frame *f, rect row);

/* zoom.c */
command zoom_by_pointer(void *layout, const scene *scene, area_id area, const ui_event *event);
command zoom_by_key(const void *layout, const scene *scene, zoom_way way);

#endif
