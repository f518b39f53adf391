/* What floats over the window: lists of choices, the method picker, export and help. */
#include "formats/lesson/builtin.h"
#include "state.h"
#include "ui/controls.h"

enum {
    ITEM_HEIGHT = 30,
    PICKER_WIDTH = 780,
    LESSONS_WIDTH = 580,
    HELP_WIDTH = 820,
    HELP_HEIGHT = 580
};

typedef struct menu_item {
    const char *label, *note;
    command command;
    bool chosen;
} menu_item;

static const menu_item export_items[] = {
    {"Figure as PNG", .command = DO_WITH(VERB_EXPORT, EXPORT_PNG)},
    {"Figure as SVG", .command = DO_WITH(VERB_EXPORT, EXPORT_SVG)},
    {"Figure as PDF", .command = DO_WITH(VERB_EXPORT, EXPORT_PDF)},
    {"Numbers as CSV", .command = DO_WITH(VERB_EXPORT, EXPORT_CSV)},
    {"Save the scene", "Ctrl+S", .command = DO_WITH(VERB_EXPORT, EXPORT_SCENE)},
    {"Copy as a command", "Ctrl+C", .command = DO_WITH(VERB_EXPORT, EXPORT_COMMAND)},
};

/* A list of separate facts, not a sentence. */
static char *method_facts(const scene *scene, const variate_method *method)
{
    variate_config config = scene_config_for(scene, method, scene_layers_for(scene, method));
    config.density =
        variate_method_takes(method, scene_density(scene)) ? scene_density(scene) : config.density;
    g_autoptr(variate_sampler) sampler = open_sound_sampler(&config);
    const double *exact = variate_table_of(sampler)->outcomes;
    GString *facts = g_string_new(method->exact ? "Exact" : "Approximate");
    if (method->sizes.most > 0) {
        g_string_append_printf(facts, "  ·  %u to %u %s", method->sizes.least, method->sizes.most,
                               method->sizes.noun);
    }
    for (size_t i = 1; variate_density_at(i) != NULL; i++) {
        if (variate_method_takes(method, variate_density_at(i))) {
            g_string_append_printf(facts, "  ·  also %s", variate_density_at(i)->name);
        }
    }
    g_string_append_printf(facts, config.layers > 0 ? "  ·  at %u:" : "  · ", config.layers);
    for (uint32_t outcome = 0; outcome < VARIATE_OUTCOMES; outcome++) {
        if (exact[outcome] > 0) {
            g_string_append_printf(facts, " %s %s ", show_percent(exact[outcome]).text,
                                   variate_outcome_name(outcome));
        }
    }
    return g_string_free(facts, FALSE);
}

bool menu_is_open(const app *app)
{
    return app->menu.opened_by.verb != VERB_NONE;
}

void open_menu(app *app, command command)
{
    const scene *scene = lab_scene(app->lab);
    const widget *opener = ui_find(app->ui, (widget_id){WIDGET_BUTTON, .command = command});
    app->menu = (menu_state){command, app->ui->focus, opener != NULL ? opener->pixels : (rect){0},
                             g_ptr_array_new_with_free_func(g_free)};
    app->ui->scrolls[SCROLL_MENU] = (ui_scroll){0};
    if (command.verb == VERB_CHOOSE) {
        ui_set_focus(app->ui,
                     (widget_id){WIDGET_BUTTON,
                                 .command = DO_SET(command.setting,
                                                   setting_get(command.setting, scene).whole)});
        for (size_t i = 0; command.setting == SETTING_METHOD && variate_method_at(i) != NULL; i++) {
            g_ptr_array_add(app->menu.facts, method_facts(scene, variate_method_at(i)));
        }
    } else if (command.argument == MENU_EXPORT) {
        ui_set_focus(app->ui, (widget_id){WIDGET_BUTTON, .command = export_items[0].command});
    } else if (command.argument == MENU_HELP) {
        app->menu.anchor = (rect){0};
    } else if (app->catalogue == NULL) {
        app->catalogue = builtin_lessons();
    }
}

void close_menu(app *app)
{
    if (menu_is_open(app)) {
        ui_set_focus(app->ui, app->menu.focus);
        g_ptr_array_unref(app->menu.facts);
        app->menu = (menu_state){0};
    }
}

