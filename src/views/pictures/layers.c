/* The ziggurat: layers with their cores and wedges, and the tail. */
#include "notes.h"
#include "views/stack.h"
#include "word.h"

static layer_stack stack_of(const picture_frame *f)
{
    const variate_column *edges = variate_column_of(f->table, VARIATE_COLUMN_X);
    return (layer_stack){edges->values, COLUMN(f, Y), (uint32_t)edges->count - 1,
                         f->density->symmetric && !f->folded};
}

static void heading(const picture_frame *f, GString *title, GString *constants)
{
    g_string_printf(title, "%s, %s layers of equal area", f->name,
                    show_count(stack_of(f).count).text);
    g_string_printf(constants, "*r* = %s      *v* = %s", show_fixed(SCALAR(f, R), 4).text,
                    show_significant(SCALAR(f, V), 5).text);
}

static void background(const picture_frame *f)
{
    const theme *theme = f->c->theme;
    const layer_stack stack = stack_of(f);
    picture_shade(f, stack.x[1], INFINITY, 0, picture_tint(f, VARIATE_TAIL));
    stack_fill(f->c, &f->plot, stack, theme_tint(theme, theme->mark[VARIATE_FAST]), theme->doubt);
    stack_outline(f->c, &f->plot, stack);
}

static void lines(const picture_frame *f)
{
    const layer_stack stack = stack_of(f);
    const uint32_t highlight = f->scene->highlight;
    picture_draw_density(f);
    if (highlight == HIGHLIGHT_BASE || highlight == HIGHLIGHT_TOP) {
        const uint32_t layer = highlight == HIGHLIGHT_BASE ? 0 : stack.count - 1;
        outline_rect(f->c, stack_layer_box(&f->plot, stack, layer), f->c->theme->accent, 3);
    }
}

static void follow(picture_frame *f)
{
    const double *y = stack_of(f).y + f->results->last.point.region;
    if (f->known == VARIATE_KNOWN_REGION || f->known == VARIATE_KNOWN_X) {
        f->at = (point){f->known == VARIATE_KNOWN_X ? f->at.x : 0, (y[0] + y[1]) / 2};
    }
}

/* The base is outlined at its full width, with the tail folded in: that is where x is picked. */
static void attempt(const picture_frame *f)
{
    const layer_stack stack = stack_of(f);
    const uint32_t layer = f->results->last.point.region;
    const double width = stack.x[layer];
    if (f->known >= VARIATE_KNOWN_REGION) {
        picture_stress(f, plot_box(&f->plot, stack.mirrored ? -width : 0, width, stack.y[layer],
                                   stack.y[layer + 1]));
    }
}

static void label_layers(const picture_frame *f, layer_stack stack)
{
    const plot *p = &f->plot;
    const bool left = stack.mirrored && p->x0 + p->x1 <= 0;
    const text_style style = style_of(f->c, STYLE_NOTE);
    for (uint32_t i = stack_layer_at(stack, p->y0); i < stack.count && stack.y[i] < p->y1; i++) {
        const rect box = stack_layer_box(p, stack, i);
        const double inward = i == 0 ? 0.35 * p->frame.w / (p->x1 - p->x0) : 0;
        const point at = {left ? box.x - 10 - inward : rect_right(box) + 10 + inward,
                          i == 0 ? box.y + 2 : box.y + 0.45 * box.h};
        if (box.h >= 16 && (i > 0 || left) && rect_holds(rect_inset(p->frame, 6, 8), at)) {
            text_try(f->c, at.x, at.y, left ? to_right(style) : style, show_count(i).text);
        }
    }
}

static void labels(const picture_frame *f)
{
    const layer_stack stack = stack_of(f);
    const point edge = plot_at(&f->plot, stack.x[1], stack.y[1]);
    picture_label_density(f);
    label_layers(f, stack);
    if (!f->zoomed) {
        const text_style style =
            in_colour(style_of(f->c, STYLE_LABEL), f->c->theme->mark_ink[VARIATE_TAIL]);
        const double width = text_width(f->c, style, "tail: *x* > *r*");
        text_try(f->c, fmin(edge.x + (stack.mirrored ? 10 : 34), rect_right(f->plot.frame) - width),
                 edge.y - 18, style, "tail: *x* > *r*");
    }
}

static void describe(const picture_frame *f, point at, GString *text)
{
    const layer_stack stack = stack_of(f);
    const uint32_t i = stack_layer_at(stack, at.y);
    const double *x = stack.x, *y = stack.y, size = fabs(at.x);
    if (i > 0 && size > x[i]) {
        return;
    }
    const int32_t across = decimals_between(x[i], x[i + 1]), up = decimals_between(y[i], y[i + 1]);
    g_string_printf(text,
                    size < x[i + 1] ? "**Layer %u, core**"
                    : i == 0        ? "**Layer %u, tail**"
                                    : "**Layer %u, wedge**",
                    i);
    g_string_append_printf(text, "\nwidth %s, core %s\nheights %s to %s\ncore share %s",
                           show_fixed(x[i], across).text, show_fixed(x[i + 1], across).text,
                           show_fixed(y[i], up).text, show_fixed(y[i + 1], up).text,
                           show_percent(x[i + 1] / x[i]).text);
}

static zoom_box close_up(const picture_frame *f, point at)
{
    const layer_stack stack = stack_of(f);
    const uint32_t i = stack_layer_at(stack, at.y);
    const double inner = stack.x[i + 1], outer = i > 0 ? stack.x[i] : 2 * stack.x[0] - inner;
    return picture_close_up(at, (zoom_box){inner, outer, stack.y[i], stack.y[i + 1]});
}

const picture layers_picture = {
    .follow = follow,
    .arrange = word_arrange,
    .heading = heading,
    .background = background,
    .lines = lines,
    .attempt = attempt,
    .around = word_draw,
    .labels = labels,
    .describe = describe,
    .close_up = close_up,
};
