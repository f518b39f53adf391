/* PNG, SVG and PDF in memory. */
#ifndef DRAW_SURFACE_H
#define DRAW_SURFACE_H

#include "canvas.h"

typedef enum image_format { IMAGE_PNG, IMAGE_SVG, IMAGE_PDF } image_format;

/* "png", "svg", "pdf", and NULL past the last. */
const char *image_format_name(size_t format);

typedef void paint_function(canvas *c, rect pixels, void *context);

/* Calls `paint` once on a page of paper; NULL if cairo fails, as it may for lack of memory. */
GBytes *paint_image(image_format format, int32_t width, int32_t height, const theme *theme,
                    paint_function *paint, void *context);

/* A PDF of several pages: draw on `cr`, in pixels, and show each page. */
typedef struct pdf {
    cairo_t *cr;
    GString *file;
} pdf;

pdf pdf_begin(rect page, double points_per_pixel, const char *title);

/* NULL if cairo failed, or if it has been finished already. */
GBytes *pdf_finish(pdf *pdf);

#endif
