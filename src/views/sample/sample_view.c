/* The Sample figure: the method's picture over the histogram. */
#include "sample_view.h"

#include "ui/controls.h"

enum { PICKING_DISTANCE = 6, TOP_MARGIN = 10 };
enum { LAYER_BACKGROUND, LAYER_INSET };

static void arrange_picture(sample_layout *layout, const view_frame *f, rect band)
{
    const sample_results *results = f->results;
    const scene *scene = f->scene;
    const picture *picture = layout->picture = picture_of(scene);
    picture_frame *frame = &layout->frame;
    *frame = (picture_frame){
        .c = f->c,
        .scene = scene,
        .results = results,
        .table = &results->table,
        .density = scene_density(scene),
        .name = method_title(scene_method(scene)),
        .band = band,
        .plot = {band, results->bars.low, results->bars.high, .y1 = 1},
        .folded = scene->right_half && !picture->own_plane,
        .zoomed = zoom_is_set(scene->zoom),
        .fine_marks = picture->fine_grain && !zoom_is_set(scene->zoom),
        .attempt_shown = attempt_is_followed(scene, results),
        .inset_at = {NAN, NAN},
    };
    follow_attempt(picture, frame);
    if (picture->arrange != NULL) {
        picture->arrange(frame);
    }
    layout->whole = frame->plot;
    if (frame->zoomed) {
        const zoom_box box = scene->zoom;
        frame->plot = (plot){frame->plot.frame, box.x0, box.x1, box.y0, .y1 = box.y1};
    }
    point at;
    const bool hovering = frame_hover(f, frame->plot.frame, &at);
    frame->hover = hovering ? plot_data(&frame->plot, at) : (point){NAN, NAN};
    if (picture->arrange_inset != NULL) {
        picture->arrange_inset(frame);
    }
    layout->hover = rect_holds(frame->card, at) ? (point){NAN, NAN} : frame->hover;
}

static char *background_key(const picture_frame *f, const plot *p, double stamp)
{
    return g_strdup_printf("%u %u %u %d %a %a %a %a %a", f->scene->method, scene_layers(f->scene),
                           f->scene->density, f->folded, p->x0, p->x1, p->y0, p->y1, stamp);
}

static void draw_inset(const sample_layout *layout)
{
    const picture_frame *frame = &layout->frame;
    canvas *c = frame->c;
    if (frame->card.w > 0) {
        draw_card(c, frame->card, c->theme->paper, c->theme->rule);
    }
    g_autofree char *key = background_key(frame, &frame->inset, frame->inset_stamp);
    const rect seen = rect_inset(frame->inset.frame, -1, -1);
    if (layer_begin(c, LAYER_INSET, seen, key)) {
        layout->picture->inset_background(frame);
    }
    layer_end(c, LAYER_INSET);
    if (layout->picture->inset != NULL) {
        canvas_clip(c, seen);
        layout->picture->inset(frame);
        canvas_restore(c);
    }
}

static void draw_picture(const sample_layout *layout, const view_frame *f)
{
    canvas *c = f->c;
    const picture *picture = layout->picture;
    const picture_frame *frame = &layout->frame;
    const plot *p = &frame->plot;
    /* A little room outside lets marks and strokes on the edge be seen whole. */
    const rect seen = frame->zoomed ? p->frame : rect_inset(p->frame, -2, -3);
    g_autofree char *key = background_key(frame, p, 0);
    if (layer_begin(c, LAYER_BACKGROUND, seen, key)) {
        picture->background(frame);
        if (!picture->own_plane) {
            const rect axis = plot_box(p, p->x0, p->x1, 0, 0);
            rule_across(c, axis.x, rect_right(axis), axis.y, c->theme->ink);
        }
    }
    layer_end(c, LAYER_BACKGROUND);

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
    if (frame->inset.frame.w > 0) {
        draw_inset(layout);
    }
    if (picture->around != NULL) {
        picture->around(frame);
    }
    draw_attempt(layout, f);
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
    g_string_append(text, text->len > 0 ? "\n" : "");
    g_string_append_printf(text,
                           nearest->y_for_show ? "**Point: %s**\n(%s, %s), height for show"
                                               : "**Point: %s**\n(%s, %s)",
                           outcome_label(f->scene, outcome),
                           show_fixed(nearest->x, decimals_between(p->x0, p->x1) + 1).text,
                           show_fixed(nearest->y, decimals_between(p->y0, p->y1) + 1).text);
    const numeral first = show_significant(f->scene->mean + f->scene->sd * nearest->z[0], 6);
    const numeral second = show_significant(f->scene->mean + f->scene->sd * nearest->z[1], 6);
    const totals *totals = &f->results->totals;
    if (outcome != VARIATE_REJECTED &&
        totals->values > totals->attempts - totals->outcomes[VARIATE_REJECTED]) {
        g_string_append_printf(text, "\nvalues %s and %s", first.text, second.text);
    } else if (outcome != VARIATE_REJECTED) {
        g_string_append_printf(text, "\nvalue %s", first.text);
    }
}

