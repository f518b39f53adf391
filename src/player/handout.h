/* A lesson on A4 pages. */
#ifndef PLAYER_HANDOUT_H
#define PLAYER_HANDOUT_H

#include "player.h"

typedef struct press press;

/* The students' copy leaves out what follows a question or a goal, since that gives it away. */
press *press_new(player *player, const char *name, bool answers);
void press_free(press *p);

/* Prints a step, and in the end sets `handout` to the PDF. After that, or after false, call it no
 * more. */
bool press_print(press *p, GBytes **handout, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(press, press_free)

#endif
