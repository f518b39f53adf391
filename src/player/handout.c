#include "handout.h"

#include <cairo-pdf.h>

#include "blocks.h"
#include "views/figure.h"

/* In pixels, of which a printer's point has four, so that snapping to them does not show. */
enum {
    PIXELS_PER_POINT = 4,
    PAGE_WIDTH = 2381,
    PAGE_HEIGHT = 3368,
    SIDE_MARGIN = 220,
    END_MARGIN = 170,
    FIGURE_HEIGHT = 940,
    FIGURE_GAP = 30,
    STEP_GAP = 36,

};

/* Pixels to the unit: the text comes to 10 points. */
static const double text_scale = 2.375, figure_wanted = 2;

typedef struct press {
    player *player;
    canvas *c;
    bool answers;
    uint32_t page;
    rect free; /* pixels left on it */
    GError *error;
} press;

static const rect whole_page = {0, 0, PAGE_WIDTH, PAGE_HEIGHT};

static void finish_scene(press *p)
{
    if (p->error == NULL && check_drawable(lab_scene(p->player->lab), &p->error)) {
        lab_finish(p->player->lab);
    }
}

static rect text_block(void)
{
    return rect_inset(whole_page, SIDE_MARGIN, END_MARGIN);
}

static rect enter_at(press *p, rect pixels, double scale)
{
    canvas_enter(p->c, whole_page, scale);
    return (rect){pixels.x / scale, pixels.y / scale, pixels.w / scale, 1e6};
}

static void start_page(press *p, cairo_t *cr)
{
    canvas *c = p->c;
    if (p->page++ > 0) {
        cairo_show_page(cr);
    }
    /* A step's own theme is for the screen. */
    canvas_begin(c, cr, theme_at(p->player->chosen_look.theme), PAGE_WIDTH, PAGE_HEIGHT);
    fill_rect(c, whole_page, c->theme->paper);
    p->free = text_block();
    rect foot = enter_at(p, (rect){p->free.x, rect_bottom(p->free) + 30, p->free.w, 0}, text_scale);
    foot.h = line_height(style_of(c, STYLE_NOTE));
    put_right(c, &foot, style_of(c, STYLE_NOTE), show_count(p->page).text);
    put_left(c, &foot, as_plain(style_of(c, STYLE_NOTE)), p->player->lesson->title);
    canvas_restore(c);
}

static void make_room(press *p, double height)
{
    if (height > p->free.h && p->free.h < text_block().h) {
        start_page(p, p->c->cr);
    }
}

static void print_title(press *p)
{
    canvas *c = p->c;
    const lesson *lesson = p->player->lesson;
    rect column = enter_at(p, p->free, text_scale);
    const double top = column.y;
    g_autoptr(GString) about = g_string_new("Ziggurat Lab");
    if (lesson->minutes > 0) {
        g_string_append_printf(about, "  ·  %u min", lesson->minutes);
    }
    g_string_append(about, p->answers ? "  ·  Teacher's copy, with answers" : "");
    put_line(c, &column, in_colour(style_of(c, STYLE_BODY), c->theme->accent), about->str);
    put_paragraph(c, &column, as_plain(style_of(c, STYLE_DISPLAY)), lesson->title);
    if (lesson->summary != NULL) {
        const text_style summary = as_plain(in_colour(style_of(c, STYLE_PROSE), c->theme->muted));
        put_paragraph(c, &column, summary, lesson->summary);
    }
    rule_across(c, column.x, rect_right(column), column.y + 6, c->theme->outline);
    canvas_restore(c);
    cut_top(&p->free, (column.y - top) * text_scale + STEP_GAP);
}

static void print_figure(press *p)
{
    finish_scene(p);
    make_room(p, FIGURE_HEIGHT);
    const rect frame = cut_top(&p->free, FIGURE_HEIGHT);
    cut_top(&p->free, FIGURE_GAP);
    draw_still_figure(p->c, p->player->lab, player_callouts(p->player), frame, figure_wanted);
    outline_rect(p->c, frame, p->c->theme->rule, 2);
}

