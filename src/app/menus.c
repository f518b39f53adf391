/* What floats over the window: lists of choices, the method picker, export and help. */
#include "formats/lesson/builtin.h"
#include "state.h"
#include "ui/controls.h"

enum { MARGIN = 12, PADDING = 10, ITEM_HEIGHT = 30, METHOD_DETAIL_HEIGHT = 78, LESSON_HEIGHT = 50 };

typedef struct menu_item {
    const char *label, *note, *command;
    bool chosen;
} menu_item;

static const menu_item export_items[] = {
    {"Figure as PNG", NULL, "export png", false},
    {"Figure as SVG", NULL, "export svg", false},
    {"Figure as PDF", NULL, "export pdf", false},
    {"Numbers as CSV", NULL, "export csv", false},
    {"Save the scene", "Ctrl+S", "export scene", false},
    {"Copy as a command", "Ctrl+C", "export command", false},
};

static void draw_item(view_frame *f, rect *column, menu_item item)
{
    const theme *theme = f->c->theme;
    rect row = cut_top(column, ITEM_HEIGHT);
    widget_row(f->ui, f->c, row, item.chosen, item.command);
    row = rect_inset(row, PADDING, 0);
    const text_style label = {TEXT_BODY, .colour = theme->ink};
    const text_style note = {TEXT_SMALL, theme->muted, .align = ALIGN_RIGHT};
    cut_left(&row, text_in(f->c, row, label, item.label).w + 12);
    if (item.note != NULL && text_width(f->c, note, item.note) < row.w) {
        text_in(f->c, row, note, item.note);
    }
}

/* A card under the widget that opened the menu, or else in the middle. Returns its inside. */
static rect open_card(const app *app, view_frame *f, rect window, double width, double height)
{
    canvas *c = f->c;
    const rect room = rect_inset(window, MARGIN, MARGIN);
    rect card = {0, 0, fmin(width, room.w), fmin(height, room.h)};
    const rect anchor = app->menu_anchor;
    const point below = canvas_units(c, (point){rect_right(anchor), rect_bottom(anchor)});
    const bool anchored = anchor.w > 0;
    card.x = anchored ? below.x - card.w : rect_centre(room).x - card.w / 2;
    card.y = anchored ? below.y + 4 : rect_centre(room).y - card.h / 2;
    card.x = CLAMP(card.x, room.x, rect_right(room) - card.w);
    card.y = CLAMP(card.y, room.y, rect_bottom(room) - card.h);
    wash_rect(c, window, 0, 0.14);
    ui_add(f->ui, c, WIDGET_BACKDROP, "close", window);
    ui_add(f->ui, c, WIDGET_BACKDROP, "", card);
    draw_card(c, card, c->theme->paper, c->theme->outline);
    return card;
}

static rect begin_list(app *app, view_frame *f, rect card)
{
    rect column = scroll_begin(f->ui, f->c, &app->menu_scroll, rect_inset(card, 1, PADDING));
    return rect_inset(column, PADDING + 2, 0);
}

static void draw_choices(app *app, view_frame *f, rect window, const setting *setting)
{
    const bool flaws = g_str_equal(setting->name, "flaw");
    const bool sources = g_str_equal(setting->name, "source");
    uint32_t count = 0;
    while (setting->choices(count) != NULL) {
        count++;
    }
    const rect card =
        open_card(app, f, window, flaws || sources ? 470 : 330, count * ITEM_HEIGHT + 2 * PADDING);
    rect column = begin_list(app, f, card);
    for (uint32_t i = 0; i < count; i++) {
        g_autofree char *label = choice_title(setting, i);
        g_autofree char *command = g_strjoin(" ", "set", setting->name, setting->choices(i), NULL);
        const char *note = sources          ? variate_source_at(i)->authors
                           : flaws && i > 0 ? variate_flaw_at(i - 1)->method
                                            : NULL;
        draw_item(f, &column,
                  (menu_item){label, note, command, i == setting_number(setting, f->scene)});
    }
    scroll_end(f->ui, f->c, "menu", column);
}