static void draw_hover(const sample_layout *layout, const view_frame *f)
{
    const picture *picture = layout->picture;
    const picture_frame *frame = &layout->frame;
    g_autoptr(GString) text = g_string_new(NULL);
    point at;
    if (frame_hover(f, frame->inset.frame, &at) && picture->describe_inset != NULL) {
        picture->describe_inset(frame, plot_data(&frame->inset, at), text);
    } else if (!isnan(layout->hover.x)) {
        if (picture->describe != NULL) {
            picture->describe(frame, layout->hover, text);
        }
        describe_point(frame, at, text);
    }
    if (text->len > 0) {
        draw_tip(f->c, at, text->str);
    }
}

/* Says what the picture leaves out, and how to come back from a zoom. */
static void draw_caption(const sample_layout *layout, const view_frame *f, rect row)
{
    const sample_results *results = f->results;
    g_autoptr(GString) text = g_string_new(NULL);
    const char *notes[] = {
        results->search_failed ? "none came in five million attempts" : NULL,
        layout->frame.zoomed && f->clock > 0 ? "zoomed: Z returns" : NULL,
        results->barren ? "nothing lands here" : NULL,
        layout->frame.folded ? "signs dropped" : NULL,
        results->thinned ? "the latest points, with extra of the rare kinds" : NULL,
    };
    for (size_t i = 0; i < G_N_ELEMENTS(notes); i++) {
        if (notes[i] != NULL) {
            g_string_append_printf(text, "%s%s", text->len > 0 ? "  ·  " : "", notes[i]);
        }
    }
    const colour ink = results->search_failed ? f->c->theme->warning : f->c->theme->muted;
    text_in(f->c, row, to_right(in_colour(style_of(f->c, STYLE_FOOTNOTE), ink)), text->str);
}

static bool has_second_axis(const scene *scene)
{
    return !picture_of(scene)->own_plane && (scene->mean != 0 || scene->sd != 1);
}

static bool arrange(void *view_layout, const view_frame *f, rect area)
{
    sample_layout *layout = view_layout;
    const bars *bars = &((const sample_results *)f->results)->bars;
    const zoom_box zoom = f->scene->zoom;
    const bool long_ticks = zoom_is_set(zoom) && zoom.y1 - zoom.y0 < 0.01;
    layout->area = area;
    area = rect_inset(area, SPACE_WIDE, TOP_MARGIN);
    cut_left(&area, AXIS_LEFT + (long_ticks ? SPACE_MARGIN : 0));
    cut_right(&area, SPACE_MARGIN);
    layout->title = cut_top(&area, line_height(style_of(f->c, STYLE_TITLE)) + 6);
    layout->legend = cut_top(&area, f->alone ? SPACE_MARGIN + SPACE_GAP : 0);
    cut_top(&area, SPACE_GAP);
    rect band = cut_top(&area, area.h * 0.6);
    layout->caption = cut_bottom(&band, SPACE_MARGIN);
    cut_bottom(&band, has_second_axis(f->scene) ? AXIS_BELOW : 0);
    arrange_picture(layout, f, band);
    const bool own = layout->picture->own_plane;
    arrange_histogram(layout, f, area, own ? bars->low : layout->frame.plot.x0,
                      own ? bars->high : layout->frame.plot.x1);
    list_attempt(&layout->listed, f);
    return arrange_drop(layout, f);
}

static void draw(const void *view_layout, const view_frame *f)
{
    const sample_layout *layout = view_layout;
    const sample_results *results = f->results;
    draw_progress(f->c, layout->area, fmin(results->progress, results->refilled));
    g_autoptr(GString) heading = g_string_new(NULL), constants = g_string_new(NULL);
    layout->picture->heading(&layout->frame, heading, constants);
    rect title = layout->title;
    draw_title(f->c, &title, heading->str, constants->str);
    if (f->alone) {
        draw_sample_legend(f, layout->legend);
    }
    draw_caption(layout, f, layout->caption);
    if (has_second_axis(f->scene) || (layout->frame.zoomed && !layout->picture->own_plane)) {
        plot standard = layout->frame.plot;
        standard.frame = layout->frame.band;
        axis_below(f->c, &standard, (axis){0});
    }
    draw_histogram(layout, f);
    draw_picture(layout, f);
    draw_drop(layout, f);
    draw_bar_hover(layout, f);
    draw_hover(layout, f);
}

static void draw_strip(const view_frame *f, rect row)
{
    strip_transport(f, &row);
    control_inline(f, row,
                   setting_applies(SETTING_LAYERS, f->scene) ? SETTING_LAYERS : SETTING_RATE);
}

const view_class sample_view = {
    .layout_size = sizeof(sample_layout),
    .arrange = arrange,
    .draw = draw,
    .draw_panel = draw_sample_panel,
    .draw_strip = draw_strip,
    .pointer = zoom_by_pointer,
    .zoom = zoom_by_key,
};
