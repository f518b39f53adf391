#include "opening.h"
#include "progress.h"

enum { LEAST_SLIDE_WIDTH = 640, LEAST_SLIDE_HEIGHT = 480 };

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
    const bool slides = option_text(call, "slides") != NULL,
               answers = option_text(call, "answers") != NULL;
    int32_t width = SLIDE_WIDTH, height = SLIDE_HEIGHT;
    if (!slides && option_text(call, "size") != NULL) {
        refuse(error, "--size needs --slides; a handout is on A4");
        return EXIT_REFUSED;
    }
    app *opened =
        check_usage(call, error) &&
                option_size(call, LEAST_SLIDE_WIDTH, LEAST_SLIDE_HEIGHT, &width, &height, error)
            ? open_lesson(call, error)
            : NULL;
    if (opened == NULL) {
        return EXIT_REFUSED;
    }
    return run_job(call,
                   slides ? slide_pages_job(opened, width, height) : handout_job(opened, answers),
                   error);
}

const subcommand handout_command = {
    .name = "handout",
    .usage = "ziglab handout LESSON -o OUT.pdf [--answers] [--slides]",
    .summary = "Print a lesson, a file or a built-in one, with its figures and questions",
    .takes_operand = true,
    .options =
        {
            {"output", 'o', "FILE", "the PDF"},
            {"answers", 0, NULL, "the teacher's copy, with answers and solutions"},
            {"slides", 0, NULL, "slides, with a page for each click, answers included"},
            {"size", 0, "WxH", "of a slide [1280x720]"},
        },
    .run = run,
};
