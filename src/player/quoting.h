#ifndef PLAYER_QUOTING_H
#define PLAYER_QUOTING_H

#include "formats/lesson/lesson.h"
#include "formats/lesson/values.h"
#include "numerals/shown.h"

numeral show_quote(viewpoint from, const quote *quote);

/* A passage with its values filled in. Mathematics is as it was typed, and then its values. */
void append_passage(GString *text, viewpoint from, const span *passage);

#endif
