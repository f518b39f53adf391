#include "player.h"

player *player_new(lesson *lesson, lab *lab, overrides overrides)
{
    player *self = g_new0(player, 1);
    *self = (player){lesson, lab, evaluator_new(), prose_cache_new(), .overrides = overrides};
    self->chosen_look = self->applied_look = *lab_scene(lab);
    return self;
}

void player_free(player *player)
{
    g_hash_table_unref(player->prose);
    evaluator_free(player->evaluator);
    lesson_free(player->lesson);
    g_free(player);
}

const step *player_step(const player *player)
{
    return player->lesson->steps[player->step];
}

const block *player_task(const player *player)
{
    return player_step(player)->stages[player->stage].task;
}

viewpoint player_viewpoint(const player *player, uint32_t stage, bool live)
{
    return (viewpoint){player->evaluator, &player->scenes[stage],
                       .live = live ? player->lab : NULL};
}

static scene overridden(overrides overrides, const stage *stage)
{
    scene made = stage->scene;
    scene_take(&made, &overrides.scene, overrides.given);
    return made;
}

bool overrides_suit(overrides overrides, const step *step, GError **error)
{
    scene made = overridden(overrides, &step->stages[0]);
    return scene_settle(&made, overrides.given, error);
}

static scene settled(overrides overrides, const stage *stage)
{
    scene made = overridden(overrides, stage);
    if (!scene_settle(&made, overrides.given, NULL)) {
        made = overridden(overrides, stage);
        scene_settle(&made, 0, NULL);
    }
    return made;
}

/* A look that differs from the one last put on is the viewer's own doing. */
static void put_on(player *player, scene scene, setting_mask given)
{
    const struct scene *now = lab_scene(player->lab);

    scene_take(&player->chosen_look, now,
               LOOK_SETTINGS & scene_changes(now, &player->applied_look));
    scene_take(&scene, &player->chosen_look, LOOK_SETTINGS & (~given | player->overrides.given));
    player->applied_look = scene;
    lab_set_scene(player->lab, &scene);
    if (lab_samples_path(player->lab) != NULL) {
        lab_command(player->lab, (command)DO(VERB_CLOSE_FILE), NULL);
        lab_set_scene(player->lab, &scene);
    }
}

static void put_on_stage(player *player)
{
    put_on(player, player->scenes[player->stage], player_step(player)->stages[player->stage].given);
}

void player_go(player *player, uint32_t step)
{
    player->step = MIN(step, player->lesson->step_count - 1);
    player->stage = 0;
    for (uint32_t i = 0; i <= player_step(player)->task_count; i++) {
        player->scenes[i] = settled(player->overrides, &player_step(player)->stages[i]);
    }
    evaluator_start_step(player->evaluator);
    put_on_stage(player);
}

void player_replace(player *player, lesson *lesson)
{
    const uint32_t stage = player->stage;
    g_hash_table_remove_all(player->prose);
    lesson_free(player->lesson);
    player->lesson = lesson;
    player_go(player, player->step);
    while (player->stage < stage && player_show(player)) {
    }
}

static bool finish_task(player *player, int32_t result)
{
    player->results[player->stage++] = result;
    if (player_step(player)->stages[player->stage].own) {
        put_on_stage(player);
    }
    return true;
}

bool player_answer(player *player, uint32_t answer)
{
    const block *task = player_task(player);
    return task != NULL && task->kind == BLOCK_QUESTION && answer < task->count &&
           finish_task(player, (int32_t)answer);
}

/* It starts again from the step's scene, so that the solution is always the same. */
static void show_goal(player *player, const goal *goal)
{
    scene solved = player->scenes[player->stage];
    if (goal->changes != NULL || goal->command.verb != VERB_NONE) {
        const bool sound = apply_changes(player_viewpoint(player, player->stage, false),
                                         goal->changes, &solved, NULL);
        put_on(player, sound ? solved : player->scenes[player->stage],
               player_step(player)->stages[player->stage].given);
    }
    if (goal->command.verb != VERB_NONE) {
        /* A verb acts on the run as far as it has got. */
        if (solved.attempts <= VALUE_MOST_ATTEMPTS) {
            lab_finish(player->lab);
        }
        lab_command(player->lab, goal->command, NULL);
    }
}

bool player_show(player *player)
{
    const block *task = player_task(player);
    if (task != NULL && task->kind == BLOCK_GOAL) {
        show_goal(player, &task->goal);
    }
    return task != NULL && finish_task(player, TASK_SHOWN);
}

bool player_undo(player *player)
{
    if (player->stage == 0) {
        return false;
    }
    /* Earlier goals are shown again, since the scene may rest on them. */
    const uint32_t wanted = player->stage - 1;
    player_go(player, player->step);
    while (player->stage < wanted) {
        const int32_t result = player->results[player->stage];
        player_show(player);
        player->results[player->stage - 1] = result;
    }
    return true;
}

static bool goal_holds(const player *player, const block *goal)
{
    viewpoint from = player_viewpoint(player, goal->stage, true);
    from.only_live = true;
    return fabs(evaluate(from, goal->goal.condition)) > 0;
}

bool player_notice(player *player)
{
    const block *task = player_task(player);
    /* A count on its way to the scene's may pass through anything. */
    const bool at_rest = !lab_working(player->lab) || lab_playing(player->lab);
    return task != NULL && task->kind == BLOCK_GOAL && at_rest && goal_holds(player, task) &&
           finish_task(player, TASK_REACHED);
}
