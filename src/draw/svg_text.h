/* cairo turns text into outlines in an SVG. This writes it as text instead, to be searched,
 * edited and read aloud. */
#ifndef DRAW_SVG_TEXT_H
#define DRAW_SVG_TEXT_H

#include "canvas.h"

/* Appends a <text> element for each run that lies within `clip`. All in pixels. */
void svg_append_layout(GString *svg, PangoLayout *layout, point top_left, colour colour, rect clip);

#endif
