/* A desk with a lesson open. */
#ifndef TESTS_PLAYER_CLASSROOM_H
#define TESTS_PLAYER_CLASSROOM_H

#include "support/desk.h"
#include "support/testing.h"

/* `name` is a path or a built-in lesson's name. */
desk *classroom_new(const char *name, int32_t width, int32_t height);

/* Finishes the work, and lets the app see what came of it. */
void classroom_settle(desk *d);

void assert_sound_layout(const desk *d);

void assert_sound_slide(const desk *d);

/* Presses onward to the end of a presented lesson, checking each slide. Returns the presses. */
uint32_t give_with_clicker(desk *d);

#endif
