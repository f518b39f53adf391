/* Where the parts of the window go, and at what scale each is drawn. */
#include "state.h"
#include "ui/controls.h"
#include "views/figure.h"

/* In units. A part is drawn smaller than the text size asks only if it would not fit otherwise. */
enum {
    USUAL_WIDTH = 1456,
    USUAL_HEIGHT = 860,
    BAR_HEIGHT = 50,
    BAR_LEAST_WIDTH = 1020,
    PANEL_WIDTH = 372,
    PANEL_LEAST_WIDTH = 320,
    PANEL_MARGIN = 20,
    STRIP_HEIGHT = 50,
    STRIP_LEAST_WIDTH = 760,
    LESSON_WIDTH = 430,
    LESSON_LEAST_WIDTH = 310,
};

static const double least_scale = 0.875, widest_panel_share = 0.42, presenting_factor = 1.25;
static const double widest_lesson_share = 0.365, least_figure_scale = 0.75;

static double wanted_scale(const app *app, rect window)
{
    const double fitted = floor(16 * fmin(window.w / USUAL_WIDTH, window.h / USUAL_HEIGHT)) / 16;
    return fmax(fitted, least_scale * app->pixel_ratio) * lab_scene(app->lab)->text_scale *
           (app->presenting ? presenting_factor : 1);
}

static void draw_bar(const app *app, view_frame *f, rect bar)
{
    canvas *c = f->c;
    rule_across(c, bar.x, rect_right(bar), rect_bottom(bar) - canvas_hairline(c) / 2,
                c->theme->rule);
    bar = rect_inset(bar, PANEL_MARGIN, 0);
    text_in(c, cut_left(&bar, 120), (text_style){TEXT_HEADING + 1, c->theme->ink, .bold = true},
            "Ziggurat Lab");
    cut_left(&bar, CLAMP(bar.w - 890, 0, 24));
    for (uint32_t view = 0; view < VIEW_COUNT; view++) {
        const char *title = view_at(view)->title;
        g_autofree char *command =
            g_strconcat("set view ", setting_find("view")->choices(view), NULL);
        const double width = text_width(c, (text_style){TEXT_BODY, .bold = true}, title) + 22;
        widget_button(f->ui, c, cut_left(&bar, width),
                      view == f->scene->view ? BUTTON_CHOSEN_TAB : BUTTON_TAB, title, command);
    }
    rect buttons = rect_inset(cut_right(&bar, 292), 0, 9);
    const rect help = cut_right(&buttons, 36);
    cut_right(&buttons, CONTROL_GAP);
    const action actions[] = {
        {"Lessons", "menu lessons", lesson_is_shown(app) ? BUTTON_PLAIN : BUTTON_CHOSEN},
        {"Present", "present", BUTTON_PLAIN},
        {"Export", "menu export", BUTTON_PLAIN}};
    control_actions(f, buttons, actions, G_N_ELEMENTS(actions));
    widget_button(f->ui, c, help, BUTTON_PLAIN, "?", "menu help");
}

/* The settings that are changed now and then, for whichever view uses them. */
static void draw_settings(view_frame *f, rect *column, bool of_file)
{
    static const char *const names[] = {"seed", "source", "density", "flaw",
                                        "bins", "scale",  "halves",  "theme"};
    /* A file has its own settings among the controls, and needs only the last of these. */
    for (size_t i = of_file ? G_N_ELEMENTS(names) - 1 : 0; i < G_N_ELEMENTS(names); i++) {
        control(f, column, names[i]);
        if (g_str_equal(names[i], "density") && setting_applies(setting_find("mean"), f->scene)) {
            rect left = rect_column(*column, 0, 2, CONTROL_GAP),
                 right = rect_column(*column, 1, 2, CONTROL_GAP);
            control(f, &left, "mean");
            control(f, &right, "sd");
            cut_top(column, left.y - column->y);
        }
    }
    const action sizes[] = {{"Smaller text", "nudge text-scale down", BUTTON_PLAIN},
                            {"Larger text", "nudge text-scale up", BUTTON_PLAIN}};
    control_actions(f, control_row(column), sizes, G_N_ELEMENTS(sizes));
}

