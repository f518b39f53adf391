/* Wallace's pool: the pool before and after its last stirring, and the four values that were mixed
 * to make the latest one. The aside holds both pools, and measures in cells. */
#include "notes.h"

enum { SIDE = 32, MIXED = 4, TITLE_HEIGHT = 22, FOOT_HEIGHT = 24, LEAST_MIXER = 270 };
enum { DETAIL_INPUTS = 0, DETAIL_OUTPUTS = 4, DETAIL_INPUT_PLACES = 8, DETAIL_OUTPUT_PLACES = 12 };

typedef enum pool_age { POOL_OLD, POOL_NEW } pool_age;

static const char *const pool_columns[] = {"previous", "pool"};

/* The table already holds the stirred pools while the lines that stir them are still to come. */
static bool pools_known(const picture_frame *f)
{
    return picture_step(f, "*i*") != NULL || picture_step(f, "passes") != NULL ||
           (f->results->made > 0 && !f->results->last.steps[0].holds);
}

static void arrange(picture_frame *f)
{
    rect room = f->band;
    f->plot.frame = cut_bottom(&room, 0.22 * room.h);
    cut_top(&room, TITLE_HEIGHT);
    cut_bottom(&room, FOOT_HEIGHT);
    const double side = fmin(room.h, (room.w - LEAST_MIXER) / 2);
    room = rect_inset(room, 0, (room.h - side) / 2);
    f->aside = (plot){room, 0, SIDE * room.w / side, SIDE, .y1 = 0};
    f->aside_stamp = pools_known(f) ? picture_column(f, "pool")[0] : NAN;
}

static double first_column(const picture_frame *f, pool_age age)
{
    return age == POOL_OLD ? 0 : f->aside.x1 - SIDE;
}

static rect grid_box(const picture_frame *f, pool_age age)
{
    return plot_box(&f->aside, first_column(f, age), first_column(f, age) + SIDE, 0, SIDE);
}

static rect cell_box(const picture_frame *f, pool_age age, uint32_t place)
{
    const uint32_t row = place / SIDE;
    const double x = first_column(f, age) + place % SIDE;
    return plot_box(&f->aside, x, x + 1, row, row + 1);
}

static colour value_colour(const theme *theme, double value)
{
    return colour_mix(theme->paper, value > 0 ? theme->accent : theme->muted,
                      fmin(fabs(value) / 2.5, 1));
}

static void heading(const picture_frame *f, GString *title, GString *constants)
{
    (void)title;
    g_string_printf(constants, "%s values, stirred %.0f times a refill",
                    show_count((uint64_t)picture_scalar(f, "pool_size")).text,
                    picture_scalar(f, "passes"));
}

static void ground(const picture_frame *f)
{
    picture_shade(f, 0, INFINITY, 0, picture_tint(f, VARIATE_FAST));
}

static void aside_ground(const picture_frame *f)
{
    for (pool_age age = POOL_OLD; age <= POOL_NEW; age++) {
        const double *values = picture_column(f, pool_columns[age]);
        for (uint32_t place = 0; place < SIDE * SIDE && !isnan(f->aside_stamp); place++) {
            fill_rect(f->c, cell_box(f, age, place), value_colour(f->c->theme, values[place]));
        }
        outline_rect(f->c, grid_box(f, age), f->c->theme->outline, 1);
    }
}

/* The places already handed out are veiled. */
static void aside(const picture_frame *f)
{
    if (picture_step(f, "*i*") == NULL) {
        return;
    }
    const rect grid = rect_inset(grid_box(f, POOL_NEW), 1, 1);
    const rect next = cell_box(f, POOL_NEW, f->results->last.point.region);
    wash_rect(f->c, (rect){grid.x, grid.y, grid.w, next.y - grid.y}, f->c->theme->paper, 0.7);
    wash_rect(f->c, (rect){grid.x, next.y, next.x - grid.x, next.h}, f->c->theme->paper, 0.7);
    outline_rect(f->c, next, f->c->theme->ink, 2);
}

/* The card of one of the four, on its way in or out. */
static rect value_card(const picture_frame *f, pool_age age, uint32_t k)
{
    const rect room = f->aside.frame;
    const double width = 62, height = fmin(room.h / MIXED - 3, 28);
    const double reach = fmin(0.31 * (room.w - 2 * room.h), 150);
    return (rect){rect_centre(room).x + (age == POOL_OLD ? -reach : reach) - width / 2,
                  room.y + (k + 0.5) * room.h / MIXED - height / 2, width, height};
}