static void draw_item(const view_frame *f, rect *column, menu_item item)
{
    canvas *c = f->c;
    rect row = cut_top(column, ITEM_HEIGHT);
    widget_row(f->ui, c, row, item.chosen, item.command);
    row = rect_inset(row, SPACE_PAD, 0);
    put_left(c, &row, style_of(c, STYLE_BODY), item.label);
    if (item.note != NULL && text_width(c, style_of(c, STYLE_NOTE), item.note) < row.w) {
        put_right(c, &row, style_of(c, STYLE_NOTE), item.note);
    }
}

/* A card under the widget that opened the menu, or else in the middle. */
static rect open_card(const app *app, const view_frame *f, rect window, double width, double height)
{
    canvas *c = f->c;
    const rect room = rect_inset(window, SPACE_PAD, SPACE_PAD), anchor = app->menu.anchor;
    rect card = {0, 0, fmin(width, room.w), fmin(height + 2 * SPACE_PAD, room.h)};
    const point below = canvas_units(c, (point){rect_right(anchor), rect_bottom(anchor)});
    const bool anchored = anchor.w > 0;
    card.x = anchored ? below.x - card.w : rect_centre(room).x - card.w / 2;
    card.y = anchored ? below.y + SPACE_HAIR : rect_centre(room).y - card.h / 2;
    card.x = CLAMP(card.x, room.x, rect_right(room) - card.w);
    card.y = CLAMP(card.y, room.y, rect_bottom(room) - card.h);
    wash_rect(c, window, 0, 0.14);
    widget_backdrop(f->ui, c, window, (command)DO(VERB_DISMISS));
    widget_backdrop(f->ui, c, card, (command)DO(VERB_NONE));
    draw_card(c, card, c->theme->paper, c->theme->outline);
    return card;
}

static rect begin_list(const view_frame *f, rect card)
{
    return rect_inset(scroll_begin(f->ui, f->c, SCROLL_MENU, rect_inset(card, 1, SPACE_PAD)),
                      SPACE_PAD, 0);
}

static void draw_items(const app *app, const view_frame *f, rect window, const menu_item *items,
                       size_t count)
{
    double width = app->menu.anchor.w / f->c->state.scale;
    for (const menu_item *item = items; item < items + count; item++) {
        const double note =
            item->note != NULL ? text_width(f->c, style_of(f->c, STYLE_NOTE), item->note) : 0;
        width = fmax(width, button_width(f->c, item->label) + note + 3 * SPACE_MARGIN);
    }
    rect column = begin_list(f, open_card(app, f, window, width, (double)count * ITEM_HEIGHT));
    for (size_t i = 0; i < count; i++) {
        draw_item(f, &column, items[i]);
    }
    scroll_end(f->ui, f->c, column);
}

static void draw_choices(const app *app, const view_frame *f, rect window, setting_id id)
{
    const setting *setting = setting_at(id);
    const uint32_t count = setting->type == TYPE_CHOICE ? setting_choice_count(id) : 0;
    g_autofree menu_item *items = g_new(menu_item, count);
    for (uint32_t i = 0; i < count; i++) {
        items[i] =
            (menu_item){setting->titles(i), setting->notes != NULL ? setting->notes(i) : NULL,
                        DO_SET(id, i), i == setting_get(id, f->scene).whole};
    }
    draw_items(app, f, window, items, count);
}

static void draw_method_detail(const app *app, canvas *c, rect area, uint32_t index)
{
    const variate_method *method = variate_method_at(index);
    rule_across(c, area.x, rect_right(area), area.y, c->theme->rule);
    area = rect_inset(area, 2 * SPACE_PAD, SPACE_HAIR);
    g_autofree char *heading =
        g_strdup_printf("**%s**   %s", method_title(method), method->authors);
    put_line(c, &area, style_of(c, STYLE_BODY), heading);
    put_line(c, &area, style_of(c, STYLE_LABEL), method->idea);
    put_line(c, &area, style_of(c, STYLE_NOTE), app->menu.facts->pdata[index]);
}

static bool starts_family(uint32_t index)
{
    return index == 0 ||
           !g_str_equal(variate_method_at(index)->family, variate_method_at(index - 1)->family);
}

