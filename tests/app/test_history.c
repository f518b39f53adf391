/* Undo and redo. */
#include "support/desk.h"
#include "support/testing.h"

static void assert_scene(const desk *d, const scene *wanted)
{
    g_autofree char *seen = scene_command_line(desk_scene(d)), *line = scene_command_line(wanted);
    assert_string_equal(seen, line);
    assert_int_equal(scene_changes(desk_scene(d), wanted), 0);
}

static void press(desk *d, const char *key)
{
    desk_key(d, key);
    desk_finish(d);
}

static void every_change_goes_back_and_forth(void **unused)
{
    (void)unused;
    static const char *const changes[] = {
        "set layers 16",
        "zoom in",
        "step",
        "step",
        "next tail",
        "set seed 9",
        "set flaw no-tail",
        "reset",
        "toggle parts curve",
        "set method polar",
        "set view build",
        "set edge 3",
        "set view check",
        "step",
    };
    g_autoptr(desk) d = desk_new("attempts=200", 1024, 640);
    scene scenes[COUNT_OF(changes) + 1] = {*desk_scene(d)};
    for (size_t i = 0; i < COUNT_OF(changes); i++) {
        assert_true(desk_command(d, changes[i]));
        scenes[i + 1] = *desk_scene(d);
    }
    for (size_t i = COUNT_OF(changes); i-- > 0;) {
        press(d, "ctrl+z");
        assert_scene(d, &scenes[i]);
    }
    assert_false(desk_command(d, "undo"));
    assert_contains(app_message(d->app), "nothing to undo");
    for (size_t i = 1; i <= COUNT_OF(changes); i++) {
        press(d, i % 2 == 0 ? "ctrl+y" : "ctrl+shift+z");
        assert_scene(d, &scenes[i]);
    }
    assert_true(desk_command(d, "undo") && desk_command(d, "set seed 2"));
    assert_false(desk_command(d, "redo"));
}

static void a_gesture_is_one_change(void **unused)
{
    (void)unused;
    g_autoptr(desk) d = desk_new("attempts=200", 1024, 640);
    const scene start = *desk_scene(d);
    desk_send(d, (ui_event){EVENT_PRESS, .at = desk_place(d, "slider layers", 0.3, 0.5)});
    for (int32_t i = 4; i < 8; i++) {
        desk_send(d, (ui_event){EVENT_MOVE, .at = desk_place(d, "slider layers", i / 10.0, 0.5)});
    }
    desk_send(d, (ui_event){.kind = EVENT_RELEASE});
    const scene dragged = *desk_scene(d);

    static const double times[] = {10, 10.1, 10.3, 15, 15.1};
    scene first_run;
    for (size_t i = 0; i < COUNT_OF(times); i++) {
        first_run = times[i] == 15 ? *desk_scene(d) : first_run;
        desk_send(d, (ui_event){EVENT_WHEEL, .at = desk_place(d, "main area", 0.5, 0.5), .turns = 1,
                                .seconds = times[i]});
    }
    const scene second_run = *desk_scene(d);
    for (int32_t i = 0; i < 5; i++) {
        desk_send(d, (ui_event){EVENT_KEY, 's', .repeat = i > 0});
        desk_send(d, (ui_event){EVENT_TEXT, .text = "s", .repeat = i > 0});
    }
    const scene *const earlier[] = {&second_run, &first_run, &dragged, &start};
    for (size_t i = 0; i < COUNT_OF(earlier); i++) {
        assert_int_not_equal(scene_changes(desk_scene(d), earlier[i]), 0);
        press(d, "ctrl+z");
        assert_scene(d, earlier[i]);
    }
}

static void neither_play_nor_the_look_is_a_change(void **unused)
{
    (void)unused;
    g_autoptr(desk) d = desk_new("attempts=0 play=yes", 1024, 640);
    desk_wait(d, 0.2);
    desk_command(d, "set bins 20");
    desk_wait(d, 0.2);
    press(d, "ctrl+t");
    press(d, "space");
    scene wanted = *desk_scene(d);
    assert_true(wanted.attempts > 100);
    wanted.bins = scene_defaults().bins;
    press(d, "ctrl+z");
    assert_scene(d, &wanted);
    assert_false(desk_command(d, "undo"));
}

static void undo_stays_within_a_step_and_outlasts_the_lesson(void **unused)
{
    (void)unused;
    g_autoptr(desk) d = desk_new("attempts=200 seed=5", 1024, 640);
    const scene before = *desk_scene(d);
    g_autofree char *path = desk_file(d, "two.md",
                                      "# One\n\nText.\n\n```scene\nlayers: 5\n```\n\n"
                                      "# Two\n\nText.\n\n```scene\nlayers: 6\n```\n");
    assert_true(desk_drop(d, path) && desk_command(d, "set layers 50"));
    assert_true(desk_command(d, "lesson next") && desk_command(d, "set layers 60"));
    assert_true(desk_command(d, "undo"));
    assert_false(desk_command(d, "undo"));
    assert_int_equal(desk_scene(d)->layers, 6);
    assert_true(desk_command(d, "lesson close") && desk_command(d, "undo"));
    assert_scene(d, &before);
}

static void opening_a_file_is_a_change(void **unused)
{
    (void)unused;
    g_autoptr(desk) d = desk_new("view=check attempts=200 method=polar", 1024, 640);
    const scene before = *desk_scene(d);
    g_autofree char *saved = desk_file(d, "scene.md", "```scene\nlayers: 5\n```\n");
    g_autofree char *samples = desk_file(d, "a.txt", "1\n2\n3\n");
    assert_true(desk_drop(d, saved) && desk_command(d, "undo"));
    assert_scene(d, &before);
    assert_true(desk_drop(d, samples) && desk_command(d, "undo"));
    assert_null(lab_samples_path(app_lab(d->app)));
    assert_scene(d, &before);
    assert_true(desk_command(d, "redo"));
    assert_near(desk_value(d, "values"), 3, 0);

    assert_true(desk_command(d, "close-file"));
    assert_int_equal(remove(samples), 0);
    assert_false(desk_command(d, "undo"));
    assert_contains(app_message(d->app), "a.txt");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_change_goes_back_and_forth),
        cmocka_unit_test(a_gesture_is_one_change),
        cmocka_unit_test(neither_play_nor_the_look_is_a_change),
        cmocka_unit_test(undo_stays_within_a_step_and_outlasts_the_lesson),
        cmocka_unit_test(opening_a_file_is_a_change),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