static void append_outcomes(GString *facts, const scene *scene, const variate_method *method)
{
    variate_config config = scene_config_for(scene, method, scene_layers_for(scene, method));
    config.density = method->exponential ? scene_density(scene) : config.density;
    g_autoptr(variate_sampler) sampler = open_sound_sampler(&config);
    const double *exact = variate_table_of(sampler)->outcomes;
    if (config.layers > 0) {
        g_string_append_printf(facts, "  ·  at %u:", config.layers);
    } else {
        g_string_append(facts, "  · ");
    }
    for (uint32_t outcome = 0; outcome < VARIATE_OUTCOMES; outcome++) {
        if (exact[outcome] > 0) {
            g_string_append_printf(facts, " %s %s ", show_percent(exact[outcome]).text,
                                   variate_outcome_name(outcome));
        }
    }
}

static void draw_method_detail(canvas *c, rect area, const scene *scene,
                               const variate_method *method)
{
    rule_across(c, area.x, rect_right(area), area.y, c->theme->rule);
    area = rect_inset(area, 2 * PADDING, 7);
    g_autofree char *title = method_title(method);
    g_autofree char *heading = g_strdup_printf("**%s**   %s", title, method->authors);
    g_autoptr(GString) facts = g_string_new(method->exact ? "Exact" : "Approximate");
    if (method->sizes.most > 0) {
        g_string_append_printf(facts, "  ·  %u to %u %s", method->sizes.least, method->sizes.most,
                               method->sizes.noun);
    }
    g_string_append(facts, method->exponential ? "  ·  normal or exponential" : "");
    append_outcomes(facts, scene, method);
    text_in(c, cut_top(&area, 22), (text_style){TEXT_BODY, .colour = c->theme->ink}, heading);
    text_in(c, cut_top(&area, 22), (text_style){TEXT_BODY - 1, .colour = c->theme->ink},
            method->idea);
    text_in(c, area, (text_style){TEXT_SMALL, .colour = c->theme->muted}, facts->str);
}

static bool starts_family(uint32_t index)
{
    return index == 0 ||
           !g_str_equal(variate_method_at(index)->family, variate_method_at(index - 1)->family);
}

static void draw_methods(app *app, view_frame *f, rect window)
{
    uint32_t rows = 0;
    for (uint32_t i = 0; variate_method_at(i) != NULL; i++) {
        rows += 1 + starts_family(i);
    }
    const bool split = window.w > 700;
    const double height = (split ? ceil(rows / 2.0) + 2 : rows) * ITEM_HEIGHT;
    rect card = open_card(app, f, window, 780, height + 2 * PADDING + METHOD_DETAIL_HEIGHT);
    const rect detail = cut_bottom(&card, METHOD_DETAIL_HEIGHT);
    const rect column = begin_list(app, f, card);
    rect sides[2] = {split ? rect_column(column, 0, 2, 12) : column, rect_column(column, 1, 2, 12)};
    rect *side = &sides[0];
    const variate_method *pointed = NULL, *focused = scene_method(f->scene);
    for (uint32_t i = 0, row = 0; variate_method_at(i) != NULL; i++, row++) {
        const variate_method *method = variate_method_at(i);
        if (starts_family(i)) {
            side = split && 2 * (row++ + 2) >= rows ? &sides[1] : side;
            text_in(f->c, rect_inset(cut_top(side, ITEM_HEIGHT), PADDING, 0),
                    (text_style){TEXT_SMALL, f->c->theme->accent, .bold = true}, method->family);
        }
        g_autofree char *label = method_title(method);
        g_autofree char *command = g_strconcat("set method ", method->name, NULL);
        draw_item(f, side,
                  (menu_item){label, method->exact ? NULL : "approximate", command,
                              i == f->scene->method});
        const widget *item = ui_find(f->ui, command);
        pointed = ui_is_hovered(f->ui, item) && !f->ui->focus_seen ? method : pointed;
        focused = ui_has_focus(f->ui, item) ? method : focused;
    }
    scroll_end(f->ui, f->c, "menu", sides[0].h < sides[1].h ? sides[0] : sides[1]);
    draw_method_detail(f->c, detail, f->scene, pointed != NULL ? pointed : focused);
}

