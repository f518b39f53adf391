#include <string.h>

#include "cards.h"
#include "ui/field.h"

enum { PAGE_ROWS = 10 };

static bool ends_in_separator(const char *text)
{
    return *text != '\0' && G_IS_DIR_SEPARATOR(text[strlen(text) - 1]);
}

static char *text_of_folder(const char *folder)
{
    g_autofree char *shown = g_utf8_make_valid(folder, -1);
    return g_strconcat(shown, ends_in_separator(shown) ? "" : G_DIR_SEPARATOR_S, NULL);
}

/* File managers copy a path as a URI or in quotes, and a shell's users write ~. */
static char *path_of_text(const browser *browser)
{
    const char *given = browser->text;
    const size_t length = strlen(given);
    const bool quoted = length > 1 && *given == '"' && given[length - 1] == '"';
    g_autofree char *text = quoted ? g_strndup(given + 1, length - 2) : g_strdup(given);
    g_autofree char *base = text_of_folder(browser->base);
    char *of_uri = g_filename_from_uri(text, NULL, NULL);
    const bool home = *text == '~' && (text[1] == '\0' || G_IS_DIR_SEPARATOR(text[1]));
    const bool in_base = g_str_has_prefix(text, base);
    if (of_uri != NULL || (!in_base && g_path_is_absolute(text))) {
        return of_uri != NULL ? of_uri : g_steal_pointer(&text);
    }
    /* The base's own bytes are used, since the field can show only UTF-8. */
    return g_build_filename(home ? g_get_home_dir() : browser->base, G_DIR_SEPARATOR_S,
                            text + (in_base ? strlen(base) : home), NULL);
}

static void take_text(app *app, browser *browser, const char *text)
{
    g_free(browser->text);
    browser->text = g_strdup(text);
    g_autofree char *path = path_of_text(browser);
    browser->narrowed = !ends_in_separator(path);
    g_autofree char *folder = browser->narrowed ? g_path_get_dirname(path) : g_strdup(path);
    g_autofree char *part = browser->narrowed ? g_path_get_basename(path) : g_strdup("");
    g_free(browser->folder);
    browser->folder = g_canonicalize_filename(folder, browser->base);
    g_clear_pointer(&browser->entries, g_array_unref);
    g_clear_error(&browser->unlisted);
    g_clear_error(&browser->refusal);
    browser->entries = folder_entries(browser->folder, part, &browser->whole, &browser->unlisted);
    browser->picked = NONE_PICKED;
    app->ui->scrolls[SCROLL_MENU].offset = 0;
}

static void enter_folder(app *app, browser *browser, const char *folder)
{
    char *base = g_canonicalize_filename(folder, NULL);
    g_free(browser->base);
    browser->base = base;
    g_autofree char *text = text_of_folder(base);
    take_text(app, browser, text);
    field_enter(app->ui, NO_SETTING, text);
}

static void add_folder(browser *browser, const char *folder)
{
    if (folder != NULL && g_file_test(folder, G_FILE_TEST_IS_DIR) &&
        !g_ptr_array_find_with_equal_func(browser->shortcuts, folder, g_str_equal, NULL)) {
        g_ptr_array_add(browser->shortcuts, g_strdup(folder));
    }
}

browser *browser_new(app *app)
{
    browser *self = g_new0(browser, 1);
    self->shortcuts = recall_files(app);
    self->recent_count = self->shortcuts->len;
    g_autofree char *here = export_folder(app);
    add_folder(self, here);
    add_folder(self, g_get_home_dir());
    add_folder(self, g_get_user_special_dir(G_USER_DIRECTORY_DESKTOP));
    add_folder(self, g_get_user_special_dir(G_USER_DIRECTORY_DOCUMENTS));
    add_folder(self, g_get_user_special_dir(G_USER_DIRECTORY_DOWNLOAD));
    app->ui->scrolls[SCROLL_SHORTCUTS].offset = 0;
    enter_folder(app, self, app->last_folder != NULL ? app->last_folder : here);
    return self;
}

