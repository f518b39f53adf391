/* Notices each change of scene, and times the motion from the old one to the new. */
#include "state.h"
#include "views/figure.h"

void follow_scene(app *app)
{
    transition *t = &app->transition;
    const scene *now = lab_scene(app->lab);
    /* What play adds is no change of scene, and what the hand drags must keep up with it. */
    t->to.attempts = t->to.play && now->play ? now->attempts : t->to.attempts;
    const setting_mask changes = scene_changes(&t->to, now),
                       attempts = setting_bit(SETTING_ATTEMPTS);
    const bool dragging = app->ui->held.kind == WIDGET_SLIDER || app->ui->held.kind == WIDGET_AREA;
    const bool still = !now->motion || dragging || app->clock == 0;
    /* The attempts that a search or a shower of points adds join the motion under way. */
    const bool joins =
        changes == attempts && now->view == VIEW_SAMPLE && present_motion(app).from != NULL;
    const double seconds = changes != 0 && !still && !joins ? figure_transition(&t->to, now) : 0;
    if (seconds > 0) {
        *t = (transition){t->to, .start = app->clock, seconds};
    } else if (still || (changes & ~(attempts | setting_bit(SETTING_PLAY))) != 0) {
        t->seconds = 0;
    }
    t->to = *now;
}

motion present_motion(const app *app)
{
    const transition *t = &app->transition;
    const double elapsed = app->clock - t->start;
    return elapsed < t->seconds ? (motion){&t->from, elapsed / t->seconds} : (motion){NULL, 1};
}
