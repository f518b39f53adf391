#include "panel.h"

#include <string.h>

#include "blocks.h"
#include "numerals/exact.h"
#include "ui/controls.h"

enum { MARGIN = 22, HEADER_HEIGHT = 44, FOOTER_HEIGHT = 50, BUTTON_WIDTH = 104, OVERLAP = 56 };

/* Less than this is only the gap under the last block. */
static const double slack = 12;

static double page_height(const ui_scroll *scroll)
{
    return scroll->scale > 0 ? scroll->pixels.h / scroll->scale : 0;
}

static double hidden_below(const ui_scroll *scroll)
{
    return scroll->extent - page_height(scroll) - scroll->offset;
}

static void draw_header(const player *player, view_frame *f, rect row)
{
    canvas *c = f->c;
    const uint32_t count = player->lesson->step_count;
    cut_top(&row, 3);
    row = rect_inset(row, MARGIN, 7);
    const rect close = {rect_right(row) - 16, row.y, 28, row.h};
    widget_row(f->ui, c, close, false, "lesson close");
    mark_draw(c, MARK_CROSS, rect_centre(close), 4, c->theme->muted);
    cut_right(&row, 22);
    text_style style = {TEXT_SMALL + 1, c->theme->muted, ALIGN_RIGHT, .plain = true};
    cut_right(&row, text_printf(c, rect_right(row), rect_centre(row).y, style, "%u of %u",
                                player->step + 1, count)
                            .w +
                        12);
    style.align = ALIGN_LEFT;
    const char *title = player->lesson->title;
    const text_style small = {TEXT_SMALL, style.colour, .plain = true};
    const double height = text_paragraph_height(c, row.w, small, title);
    if (0.9 * text_width(c, style, title) > row.w && height < HEADER_HEIGHT - 3) {
        text_paragraph(c, rect_inset(row, 0, (row.h - height) / 2), small, title);
    } else {
        text_in(c, row, style, title);
    }
}

static void draw_footer(const lesson_panel *panel, const player *player, view_frame *f, rect row,
                        const char *onward)
{
    canvas *c = f->c;
    const bool more = hidden_below(&panel->scroll) > slack;
    rule_across(c, row.x, rect_right(row), row.y + canvas_hairline(c) / 2, c->theme->rule);
    const double done = (player->step + 1.0) / player->lesson->step_count;
    fill_rect(c, (rect){row.x, row.y, row.w * done, 2}, c->theme->accent);
    row = rect_inset(row, MARGIN - 8, (FOOTER_HEIGHT - CONTROL_HEIGHT) / 2.0);
    const rect back = cut_left(&row, BUTTON_WIDTH - 16);
    if (player->step > 0) {
        widget_button(f->ui, c, back, BUTTON_PLAIN, "← Back", "lesson previous");
    }
    const bool last = player->step + 1 == player->lesson->step_count;
    const bool finishing = g_str_equal(onward, "lesson close");
    const rect next = cut_right(&row, last && !finishing ? BUTTON_WIDTH + 20 : BUTTON_WIDTH);
    if (more) {
        widget_button(f->ui, c, row, BUTTON_TAB, "More ↓", "lesson forward");
    }
    widget_button(f->ui, c, next, player_task(player) == NULL ? BUTTON_PRIMARY : BUTTON_PLAIN,
                  !last       ? "Next →"
                  : finishing ? "Finish"
                              : "Next lesson →",
                  !last       ? "lesson next"
                  : finishing ? "lesson finish"
                              : onward);
}

/* Returns how far down the task that was last done begins. */
static double draw_step(const player *player, view_frame *f, rect *column, bool dry)
{
    const step *step = player_step(player);
    const double top = column->y;
    double last_done = 0;
    cut_top(column, draw_step_title(player, f->c, *column, dry));
    for (uint32_t i = 0; i < step->block_count && step->blocks[i]->stage <= player->stage; i++) {
        last_done = step->blocks[i]->stage < player->stage ? column->y - top : last_done;
        cut_top(column, draw_block(player, f->c, f->ui, *column, i, dry));
    }
    return last_done;
}

void draw_lesson_panel(lesson_panel *panel, const player *player, view_frame *f, rect area,
                       const char *onward)
{
    canvas *c = f->c;
    fill_rect(c, area, c->theme->panel);
    rule_down(c, rect_right(area) - canvas_hairline(c) / 2, area.y, rect_bottom(area),
              c->theme->rule);
    draw_header(player, f, cut_top(&area, HEADER_HEIGHT));
    const rect footer = cut_bottom(&area, FOOTER_HEIGHT);
    if (panel->follow) {
        rect trial = {0, 0, area.w - 2 * MARGIN, 1e6};
        panel->scroll.offset = draw_step(player, f, &trial, true) - 4;
        panel->scroll.extent = trial.y;
        panel->follow = false;
    }
    rect column = rect_inset(scroll_begin(f->ui, c, &panel->scroll, area), MARGIN, 0);
    draw_step(player, f, &column, false);
    scroll_end(f->ui, c, "lesson", column);
    draw_footer(panel, player, f, footer, onward);
}

static bool go(lesson_panel *panel, player *player, uint64_t step)
{
    if (step >= player->lesson->step_count) {
        return false;
    }
    *panel = (lesson_panel){0};
    player_go(player, (uint32_t)step);
    return true;
}

static bool followed(lesson_panel *panel, bool changed)
{
    panel->follow = panel->follow || changed;
    return changed;
}

static bool turn_page(ui_scroll *scroll, double direction)
{
    const double room = direction > 0 ? hidden_below(scroll) : scroll->offset;
    const double page = fmax(page_height(scroll) - OVERLAP, page_height(scroll) / 2);
    scroll->offset += room > slack ? direction * fmin(page, room) : 0;
    return room > slack;
}

static bool numbered(const char *command, const char *verb, uint64_t *index)
{
    const bool found =
        g_str_has_prefix(command, verb) && parse_whole(command + strlen(verb), index);
    *index -= found;
    return found;
}

bool lesson_panel_command(lesson_panel *panel, player *player, const char *command)
{
    const uint64_t step = player->step;
    uint64_t index = 0;
    if (g_str_equal(command, "forward")) {
        return turn_page(&panel->scroll, 1) || followed(panel, player_show(player)) ||
               go(panel, player, step + 1);
    }
    if (g_str_equal(command, "backward")) {
        return turn_page(&panel->scroll, -1) || followed(panel, player_undo(player)) ||
               go(panel, player, step - 1);
    }
    if (g_str_equal(command, "next") || g_str_equal(command, "previous")) {
        return go(panel, player, command[0] == 'n' ? step + 1 : step - 1);
    }
    if (g_str_equal(command, "show")) {
        return followed(panel, player_show(player));
    }
    if (g_str_equal(command, "undo")) {
        return player_undo(player);
    }
    if (numbered(command, "answer ", &index)) {
        return followed(panel,
                        index < QUESTION_MOST_ANSWERS && player_answer(player, (uint32_t)index));
    }
    return numbered(command, "step ", &index) && go(panel, player, index);
}
