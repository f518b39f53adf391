#include "controls.h"

enum { TITLE_HEIGHT = 20, FIELD_WIDTH = 72, MOST_SEGMENTS = 3, FIGURE_WIDTH = 76 };

typedef struct choice_name {
    const char *setting, *choice, *title;
} choice_name;

static const choice_name choice_names[] = {
    {"flaw", "none", "No flaw"},
    {"halves", "right", "Right alone"},
    {"scale", "log", "Logarithmic"},
    {"theme", "contrast", "Contrast"},
    {"measure", "waste", "Both kinds of waste"},
    {"measure", "rejected", "Share rejected"},
    {"measure", "slow", "Share leaving the fast path"},
    {"measure", "calls", "Costly calls per value"},
    {"measure", "words", "Words per value"},
    {"measure", "bytes", "Table bytes"},
    {"measure", "time", "Time per value"},
    {"table", "none", "Plot"},
    {"table", "zhang-leemis", "Zhang–Leemis"},
};

char *choice_title(const setting *setting, uint32_t index)
{
    const char *name = setting->choices(index);
    if (g_str_equal(setting->name, "method") || g_str_equal(setting->name, "methods")) {
        return method_title(variate_method_at(index));
    }
    if (g_str_equal(setting->name, "source")) {
        return g_strdup(variate_source_at(index)->title);
    }
    if (g_str_equal(setting->name, "flaw") && index > 0) {
        return g_strdup(variate_flaw_at(index - 1)->title);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(choice_names); i++) {
        if (g_str_equal(choice_names[i].setting, setting->name) &&
            g_str_equal(choice_names[i].choice, name)) {
            return g_strdup(choice_names[i].title);
        }
    }
    return g_strdup_printf("%c%s", g_ascii_toupper(name[0]), name + 1);
}

static void draw_choice(view_frame *f, rect row, const setting *setting)
{
    const uint32_t chosen = (uint32_t)setting_number(setting, f->scene);
    uint32_t count = 0;
    while (setting->choices(count) != NULL) {
        count++;
    }
    if (count > MOST_SEGMENTS) {
        g_autofree char *title = choice_title(setting, chosen);
        g_autofree char *command = g_strconcat("menu ", setting->name, NULL);
        widget_button(f->ui, f->c, row, BUTTON_MENU, title, command);
        return;
    }
    for (uint32_t i = 0; i < count; i++) {
        g_autofree char *title = choice_title(setting, i);
        g_autofree char *command = g_strjoin(" ", "set", setting->name, setting->choices(i), NULL);
        widget_button(f->ui, f->c, rect_column(row, i, count, 6),
                      i == chosen ? BUTTON_CHOSEN : BUTTON_PLAIN, title, command);
    }
}

static void draw_number(view_frame *f, rect row, const setting *setting)
{
    scene shown = *f->scene;
    const bool layers = g_str_equal(setting->name, "layers");
    slider_range range = {setting->least, setting->most, setting->logarithmic,
                          setting->type == SETTING_WHOLE, .doubling = layers};
    if (layers) {
        shown.layers = scene_layers(f->scene);
        range.least = scene_least_layers(f->scene);
    } else {
        range.top_word = setting->zero_word;
    }
    g_autofree char *text = setting_format(setting, &shown);
    if (setting->logarithmic) {
        const double value = setting_number(setting, &shown);
        const rect track = cut_left(&row, row.w - FIELD_WIDTH - 12);
        widget_slider(f->ui, f->c, rect_inset(track, 0, (row.h - 22) / 2), setting->name, range,
                      value > 0 ? value : range.most);
        cut_left(&row, 12);
    }
    widget_field(f->ui, f->c, row, setting->name, text);
}

static void draw_setting(view_frame *f, rect row, const setting *setting)
{
    if (setting->type == SETTING_CHOICE) {
        draw_choice(f, row, setting);
    } else {
        draw_number(f, row, setting);
    }
}

