#include "word.h"

#include <variate/geometry/layers_2000.h>

#include "notes.h"

enum { CAPTION_HEIGHT = 24, CELL_HEIGHT = 22, LEAST_WIDTH = 290, LEAST_BAND_HEIGHT = 180 };

void word_arrange(picture_frame *f)
{
    if (scene_geometry(f->scene) != VARIATE_GEOMETRY_LAYERS_2000) {
        return;
    }
    f->fine_marks = !f->zoomed;
    const bool room =
        f->band.w >= LEAST_WIDTH && (f->parts_named || f->band.h >= LEAST_BAND_HEIGHT);
    if (picture_wants(f, PART_INSETS) && room) {
        f->strip =
            cut_top(&f->plot.frame, 2 * CAPTION_HEIGHT + (f->plot_wanted ? 1 : 3) * CELL_HEIGHT);
        cut_top(&f->plot.frame, SPACE_GAP);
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
        const rect cell = rect_column(row, i, bits, row.w > 2 * LEAST_WIDTH ? 2 : 0);
        const colour hue = i < bits - shared ? theme->accent : theme->warning;
        const bool set = f->results->made > 0 && f->results->last.point.word >> (63 - i) & 1;
        fill_rect(f->c, cell, colour_mix(theme->paper, hue, set ? 0.3 : 0.1));
        if (f->results->made > 0) {
            text_draw(f->c, rect_centre(cell).x, rect_centre(cell).y,
                      centred(style_of(f->c, cell.w > SPACE_PAD ? STYLE_LABEL : STYLE_FOOTNOTE)),
                      set ? "1" : "0");
        }
    }
}

void word_draw(const picture_frame *f)
{
    canvas *c = f->c;
    const uint32_t bits = (uint32_t)SCALAR(f, WORD_BITS);
    const uint32_t shared = (uint32_t)SCALAR(f, INDEX_BITS);
    const variate_step *layer = STEP(f, WORD_LAYER), *x = STEP(f, WORD_X);
    const text_style style = style_of(c, STYLE_LABEL);
    rect rest = f->strip;
    const rect above = cut_top(&rest, CAPTION_HEIGHT),
               row = cut_top(&rest, f->strip.h - 2 * CAPTION_HEIGHT);
    draw_bits(f, row, bits, shared);

    g_autoptr(GString) text = g_string_new(NULL);
    g_string_printf(text, "all %u bits, the first as the sign, give *x*", bits);
    if (x != NULL) {
        g_string_printf(text, "all %u bits, the first as the sign, give *x* = **%s**", bits,
                        show_fixed(x->left, 3).text);
    }
    draw_bracket(c, row.x, rect_right(row), row.y - 6, 4, c->theme->accent);
    const rect over = {row.x, above.y, row.w, above.h - SPACE_GAP};
    const text_style whole = centred(in_colour(style, c->theme->accent));
    if (!note_if_it_fits(c, over, whole, text->str)) {
        text_in(c, over, whole, "all the bits give *x*");
    }

    g_string_printf(text, "**shared:** the low %u bits also pick the layer", shared);
    if (layer != NULL) {
        g_string_printf(
            text, "**shared:** the low %u bits also pick the layer (index %.0f, layer **%.0f**)",
            shared, f->results->last.details[VARIATE_LAYERS_2000_INDEX], layer->left);
    }
    draw_bracket(c, rect_column(row, bits - shared, bits, 2).x, rect_right(row), rest.y + 6, -4,
                 c->theme->warning);
    cut_top(&rest, SPACE_GAP + 2);
    const text_style low = to_right(in_colour(style, c->theme->warning));
    if (!note_if_it_fits(c, rest, low, text->str)) {
        text_in(c, rest, low, "**shared:** these also pick the layer");
    }
}