void browser_free(browser *browser)
{
    g_free(browser->text);
    g_free(browser->base);
    g_free(browser->folder);
    g_array_unref(browser->entries);
    g_clear_error(&browser->unlisted);
    g_clear_error(&browser->refusal);
    g_ptr_array_unref(browser->shortcuts);
    g_free(browser);
}

const char *app_browsed_folder(const app *app)
{
    return app->menu.browser != NULL ? app->menu.browser->folder : NULL;
}

static void keep_typing(app *app)
{
    if (!app->ui->editing) {
        field_enter(app->ui, NO_SETTING, app->menu.browser->text);
    }
}

static void pick(app *app, int32_t index)
{
    browser *browser = app->menu.browser;
    browser->picked = MIN(MAX(index, 0), (int32_t)browser->entries->len - 1);
    ui_scroll *scroll = &app->ui->scrolls[SCROLL_MENU];
    const double top = browser->picked * ITEM_HEIGHT;
    const double page = scroll->scale > 0 ? scroll->pixels.h / scroll->scale : 0;
    scroll->offset = fmin(fmax(scroll->offset, top + ITEM_HEIGHT - page), top);
    keep_typing(app);
}

command browser_key(app *app, const ui_event *event)
{
    const uint32_t key = event->kind == EVENT_KEY ? event->key : 0;
    const bool on_button = app->ui->focus_seen && !app->ui->editing;
    if (key == KEY_ESCAPE && !event->repeat) {
        return (command)DO(VERB_DISMISS);
    }
    if (on_button && (key == ' ' || key >= KEY_TAB || (key == 0 && *event->text == ' '))) {
        return (command){0};
    }
    if (event->kind == EVENT_TEXT || (key != 0 && key != KEY_TAB)) {
        keep_typing(app);
    }
    const int32_t rows = (key == KEY_DOWN) - (key == KEY_UP) +
                         PAGE_ROWS * ((key == KEY_PAGE_DOWN) - (key == KEY_PAGE_UP));
    if (rows != 0) {
        pick(app, app->menu.browser->picked + rows);
        return (command)DO_WITH(VERB_BROWSE, BROWSE_STAY);
    }
    return key == KEY_ENTER && !event->repeat ? (command)DO_WITH(VERB_BROWSE, BROWSE_OPEN)
                                              : (command){0};
}

void browser_follow_field(app *app)
{
    const char *typed = app->ui->field.edit.text;
    if (app->ui->editing && !g_str_equal(typed, app->menu.browser->text)) {
        take_text(app, app->menu.browser, typed);
    }
}

/* Takes the path. Opening a file closes the dialogue, and a refusal is shown in it. */
static bool visit(app *app, char *given)
{
    g_autofree char *path = given;
    if (g_file_test(path, G_FILE_TEST_IS_DIR)) {
        enter_folder(app, app->menu.browser, path);
        return true;
    }
    GError *error = NULL;
    if (app_open_file(app, path, &error)) {
        g_free(app->last_folder);
        app->last_folder = g_path_get_dirname(path);
        return true;
    }
    g_clear_error(&app->menu.browser->refusal);
    app->menu.browser->refusal = error;
    return false;
}

static char *chosen_path(const browser *browser)
{
    return browser->picked == NONE_PICKED
               ? path_of_text(browser)
               : g_build_filename(
                     browser->folder,
                     g_array_index(browser->entries, folder_entry, browser->picked).name, NULL);
}

bool browser_command(app *app, command command)
{
    const browser *browser = app->menu.browser;
    const uint32_t index = command.argument;
    if (browser == NULL) {
        return false;
    }
    if (command.verb == VERB_VISIT) {
        return index < browser->shortcuts->len &&
               visit(app, g_strdup(browser->shortcuts->pdata[index]));
    }
    /* A click picks and another opens, which serves for a double click too. */
    if (command.verb == VERB_PICK && (int32_t)index != browser->picked) {
        pick(app, (int32_t)index);
        return true;
    }
    if (command.verb == VERB_BROWSE && index == BROWSE_UP) {
        return visit(app, g_path_get_dirname(browser->folder));
    }
    return (command.verb == VERB_BROWSE && index == BROWSE_STAY) ||
           visit(app, chosen_path(browser));
}
