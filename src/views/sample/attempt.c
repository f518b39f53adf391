/* One attempt, followed line by line. */
#include "sample_view.h"
#include "views/pictures/notes.h"

enum { FASTEST_FOLLOWED = 10 };

static const double drop_seconds = 0.55;

const char *outcome_label(const scene *scene, uint32_t outcome)
{
    const char *label = scene_method(scene)->outcome_labels[outcome];
    return label != NULL ? label : variate_outcome_name(outcome);
}

bool attempt_is_followed(const scene *scene, const sample_results *results)
{
    const bool slow =
        scene->rate > 0 && scene->rate <= FASTEST_FOLLOWED && !zoom_is_set(scene->zoom);
    return results->made > 0 && results->progress >= 1 && !results->searching &&
           (scene->play ? slow : scene->line != 0);
}

char *step_figures(const variate_step *step)
{
    const bool whole = step->left == floor(step->left) && step->right == floor(step->right);
    const int32_t decimals = whole ? 0 : decimals_between(step->left, step->right);
    switch (step->kind) {
    case VARIATE_STEP_INDEX:
        return g_strdup_printf("%s = %s", step->symbol, show_fixed(step->left, 0).text);
    case VARIATE_STEP_NUMBER:
        return g_strdup_printf("%s = %s", step->symbol,
                               fabs(step->left) < 0.01 ? show_significant(step->left, 3).text
                                                       : show_fixed(step->left, 3).text);
    case VARIATE_STEP_TEST:
        return g_strdup_printf("%s %s %s", show_fixed(step->left, decimals).text, step->symbol,
                               show_fixed(step->right, decimals).text);
    default:
        return g_strdup("");
    }
}

const char *step_answer(const variate_step *step)
{
    const bool asks = step->kind == VARIATE_STEP_TEST || step->kind == VARIATE_STEP_QUESTION;
    return !asks ? "" : step->holds ? "yes" : "no";
}

void follow_attempt(const picture *picture, picture_frame *frame)
{
    const sample_results *results = frame->results;
    frame->known = VARIATE_KNOWN_NOTHING;
    frame->at = (point){NAN, NAN};
    if (!frame->attempt_shown) {
        return;
    }
    frame->known = VARIATE_KNOWN_POINT;
    frame->at = (point){results->last.point.x, results->last.point.y};
    if (results->finished) {
        return;
    }
    /* The report holds only the last try's point; an earlier x is read from its line. */
    const variate_step *passing = picture->own_plane ? NULL : picture_passing_try(frame);
    frame->known = results->last.steps[results->lines_shown - 1].known;
    if (passing != NULL) {
        frame->known = VARIATE_KNOWN_X;
        frame->at.x = passing->left;
    }
    frame->at.x = frame->known >= VARIATE_KNOWN_X ? frame->at.x : NAN;
    frame->at.y = frame->known == VARIATE_KNOWN_POINT ? frame->at.y : NAN;
    if (picture->follow != NULL) {
        picture->follow(frame);
    }
    if (frame->known == VARIATE_KNOWN_X && isnan(frame->at.y)) {
        frame->at.y = frame->zoomed        ? (frame->scene->zoom.y0 + frame->scene->zoom.y1) / 2
                      : picture->own_plane ? 0
                                           : 0.5;
    }
}

/* Towards the empty upper corner on the point's side, or failing that on the other. */
static bool find_callout_room(const picture_frame *f, point at, rect *card)
{
    static const double rises[] = {-70, -105, -140, 45, 80, -175, -30};
    const rect frame = rect_inset(f->plot.frame, 2, 2);
    const double middle = rect_centre(frame).x, reach = f->zoomed ? 50 : 0.24 * frame.w;
    const double outer = f->zoomed || f->plot.x0 >= 0 ? at.x : middle;
    const bool right_first = at.x >= middle - 1 || f->plot.x0 >= 0;
    for (size_t i = 0; i < 2 * G_N_ELEMENTS(rises); i++) {
        const bool right = right_first == (i < G_N_ELEMENTS(rises));
        const double start =
            right ? fmax(at.x + 40, outer + reach) : fmin(at.x - 40, outer - reach) - card->w;
        card->x = CLAMP(start, frame.x, rect_right(frame) - card->w);
        card->y =
            CLAMP(at.y + rises[i % G_N_ELEMENTS(rises)], frame.y, rect_bottom(frame) - card->h);
        if (text_room(f->c, *card) && !rect_overlaps(*card, f->card) &&
            !rect_holds(rect_inset(*card, -16, -16), at)) {
            return true;
        }
    }
    return false;
}

