#ifndef DRAW_MARKUP_H
#define DRAW_MARKUP_H

#include <pango/pango.h>
#include <stdbool.h>

/* Sets a layout's text, with tabular figures and, unless plain, the emphasis that text.h lists.
 * `size` is that of the font, and `least` that of the smallest script, in pixels. */
void markup_apply(PangoLayout *layout, const char *text, bool plain, double size, double least);

#endif