static void draw_four(const picture_frame *f, pool_age age, bool mixed)
{
    canvas *c = f->c;
    const double *details = f->results->last.details;
    const double *values = details + (age == POOL_OLD ? DETAIL_INPUTS : DETAIL_OUTPUTS);
    const double *places = details + (age == POOL_OLD ? DETAIL_INPUT_PLACES : DETAIL_OUTPUT_PLACES);
    for (uint32_t k = 0; k < MIXED; k++) {
        const rect card = value_card(f, age, k), cell = cell_box(f, age, (uint32_t)places[k]);
        const bool own = k == f->results->last.point.region % MIXED;
        const colour ink = own ? c->theme->ink : c->theme->outline;
        const point left = {card.x, rect_centre(card).y}, right = {rect_right(card), left.y};
        stroke_line(c, rect_centre(cell), age == POOL_OLD ? left : right, ink, own ? 2 : 1.2);
        outline_rect(c, cell, c->theme->ink, own ? 2 : 1);
        if (mixed) {
            stroke_line(c, age == POOL_OLD ? right : left, rect_centre(f->aside.frame), ink,
                        own ? 2 : 1.2);
        }
        draw_card(c, card, own ? picture_tint(f, VARIATE_FAST) : c->theme->paper, ink);
        text_in(c, card, (text_style){TEXT_BODY - 1, c->theme->ink, ALIGN_CENTRE, .bold = own},
                show_fixed(values[k], 3).text);
    }
}

static void draw_mixer(const picture_frame *f)
{
    canvas *c = f->c;
    const variate_step *half_sum = picture_step(f, "*t*");
    const point centre = rect_centre(f->aside.frame);
    if (picture_step(f, "*p*") != NULL) {
        draw_four(f, POOL_OLD, half_sum != NULL);
    }
    if (picture_step(f, "*q*") != NULL) {
        draw_four(f, POOL_NEW, true);
    }
    const rect card = {centre.x - 40, centre.y - 22, 80, 44};
    const text_style style = {TEXT_BODY - 1, c->theme->ink, .align = ALIGN_CENTRE};
    draw_card(c, card, c->theme->panel, c->theme->outline);
    text_draw(c, centre.x, centre.y - 9, style, "*t* = ½ sum");
    text_draw(c, centre.x, centre.y + 10, style,
              half_sum != NULL ? show_fixed(half_sum->left, 3).text : "");
}

static void around(const picture_frame *f)
{
    canvas *c = f->c;
    const rect room = f->aside.frame;
    const bool flawed = f->scene->flaw != 0;
    const double scale = picture_column(f, "scale")[0], above = room.y - 13;
    text_style style = {TEXT_BODY - 1, .colour = c->theme->ink};
    draw_mixer(f);
    text_try(c, room.x, above, style, "**Before the last stir**");

    style.align = ALIGN_CENTRE;
    text_try(c, rect_centre(room).x, above, style, "each *p* becomes ±(*p* − *t*)");
    style.align = ALIGN_RIGHT;
    if (!text_try(c, rect_right(room), above, style, "**The pool now**, faded once used")) {
        text_try(c, rect_right(room), above, style, "**The pool now**");
    }

    g_autofree char *power =
        g_strdup_printf("scale *G* = %s, so the mean square is %s%s", show_fixed(scale, 4).text,
                        show_fixed(scale * scale, 4).text, flawed ? ", always" : "");
    style = (text_style){TEXT_SMALL, flawed ? c->theme->warning : c->theme->muted,
                         .align = ALIGN_RIGHT, .bold = flawed};
    if (pools_known(f)) {
        text_try(c, rect_right(room), rect_bottom(room) + 12, style, power);
    }
    text_try(c, room.x, rect_bottom(room) + 12, (text_style){TEXT_SMALL, .colour = c->theme->muted},
             "blue above 0, grey below");
}

static bool describe_aside(const picture_frame *f, point at, GString *text)
{
    const pool_age age = at.x < SIDE ? POOL_OLD : POOL_NEW;
    const double column = at.x - first_column(f, age);
    if (column < 0 || !pools_known(f)) {
        return false;
    }
    const uint32_t place = MIN((uint32_t)at.y, SIDE - 1) * SIDE + MIN((uint32_t)column, SIDE - 1);
    g_string_printf(text, "**Place %u**\nholds %s", place,
                    show_fixed(picture_column(f, pool_columns[age])[place], 4).text);
    return true;
}

static bool describe(const picture_frame *f, point at, GString *text)
{
    if (at.y > picture_density(at.x, f->density)) {
        return false;
    }
    g_string_assign(text, "**Values handed out**\neach a pool value times the scale");
    return true;
}

const picture pool_picture = {
    .geometry = "pool",
    .fine_grain = true,
    .arrange = arrange,
    .heading = heading,
    .ground = ground,
    .lines = picture_draw_density,
    .aside_ground = aside_ground,
    .aside = aside,
    .around = around,
    .describe = describe,
    .describe_aside = describe_aside,
};