static void draw_methods(const app *app, const view_frame *f, rect window)
{
    canvas *c = f->c;
    uint32_t rows = 0;
    for (uint32_t i = 0; variate_method_at(i) != NULL; i++) {
        rows += 1 + starts_family(i);
    }
    const bool split = window.w > 0.9 * PICKER_WIDTH;
    const double height = (split ? ceil(rows / 2.0) + 2 : rows) * ITEM_HEIGHT;
    const double detail_height = 3 * line_height(style_of(c, STYLE_BODY)) + SPACE_GAP;
    rect card = open_card(app, f, window, PICKER_WIDTH, height + detail_height);
    const rect detail = cut_bottom(&card, detail_height), column = begin_list(f, card);
    rect sides[2] = {split ? rect_column(column, 0, 2, SPACE_PAD) : column,
                     rect_column(column, 1, 2, SPACE_PAD)};
    rect *side = &sides[0];
    uint32_t pointed = UINT32_MAX, focused = f->scene->method;
    for (uint32_t i = 0, row = 0; variate_method_at(i) != NULL; i++, row++) {
        const variate_method *method = variate_method_at(i);
        if (starts_family(i)) {
            side = split && 2 * (row++ + 2) >= rows ? &sides[1] : side;
            text_in(c, rect_inset(cut_top(side, ITEM_HEIGHT), SPACE_PAD, 0),
                    in_bold(in_colour(style_of(c, STYLE_NOTE), c->theme->accent)), method->family);
        }
        const widget_id id = {WIDGET_BUTTON, .command = DO_SET(SETTING_METHOD, i)};
        draw_item(f, side,
                  (menu_item){method_title(method), method->exact ? NULL : "approximate",
                              id.command, i == f->scene->method});
        pointed = ui_is_hovered(f->ui, ui_find(f->ui, id)) && !f->ui->focus_seen ? i : pointed;
        focused = ui_has_focus(f->ui, ui_find(f->ui, id)) ? i : focused;
    }
    scroll_end(f->ui, c, sides[0].h < sides[1].h ? sides[0] : sides[1]);
    draw_method_detail(app, c, detail, pointed != UINT32_MAX ? pointed : focused);
}

static void draw_lesson_item(const app *app, const view_frame *f, rect row, uint32_t index)
{
    canvas *c = f->c;
    const lesson *lesson = app->catalogue->pdata[index];
    const text_style strong = as_plain(style_of(c, STYLE_HEADING));
    widget_row(f->ui, c, row, app->lesson.player != NULL && app->lesson.builtin == (int32_t)index,
               (command)DO_WITH(VERB_OPEN_LESSON, index));
    row = rect_inset(row, SPACE_PAD, 2);
    rect number = cut_left(&row, text_width(c, strong, "00"));
    cut_left(&row, SPACE_PAD);
    put_line(c, &number, to_right(in_colour(strong, c->theme->accent)), show_count(index + 1).text);
    rect title = cut_top(&row, line_height(strong));
    g_autofree char *minutes = g_strdup_printf("%u min", lesson->minutes);
    put_right(c, &title, style_of(c, STYLE_NOTE), minutes);
    put_left(c, &title, strong, lesson->title);
    put_line(c, &row, as_plain(style_of(c, STYLE_NOTE)), lesson->summary);
}

static void draw_lessons(const app *app, const view_frame *f, rect window)
{
    const text_style note = style_of(f->c, STYLE_NOTE);
    const double height =
        line_height(style_of(f->c, STYLE_HEADING)) + line_height(note) + SPACE_HAIR;
    rect column = begin_list(
        f, open_card(app, f, window, LESSONS_WIDTH, app->catalogue->len * height + ITEM_HEIGHT));
    for (guint i = 0; i < app->catalogue->len; i++) {
        draw_lesson_item(app, f, cut_top(&column, height), i);
    }
    text_in(f->c, cut_top(&column, ITEM_HEIGHT), centred(note),
            "To open a lesson of your own, drop its Markdown file on the window.");
    scroll_end(f->ui, f->c, column);
}

static void draw_help(const app *app, const view_frame *f, rect window)
{
    rect column =
        rect_inset(begin_list(f, open_card(app, f, window, HELP_WIDTH, HELP_HEIGHT)), SPACE_PAD, 0);
    draw_title(f->c, &column, "Keys", "Esc closes");
    draw_key_list(f->c, &column);
    scroll_end(f->ui, f->c, column);
}

void draw_menu(const app *app, const view_frame *f, rect window)
{
    const command menu = app->menu.opened_by;
    if (menu.verb == VERB_CHOOSE && menu.setting == SETTING_METHOD) {
        draw_methods(app, f, window);
    } else if (menu.verb == VERB_CHOOSE) {
        draw_choices(app, f, window, menu.setting);
    } else if (menu.argument == MENU_EXPORT) {
        draw_items(app, f, window, export_items, G_N_ELEMENTS(export_items));
    } else {
        (menu.argument == MENU_LESSONS ? draw_lessons : draw_help)(app, f, window);
    }
}
