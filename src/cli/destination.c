/* Where a subcommand's output goes. */
#include <glib/gstdio.h>
#include <signal.h>
#include <unistd.h>

#include "subcommand.h"

/* A signal handler can reach only globals. */
static char partial_path[4096];

static void remove_partial_file(int signal_number)
{
    unlink(partial_path);
    signal(signal_number, SIG_DFL);
    raise(signal_number);
}

static bool is_same_file(const char *path, const char *other)
{
    GStatBuf a, b;
    return path != NULL && other != NULL && g_stat(path, &a) == 0 && g_stat(other, &b) == 0 &&
           S_ISREG(a.st_mode) && a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

output *open_output(const invocation *call, GError **error)
{
    if (is_same_file(option_text(call, "output"), call->operand)) {
        refuse(error, "the output would replace the file being read; give -o another name");
        return NULL;
    }
    output *out = output_open(option_text(call, "output"), error);
    if (out != NULL && output_partial_path(out) != NULL) {
        static const int signals[] = {SIGINT, SIGTERM, SIGHUP};
        g_strlcpy(partial_path, output_partial_path(out), sizeof partial_path);
        for (size_t i = 0; i < G_N_ELEMENTS(signals); i++) {
            /* One that is ignored, as under nohup, stays so. The others wait while one is handled.
             */
            struct sigaction old, removing = {.sa_handler = remove_partial_file};
            sigfillset(&removing.sa_mask);
            if (sigaction(signals[i], NULL, &old) == 0 && old.sa_handler != SIG_IGN) {
                sigaction(signals[i], &removing, NULL);
            }
        }
    }
    return out;
}

exit_status close_output(output *out, GError **error)
{
    return output_close(out, error) ? EXIT_DONE : EXIT_REFUSED;
}

exit_status write_output(const invocation *call, const void *data, size_t size, GError **error)
{
    output *out = open_output(call, error);
    if (out == NULL) {
        return EXIT_REFUSED;
    }
    output_write(out, data, size);
    return close_output(out, error);
}