static void draw_callout(const picture_frame *f, colour ink, const char *text)
{
    canvas *c = f->c;
    const text_style style = in_colour(style_of(c, STYLE_HEADING), ink);
    rect card = {0, 0, fmin(text_width(c, style, text) + 2 * SPACE_GAP, f->band.w),
                 line_height(style) + 2};
    const point at = picture_at(f, f->at), middle = rect_centre(f->plot.frame);
    const bool pointed = rect_holds(rect_inset(f->plot.frame, -1, -1), at);
    if (f->callout.w > 0) {
        card.x = fmax(rect_centre(f->callout).x - card.w / 2, f->band.x);
        card.y = f->callout.y;
    } else if (!find_callout_room(f, pointed ? at : middle, &card)) {
        return;
    } else if (pointed) {
        const point end = {CLAMP(at.x, card.x, rect_right(card)),
                           CLAMP(at.y, card.y, rect_bottom(card))};
        stroke_line(c, at, end, c->theme->paper, 4);
        stroke_line(c, at, end, ink, 1.4);
    }
    draw_card(c, card, c->theme->paper, ink);
    text_in(c, rect_inset(card, SPACE_HAIR, 0), centred(style), text);
}

static char *callout_text(const view_frame *f)
{
    const sample_results *results = f->results;
    const variate_point *point = &results->last.point;
    const variate_step *step = &results->last.steps[results->lines_shown - 1];
    g_autofree char *figures = step_figures(step);
    if (results->finished) {
        /* With no panel in sight, the deciding comparison is shown here. */
        const bool decided = f->alone && step->kind == VARIATE_STEP_TEST;
        g_autofree char *outcome = g_strdup_printf(point->wrong ? "%s: wrong" : "%s",
                                                   outcome_label(f->scene, point->outcome));
        return decided ? g_strjoin("  ", outcome, "·", figures, step_answer(step), NULL)
                       : g_steal_pointer(&outcome);
    }
    const bool gives = step->kind == VARIATE_STEP_INDEX || step->kind == VARIATE_STEP_NUMBER;
    return g_strchomp(
        g_strconcat(step->label, gives ? "  →  " : "  ", figures, "  ", step_answer(step), NULL));
}

void draw_attempt(const sample_layout *layout, const view_frame *f)
{
    const picture_frame *frame = &layout->frame;
    const sample_results *results = f->results;
    canvas *c = f->c;
    if (!frame->attempt_shown) {
        return;
    }
    const rect area = frame->plot.frame;

    const point at = picture_at(frame, frame->at);
    if (frame->known == VARIATE_KNOWN_X && at.x >= area.x && at.x <= rect_right(area)) {
        const bool under_card = at.x > frame->card.x && at.x < rect_right(frame->card);
        cairo_move_to(c->cr, at.x, under_card ? rect_bottom(frame->card) : area.y);
        cairo_line_to(c->cr, at.x, rect_bottom(area));
        canvas_stroke_dashed(c, c->theme->ink, 1.5);
    }
    const bool placed = frame->known == VARIATE_KNOWN_POINT;
    const bool in_sight = rect_holds(rect_inset(area, -1, -1), at);
    if (in_sight || !frame->zoomed) {
        g_autofree char *text = callout_text(f);
        const uint8_t outcome = results->last.point.outcome;
        draw_callout(frame, results->finished ? c->theme->mark_ink[outcome] : c->theme->ink, text);
    }
    if (in_sight && placed) {
        note_badge(frame, at);
    }
    const point beside = plot_at(&frame->inset, frame->inset_at.x, frame->inset_at.y);
    if (rect_holds(frame->inset.frame, beside)) {
        note_badge(frame, beside);
    }
}

bool arrange_drop(sample_layout *layout, const view_frame *f)
{
    const sample_results *results = f->results;
    const uint64_t dropped = layout->frame.attempt_shown && results->finished ? results->made : 0;
    layout->drop_clock = dropped != layout->dropped ? f->clock : layout->drop_clock;
    layout->dropped = dropped;
    return dropped != 0 && f->clock > 0 && f->clock - layout->drop_clock < drop_seconds;
}

void draw_drop(const sample_layout *layout, const view_frame *f)
{
    const sample_results *results = f->results;
    const variate_point *attempt = &results->last.point;
    const plot *histogram = &layout->bars;
    const double time = f->clock > 0 ? fmin((f->clock - layout->drop_clock) / drop_seconds, 1) : 1;
    const picture_frame *frame = &layout->frame;
    const point place = picture_at(frame, frame->at);
    const point from =
        layout->picture->departure != NULL ? layout->picture->departure(frame) : place;
    for (size_t k = 0; k < attempt->count && layout->dropped != 0; k++) {
        const bar *bar = bar_of_value(&results->bars, attempt->z[k]);
        if (bar == NULL || !rect_holds(rect_inset(frame->plot.frame, -1, -1), place)) {
            continue;
        }
        const point to = {
            plot_x(histogram, results->bars.folded ? fabs(attempt->z[k]) : attempt->z[k]),
            bar_box(histogram, results, bar).y - 6};
        const point at = {from.x + (to.x - from.x) * time, from.y + (to.y - from.y) * time * time};
        mark_draw(f->c, MARK_DOT, at, 7.5, f->c->theme->paper);
        mark_draw(f->c, (mark_shape)attempt->outcome, at, 4.6, f->c->theme->mark[attempt->outcome]);
    }
}
