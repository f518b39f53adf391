/* Handouts, read back with poppler's tools. */
#include "classroom.h"
#include "player/handout.h"

static char *output_of(const char *command)
{
    char *output = NULL;
    int status = 1;
    assert_true(g_spawn_command_line_sync(command, &output, NULL, &status, NULL));
    assert_int_equal(status, 0);
    return output;
}

/* What pdfinfo says, and then the text. */
static char *printed(desk *d, bool answers)
{
    g_autoptr(GBytes) pdf = handout_pdf(app_player(d->app), answers, NULL);
    g_autofree char *path = g_build_filename(d->folder, "handout.pdf", NULL);
    assert_true(g_file_set_contents(path, g_bytes_get_data(pdf, NULL),
                                    (gssize)g_bytes_get_size(pdf), NULL));
    g_autofree char *quoted = g_shell_quote(path);
    g_autofree char *describe = g_strconcat("pdfinfo ", quoted, NULL);
    g_autofree char *extract = g_strconcat("pdftotext -enc UTF-8 ", quoted, " -", NULL);
    g_autofree char *facts = output_of(describe);
    g_autofree char *text = output_of(extract);
    return g_strconcat(facts, text, NULL);
}

static void only_the_teachers_copy_has_answers(void **state)
{
    (void)state;
    g_autoptr(desk) d = classroom_new(TEST_DATA "/lessons/version-1.md", 1024, 640);
    g_autofree char *students = printed(d, false);
    g_autofree char *teachers = printed(d, true);
    const char *const shared[] = {"(A4)",
                                  "Every feature",
                                  "93.26% is kept",
                                  "16 layers of equal area",
                                  "falls from 11.07%",
                                  "Run to a rejection.",
                                  "keeps the last one"};
    const char *const answers[] = {"the layers fit better", "This waits", "It is 162.",
                                   "64 layers of equal area", "162 layers of equal area"};
    for (size_t i = 0; i < COUNT_OF(shared); i++) {
        assert_contains(students, shared[i]);
        assert_contains(teachers, shared[i]);
    }
    for (size_t i = 0; i < COUNT_OF(answers); i++) {
        assert_null(strstr(students, answers[i]));
        assert_contains(teachers, answers[i]);
    }
}

static void nothing_runs_off_a_page(void **state)
{
    (void)state;
    g_autoptr(desk) d = desk_new("", 1024, 640);
    g_autoptr(GString) text = g_string_new("# Long\n\n");
    for (uint32_t i = 0; i < 90 + 300; i++) {
        g_string_append_printf(text, i < 90 ? "p%uq\n\n" : "p%uq\\\n", i);
    }
    g_autofree char *path = g_build_filename(d->folder, "long.md", NULL);
    assert_true(g_file_set_contents(path, text->str, -1, NULL));
    desk_send(d, (ui_event){EVENT_DROP, .text = path});
    g_autofree char *pages = printed(d, false);
    for (uint32_t i = 0; i < 90 + 300; i++) {
        g_autofree char *word = g_strdup_printf("p%uq", i);
        assert_contains(pages, word);
    }
}

static void an_endless_run_is_refused(void **state)
{
    (void)state;
    g_autoptr(desk) d = desk_new("", 1024, 640);
    g_autofree char *path = g_build_filename(d->folder, "endless.md", NULL);
    assert_true(g_file_set_contents(path, "Wait.\n```goal\nwhen: attempts = 10^14\n```", -1, NULL));
    desk_send(d, (ui_event){EVENT_DROP, .text = path});
    g_autoptr(GError) error = NULL;
    assert_null(handout_pdf(app_player(d->app), true, &error));
    assert_contains(error->message, "step 1: attempts '100000000000000' is too many");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(only_the_teachers_copy_has_answers),
        cmocka_unit_test(nothing_runs_off_a_page),
        cmocka_unit_test(an_endless_run_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
