/* The Sample figure: the method's picture over the histogram. */
#include "sample_view.h"

#include "ui/controls.h"

enum { PICKING_DISTANCE = 6 };
enum { LAYER_GROUND, LAYER_ASIDE };

static void arrange_picture(sample_view_state *state, const view_frame *f, rect band)
{
    const sample_results *results = f->results;
    const scene *scene = f->scene;
    const picture *picture = state->picture = picture_of(scene_method(scene));
    picture_frame *frame = &state->frame;
    *frame = (picture_frame){
        .c = f->c,
        .scene = scene,
        .results = results,
        .table = &results->table,
        .density = scene_density(scene),
        .band = band,
        .plot = {band, results->bars.low, results->bars.high, .y1 = 1},
        .folded = scene->right_half && !picture->own_plane,
        .zoomed = zoom_is_set(scene->zoom),
        .fine_marks = picture->fine_grain && !zoom_is_set(scene->zoom),
        .attempt_shown = attempt_is_followed(scene, results),
        .aside_at = {NAN, NAN},
    };
    follow_attempt(picture, frame);
    if (picture->arrange != NULL) {
        picture->arrange(frame);
    }
    state->whole = frame->plot;
    if (frame->zoomed) {
        const zoom_box box = scene->zoom;
        frame->plot = (plot){frame->plot.frame, box.x0, box.x1, box.y0, .y1 = box.y1};
    }
    point at;
    const bool hovering = frame_hover(f, frame->plot.frame, &at);
    frame->hover = hovering ? plot_data(&frame->plot, at) : (point){NAN, NAN};
    if (picture->arrange_aside != NULL) {
        picture->arrange_aside(frame);
    }
    state->hover = rect_holds(frame->card, at) ? (point){NAN, NAN} : frame->hover;
}

static char *ground_key(const picture_frame *f, const plot *p, double stamp)
{
    return g_strdup_printf("%u %u %u %d %a %a %a %a %a", f->scene->method, scene_layers(f->scene),
                           f->scene->density, f->folded, p->x0, p->x1, p->y0, p->y1, stamp);
}

static void draw_aside(sample_view_state *state)
{
    const picture_frame *frame = &state->frame;
    canvas *c = frame->c;
    if (frame->card.w > 0) {
        draw_card(c, frame->card, c->theme->paper, c->theme->rule);
    }
    g_autofree char *key = ground_key(frame, &frame->aside, frame->aside_stamp);
    const rect seen = rect_inset(frame->aside.frame, -1, -1);
    if (layer_begin(c, LAYER_ASIDE, seen, key)) {
        state->picture->aside_ground(frame);
    }
    layer_end(c, LAYER_ASIDE);
    if (state->picture->aside != NULL) {
        canvas_clip(c, seen);
        state->picture->aside(frame);
        canvas_restore(c);
    }
}

static void draw_picture(sample_view_state *state, const view_frame *f)
{
    canvas *c = f->c;
    const picture *picture = state->picture;
    const picture_frame *frame = &state->frame;
    const plot *p = &frame->plot;
    /* A little room outside lets marks and strokes on the edge be seen whole. */
    const rect seen = frame->zoomed ? p->frame : rect_inset(p->frame, -2, -3);
    g_autofree char *key = ground_key(frame, p, 0);
    if (layer_begin(c, LAYER_GROUND, seen, key)) {
        picture->ground(frame);
        if (!picture->own_plane) {
            const rect axis = plot_box(p, p->x0, p->x1, 0, 0);
            rule_across(c, axis.x, rect_right(axis), axis.y, c->theme->ink);
        }
    }
    layer_end(c, LAYER_GROUND);

    canvas_clip(c, seen);
    /* In a long run the rejections may all lie along a line, which must not hide them. */
    const uint32_t on_top =
        frame->results->thinned ? 1U << VARIATE_REJECTED | 1U << VARIATE_TAIL : 0;
    picture_draw_cloud(frame, p, picture_place, ~(on_top | 1U << CLOUD_WRONG));
    if (picture->lines != NULL) {
        picture->lines(frame);
    }
    picture_draw_cloud(frame, p, picture_place, on_top | 1U << CLOUD_WRONG);
    if (frame->attempt_shown && picture->attempt != NULL) {
        picture->attempt(frame);
    }
    canvas_restore(c);
    if (frame->zoomed) {
        outline_rect(c, p->frame, c->theme->rule, 1);
    }
    if (!picture->own_plane) {
        axis_left(c, p, (axis){.spacing = 60});
    }
    if (frame->aside.frame.w > 0) {
        draw_aside(state);
    }
    if (picture->around != NULL) {
        picture->around(frame);
    }
    draw_attempt(state, f);
    if (picture->labels != NULL) {
        picture->labels(frame);
    }
    ui_add_area(f->ui, c, AREA_MAIN, p->frame);
}

