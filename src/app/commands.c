/* What each command does in the window. */
#include "state.h"

static void present(app *app, bool presenting)
{
    app->presenting = app->requests.full_screen = presenting;
    app->lesson.controls = app->lesson.figure_alone = app->ui->focus_seen = false;
    slide_show_clear(&app->lesson.slides);
}

/* Escape puts away one thing: a menu, a message or the focus ring, and last the presentation. */
static void escape(app *app, bool had_menu, bool had_message)
{
    if (!had_menu && !had_message && !app->ui->focus_seen) {
        present(app, false);
    }
    app->ui->focus_seen = app->ui->focus_seen && had_menu;
}

static bool pass_to_lab(app *app, command command)
{
    const scene *scene = lab_scene(app->lab);
    const view_class *view = view_at(scene->view);
    if (command.verb == VERB_ZOOM && view->zoom != NULL && app->layout.view == scene->view) {
        command = view->zoom(app->view_layouts[scene->view], scene, command.argument);
    }
    if (app->lesson.player != NULL && !(setting_bit(command.setting) & LOOK_SETTINGS)) {
        player_hurry(app->lesson.player);
    }
    /* A class is never shown that a key did not apply. */
    g_autoptr(GError) error = NULL;
    return command.verb == VERB_NONE || lab_command(app->lab, command, &error) ||
           (!app->presenting && app_report(app, error));
}

bool app_command(app *app, command command)
{
    const bool had_menu = menu_is_open(app), had_message = app->message != NULL;
    const bool same_menu = command_equal(command, app->menu.opened_by);
    app->dirty = true;
    close_menu(app);
    g_clear_pointer(&app->message, g_free);
    switch (command.verb) {
    case VERB_SET:
    case VERB_TOGGLE:
    case VERB_NUDGE:
    case VERB_STEP:
    case VERB_BACK:
    case VERB_RESET:
    case VERB_SOLVE:
    case VERB_NEXT:
    case VERB_CLOSE_FILE:
    case VERB_ZOOM:
        return pass_to_lab(app, command);
    case VERB_LESSON:
    case VERB_ANSWER:
    case VERB_SOLUTION:
    case VERB_GO_TO_STEP:
        return lesson_command(app, command);
    case VERB_OPEN_LESSON:
        return open_builtin_lesson(app, command.argument);
    case VERB_EXPORT:
        return export_from_window(app, command.argument);
    case VERB_CHOOSE:
    case VERB_MENU:
        if (!same_menu) {
            open_menu(app, command);
        }
        break;
    case VERB_TAB:
        app->tab = command.argument;
        app->ui->scrolls[SCROLL_PANEL].offset = 0;
        break;
    case VERB_ESCAPE:
        escape(app, had_menu, had_message);
        break;
    case VERB_PRESENT:
        present(app, !app->presenting);
        break;
    case VERB_BLANK:
        app->blanked = app->presenting;
        break;
    case VERB_FULL_SCREEN:
        app->requests.full_screen = !app->requests.full_screen;
        break;
    case VERB_EXPLORE:
        app->welcoming = false;
        break;
    case VERB_QUIT:
        app->requests.quit = true;
        break;
    case VERB_NONE:
    case VERB_DISMISS:
        break;
    }
    return true;
}
