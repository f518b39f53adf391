#include "player/handout.h"

#include "opening.h"

static bool check_usage(const invocation *call, GError **error)
{
    const char *path = option_text(call, "output");
    if (call->operand == NULL) {
        return refuse(error, "handout needs a lesson: a Markdown file, or a name from 'ziglab list "
                             "lessons'");
    }
    if (path == NULL) {
        return refuse(error, "handout needs a file to write: add -o OUT.pdf");
    }
    g_autofree char *shown = printable(path);
    g_autofree char *lower = g_ascii_strdown(path, -1);
    return g_str_equal(path, "-") || g_str_has_suffix(lower, ".pdf") ||
           refuse(error, "a handout is a PDF, so '%s' must end in .pdf", shown);
}

static exit_status run(invocation *call, GError **error)
{
    g_autoptr(app) opened = check_usage(call, error) ? open_lesson(call, error) : NULL;
    if (opened == NULL) {
        return EXIT_REFUSED;
    }
    output *out = open_output(call, error);
    if (out == NULL) {
        return EXIT_REFUSED;
    }
    g_autoptr(GBytes) pdf =
        handout_pdf(app_player(opened), option_text(call, "answers") != NULL, error);
    if (pdf == NULL) {
        output_discard(out);

        return EXIT_REFUSED;
    }
    output_write(out, g_bytes_get_data(pdf, NULL), g_bytes_get_size(pdf));
    return close_output(out, error);
}

const subcommand handout_command = {
    .name = "handout",
    .usage = "ziglab handout LESSON -o OUT.pdf [--answers]",
    .summary = "Print a lesson, a file or a built-in one, with its figures and questions",
    .takes_operand = true,
    .options =
        {
            {"output", 'o', "FILE", "the PDF, on A4 pages"},
            {"answers", 0, NULL, "the teacher's copy, with answers and solutions"},
        },
    .run = run,
};
