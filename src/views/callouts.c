#include "callouts.h"

enum { DIRECTIONS = 12, NEAREST = 44, REACHES = 9, WIDEST = 230, ARROW_HEAD = 11 };

static rect card_towards(point target, point size, double angle, double reach)
{
    const point way = {cos(angle), -sin(angle)};
    const double inside =
        fmin(size.x / fmax(fabs(way.x), 1e-9), size.y / fmax(fabs(way.y), 1e-9)) / 2;
    return (rect){target.x + way.x * (reach + inside) - size.x / 2,
                  target.y + way.y * (reach + inside) - size.y / 2, size.x, size.y};
}

typedef struct pointing {
    const view_class *view;
    const void *layout;
    rect area;
    point targets[MOST_CALLOUTS];
} pointing;

static double harm_of(const canvas *c, const pointing *all, rect card)
{
    const rect spaced = rect_inset(card, -SPACE_GAP, -SPACE_GAP);
    double harm = !text_room(c, card) ? 100 : !text_apart(c, spaced) ? 15 : 0;
    for (size_t i = 0; i < MOST_CALLOUTS; i++) {
        harm += rect_holds(spaced, all->targets[i]) ? 100 : 0;
    }
    return harm + (all->view->crowded != NULL && all->view->crowded(all->layout, spaced) ? 20 : 0);
}

/* The best place is near, above and to one side, and hides nothing. */
static rect place_card(const canvas *c, const pointing *all, point target, point size)
{
    const rect area = all->area;
    rect best = {rect_centre(area).x - size.x / 2, area.y, size.x, size.y};
    double least = INFINITY;
    for (int32_t turn = 0; turn < DIRECTIONS; turn++) {
        const double angle = turn * 2 * G_PI / DIRECTIONS;
        for (int32_t reach = 1; reach <= REACHES; reach++) {
            const rect card = card_towards(target, size, angle, NEAREST * (1 + reach) / 2.0);
            const double cost = 1.5 * reach + 4 * fabs(sin(angle) - 0.5) - 0.1 * cos(angle);
            if (rect_encloses(area, card) && cost < least && cost + harm_of(c, all, card) < least) {
                least = cost + harm_of(c, all, card);
                best = card;
            }
        }
    }
    return best;
}

static void draw_arrow(canvas *c, point from, point to, colour ink)
{
    const double angle = atan2(to.y - from.y, to.x - from.x), spread = 0.42;
    const point neck = {to.x - 0.8 * ARROW_HEAD * cos(angle), to.y - 0.8 * ARROW_HEAD * sin(angle)};
    stroke_line(c, from, neck, c->theme->paper, 4.5);
    stroke_line(c, from, neck, ink, 2.2);
    cairo_move_to(c->cr, to.x, to.y);
    cairo_line_to(c->cr, to.x - ARROW_HEAD * cos(angle - spread),
                  to.y - ARROW_HEAD * sin(angle - spread));
    cairo_line_to(c->cr, to.x - ARROW_HEAD * cos(angle + spread),
                  to.y - ARROW_HEAD * sin(angle + spread));
    canvas_fill(c, ink);
}

static void draw_callout(canvas *c, const pointing *all, point target, const char *text)
{
    const text_style style = centred(as_plain(style_of(c, STYLE_HEADING)));
    const bool worded = *text != '\0';
    const double width = fmin(text_width(c, style, text) + 2, WIDEST);
    const point size = {worded ? width + 2 * SPACE_GAP : 1,
                        worded ? text_paragraph_height(c, width, style, text) + 2 * SPACE_HAIR : 1};
    const rect card = place_card(c, all, target, size);
    draw_arrow(c, rect_centre(card), target, c->theme->ink);
    if (worded) {
        draw_card(c, card, c->theme->paper, c->theme->ink);
        text_paragraph(c, rect_inset(card, SPACE_GAP, SPACE_HAIR), style, text);
    }
}

void draw_callouts(const void *layout, const view_frame *f, rect area)
{
    const view_class *view = view_at(f->scene->view);
    if (f->callouts == NULL || view->locate == NULL) {
        return;
    }
    pointing all = {view, layout, .area = rect_inset(area, SPACE_HAIR, SPACE_HAIR)};
    for (uint32_t i = 0; i < MOST_CALLOUTS; i++) {
        if (i >= f->callouts->count ||
            !view->locate(layout, f, f->callouts->items[i].target, &all.targets[i])) {
            all.targets[i] = (point){NAN, NAN};
        }
    }
    for (uint32_t i = 0; i < MOST_CALLOUTS; i++) {
        if (rect_holds(area, all.targets[i])) {
            draw_callout(f->c, &all, all.targets[i], f->callouts->items[i].text);
        }
    }
}
