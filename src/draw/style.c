#include "style.h"

typedef struct role_look {
    double size, on_slide;
    bool muted, bold;
} role_look;

static const role_look looks[STYLE_COUNT] = {
    [STYLE_FOOTNOTE] = {12, SLIDE_LEAST_TEXT, .muted = true},
    [STYLE_NOTE] = {13, SLIDE_LEAST_TEXT, .muted = true},
    [STYLE_LABEL] = {14, .on_slide = 15},
    [STYLE_BODY] = {15, .on_slide = 16},
    [STYLE_HEADING] = {15, 16, .bold = true},
    [STYLE_STRONG] = {16, 18, .bold = true},
    [STYLE_TITLE] = {21, 18, .bold = true},
    [STYLE_PROSE] = {17, .on_slide = 21},
    [STYLE_PROSE_TITLE] = {23, 28, .bold = true},
    [STYLE_DISPLAY] = {34, 40, .bold = true},
};

text_style style_of(const canvas *c, text_role role)
{
    const role_look look = looks[role];
    /* A projector washes grey out. */
    const colour muted = colour_mix(c->theme->muted, c->theme->ink, on_slide(c) ? 0.45 : 0);
    return (text_style){on_slide(c) ? look.on_slide : look.size, look.muted ? muted : c->theme->ink,
                        .bold = look.bold};
}

double line_height(text_style style)
{
    return round(1.6 * style.size);
}

double slide_scale(rect pixels)
{
    const double height = fmin(pixels.h, 0.8 * pixels.w);
    return ceil(height / 42) / SLIDE_LEAST_TEXT;
}