static void draw_panel(app *app, view_frame *f, rect panel)
{
    canvas *c = f->c;
    fill_rect(c, panel, c->theme->panel);
    rule_down(c, canvas_hairline(c) / 2, panel.y, rect_bottom(panel), c->theme->rule);
    rect tabs = rect_inset(cut_top(&panel, 36), PANEL_MARGIN - 6, 0);
    if (lesson_is_shown(app)) {
        widget_button(f->ui, c, rect_inset(cut_right(&tabs, 68), 0, 4), BUTTON_CHOSEN,
                      app->lesson.covered ? "Lesson" : "Hide", "lesson controls");
        cut_right(&tabs, CONTROL_GAP);
    }
    rule_across(c, panel.x, rect_right(panel), panel.y, c->theme->rule);
    const bool settings = app->settings_tab;
    const action actions[] = {
        {"Controls", "tab controls", settings ? BUTTON_TAB : BUTTON_CHOSEN_TAB},
        {"Seed and settings", "tab settings", settings ? BUTTON_CHOSEN_TAB : BUTTON_TAB}};
    control_actions(f, tabs, actions, G_N_ELEMENTS(actions));

    cut_top(&panel, 1);
    rect column = rect_inset(scroll_begin(f->ui, c, &app->panel_scroll, panel), PANEL_MARGIN, 0);
    cut_top(&column, CONTROL_GAP);
    if (settings) {
        draw_settings(f, &column, lab_samples_path(app->lab) != NULL);
    } else {
        view_at(f->scene->view)->draw_panel(app->view_states[f->scene->view], f, &column);
    }
    cut_top(&column, CONTROL_GAP);
    scroll_end(f->ui, c, "panel", column);
}

static rect cut_strip(rect *pixels, double wanted)
{
    return cut_bottom(pixels,
                      STRIP_HEIGHT * fmin(wanted, floor(16 * pixels->w / STRIP_LEAST_WIDTH) / 16));
}

static void draw_strip(app *app, view_frame *f, rect pixels)
{
    canvas *c = f->c;
    c->level++;
    rect row = canvas_enter(c, pixels, fmax(pixels.h / STRIP_HEIGHT, 0.1));
    fill_rect(c, row, c->theme->panel);
    rule_across(c, row.x, rect_right(row), canvas_hairline(c) / 2, c->theme->rule);
    row = rect_inset(row, PANEL_MARGIN - 6, (STRIP_HEIGHT - CONTROL_HEIGHT) / 2.0);
    const rect last = cut_right(&row, 96);
    cut_right(&row, CONTROL_GAP);
    view_at(f->scene->view)->draw_strip(f, row);
    widget_button(f->ui, c, last, BUTTON_PLAIN, app->presenting ? "Leave" : "All controls",
                  app->presenting ? "present" : "lesson controls");
    canvas_restore(c);
    c->level--;
}

/* While presenting, the controls come up only when the pointer or the keyboard asks for them. */
static bool strip_is_called_for(const app *app, rect strip)
{
    const ui *ui = app->ui;
    return rect_holds(strip, ui->pointer) || ui->focus_seen || ui->editing ||
           g_str_has_prefix(ui->held, "slider") || app->menu[0] != '\0';
}

/* A side panel's scale: as wanted, unless that leaves it too few units across. */
static rect enter_side(canvas *c, rect pixels, double wanted, double least_width)
{
    return canvas_enter(c, pixels,
                        fmax(fmin(wanted, floor(16 * pixels.w / least_width) / 16), 0.1));
}

/* Cuts the lesson and the panel from `rest`. Where both would squeeze the figure, the panel takes
 * the lesson's place for as long as it is out. */
