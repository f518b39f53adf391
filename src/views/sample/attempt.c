/* One attempt, followed line by line. */
#include "view.h"

enum { FASTEST_FOLLOWED = 10, BADGE_RADIUS = 11 };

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
    const int32_t decimals = decimals_between(step->left, step->right);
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
    if (step->kind != VARIATE_STEP_TEST && step->kind != VARIATE_STEP_QUESTION) {
        return "";
    }
    return step->holds ? "yes" : "no";
}

static point place_of(const picture_frame *f, const variate_point *attempt)
{
    return plot_at(&f->plot, f->folded ? fabs(attempt->x) : attempt->x, attempt->y);
}

/* A card for the words, towards the empty upper corner on the point's side. */
static void draw_callout(const picture_frame *f, point at, colour ink, const char *text)
{
    canvas *c = f->c;
    const rect frame = rect_inset(f->band, 2, 2);
    const text_style style = {TEXT_BODY, ink, .bold = true, .width = frame.w - 24};
    const double width = text_width(c, style, text) + 16, height = 26;
    const bool right = at.x >= rect_centre(f->plot.frame).x || f->plot.x0 >= 0;
    const double reach = f->zoomed ? 50 : 0.24 * frame.w;
    const double outer = f->zoomed || f->plot.x0 >= 0 ? at.x : rect_centre(f->plot.frame).x;
    const double start =
        right ? fmax(at.x + 40, outer + reach) : fmin(at.x - 40, outer - reach) - width;
    rect card = {CLAMP(start, frame.x, rect_right(frame) - width), 0, width, height};
    const double rises[] = {-70, -105, -140, 45, 80, -175};
    for (size_t i = 0; i < G_N_ELEMENTS(rises); i++) {
        card.y = CLAMP(at.y + rises[i], frame.y, rect_bottom(frame) - height);
        if (text_room(c, card) && !rect_holds(rect_inset(card, -16, -16), at)) {
            const point end = {CLAMP(at.x, card.x, rect_right(card)),
                               CLAMP(at.y, card.y, rect_bottom(card))};
            stroke_line(c, at, end, ink, 1.2);
            draw_card(c, card, c->theme->paper, ink);
            text_draw(c, card.x + 8, rect_centre(card).y, style, text);
            return;
        }
    }
}

static char *callout_text(const view_frame *f)
{
    const sample_results *results = f->results;
    const variate_point *point = &results->last.point;
    if (results->finished) {
        return g_strconcat(outcome_label(f->scene, point->outcome), point->wrong ? ": wrong" : "",
                           NULL);
    }
    const variate_step *step = &results->last.steps[results->lines_shown - 1];
    g_autofree char *figures = step_figures(step);
    return g_strchomp(g_strjoin("  ", step->label, figures, step_answer(step), NULL));
}

static void draw_badge(canvas *c, point at, const sample_results *results)
{
    const uint8_t outcome = results->last.point.outcome;
    const colour ink = results->finished ? c->theme->mark[outcome] : c->theme->ink;
    mark_draw(c, MARK_DOT, at, BADGE_RADIUS, ink);
    mark_draw(c, MARK_DOT, at, BADGE_RADIUS - 2, c->theme->paper);
    mark_draw(c, results->finished ? (mark_shape)outcome : MARK_DOT, at,
              results->finished ? 4.6 : 2.5, ink);
}

/* In the tail, the x first picked is not the x that ends up placed. */
static double x_so_far(const sample_results *results)
{
    double x = results->last.point.x;
    for (uint32_t i = 0; i < results->lines_shown && results->last.point.outcome == VARIATE_TAIL;
         i++) {
        const variate_step *step = &results->last.steps[i];
        x = step->kind == VARIATE_STEP_NUMBER && g_str_equal(step->symbol, "*x*") ? step->left : x;
    }
    return x;
}

void draw_attempt(sample_view_state *state, view_frame *f)
{
    const picture_frame *frame = &state->frame;
    const sample_results *results = f->results;
    canvas *c = f->c;
    if (!frame->attempt_shown) {
        return;
    }
    const variate_known known = results->finished
                                    ? VARIATE_KNOWN_POINT
                                    : results->last.steps[results->lines_shown - 1].known;
    const rect area = frame->plot.frame;
    variate_point shown = results->last.point;
    shown.x = results->finished || state->picture->own_plane ? shown.x : x_so_far(results);
    point at = place_of(frame, &shown);
    const bool in_sight = rect_holds(rect_inset(area, -1, -1), at);

    canvas_clip(c, rect_inset(area, -2, -3));
    if (state->picture->attempt != NULL) {
        state->picture->attempt(frame, &results->last, known);
    }
    if (known == VARIATE_KNOWN_X && at.x >= area.x && at.x <= rect_right(area)) {
        cairo_move_to(c->cr, at.x, area.y);
        cairo_line_to(c->cr, at.x, rect_bottom(area));
        canvas_stroke_dashed(c, c->theme->ink, 1.5);
    }
    canvas_restore(c);

    if (in_sight) {
        g_autofree char *text = callout_text(f);
        at.x = known < VARIATE_KNOWN_X ? rect_centre(area).x : at.x;
        draw_callout(frame, at,
                     results->finished ? c->theme->mark_ink[shown.outcome] : c->theme->ink, text);
    }
    if (in_sight && known == VARIATE_KNOWN_POINT) {
        draw_badge(c, at, results);
    }
}

void draw_drop(sample_view_state *state, view_frame *f, const plot *histogram)
{
    const sample_results *results = f->results;
    const variate_point *attempt = &results->last.point;
    if (!state->frame.attempt_shown || !results->finished) {
        state->dropped = 0;
        return;
    }
    if (state->dropped != results->made) {
        state->dropped = results->made;
        state->drop_clock = f->clock;
    }
    const double time = f->clock > 0 ? fmin((f->clock - state->drop_clock) / drop_seconds, 1) : 1;
    const point from = place_of(&state->frame, attempt);
    for (size_t k = 0; k < attempt->count; k++) {
        const bar *bar = bar_of_value(&results->bars, attempt->z[k]);
        if (bar == NULL || !rect_holds(rect_inset(state->frame.plot.frame, -1, -1), from)) {
            continue;
        }
        const point to = {
            plot_x(histogram, results->bars.folded ? fabs(attempt->z[k]) : attempt->z[k]),
            bar_box(histogram, results, bar).y - 6};
        const point at = {from.x + (to.x - from.x) * time, from.y + (to.y - from.y) * time * time};
        mark_draw(f->c, MARK_DOT, at, 7.5, f->c->theme->paper);
        mark_draw(f->c, (mark_shape)attempt->outcome, at, 4.6, f->c->theme->mark[attempt->outcome]);
        f->animating = f->animating || time < 1;
    }
}
