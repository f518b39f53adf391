#include "style.h"

typedef struct role_look {
    double size;
    bool muted, bold;
} role_look;

static const role_look looks[STYLE_COUNT] = {
    [STYLE_FOOTNOTE] = {12, .muted = true},
    [STYLE_NOTE] = {13, .muted = true},
    [STYLE_LABEL] = {.size = 14},
    [STYLE_BODY] = {.size = 15},
    [STYLE_HEADING] = {15, .bold = true},
    [STYLE_STRONG] = {16, .bold = true},
    [STYLE_TITLE] = {21, .bold = true},
    [STYLE_PROSE] = {.size = 17},
    [STYLE_PROSE_TITLE] = {23, .bold = true},
    [STYLE_DISPLAY] = {34, .bold = true},
};

text_style style_of(const canvas *c, text_role role)
{
    const role_look look = looks[role];
    return (text_style){look.size, look.muted ? c->theme->muted : c->theme->ink, .bold = look.bold};
}

double line_height(text_style style)
{
    return round(1.6 * style.size);
}
