/* The Sample figure drawn on a desk with a view layout of the test's own, so that the picture's
 * frame can be read. */
#ifndef TESTS_VIEWS_PICTURES_EASEL_H
#define TESTS_VIEWS_PICTURES_EASEL_H

#include "support/desk.h"
#include "views/sample/sample_view.h"

const sample_results *results_of(const desk *d);

/* A unit is a pixel. The frame is valid until the desk's scene changes. */
picture_frame easel_frame(desk *d);

/* As easel_frame, but leaves on the desk's surface only the picture's background. */
picture_frame easel_background(desk *d);

G_GNUC_PRINTF(2, 3) void easel_command(desk *d, const char *format, ...);

#endif