static void draw_export(app *app, view_frame *f, rect window)
{
    const size_t count = G_N_ELEMENTS(export_items);
    rect column = begin_list(
        app, f, open_card(app, f, window, 290, (double)count * ITEM_HEIGHT + 2 * PADDING));
    for (size_t i = 0; i < count; i++) {
        draw_item(f, &column, export_items[i]);
    }
    scroll_end(f->ui, f->c, "menu", column);
}

static void draw_lesson_item(const app *app, view_frame *f, rect row, uint32_t index)
{
    canvas *c = f->c;
    const lesson *lesson = app->catalogue->pdata[index];
    const char *name = builtin_lesson_name(index);
    g_autofree char *command = g_strconcat("lesson open ", name, NULL);
    widget_row(f->ui, c, row, app->lesson.builtin && g_str_equal(app->lesson.name, name), command);
    row = rect_inset(row, PADDING, 5);
    const double first_line = row.y + 11;
    text_printf(c, rect_right(cut_left(&row, 34)) - 14, first_line,
                (text_style){TEXT_BODY, c->theme->accent, ALIGN_RIGHT, .bold = true}, "%u",
                index + 1);
    text_printf(c, rect_right(row), first_line,
                (text_style){TEXT_SMALL, c->theme->muted, .align = ALIGN_RIGHT}, "%u min",
                lesson->minutes);
    rect title = cut_top(&row, 22);
    cut_right(&title, 60);
    text_in(c, title, (text_style){TEXT_BODY, c->theme->ink, .bold = true, .plain = true},
            lesson->title);
    text_in(c, row, (text_style){TEXT_SMALL, c->theme->muted, .plain = true}, lesson->summary);
}

static void draw_lessons(app *app, view_frame *f, rect window)
{
    const guint count = app->catalogue->len;
    const double height = count * LESSON_HEIGHT + ITEM_HEIGHT + 2 * PADDING;
    rect column = begin_list(app, f, open_card(app, f, window, 580, height));
    for (guint i = 0; i < count; i++) {
        draw_lesson_item(app, f, cut_top(&column, LESSON_HEIGHT), i);
    }
    text_in(f->c, rect_inset(cut_top(&column, ITEM_HEIGHT), PADDING, 0),
            (text_style){TEXT_SMALL, f->c->theme->muted, .align = ALIGN_CENTRE},
            "To open a lesson of your own, drop its Markdown file on the window.");
    scroll_end(f->ui, f->c, "menu", column);
}

static void draw_help(app *app, view_frame *f, rect window)
{
    app->menu_anchor = (rect){0};
    rect column = rect_inset(begin_list(app, f, open_card(app, f, window, 820, 580)), PADDING, 0);
    draw_title(f->c, &column, "Keys", "Esc closes");
    draw_key_list(f->c, &column);
    scroll_end(f->ui, f->c, "menu", column);
}

void draw_menu(app *app, view_frame *f, rect window)
{
    const setting *setting = setting_find(app->menu);
    if (g_str_equal(app->menu, "method")) {
        draw_methods(app, f, window);
    } else if (setting != NULL && setting->type == SETTING_CHOICE) {
        draw_choices(app, f, window, setting);
    } else if (g_str_equal(app->menu, "export")) {
        draw_export(app, f, window);
    } else if (g_str_equal(app->menu, "lessons")) {
        draw_lessons(app, f, window);
    } else {
        draw_help(app, f, window);
    }
}
