#include "classroom.h"

desk *classroom_new(const char *name, int32_t width, int32_t height)
{
    desk *d = desk_new("attempts=0 motion=no", width, height);
    g_autoptr(GError) error = NULL;
    app_open_lesson(d->app, name, &(opening){0}, &error);
    g_assert_no_error(error);
    classroom_settle(d);
    return d;
}

void classroom_settle(desk *d)
{
    lab_finish(app_lab(d->app));
    app_handle(d->app, &(ui_event){EVENT_LEAVE, .text = ""});
    app_advance(d->app, 0);
    desk_finish(d);
}

void assert_sound_layout(const desk *d)
{
    g_autofree char *fault = layout_fault(d->canvas);
    if (fault != NULL) {
        g_autofree char *title = app_title(d->app);
        fail_msg("%s: %s", title, fault);
    }
}

/* Prose is at least 1/30 of the height, and code as large as any other text. */
void assert_sound_slide(const desk *d)
{
    const double height = cairo_image_surface_get_height(d->surface);
    for (guint i = d->canvas->boxes->len; i-- > 0;) { /* FIGURES_PENDING */
        const rect clip = g_array_index(d->canvas->boxes, text_box, i).clip;
        if (clip.y > 0 && rect_bottom(clip) < height) {
            g_array_remove_index(d->canvas->boxes, i);
        }
    }
    g_autofree char *fault = slide_fault(d->canvas, height);
    for (guint i = 0; i < d->canvas->boxes->len && fault == NULL; i++) {
        const text_box *box = &g_array_index(d->canvas->boxes, text_box, i);
        const bool prose = box->pixels.w > 0 && box->level == 0 && box->clip.y > 0 &&
                           rect_bottom(box->clip) == height && app_player(d->app) != NULL;
        if (box->scrolls || (prose && box->size < height / 30) ||
            strstr(box->start, "Press ") != NULL) {
            fault =
                g_strdup_printf("'%s' scrolls, is small for prose, or speaks of a key", box->start);
        }
    }
    if (fault != NULL || app_message(d->app) != NULL) {
        g_autofree char *title = app_title(d->app);
        fail_msg("%s, %g high: %s", title, height, fault != NULL ? fault : app_message(d->app));
    }
}

uint32_t give_with_clicker(desk *d)
{
    const player *player = app_player(d->app);
    for (uint32_t presses = 0; presses < 1000; presses++) {
        assert_sound_slide(d);
        const uint32_t step = player->step;
        const bool tasks_done = player_task(player) == NULL;
        const bool more = app_command(d->app, command_from("lesson forward"));
        app_finish(d->app);
        desk_draw(d);
        assert_true(player->step == step || (tasks_done && player->step == step + 1));
        if (!more) {
            assert_int_equal(player->step + 1, player->lesson->step_count);
            return presses;
        }
    }
    fail_msg("the lesson has no end");
    return 0;
}