static void draw_sides(app *app, view_frame *f, rect *rest, double wanted)
{
    lesson_state *lesson = &app->lesson;
    const double panel_width = round(fmin(PANEL_WIDTH * wanted, widest_panel_share * rest->w));
    /* Large text is asked for to be read, so it may take up to half the window. */
    const double share = fmin(widest_lesson_share * fmax(f->scene->text_scale, 1), 0.5);
    const double lesson_width = round(fmin(LESSON_WIDTH * wanted, share * rest->w));
    lesson->covered = !f->alone && rest->w - panel_width - lesson_width <
                                       FIGURE_LEAST_WIDTH * least_figure_scale * app->pixel_ratio;
    if (lesson_is_shown(app) && !lesson->covered) {
        g_autofree char *onward = onward_command(app);
        const rect area =
            enter_side(f->c, cut_left(rest, lesson_width), wanted, LESSON_LEAST_WIDTH);
        draw_lesson_panel(&lesson->panel, lesson->player, f, area, onward);
        canvas_restore(f->c);
    }
    if (!f->alone) {
        draw_panel(app, f,
                   enter_side(f->c, cut_right(rest, panel_width), wanted, PANEL_LEAST_WIDTH));
        canvas_restore(f->c);
    }
}

static void draw_message(const app *app, view_frame *f, rect area)
{
    canvas *c = f->c;
    const text_style style = {TEXT_BODY, c->theme->paper, .plain = true};
    const double width = fmin(text_width(c, style, app->message) + 2, area.w - 64);
    const double height = text_paragraph_height(c, width, style, app->message);
    const rect words = {rect_centre(area).x - width / 2, rect_bottom(area) - height - 60, width,
                        height};
    const colour ground = app->message_warns ? c->theme->warning : c->theme->ink;
    ui_add(f->ui, c, WIDGET_BACKDROP, "close", rect_inset(words, -16, -10));
    draw_card(c, rect_inset(words, -16, -10), ground, ground);
    text_paragraph(c, words, style, app->message);
}

static void draw_floating(app *app, view_frame *f, rect window, double wanted)
{
    canvas *c = f->c;
    const rect area = canvas_enter(c, window, fmin(wanted, fmin(window.w / 640, window.h / 400)));
    c->level += 2;
    if (app->menu[0] != '\0') {
        ui_begin_modal(f->ui);
        draw_menu(app, f, area);
    }
    c->level++;
    if (app->message != NULL) {
        draw_message(app, f, area);
    }
    canvas_restore(c);
}

void app_draw(app *app, canvas *c, rect pixels)
{
    if (app->blanked) {
        fill_rect(c, pixels, 0x000000);
        app->dirty = app->animating = false;
        return;
    }
    view_frame f = {c,
                    app->ui,
                    lab_scene(app->lab),
                    lab_results(app->lab),
                    app->clock,
                    .alone = lesson_is_shown(app) ? !app->lesson.controls : app->presenting};
    const double wanted = wanted_scale(app, pixels);
    const point pointer = app->ui->pointer;
    /* Nothing under a menu lights up. */
    app->ui->pointer = app->menu[0] != '\0' ? (point){NAN, NAN} : pointer;
    ui_begin_frame(app->ui);
    rect rest = pixels;
    if (!app->presenting) {
        const double bar_scale = fmin(wanted, floor(16 * pixels.w / BAR_LEAST_WIDTH) / 16);
        const rect bar =
            canvas_enter(c, cut_top(&rest, round(BAR_HEIGHT * bar_scale)), fmax(bar_scale, 0.1));
        fill_rect(c, bar, c->theme->paper);
        draw_bar(app, &f, bar);
        canvas_restore(c);
    }
    draw_sides(app, &f, &rest, wanted);
    rect above_strip = rest;
    const rect strip = cut_strip(&above_strip, wanted / (app->presenting ? presenting_factor : 1));
    rest = f.alone && !app->presenting ? above_strip : rest;

    app->drawn_view = f.scene->view;
    app->figure_pixels = rest;
    app->figure_scale = figure_scale(rest, wanted);
    const rect area = canvas_enter(c, rest, app->figure_scale);
    fill_rect(c, area, c->theme->paper);
    draw_figure(&f, app->view_states[f.scene->view], area);
    canvas_restore(c);
    if (f.alone && (!app->presenting || strip_is_called_for(app, strip))) {
        draw_strip(app, &f, strip);
    }

    app->ui->pointer = pointer;
    draw_floating(app, &f, pixels, wanted);
    ui_end_frame(app->ui);
    app->animating = f.animating;
    app->dirty = app->ui->focus_moved;
}
