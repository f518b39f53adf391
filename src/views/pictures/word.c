#include "word.h"

#include <variate/geometry/layers_2000.h>

enum { CAPTION_HEIGHT = 24, CELL_HEIGHT = 22 };

void word_arrange(picture_frame *f)
{
    if (scene_geometry(f->scene) == VARIATE_GEOMETRY_LAYERS_2000) {
        f->strip = cut_top(&f->plot.frame, 2 * CAPTION_HEIGHT + CELL_HEIGHT + SPACE_GAP);
        f->fine_marks = !f->zoomed;
    }
}

/* A bracket along `y`, with its ends turned towards the bits. */
static void draw_bracket(canvas *c, double x0, double x1, double y, double turn, colour ink)
{
    cairo_move_to(c->cr, x0 + 1, y + turn);
    cairo_line_to(c->cr, x0 + 1, y);
    cairo_line_to(c->cr, x1 - 1, y);
    cairo_line_to(c->cr, x1 - 1, y + turn);
    canvas_stroke(c, ink, 1.5);
}

static void draw_bits(const picture_frame *f, rect row, uint32_t bits, uint32_t shared)
{
    const theme *theme = f->c->theme;
    for (uint32_t i = 0; i < bits; i++) {
        const rect cell = rect_column(row, i, bits, 2);
        const colour hue = i < bits - shared ? theme->accent : theme->warning;
        const bool set = f->results->made > 0 && f->results->last.point.word >> (63 - i) & 1;
        fill_rect(f->c, cell, colour_mix(theme->paper, hue, set ? 0.3 : 0.1));
        if (f->results->made > 0) {
            text_in(f->c, cell, centred(style_of(f->c, STYLE_LABEL)), set ? "1" : "0");
        }
    }
}

void word_draw(const picture_frame *f)
{
    if (f->strip.w == 0) {
        return;
    }
    canvas *c = f->c;
    const uint32_t bits = (uint32_t)SCALAR(f, WORD_BITS);
    const uint32_t shared = (uint32_t)SCALAR(f, INDEX_BITS);
    const variate_step *layer = STEP(f, WORD_LAYER), *x = STEP(f, WORD_X);
    const text_style style = style_of(c, STYLE_LABEL);
    rect rest = f->strip;
    const rect above = cut_top(&rest, CAPTION_HEIGHT), row = cut_top(&rest, CELL_HEIGHT);
    draw_bits(f, row, bits, shared);

    g_autoptr(GString) text = g_string_new(NULL);
    g_string_printf(text, "all %u bits, the first as the sign, give *x*", bits);
    if (x != NULL) {
        g_string_printf(text, "all %u bits, the first as the sign, give *x* = **%s**", bits,
                        show_fixed(x->left, 3).text);
    }
    draw_bracket(c, row.x, rect_right(row), row.y - 6, 4, c->theme->accent);
    text_draw(c, rect_centre(row).x, above.y + 7, centred(in_colour(style, c->theme->accent)),
              text->str);

    g_string_printf(text, "**shared:** the low %u bits also pick the layer", shared);
    if (layer != NULL) {
        g_string_printf(
            text, "**shared:** the low %u bits also pick the layer (index %.0f, layer **%.0f**)",
            shared, f->results->last.details[VARIATE_LAYERS_2000_INDEX], layer->left);
    }
    draw_bracket(c, rect_column(row, bits - shared, bits, 2).x, rect_right(row), rest.y + 6, -4,
                 c->theme->warning);
    text_draw(c, rect_right(row), rest.y + 17, to_right(in_colour(style, c->theme->warning)),
              text->str);
}
