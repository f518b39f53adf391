/* The field for a formula, whose figure follows each key. */
#include "state.h"

static bool is_typing(const ui *ui)
{
    return ui->editing && ui->focus.command.setting == SETTING_DENSITY;
}

/* All that is typed in one visit to the field is one change, to undo. */
static void choose(app *app, command command)
{
    app->history.open = app->typing.change_open;
    obey(app, command);
    app->typing.change_open = app->history.open;
}

static void put_back(app *app)
{
    choose(app, (command)DO_SET(SETTING_DENSITY, app->typing.before.density));
    if (app->typing.before.one_sided) {
        choose(app, (command)DO_SET(SETTING_SIDES, true));
    }
}

static void try_text(app *app, const char *text)
{
    command entered = DO_SET(SETTING_DENSITY, 0);
    g_autoptr(GError) error = NULL;
    if (g_str_equal(text, app->ui->field.first.text)) {
        put_back(app);
    } else if (*text == '\0') {
        g_clear_pointer(&app->message, g_free);
    } else if (setting_read(SETTING_DENSITY, text, &entered.value, &error)) {
        choose(app, entered);
    } else {
        app_report(app, error);
    }
}

void follow_typing(app *app, const ui_event *event)
{
    typing_state *typing = &app->typing;
    const field_state *field = &app->ui->field;
    const uint32_t key = event->kind == EVENT_KEY ? event->key : 0;
    if (is_typing(app->ui) && !typing->begun) {
        *typing = (typing_state){true, .before = *lab_scene(app->lab), .tried = field->first};
    }
    if (is_typing(app->ui) && !g_str_equal(field->edit.text, typing->tried.text)) {
        typing->tried = field->edit;
        try_text(app, typing->tried.text);
    }
    if (!typing->begun || is_typing(app->ui)) {
        return;
    }
    if (key == KEY_ESCAPE) {
        put_back(app);
    }
    /* Enter does not throw away a formula that has yet to be put right. */
    app->ui->editing |= key == KEY_ENTER && !setting_read(SETTING_DENSITY, typing->tried.text,
                                                          &(setting_value){0}, NULL);
    typing->begun = is_typing(app->ui);
}
