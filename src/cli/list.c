#include "formats/lesson/builtin.h"
#include "subcommand.h"

DEFINE_NAME_LIST(lists, "methods", "sources", "flaws", "lessons")

static void list_methods(GString *text)
{
    for (size_t i = 0; variate_method_at(i) != NULL; i++) {
        const variate_method *m = variate_method_at(i);
        g_string_append_printf(text, "%-17s %-12s %s%s. %s\n", m->name,
                               m->exact ? "exact" : "approximate",
                               m->reconstruction ? "A reconstruction " : "", m->authors, m->idea);
    }
}

static void list_sources(GString *text)
{
    for (size_t i = 0; variate_source_at(i) != NULL; i++) {
        const variate_source *s = variate_source_at(i);
        g_string_append_printf(text, "%-11s %u bits  %s (%s)\n", s->name, s->bits, s->title,
                               s->authors);
    }
}

static void list_flaws(GString *text)
{
    for (size_t i = 0; variate_flaw_at(i) != NULL; i++) {
        const variate_flaw *f = variate_flaw_at(i);
        g_string_append_printf(text, "%-20s %-17s %s. %s\n", f->name, f->method, f->title,
                               f->effect);
    }
}

static void list_lessons(GString *text)
{
    g_autoptr(GPtrArray) lessons = builtin_lessons();
    for (guint i = 0; i < lessons->len; i++) {
        const lesson *lesson = lessons->pdata[i];
        g_string_append_printf(text, "%-15s %2u min  %s  (%s)\n", builtin_lesson_name(i),
                               lesson->minutes, lesson->title, lesson->summary);
    }
}

static exit_status run(invocation *call, GError **error)
{
    static void (*const writers[])(GString *) = {list_methods, list_sources, list_flaws,
                                                 list_lessons};
    if (call->operand == NULL) {
        refuse(error, "list needs to know what to list. Usage: %s", call->command->usage);
        return EXIT_REFUSED;
    }
    for (size_t i = 0; i < G_N_ELEMENTS(writers); i++) {
        if (g_str_equal(call->operand, lists(i))) {
            g_autoptr(GString) text = g_string_new(NULL);
            writers[i](text);
            return write_output(call, text->str, text->len, error);
        }
    }
    refuse_name(error, "list", call->operand, lists);
    return EXIT_REFUSED;
}

const subcommand list_command = {
    .name = "list",
    .usage = "ziglab list methods|sources|flaws|lessons",
    .summary = "List them one a line, the name first",
    .takes_operand = true,
    .run = run,
};
