#include "blocks.h"

#include "ui/controls.h"
#include "ui/widgets.h"

enum {
    GAP = 13,
    INDENT = 26,
    CARD_BLEED = 8,
    CARD_PADDING = 14,
    CARD_TEXT = 16,
    ANSWER_PADDING = 8,
    BADGE_WIDTH = 26,
};

typedef struct card {
    const player *player;
    const block *task;
    ui *ui;
    bool done;
    int32_t result;
} card;

static pen pen_for(const player *player, canvas *c, uint32_t stage, bool live, bool dry)
{
    return (pen){c, player->prose, player_viewpoint(player, stage, live), dry};
}

static void cut_prose(pen pen, rect *column, text_style style, const span *passage, double gap)
{
    if (passage != NULL) {
        cut_top(column, draw_prose(pen, *column, style, passage) + gap);
    }
}

double draw_step_title(const player *player, canvas *c, rect area, bool dry)
{
    const double top = area.y;
    cut_prose(pen_for(player, c, 0, true, dry), &area,
              (text_style){LESSON_TITLE, c->theme->ink, .bold = true}, player_step(player)->title,
              GAP - 2);
    return area.y - top;
}

static double draw_paragraph(pen pen, rect area, const block *block)
{
    canvas *c = pen.c;
    const text_style style = {LESSON_TEXT, c->theme->ink, .plain = true};
    const double left = area.x;
    cut_left(&area, INDENT * block->indent + (block->quoted || block->kind == BLOCK_CODE ? 14 : 0));
    const double height = draw_prose(pen, area, style, block->text);
    if (!pen.dry && block->marker[0] != '\0') {
        const text_style marker = {LESSON_TEXT, c->theme->muted, .align = ALIGN_RIGHT};
        text_in(c, (rect){left - 12, area.y, area.x - left + 5, 1.21 * LESSON_TEXT}, marker,
                block->marker);
    }
    if (!pen.dry && block->quoted) {
        fill_rect(c, (rect){left, area.y, 3, height}, c->theme->outline);
    }
    return height;
}

static double draw_row(pen pen, rect area, const block *row)
{
    const theme *theme = pen.c->theme;
    double height = 0;
    for (uint32_t i = 0; i < row->count; i++) {
        const text_style style = {TEXT_BODY, theme->ink, i == 0 ? ALIGN_LEFT : ALIGN_RIGHT,
                                  .bold = row->heading_row};
        const rect cell = rect_inset(rect_column(area, i, row->count, 8), 0, 4);
        height = fmax(height, draw_prose(pen, cell, style, row->cells[i]) + 8);
    }
    if (!pen.dry) {
        rule_across(pen.c, area.x, rect_right(area), area.y + height,
                    row->heading_row ? theme->outline : theme->rule);
    }
    return height;
}

static colour right_ink(const theme *theme)
{
    return theme->mark_ink[VARIATE_TESTED];
}

static void draw_verdict(canvas *c, point at, bool right)
{
    if (right) {
        cairo_move_to(c->cr, at.x - 5.5, at.y);
        cairo_line_to(c->cr, at.x - 1.5, at.y + 4.5);
        cairo_line_to(c->cr, at.x + 6, at.y - 5);
        canvas_stroke(c, right_ink(c->theme), 2.4);
    } else {
        mark_draw(c, MARK_CROSS, at, 4.5, c->theme->mark_ink[VARIATE_REJECTED]);
    }
}

/* An answer that the reader chose is explained, and so is the right one. When the answer is simply
 * shown, to a class or in a teacher's copy, they all are. */
static double draw_answer_text(const card *k, pen pen, rect inside, uint32_t index)
{
    const answer *answer = &k->task->answers[index];
    const theme *theme = pen.c->theme;
    const double top = inside.y;
    cut_prose(pen, &inside, (text_style){CARD_TEXT, theme->ink, .bold = k->done && answer->right},
              answer->text, 0);
    if (k->done && answer->explanation != NULL &&
        (answer->right || k->result == TASK_SHOWN || k->result == (int32_t)index)) {
        cut_top(&inside, 4);
        pen.from = player_viewpoint(k->player, k->task->stage + 1, false);
        cut_prose(pen, &inside,
                  (text_style){TEXT_BODY, answer->right ? theme->ink : theme->muted, .plain = true},
                  answer->explanation, 0);
    }
    return inside.y - top;
}

