#include "classroom.h"

desk *classroom_new(const char *name, int32_t width, int32_t height)
{
    desk *d = desk_new("attempts=0", width, height);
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

/* Notes each text of the scrolling panel, and whether its top and its bottom have been in sight. */
static void note_text(const desk *d, GHashTable *seen)
{
    for (guint i = 0; i < d->canvas->boxes->len; i++) {
        const text_box *box = &g_array_index(d->canvas->boxes, text_box, i);
        if (box->scrolls && box->clip.x == 0 && box->pixels.h > 0) {
            const double top = box->pixels.y - box->clip.y, bottom = top + box->pixels.h;
            guint ends = GPOINTER_TO_UINT(g_hash_table_lookup(seen, box->start));
            ends |= (top >= -1 && top < box->clip.h) | (bottom > 0 && bottom <= box->clip.h + 1)
                                                           << 1;
            g_hash_table_insert(seen, g_strdup(box->start), GUINT_TO_POINTER(ends));
        }
    }
}

static void assert_both_ends_seen(void *text, void *ends, void *unused)
{
    (void)unused;
    if (GPOINTER_TO_UINT(ends) != 3) {
        fail_msg("'%s' was passed over", (const char *)text);
    }
}

void give_with_clicker(desk *d)
{
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    const player *player = app_player(d->app);
    for (uint32_t presses = 0; app_message(d->app) == NULL; presses++) {
        assert_true(presses < 100);
        assert_sound_layout(d);
        note_text(d, seen);
        const uint32_t step = player->step;
        const bool tasks_done = player_task(player) == NULL;
        app_handle(d->app, &(ui_event){EVENT_KEY, .key = KEY_PAGE_DOWN});
        desk_finish(d);
        assert_true(player->step == step || (tasks_done && player->step == step + 1));
    }
    assert_contains(app_message(d->app), "end of the lesson");
    assert_int_equal(player->step + 1, player->lesson->step_count);
    assert_true(g_hash_table_size(seen) > player->lesson->step_count);
    g_hash_table_foreach(seen, assert_both_ends_seen, NULL);
}
