/* A lesson in progress: where it has got to, and what that does to the laboratory. */
#ifndef PLAYER_PLAYER_H
#define PLAYER_PLAYER_H

#include "prose.h"

/* A task's result is the index of the answer chosen, or one of these. */
enum { TASK_SHOWN = -1, TASK_REACHED = -2 };

/* Settings that win over a lesson's: those on the command line. */
typedef struct overrides {
    scene scene;
    setting_mask given;
} overrides;

typedef struct player {
    lesson *lesson;
    lab *lab;
    evaluator *evaluator;
    prose_cache *prose;
    overrides overrides;

    uint32_t step, stage;
    int32_t results[STEP_MOST_TASKS];
    scene scenes[STEP_MOST_TASKS + 1]; /* the step's, overridden */

    /* The theme and text size that the viewer chose, and those that a step last put on. */
    scene chosen_look, applied_look;
} player;

/* Takes the lesson. Call player_go before anything else. */
player *player_new(lesson *lesson, lab *lab, overrides overrides);
void player_free(player *player);

/* Whether the overrides suit a step. Elsewhere in a lesson, those that do not give way. */
bool overrides_suit(overrides overrides, const step *step, GError **error);

void player_go(player *player, uint32_t step);

/* Takes a new text of the same lesson, and keeps the place as far as it can. */
void player_replace(player *player, lesson *lesson);

const step *player_step(const player *player);
const block *player_task(const player *player); /* the one to do now, or NULL */

/* Each returns false if there is no such task to do or to undo. */
bool player_answer(player *player, uint32_t answer);
bool player_show(player *player);
bool player_undo(player *player);

/* Whether the present goal's condition holds, in which case it is marked as reached. */
bool player_notice(player *player);

/* Where the values of a stage's text come from. */
viewpoint player_viewpoint(const player *player, uint32_t stage, bool live);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(player, player_free)

#endif
