/* The speed race as sorted bars. */
#include "compare_view.h"

enum { FIGURE_COLUMN = 62, TALLEST_ROW = 44 };

static const char *isa_title(variate_isa isa)
{
    return isa == VARIATE_ISA_AVX512 ? "AVX-512" : isa == VARIATE_ISA_AVX2 ? "AVX2" : "portable";
}

static char *runner_title(const runner *r)
{
    const char *title = method_title(r->method);
    return r->isa == VARIATE_ISA_SCALAR
               ? g_strdup(title)
               : g_strdup_printf("%s, %s kernel", title, isa_title(r->isa));
}

/* The place among the scalar loops, from 1; 0 for a kernel or a method that did not run. */
static uint32_t scalar_rank(const standings *standings, const runner *wanted)
{
    uint32_t rank = 0;
    for (const runner *r = standings->runners; r < standings->runners + standings->count; r++) {
        rank += r->isa == VARIATE_ISA_SCALAR;
        if (r->method == wanted->method && r->isa == VARIATE_ISA_SCALAR) {
            return wanted->isa == VARIATE_ISA_SCALAR ? rank : 0;
        }
    }
    return 0;
}

static rect cell_at(const race_layout *layout, rect column, size_t row)
{
    return (rect){column.x, column.y + layout->row * (double)row, column.w, layout->row};
}

static void draw_bar(canvas *c, const race_layout *layout, size_t row, const char *name,
                     const timing *timing, colour colour)
{
    const plot *p = &layout->bars;
    const rect cell = cell_at(layout, p->frame, row);
    const double best = plot_x(p, timing_best(timing)), middle = rect_centre(cell).y;
    const double spread = fmin(plot_x(p, timing_upper_quartile(timing)), rect_right(cell));
    text_in(c, cell_at(layout, layout->names, row), to_right(layout->style), name);
    fill_rect(c, rect_inset((rect){cell.x, cell.y, best - cell.x, cell.h}, 0, 0.16 * cell.h),
              colour);
    rule_across(c, best, spread, middle, c->theme->ink);
    rule_down(c, spread, middle - 0.16 * cell.h, middle + 0.16 * cell.h, c->theme->ink);
    text_draw(c, spread + 6, middle, layout->style, show_significant(timing_best(timing), 3).text);
}

static void draw_runner(const view_frame *f, const race_layout *layout, size_t index)
{
    canvas *c = f->c;
    const compare_results *results = f->results;
    const runner *r = &results->standings.runners[index];
    g_autofree char *name = runner_title(r);
    draw_bar(c, layout, index + 1, name, &r->timing,
             r->isa == VARIATE_ISA_SCALAR ? colour_mix(c->theme->paper, c->theme->accent, 0.8)
                                          : c->theme->series[1]);
    text_style style = to_right(layout->style);
    text_in(
        c, cell_at(layout, layout->today, index + 1), style,
        show_fixed(timing_best(&r->timing) / timing_best(&results->standings.yardstick), 2).text);
    style.colour = c->theme->muted;
    if (!isnan(published_ratio(r))) {
        text_in(c, cell_at(layout, layout->theirs, index + 1), style,
                show_fixed(published_ratio(r), 2).text);
    }
    const uint32_t before = scalar_rank(&results->before, r),
                   now = scalar_rank(&results->standings, r);
    if (before > 0) {
        g_autofree char *moved = before == now
                                     ? g_strdup("=")
                                     : g_strdup_printf("%s %u", before > now ? "↑" : "↓",
                                                       MAX(before, now) - MIN(before, now));
        text_in(c, cell_at(layout, layout->moved, index + 1), style, moved);
    }
}

static void draw_column_heading(canvas *c, rect column, const char *first, const char *second)
{
    const text_style style = to_right(style_of(c, STYLE_FOOTNOTE));
    if (column.w > 0) {
        text_in(c, (rect){column.x + 4, column.y - 34, column.w - 4, 16}, style, first);
        text_in(c, (rect){column.x + 4, column.y - 18, column.w - 4, 16}, style, second);
    }
}

static void draw_hover(const view_frame *f, const race_layout *layout)
{
    const standings *standings = &((const compare_results *)f->results)->standings;
    point at;
    if (!frame_hover(f, layout->bars.frame, &at)) {
        return;
    }
    const size_t row = MIN((size_t)((at.y - layout->bars.frame.y) / layout->row), standings->count);
    const timing *timing = row > 0 ? &standings->runners[row - 1].timing : &standings->words;
    g_autofree char *name =
        row > 0 ? runner_title(&standings->runners[row - 1]) : g_strdup("One word of the source");
    g_autofree char *text = g_strdup_printf(
        "**%s**\nbest of %u passes: %s ns\nupper quartile: %s ns\n%s million a second", name,
        timing->count, show_significant(timing_best(timing), 3).text,
        show_significant(timing_upper_quartile(timing), 3).text,
        show_fixed(1000 / timing_best(timing), 0).text);
    draw_tip(f->c, at, text);
}

race_layout place_race(const view_frame *f, rect area)
{
    const compare_results *results = f->results;
    const standings *standings = &results->standings;
    race_layout layout = {cut_top(&area, SPACE_WIDE), .style = style_of(f->c, STYLE_BODY)};
    cut_top(&area, 2 * line_height(style_of(f->c, STYLE_FOOTNOTE)));
    cut_bottom(&area, AXIS_BELOW_TITLED);
    layout.row = fmin(area.h / (double)(standings->count + 1), TALLEST_ROW);
    layout.style.size = fmin(layout.style.size, floor(layout.row / 1.25));
    area.h = layout.row * (double)(standings->count + 1);
    layout.names = cut_left(&area, 17 * layout.style.size);
    cut_left(&area, SPACE_GAP);
    layout.moved = cut_right(&area, results->before.count > 0 ? FIGURE_COLUMN + SPACE_MARGIN : 0);
    layout.theirs = cut_right(&area, FIGURE_COLUMN + SPACE_GAP);
    layout.today = cut_right(&area, FIGURE_COLUMN);
    cut_right(&area, text_width(f->c, layout.style, "00.0") + SPACE_HAIR);
    const double slowest = timing_best(&standings->runners[MAX(standings->count, 1) - 1].timing);
    const double step = round_step(fmax(slowest, 0.1) / 5);
    layout.bars = (plot){area, 0, step * ceil(1.1 * slowest / step), .y1 = 1};
    return layout;
}

void draw_race(const view_frame *f, rect title, const race_layout *layout)
{
    canvas *c = f->c;
    const compare_results *results = f->results;
    g_autofree char *note = g_strdup_printf("all on %s", scene_source(f->scene)->title);
    draw_figure_title(c, title, results->progress, "The race on this machine", note);
    if (results->standings.count == 0) {
        return;
    }
    text_in(c, layout->remark, style_of(c, STYLE_NOTE),
            "Ratios are to the ziggurat's scalar loop: today's, and those that Zhang and Leemis "
            "(2012) published.");
    axis_below(c, &layout->bars,
               (axis){.title = "nanoseconds per value", .grid = true, .spacing = 50});
    draw_column_heading(c, layout->today, "ratio", "today");
    draw_column_heading(c, layout->theirs, "their ratio", "in 2012");
    draw_column_heading(c, layout->moved, "places, from",
                        results->before.count > 0 ? results->before.source->name : "");
    draw_bar(c, layout, 0, "One uniform word, alone", &results->standings.words, c->theme->outline);
    for (size_t i = 0; i < results->standings.count; i++) {
        draw_runner(f, layout, i);
    }
    draw_hover(f, layout);
}