static void describe_point(const picture_frame *f, point pointer, GString *text)
{
    const cloud *cloud = &f->results->cloud;
    const cloud_point *nearest = NULL;
    uint32_t outcome = 0;
    double least = PICKING_DISTANCE * PICKING_DISTANCE;
    for (uint32_t ring = 0; ring < VARIATE_OUTCOMES; ring++) {
        for (size_t i = 0; i < cloud->added[ring] && !(f->scene->hidden >> ring & 1); i++) {
            const point data = picture_place(f, &cloud->points[ring][i]);
            const point at = plot_at(&f->plot, data.x, data.y);
            const double squared = pow(at.x - pointer.x, 2) + pow(at.y - pointer.y, 2);
            if (squared < least) {
                least = squared;
                nearest = &cloud->points[ring][i];
                outcome = ring;
            }
        }
    }
    if (nearest == NULL) {
        return;
    }
    const point data = picture_place(f, nearest);
    const plot *p = &f->plot;
    mark_draw(f->c, MARK_RING, plot_at(p, data.x, data.y), 7, f->c->theme->ink);
    g_string_append_printf(text, "%s**Point: %s**\n(%s, %s)%s", text->len > 0 ? "\n" : "",
                           outcome_label(f->scene, outcome),
                           show_fixed(nearest->x, decimals_between(p->x0, p->x1) + 1).text,
                           show_fixed(nearest->y, decimals_between(p->y0, p->y1) + 1).text,
                           nearest->y_for_show ? ", height for show" : "");
    if (outcome != VARIATE_REJECTED) {
        g_string_append_printf(
            text, "\nvalue %s",
            show_significant(f->scene->mean + f->scene->sd * nearest->z[0], 6).text);
    }
    const tally *tally = &f->results->tally;
    const bool pairs = tally->values > tally->attempts - tally->outcomes[VARIATE_REJECTED];
    if (outcome != VARIATE_REJECTED && pairs) {
        g_string_append_printf(
            text, " and %s",
            show_significant(f->scene->mean + f->scene->sd * nearest->z[1], 6).text);
    }
}

static void draw_hover(const sample_view_state *state, const view_frame *f)
{
    const picture *picture = state->picture;
    const picture_frame *frame = &state->frame;
    g_autoptr(GString) text = g_string_new(NULL);
    point at;
    if (frame_hover(f, frame->aside.frame, &at) && picture->describe_aside != NULL) {
        picture->describe_aside(frame, plot_data(&frame->aside, at), text);
    } else if (!isnan(state->hover.x)) {
        if (picture->describe != NULL) {
            picture->describe(frame, state->hover, text);
        }
        describe_point(frame, at, text);
    }
    if (text->len > 0) {
        draw_tip(f->c, at, text->str);
    }
}

/* Says what the picture leaves out, and how to come back from a zoom. */
static void draw_caption(const sample_view_state *state, const view_frame *f, rect row)
{
    const sample_results *results = f->results;
    g_autoptr(GString) text = g_string_new(NULL);
    const char *notes[] = {
        results->search_failed ? "none came in five million attempts" : NULL,
        state->frame.zoomed && f->clock > 0 ? "zoomed: Z returns" : NULL,
        results->barren ? "nothing lands here" : NULL,
        state->frame.folded ? "signs dropped" : NULL,
        results->thinned ? "the latest points, with extra of the rare kinds" : NULL,
    };
    for (size_t i = 0; i < G_N_ELEMENTS(notes); i++) {
        if (notes[i] != NULL) {
            g_string_append_printf(text, "%s%s", text->len > 0 ? "  ·  " : "", notes[i]);
        }
    }
    const colour ink = results->search_failed ? f->c->theme->warning : f->c->theme->muted;
    text_in(f->c, row, (text_style){TEXT_SMALL - 1, ink, .align = ALIGN_RIGHT}, text->str);
}

static void draw_figure(void *view_state, const view_frame *f, rect area)
{
    sample_view_state *state = view_state;
    const sample_results *results = f->results;
    const scene *scene = f->scene;
    draw_progress(f->c, area, fmin(results->progress, results->refilled));
    area = rect_inset(area, 0, 10);
    const zoom_box zoom = scene->zoom;
    cut_left(&area, AXIS_LEFT + 16 + (zoom_is_set(zoom) && zoom.y1 - zoom.y0 < 0.01 ? 20 : 0));
    cut_right(&area, 36);
    rect title = cut_top(&area, 40);
    const rect legend = cut_top(&area, f->alone ? 28 : 0);
    cut_top(&area, 8);

    rect band = cut_top(&area, area.h * 0.6);
    const rect caption = cut_bottom(&band, 20);
    const bool own_plane = picture_of(scene_method(scene))->own_plane;
    const bool second_axis = !own_plane && (scene->mean != 0 || scene->sd != 1);
    cut_bottom(&band, second_axis ? AXIS_BELOW : 0);
    arrange_picture(state, f, band);

    const char *name = method_title(scene_method(scene));
    g_autoptr(GString) heading = g_string_new(name);
    g_autoptr(GString) constants = g_string_new(NULL);
    state->picture->heading(&state->frame, heading, constants);
    draw_title(f->c, &title, heading->str, constants->str);
    if (f->alone) {
        draw_sample_legend(f, legend);
    }
    draw_caption(state, f, caption);
    if (second_axis || (state->frame.zoomed && !own_plane)) {
        plot standard = state->frame.plot;
        standard.frame = band;
        axis_below(f->c, &standard, (axis){0});
    }
    const plot *p = &state->frame.plot;
    const plot histogram = draw_histogram(f, area, own_plane ? results->bars.low : p->x0,
                                          own_plane ? results->bars.high : p->x1);
    draw_picture(state, f);
    draw_drop(state, f, &histogram);
    draw_bar_hover(f, &histogram);
    draw_hover(state, f);
}

static void draw_strip(const view_frame *f, rect row)
{
    strip_transport(f, &row);
    control_inline(f, row,
                   setting_applies(SETTING_LAYERS, f->scene) ? SETTING_LAYERS : SETTING_RATE);
}

const view_class sample_view = {
    .layout_size = sizeof(sample_view_state),
    .draw_figure = draw_figure,
    .draw_panel = draw_sample_panel,
    .draw_strip = draw_strip,
    .pointer = zoom_by_pointer,
    .zoom = zoom_by_key,
};
