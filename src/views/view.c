#include "view.h"

#include "build/build_view.h"
#include "check/check_view.h"
#include "compare/compare_view.h"
#include "correlation/correlation_view.h"
#include "efficiency/efficiency_view.h"
#include "sample/sample_view.h"

const view_class *view_at(uint32_t view)
{
    static const view_class *const views[VIEW_COUNT] = {
        [VIEW_SAMPLE] = &sample_view,         [VIEW_BUILD] = &build_view,
        [VIEW_EFFICIENCY] = &efficiency_view, [VIEW_COMPARE] = &compare_view,
        [VIEW_CHECK] = &check_view,           [VIEW_CORRELATION] = &correlation_view,
    };
    return views[view];
}

bool frame_hover(const view_frame *f, rect area, point *at)
{
    *at = canvas_units(f->c, f->ui->pointer);
    return f->ui->held[0] == '\0' && rect_holds(area, *at);
}

/* The note gives way first. */
static void draw_headline(canvas *c, rect row, text_style style, const char *headline,
                          const char *note)
{
    const rect taken = text_in(c, row, style, headline);
    cut_left(&row, taken.w + 20);
    const text_style muted = {style.size > TEXT_HEADING ? TEXT_BODY : TEXT_SMALL, c->theme->muted,
                              .align = ALIGN_RIGHT};
    if (note != NULL && 0.85 * text_width(c, muted, note) < row.w) {
        text_in(c, row, muted, note);
    }
}

void draw_title(canvas *c, rect *area, const char *title, const char *note)
{
    draw_headline(c, cut_top(area, 40), (text_style){TEXT_TITLE, c->theme->ink, .bold = true},
                  title, note);
}

void draw_heading(canvas *c, rect *area, const char *heading, const char *note)
{
    draw_headline(c, cut_top(area, 30), (text_style){TEXT_BODY, c->theme->ink, .bold = true},
                  heading, note);
}

char *method_title(const variate_method *method)
{
    return g_strconcat(method->title, method->reconstruction ? " (reconstruction)" : "", NULL);
}