static void draw_answer(const card *k, pen pen, rect *column, uint32_t index)
{
    canvas *c = pen.c;
    const theme *theme = c->theme;
    const bool right = k->task->answers[index].right, chosen = k->result == (int32_t)index;
    rect inside = rect_inset(*column, ANSWER_PADDING, ANSWER_PADDING);
    const point badge = {cut_left(&inside, BADGE_WIDTH).x + 9, inside.y + 0.62 * CARD_TEXT};
    struct pen dry = pen;
    dry.dry = true;
    const rect frame =
        cut_top(column, draw_answer_text(k, dry, inside, index) + 2 * ANSWER_PADDING);
    cut_top(column, 6);
    if (pen.dry) {
        return;
    }
    if (k->done && (right || chosen)) {
        const colour ink = right ? right_ink(theme) : theme->mark_ink[VARIATE_REJECTED];
        draw_card(c, frame, colour_mix(theme->paper, ink, 0.06), ink);
        draw_verdict(c, badge, right);
    } else {
        if (k->ui != NULL && !k->done) {
            g_autofree char *command = g_strdup_printf("lesson answer %u", index + 1);
            widget_button(k->ui, c, frame, BUTTON_PLAIN, "", command);
        } else {
            draw_card(c, frame, theme->paper, theme->rule);
        }
        text_printf(c, badge.x, badge.y,
                    (text_style){TEXT_SMALL, theme->muted, ALIGN_CENTRE, .bold = true}, "%c",
                    'A' + (int)index);
    }
    draw_answer_text(k, pen, inside, index);
}

static void draw_card_label(const card *k, canvas *c, rect row)
{
    const bool question = k->task->kind == BLOCK_QUESTION;
    const bool judged = k->done && k->result != TASK_SHOWN;
    const bool well = judged && (!question || k->task->answers[k->result].right);
    const char *label = !judged     ? (question ? "Predict" : "Try it")
                        : !question ? "Goal reached"
                        : well      ? "Right"
                                    : "Not quite";
    const colour ink = !judged ? c->theme->accent
                       : well  ? right_ink(c->theme)
                               : c->theme->mark_ink[VARIATE_REJECTED];
    const rect words = text_in(c, row, (text_style){TEXT_SMALL + 1, ink, .bold = true}, label);
    if (well && !question) {
        draw_verdict(c, (point){rect_right(words) + 14, rect_centre(row).y}, true);
    }
    if (k->ui != NULL) {
        const rect button = rect_inset(cut_right(&row, 96), 0, -3);
        widget_button(k->ui, c, button, BUTTON_PLAIN, k->done ? "Try again" : "Show me",
                      k->done ? "lesson undo" : "lesson show");
    }
}

static double draw_card_content(card k, pen pen, rect area)
{
    rect column = rect_inset(area, CARD_PADDING, CARD_PADDING - 2);
    const rect label = cut_top(&column, 22);
    cut_top(&column, 7);
    /* Only the latest task has a button, since each is known by its command. */
    card labelled = k;
    const bool latest =
        !k.done || (player_task(k.player) == NULL && k.task->stage + 1 == k.player->stage);
    labelled.ui = latest ? k.ui : NULL;
    if (!pen.dry) {
        draw_card_label(&labelled, pen.c, label);
    }
    cut_prose(pen, &column, (text_style){LESSON_TEXT, .colour = pen.c->theme->ink}, k.task->text,
              10);
    for (uint32_t i = 0; i < k.task->count; i++) {
        draw_answer(&k, pen, &column, i);
    }
    return column.y - area.y + 6;
}

static double draw_task(card k, pen pen, rect area)
{
    area = rect_inset(area, k.ui != NULL ? -CARD_BLEED : 0, 0);
    struct pen dry = pen;
    dry.dry = true;
    const rect frame = {area.x, area.y, area.w, draw_card_content(k, dry, area)};
    if (!pen.dry) {
        const theme *theme = pen.c->theme;
        draw_card(pen.c, frame, theme->paper,
                  k.result == TASK_REACHED ? right_ink(theme) : theme->rule);
        draw_card_content(k, pen, area);
    }
    return frame.h;
}

static double gap_after(const step *step, uint32_t index)
{
    const block *above = step->blocks[index];
    const block *below = index + 1 < step->block_count ? step->blocks[index + 1] : NULL;
    if (below == NULL || below->kind != above->kind) {
        return GAP;
    }
    return above->kind == BLOCK_ROW                 ? (below->heading_row ? GAP : 0)
           : above->kind == BLOCK_CODE              ? 2
           : above->indent > 0 && below->indent > 0 ? 6
                                                    : GAP;
}

double draw_block(const player *player, canvas *c, ui *ui, rect area, uint32_t index, bool dry)
{
    const step *step = player_step(player);
    const block *block = step->blocks[index];
    /* A question's numbers stay put, or its right answer might not. */
    const pen pen = pen_for(player, c, block->stage, block->kind != BLOCK_QUESTION, dry);
    if (block->kind == BLOCK_QUESTION || block->kind == BLOCK_GOAL) {
        const bool done = block->stage < player->stage;
        const card k = {player, block, ui, done, done ? player->results[block->stage] : TASK_SHOWN};
        return draw_task(k, pen, area) + GAP;
    }
    return (block->kind == BLOCK_ROW ? draw_row : draw_paragraph)(pen, area, block) +
           gap_after(step, index);
}
