#include "word.h"

enum { CAPTION_HEIGHT = 24, CELL_HEIGHT = 22, DETAIL_INDEX = 1 };

void word_arrange(picture_frame *f)
{
    f->strip = cut_top(&f->plot.frame, 2 * CAPTION_HEIGHT + CELL_HEIGHT + 8);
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
            text_in(f->c, cell, (text_style){TEXT_BODY - 1, theme->ink, .align = ALIGN_CENTRE},
                    set ? "1" : "0");
        }
    }
}

void word_draw(const picture_frame *f)
{
    canvas *c = f->c;
    const uint32_t bits = (uint32_t)picture_scalar(f, "word_bits");
    const uint32_t shared = (uint32_t)picture_scalar(f, "index_bits");
    const variate_step *layer = picture_step(f, "*i*"), *x = picture_step(f, "*x*");
    rect rest = f->strip;
    const rect above = cut_top(&rest, CAPTION_HEIGHT), row = cut_top(&rest, CELL_HEIGHT);
    draw_bits(f, row, bits, shared);

    g_autoptr(GString) text = g_string_new(NULL);
    g_string_printf(text, "all %u bits, the first as the sign, give *x*", bits);
    if (x != NULL) {
        /* The line after the layer's, since the tail goes on to another x. */
        g_string_append_printf(text, " = **%s**", show_fixed(layer[1].left, 3).text);
    }
    draw_bracket(c, row.x, rect_right(row), row.y - 6, 4, c->theme->accent);
    text_draw(c, rect_centre(row).x, above.y + 7,
              (text_style){TEXT_BODY - 1, c->theme->accent, .align = ALIGN_CENTRE}, text->str);

    g_string_printf(text, "**shared:** the low %u bits also pick the layer", shared);
    if (layer != NULL) {
        g_string_append_printf(text, " (index %.0f, layer **%.0f**)",
                               f->results->last.details[DETAIL_INDEX], layer->left);
    }
    draw_bracket(c, rect_column(row, bits - shared, bits, 2).x, rect_right(row), rest.y + 6, -4,
                 c->theme->warning);
    text_draw(c, rect_right(row), rest.y + 17,
              (text_style){TEXT_BODY - 1, c->theme->warning, .align = ALIGN_RIGHT}, text->str);
}
