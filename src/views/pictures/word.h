/* The bits of the last attempt's word, in the strip above a ziggurat. */
#ifndef VIEWS_PICTURES_WORD_H
#define VIEWS_PICTURES_WORD_H

#include "picture.h"

void word_arrange(picture_frame *f);
void word_draw(const picture_frame *f);

#endif
