/* A step's paragraphs, tables, questions and goals, in the window or on paper. */
#ifndef PLAYER_BLOCKS_H
#define PLAYER_BLOCKS_H

#include "player.h"
#include "ui/ui.h"

/* Each returns the height, with the gap below. With no `ui`, it is drawn for paper. */
double draw_step_title(const player *player, canvas *c, rect area, bool dry);
double draw_block(const player *player, canvas *c, ui *ui, rect area, uint32_t index, bool dry);

#endif
