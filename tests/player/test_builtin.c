/* The ten lessons: every step is drawn, every goal reached and every numeric answer checked. */
#include <gsl/gsl_cdf.h>
#include <gsl/gsl_randist.h>

#include "classroom.h"
#include "formats/lesson/builtin.h"
#include "support/reference.h"

enum { LESSONS = 10 };

static uint32_t count_tasks(const lesson *lesson, block_kind kind)
{
    uint32_t count = 0;
    for (uint32_t i = 0; i < lesson->step_count; i++) {
        for (uint32_t k = 0; k < lesson->steps[i]->task_count; k++) {
            count += lesson->steps[i]->stages[k].task->kind == kind;
        }
    }
    return count;
}

static void each_has_its_parts(void **state)
{
    (void)state;
    g_autoptr(GPtrArray) lessons = builtin_lessons();
    assert_int_equal(lessons->len, LESSONS);
    for (guint i = 0; i < lessons->len; i++) {
        const lesson *lesson = lessons->pdata[i];
        assert_in_range(lesson->step_count, 5, 8);
        assert_true(lesson->minutes > 0 && lesson->summary != NULL);
        assert_true(count_tasks(lesson, BLOCK_QUESTION) > 0 && count_tasks(lesson, BLOCK_GOAL) > 0);
    }
}

static void the_list_opens_each_and_each_leads_to_the_next(void **state)
{
    (void)state;
    g_autoptr(desk) d = desk_new("", 1024, 640);
    desk_click(d, "menu lessons");
    assert_sound_layout(d);
    assert_true(desk_shows(d, "10 min"));
    for (size_t i = 0; i < LESSONS; i++) {
        g_autofree char *open = g_strdup_printf("open-lesson %zu", i + 1);
        desk_click(d, open);
        while (desk_widget(d, "lesson next") != NULL) {
            desk_click(d, "lesson next");
        }
    }
    desk_click(d, "lesson finish");
    assert_null(app_player(d->app));
}

static void assert_values_exist(viewpoint from, const span *passage)
{
    for (const span *s = passage; s != NULL; s = s->next) {
        if (s->quote != NULL && !isfinite(evaluate(from, s->quote->formula))) {
            fail_msg("line %u: {{%s}} has no value", s->line, s->text);
        }
    }
}

static void check_frame(desk *d)
{
    const player *player = app_player(d->app);
    const step *step = player_step(player);
    desk_resize(d, 1920, 1080, 1);
    assert_sound_layout(d);
    assert_null(desk_widget(d, "scroll lesson"));
    desk_resize(d, 1024, 640, 1);
    assert_sound_layout(d);
    if (player->stage == 0 && desk_widget(d, "scroll lesson") != NULL) {
        fail_msg("step %u of '%s' does not fit", player->step + 1, player->lesson->title);
    }
    for (uint32_t i = 0; i < step->block_count && step->blocks[i]->stage <= player->stage; i++) {
        const block *block = step->blocks[i];
        assert_values_exist(player_viewpoint(player, block->stage, true), block->text);
        for (uint32_t k = 0; k < block->count; k++) {
            assert_values_exist(player_viewpoint(player, block->stage, false),
                                block->cells[k % TABLE_MOST_COLUMNS]);
            assert_values_exist(player_viewpoint(player, block->stage, false),
                                block->answers[k].text);
            assert_values_exist(player_viewpoint(player, block->stage + 1, false),
                                block->answers[k].explanation);
        }
    }
}

/* The solution's settings are made by hand, so that it is the app that notices. */
static void reach_goal(desk *d, const block *task)
{
    const player *player = app_player(d->app);
    scene solved = *desk_scene(d);
    assert_true(apply_changes(player_viewpoint(player, task->stage, false), task->goal.changes,
                              &solved, NULL));
    lab_set_scene(app_lab(d->app), &solved);
    assert_true(app_command(d->app, task->goal.command));
    classroom_settle(d);
    if (player->stage != task->stage + 1) {
        fail_msg("'%s': the goal at line %u is not reached", player->lesson->title, task->line);
    }
    assert_int_equal(player->results[task->stage], TASK_REACHED);
}

static void play_step(desk *d)
{
    const player *player = app_player(d->app);
    classroom_settle(d);
    assert_int_equal(player->stage, 0);
    check_frame(d);
    for (const block *task; (task = player_task(player)) != NULL; check_frame(d)) {
        if (task->kind == BLOCK_GOAL) {
            reach_goal(d, task);
            continue;
        }
        for (uint32_t i = 0; i < task->count; i++) {
            assert_non_null(task->answers[i].explanation);
        }
        desk_click(d, "lesson show");
        desk_finish(d);
    }
}

static void every_step_plays(void **state)
{
    (void)state;
    for (size_t i = 0; i < LESSONS; i++) {
        g_autoptr(desk) d = classroom_new(builtin_lesson_name(i), 1024, 640);
        do {
            play_step(d);
        } while (app_command(d->app, command_from("lesson next")));
    }
}

