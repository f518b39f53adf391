/* The Sample figure drawn on a desk with a view layout of the test's own, so that the picture's
 * frame can be read. */
#ifndef TESTS_VIEWS_PICTURES_EASEL_H
#define TESTS_VIEWS_PICTURES_EASEL_H

#include "support/desk.h"
#include "views/sample/sample_view.h"

const sample_results *results_of(const desk *d);

/* Part way from an earlier scene, or at rest if that is NULL. A unit is a pixel. What each of these
 * returns is valid until the next is called or the desk's scene changes. */
const sample_layout *easel_moment(desk *d, const scene *from, double progress);
picture_frame easel_frame(desk *d);

/* As easel_frame, but leaves on the desk's surface only the picture's background. */
picture_frame easel_background(desk *d);

uint32_t easel_count(const desk *d, rect pixels, colour wanted);

G_GNUC_PRINTF(2, 3) void easel_command(desk *d, const char *format, ...);

#endif
