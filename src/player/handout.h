/* A lesson on A4 pages. */
#ifndef PLAYER_HANDOUT_H
#define PLAYER_HANDOUT_H

#include "player.h"

/* The students' copy leaves out what follows a question or a goal, since that gives it away. */
GBytes *handout_pdf(player *player, const char *name, bool answers, GError **error);

#endif