static void a_clicker_gives_every_lesson(void **state)
{
    (void)state;
    for (size_t i = 0; i < LESSONS; i++) {
        g_autoptr(desk) d = classroom_new(builtin_lesson_name(i), 1024, 768);
        desk_key(d, "f5");
        give_with_clicker(d);
    }
}

static double reference_at(const char *file, const char *key, double n, const char *column)
{
    static reference table;
    reference_load(&table, file);
    size_t row = 0;
    while (row + 1 < table.rows && reference_number(&table, row, key) != n) {
        row++;
    }
    assert_near(reference_number(&table, row, key), n, 0);
    return reference_number(&table, row, column);
}

/* The number in a right answer, as it is shown; NaN if there is none. `half_unit` is half of its
 * last place. */
static double number_shown(const player *player, const block *question, double *half_unit)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (uint32_t i = 0; i < question->count; i++) {
        if (question->answers[i].right) {
            append_passage(text, player_viewpoint(player, question->stage, false),
                           question->answers[i].text);
        }
    }
    g_string_replace(text, ",", "", 0);
    g_string_replace(text, "−", "-", 0);
    const char *start = strpbrk(text->str, "-0123456789");
    if (start == NULL) {
        return NAN;
    }
    char *end = NULL;
    const double value = g_ascii_strtod(start, &end), scale = *end == '%' ? 0.01 : 1;
    const char *dot = memchr(start, '.', (size_t)(end - start));
    *half_unit = scale * 0.5 * (dot != NULL ? pow(10, (double)(dot + 1 - end)) : 1);
    if (fabs(value) >= 100) {
        *half_unit = 0.5 * pow(10, floor(log10(fabs(value))) - 1);
    }
    return value * scale;
}

static void numeric_answers_are_right(void **state)
{
    (void)state;
    const double area = 1 / gsl_ran_ugaussian_pdf(0);
    /* In the order in which they are asked. */
    const double expected[] = {
        area,
        0.5 / gsl_cdf_ugaussian_Q(5),
        2,
        reference_at("irwin_hall12.csv", "x", 5, "p_irwin_hall") / gsl_cdf_ugaussian_Q(5),
        gsl_cdf_ugaussian_Pinv(0.975),
        gsl_cdf_ugaussian_Pinv(0x1p-31),
        gsl_cdf_chisq_P(1, 2),
        1 - G_PI / 4,
        area / 16,
        256 - reference_at("mcfarland.csv", "N", 256, "rectangles"),
        0,
        100,
        5e5 * (5e5 - 1) / 2 * 0x1p-32,
    };
    size_t checked = 0;
    for (size_t i = 0; i < LESSONS; i++) {
        g_autoptr(desk) d = classroom_new(builtin_lesson_name(i), 1024, 640);
        const player *player = app_player(d->app);
        do {
            const block *task = player_task(player);
            double half_unit = 0;
            const double shown = task != NULL ? number_shown(player, task, &half_unit) : NAN;
            if (!isnan(shown)) {
                assert_true(checked < COUNT_OF(expected));
                assert_near(shown, expected[checked++], half_unit);
            }
        } while (app_command(d->app, command_from("lesson next")));
    }
    assert_int_equal(checked, COUNT_OF(expected));
}

static double verdict_at(desk *d, const char *step, bool shown)
{
    assert_true(desk_command(d, step) && (!shown || desk_command(d, "lesson show")));
    return desk_value(d, "failed");
}

/* What the lessons say in words, where a change to the library could make it false. */
static void claims_in_words_hold(void **state)
{
    (void)state;
    g_autoptr(desk) d = classroom_new("find-the-bug", 1024, 640);
    assert_near(verdict_at(d, "go-to-step 1", false), 0, 0);
    assert_near(verdict_at(d, "go-to-step 3", false), 1, 0);
    assert_near(verdict_at(d, "go-to-step 5", true), 1, 0);
    assert_near(verdict_at(d, "go-to-step 6", false), 0, 0);
    desk_command(d, "open-lesson 6");
    assert_near(verdict_at(d, "go-to-step 7", true), 1, 0);
    desk_command(d, "go-to-step 2");
    desk_command(d, "lesson show");
    assert_true(desk_value(d, "spare") < 0);

    desk_command(d, "open-lesson 7");
    desk_command(d, "set layers 128");
    const double before = desk_value(d, "p-rejected");
    desk_command(d, "set layers 256");
    assert_near(desk_value(d, "p-rejected") / before, 0.5, 0.1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_has_its_parts),
        cmocka_unit_test(the_list_opens_each_and_each_leads_to_the_next),
        cmocka_unit_test(every_step_plays),
        cmocka_unit_test(numeric_answers_are_right),
        cmocka_unit_test(claims_in_words_hold),
        cmocka_unit_test(a_clicker_gives_every_lesson),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
