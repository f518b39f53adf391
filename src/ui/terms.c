#include "terms.h"

#include "draw/rows.h"

enum { CARD_WIDTH = 320, DOT_SPACING = 3 };

void explain_term(ui *ui, canvas *c, rect area, term term)
{
    if (term == NO_TERM || on_slide(c)) {
        return;
    }
    widget *added =
        ui_add(ui, c, (widget_id){WIDGET_TERM, {.argument = term}, 0}, rect_inset(area, -2, -1));
    added->term = term;
    const double dot = canvas_hairline(c);
    for (int32_t i = 0; i * DOT_SPACING < area.w; i++) {
        fill_rect(c, (rect){area.x + i * DOT_SPACING, rect_bottom(area), dot, dot},
                  c->theme->outline);
    }
    if (ui_has_focus(ui, added)) {
        path_round_rect(c, rect_inset(area, -3, -2), SPACE_HAIR);
        canvas_stroke(c, c->theme->ink, 2);
    }
}

void explain_widget(ui *ui, term term)
{
    g_array_index(ui->widgets, widget, ui->widgets->len - 1).term = term;
}

void explain_as_title(ui *ui, guint index)
{
    widget *title = &g_array_index(ui->widgets, widget, index);
    if (index + 1 < ui->widgets->len && title->id.kind == WIDGET_TERM) {
        title->skipped = true;
        title[1].term = title[1].id.kind != WIDGET_FIELD ? title->term : NO_TERM;
    }
}

static const widget *asked_about(const ui *ui)
{
    const widget *focused = ui_find(ui, ui->focus);
    if (focused != NULL && focused->term != NO_TERM && ui->focus_seen) {
        return focused;
    }
    for (guint i = ui->widgets->len; i-- > ui->first_live && !ui_is_dragging(ui);) {
        const widget *each = &g_array_index(ui->widgets, widget, i);
        if (ui_is_hovered(ui, each)) {
            const bool titled = i > 0 && each[-1].skipped;
            return each->term != NO_TERM && !titled ? each : NULL;
        }
    }
    return NULL;
}

void draw_explanation(const ui *ui, canvas *c, rect window)
{
    const widget *asked = asked_about(ui);
    if (asked == NULL) {
        return;
    }
    const glossary_entry *entry = glossary_at(asked->term);
    const text_style title = style_of(c, STYLE_HEADING), text = style_of(c, STYLE_LABEL);
    const point top = canvas_units(c, (point){asked->pixels.x, asked->pixels.y});
    const point bottom = canvas_units(c, (point){0, rect_bottom(asked->pixels)});
    const double height =
        line_height(title) + 2 * SPACE_GAP + SPACE_HAIR +
        text_paragraph_height(c, CARD_WIDTH - 2 * SPACE_PAD, text, entry->meaning);
    const bool below = bottom.y + height + SPACE_PAD < rect_bottom(window);
    const rect card = {fmin(top.x, rect_right(window) - CARD_WIDTH - SPACE_GAP),
                       below ? bottom.y + SPACE_GAP : top.y - SPACE_GAP - height, CARD_WIDTH,
                       height};
    draw_card(c, card, c->theme->paper, c->theme->outline);
    rect inside = rect_inset(card, SPACE_PAD, SPACE_GAP);
    put_line(c, &inside, title, entry->title);
    put_paragraph(c, &inside, text, entry->meaning);
}
