#include "blocks.h"

#include "draw/marks.h"
#include "ui/controls.h"
#include "ui/widgets.h"

enum { INDENT = 26, BADGE_WIDTH = 26, QUOTE_BAR = 3 };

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
    cut_prose(pen_for(player, c, 0, true, dry), &area, style_of(c, STYLE_PROSE_TITLE),
              player_step(player)->title, SPACE_PAD);
    return area.y - top;
}

static double draw_paragraph(pen pen, rect area, const block *block)
{
    canvas *c = pen.c;
    const text_style style = style_of(c, STYLE_PROSE);
    const double left = area.x;
    cut_left(&area,
             INDENT * block->indent + (block->quoted || block->kind == BLOCK_CODE ? SPACE_PAD : 0));
    const double height = draw_prose(pen, area, style, block->text);
    if (!pen.dry && block->marker[0] != '\0') {
        const text_style marker = to_right(in_colour(style, c->theme->muted));
        text_in(c, (rect){left - SPACE_PAD, area.y, area.x - left + SPACE_HAIR, 1.21 * style.size},
                marker, block->marker);
    }
    if (!pen.dry && block->quoted) {
        fill_rect(c, (rect){left, area.y, QUOTE_BAR, height}, c->theme->outline);
    }
    return height;
}

static double draw_row(pen pen, rect area, const block *row)
{
    const theme *theme = pen.c->theme;
    double height = 0;
    for (uint32_t i = 0; i < row->count; i++) {
        const text_style style = style_of(pen.c, row->heading_row ? STYLE_HEADING : STYLE_BODY);
        const rect cell = rect_inset(rect_column(area, i, row->count, SPACE_GAP), 0, SPACE_HAIR);
        height =
            fmax(height, draw_prose(pen, cell, i == 0 ? style : to_right(style), row->cells[i]) +
                             SPACE_GAP);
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
    text_style style = style_of(pen.c, STYLE_STRONG);
    style.bold = k->done && answer->right;
    cut_prose(pen, &inside, style, answer->text, 0);
    if (k->done && answer->explanation != NULL &&
        (answer->right || k->result == TASK_SHOWN || k->result == (int32_t)index)) {
        cut_top(&inside, SPACE_HAIR);
        pen.from = player_viewpoint(k->player, k->task->stage + 1, false);
        cut_prose(pen, &inside,
                  in_colour(style_of(pen.c, STYLE_BODY), answer->right ? theme->ink : theme->muted),
                  answer->explanation, 0);
    }
    return inside.y - top;
}

static void draw_answer(const card *k, pen pen, rect *column, uint32_t index)
{
    canvas *c = pen.c;
    const theme *theme = c->theme;
    const bool right = k->task->answers[index].right, chosen = k->result == (int32_t)index;
    rect inside = rect_inset(*column, SPACE_GAP, SPACE_GAP);
    const point badge = {cut_left(&inside, BADGE_WIDTH).x + 9,
                         inside.y + 0.62 * style_of(c, STYLE_STRONG).size};
    struct pen dry = pen;
    dry.dry = true;
    const rect frame = cut_top(column, draw_answer_text(k, dry, inside, index) + 2 * SPACE_GAP);
    cut_top(column, SPACE_GAP);
    if (pen.dry) {
        return;
    }
    if (k->done && (right || chosen)) {
        const colour ink = right ? right_ink(theme) : theme->mark_ink[VARIATE_REJECTED];
        draw_card(c, frame, colour_mix(theme->paper, ink, 0.06), ink);
        draw_verdict(c, badge, right);
    } else {
        if (k->ui != NULL && !k->done) {

            widget_button(k->ui, c, frame, BUTTON_PLAIN, "", (command)DO_WITH(VERB_ANSWER, index));
        } else {
            draw_card(c, frame, theme->paper, theme->rule);
        }
        text_printf(c, badge.x, badge.y, centred(in_bold(style_of(c, STYLE_NOTE))), "%c",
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
    const rect words = text_in(c, row, in_bold(in_colour(style_of(c, STYLE_LABEL), ink)), label);
    if (well && !question) {
        draw_verdict(c, (point){rect_right(words) + SPACE_WIDE, rect_centre(row).y}, true);
    }
    if (k->ui != NULL) {
        const char *offer = k->done ? "Try again" : "Show me";
        widget_button(k->ui, c, rect_inset(cut_right(&row, button_width(c, offer)), 0, -3),
                      BUTTON_PLAIN, offer,
                      (command)DO_WITH(VERB_LESSON, k->done ? LESSON_UNDO : LESSON_SHOW));
    }
}

static double draw_card_content(card k, pen pen, rect area)
{
    rect column = rect_inset(area, SPACE_PAD, SPACE_PAD);
    const rect label = cut_top(&column, line_height(style_of(pen.c, STYLE_LABEL)));
    cut_top(&column, SPACE_GAP);
    /* Only the latest task has a button, since each is known by its command. */
    card labelled = k;
    const bool latest =
        !k.done || (player_task(k.player) == NULL && k.task->stage + 1 == k.player->stage);
    labelled.ui = latest ? k.ui : NULL;
    if (!pen.dry) {
        draw_card_label(&labelled, pen.c, label);
    }
    cut_prose(pen, &column, style_of(pen.c, STYLE_PROSE), k.task->text, SPACE_GAP);
    for (uint32_t i = 0; i < k.task->count; i++) {
        draw_answer(&k, pen, &column, i);
    }
    return column.y - area.y + SPACE_HAIR;
}

static double draw_task(card k, pen pen, rect area)
{
    area = rect_inset(area, k.ui != NULL ? -SPACE_GAP : 0, 0);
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
        return SPACE_PAD;
    }
    return above->kind == BLOCK_ROW                 ? (below->heading_row ? SPACE_PAD : 0)
           : above->kind == BLOCK_CODE              ? 2
           : above->indent > 0 && below->indent > 0 ? 6
                                                    : SPACE_PAD;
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
        return draw_task(k, pen, area) + SPACE_PAD;
    }
    return (block->kind == BLOCK_ROW ? draw_row : draw_paragraph)(pen, area, block) +
           gap_after(step, index);
}