static double heading_height(press *p, bool dry)
{
    rect column = enter_at(p, p->free, text_scale);
    const text_style style = in_colour(style_of(p->c, STYLE_PROSE_TITLE), p->c->theme->accent);
    g_autofree char *number = g_strdup_printf("%u", p->player->step + 1);
    const rect taken =
        (dry ? text_place : text_draw)(p->c, column.x, column.y + 0.61 * style.size, style, number);
    cut_left(&column, taken.w + SPACE_PAD);
    const double height = fmax(draw_step_title(p->player, p->c, column, dry), 1.6 * style.size);
    canvas_restore(p->c);
    return height * text_scale;
}

static double block_height(press *p, uint32_t index, double scale, bool dry)
{
    const double height =
        draw_block(p->player, p->c, NULL, enter_at(p, p->free, scale), index, dry);
    canvas_restore(p->c);
    return height * scale;
}

/* A block is never split, so one that is taller than a page is set smaller. */
static void print_block(press *p, uint32_t index)
{
    double scale = text_scale;
    while (block_height(p, index, scale, true) > text_block().h && scale > 0.25) {
        scale *= 0.9;
    }
    make_room(p, block_height(p, index, scale, true));
    cut_top(&p->free, block_height(p, index, scale, false));
}

static bool changes_scene(const step *step, const block *task)
{
    return step->stages[task->stage + 1].own || task->goal.changes != NULL ||
           task->goal.command.verb != VERB_NONE;
}

static void print_step(press *p, uint32_t index)
{
    player *player = p->player;
    player_go(player, index);
    finish_scene(p);
    const step *step = player_step(player);
    const bool figure = index == 0 || step->stages[0].own;
    /* A question belongs on the page of its figure. */
    double opening = heading_height(p, true) + (figure ? FIGURE_HEIGHT + FIGURE_GAP : 0);
    for (uint32_t i = 0; i < step->block_count && step->blocks[i]->stage == 0; i++) {
        opening += block_height(p, i, text_scale, true);
    }
    make_room(p, opening);
    cut_top(&p->free, heading_height(p, false));
    if (figure) {
        print_figure(p);
    }
    for (uint32_t i = 0; i < step->block_count; i++) {
        const block *block = step->blocks[i];
        const bool task = block == step->stages[block->stage].task;
        const bool open = block->stage == player->stage;
        const bool shown = task && (p->answers || (open && block->kind == BLOCK_CUE));
        player->solved[i] = p->answers;
        if (shown && block->kind == BLOCK_QUESTION) {
            player_show(player);
        }
        if (open || task || block->kind == BLOCK_EXERCISE) {
            print_block(p, i);
        }
        if (shown && block->kind != BLOCK_QUESTION) {
            player_show(player);
        }
        if (shown && changes_scene(step, block)) {
            print_figure(p);
        }
    }
    cut_top(&p->free, STEP_GAP);
}

GBytes *handout_pdf(player *player, bool answers, GError **error)
{
    g_autoptr(GString) file = g_string_new(NULL);
    g_autoptr(canvas) c = canvas_new();
    const double point = 1.0 / PIXELS_PER_POINT;
    cairo_surface_t *surface = cairo_pdf_surface_create_for_stream(
        append_to_string, file, PAGE_WIDTH * point, PAGE_HEIGHT * point);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_TITLE, player->lesson->title);
    cairo_surface_set_device_scale(surface, point, point);
    cairo_t *cr = cairo_create(surface);
    player->paced = false;
    press p = {player, c, .answers = answers};
    start_page(&p, cr);
    print_title(&p);
    for (uint32_t i = 0; i < player->lesson->step_count && p.error == NULL; i++) {
        print_step(&p, i);
    }
    bool sound = cairo_status(cr) == CAIRO_STATUS_SUCCESS;
    cairo_destroy(cr);
    cairo_surface_finish(surface);
    sound = sound && cairo_surface_status(surface) == CAIRO_STATUS_SUCCESS;
    cairo_surface_destroy(surface);
    if (p.error != NULL) {
        g_propagate_prefixed_error(error, p.error, "step %u: ", player->step + 1);
        return NULL;
    }
    if (!sound) {
        refuse(error, "there is not enough memory to draw the handout");
        return NULL;
    }
    return g_string_free_to_bytes(g_steal_pointer(&file));
}