rect control_row(rect *column)
{
    const rect row = cut_top(column, CONTROL_HEIGHT);
    cut_top(column, CONTROL_GAP);
    return row;
}

void control_title(view_frame *f, rect *column, const char *title, bool over_slider)
{
    /* A slider is thinner than its field, and its title sits in the difference. */
    rect label = cut_top(column, over_slider ? TITLE_HEIGHT - 8 : TITLE_HEIGHT);
    label.h = TITLE_HEIGHT - 3;
    cut_right(&label, over_slider ? FIELD_WIDTH + 4 : 0);
    text_in(f->c, label, (text_style){TEXT_SMALL, .colour = f->c->theme->muted}, title);
}

void control_titled(view_frame *f, rect *column, const char *name, const char *title)
{
    const setting *setting = setting_find(name);
    if (!setting_applies(setting, f->scene)) {
        return;
    }
    control_title(f, column, title, setting->logarithmic);
    draw_setting(f, control_row(column), setting);
}

void control(view_frame *f, rect *column, const char *name)
{
    control_titled(f, column, name, setting_find(name)->title);
}

void control_inline(view_frame *f, rect row, const char *name)
{
    const setting *setting = setting_find(name);
    if (!setting_applies(setting, f->scene)) {
        return;
    }
    if (setting->type != SETTING_CHOICE) {
        const text_style style = {TEXT_SMALL, .colour = f->c->theme->muted};
        cut_left(&row, text_draw(f->c, row.x, rect_centre(row).y, style, setting->title).w + 10);
    }
    draw_setting(f, row, setting);
}

void control_actions(view_frame *f, rect row, const action *actions, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        widget_button(f->ui, f->c, rect_column(row, (double)i, (double)count, CONTROL_GAP),
                      actions[i].look, actions[i].label, actions[i].command);
    }
}

void control_transport(view_frame *f, rect row)
{
    const action actions[] = {
        {f->scene->play ? "Pause" : "Play", "toggle play", BUTTON_PRIMARY},
        {"Step", "step", BUTTON_PLAIN},
        {"Reset", "reset", BUTTON_PLAIN},
    };
    control_actions(f, row, actions, G_N_ELEMENTS(actions));
}

void panel_rule(canvas *c, rect *column)
{
    const rect gap = cut_top(column, 11);
    rule_across(c, gap.x, rect_right(gap), rect_centre(gap).y, c->theme->rule);
}

void panel_note(canvas *c, rect *column, const char *text)
{
    const text_style style = {TEXT_SMALL, .colour = c->theme->muted};
    cut_top(column, text_paragraph(c, *column, style, text) + CONTROL_GAP);
}

static void draw_figure_cells(canvas *c, rect *row, text_style style, const char *seen,
                              const char *exact)
{
    const double width = fmin(FIGURE_WIDTH, row->w * 0.25);
    style.align = ALIGN_RIGHT;
    if (exact != NULL) {
        const text_style muted = {fmin(style.size, TEXT_BODY), c->theme->muted,
                                  .align = ALIGN_RIGHT};
        text_in(c, cut_right(row, width - 6), muted, exact);
        cut_right(row, 6);
    }
    style.width = width * (exact != NULL ? 1.05 : 2);
    cut_right(row, text_draw(c, rect_right(*row), rect_centre(*row).y, style, seen).w + 8);
}

void panel_figure_heading(canvas *c, rect *column, const char *heading, const char *seen,
                          const char *exact)
{
    rect row = cut_top(column, 28);
    draw_figure_cells(c, &row, (text_style){TEXT_SMALL, .colour = c->theme->muted}, seen, exact);
    text_in(c, row, (text_style){TEXT_BODY, c->theme->ink, .bold = true}, heading);
}

void panel_figure(canvas *c, rect row, bool stressed, const char *label, const char *seen,
                  const char *exact)
{
    const text_style style = {stressed ? TEXT_HEADING : TEXT_BODY, c->theme->ink, .bold = stressed};
    draw_figure_cells(c, &row, style, seen, exact);
    text_in(c, row, style, label);
}
