/* The Build view: where r and v come from. */
#ifndef VIEWS_BUILD_VIEW_H
#define VIEWS_BUILD_VIEW_H

#include "lab/build/build_study.h"
#include "views/chart.h"

/* Layers and pieces each have their own sentences. */
typedef struct build_words {
    const char *title, *area, *heading[5], *tip;
    const char *closed, *early, *overshot, *fell_short;
    const char *spare, *spare_in_units, *red[2];
} build_words;

const build_words *words_for(blueprint plan);

/* shapes.c: the trial's layers or pieces over the curve. */
void draw_trial(const view_frame *f, const plot *p, rect verdict_row);
void draw_trial_hover(const view_frame *f, const plot *p);

/* panel.c */
void draw_build_panel(const void *layout, const view_frame *f, rect *column);
void draw_build_strip(const view_frame *f, rect row);
numeral show_edge(const build_results *results, double r);
void show_shape(numeral cells[4], const build_results *results, uint32_t index, int32_t decimals);

#endif
