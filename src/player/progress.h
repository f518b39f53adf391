/* A student's answers and finished lessons, in a store.
 *
 * A task is known by what it says: its lesson, its step's title, its scene, its words and its
 * answers in any order. So it keeps its record when it is moved, and is a new task once any of
 * those is edited. A record has the words as they were shown, and stays in the export. */
#ifndef PLAYER_PROGRESS_H
#define PLAYER_PROGRESS_H

#include "formats/store.h"
#include "player.h"

/* `builtin` is a built-in lesson's name, or NULL for a file, which is known by its title. */

/* Notes the results of the present step's tasks, from stage `from` up to the player's. */
void progress_record(store *store, const char *builtin, const player *player, uint32_t from);

/* Notes a wrong guess at a mystery as a try at the goal in hand. */
void progress_record_guess(store *store, const char *builtin, const player *player,
                           const char *guess);

void progress_finish(store *store, const char *builtin, const lesson *lesson);

/* Takes a step that has just begun to where the student left it. */
void progress_resume(store *store, const char *builtin, player *player);

typedef struct lesson_progress {
    bool finished;
    uint32_t answered, questions;
} lesson_progress;

lesson_progress progress_of(const store *store, const char *builtin, const lesson *lesson);

bool progress_exists(const store *store);
bool progress_forget(store *store); /* false if the file could not be changed */

/* Everything, as plain text to hand in. */
char *progress_report(store *store);

/* The names of the store's groups start so. */
#define PROGRESS_LESSON "lesson "
#define PROGRESS_TASK "task "

#endif
