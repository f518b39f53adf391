/* Where a subcommand's output goes. */
#include "progress.h"
#include "system/system.h"

static bool would_replace(const char *path, const char *other)
{
    file_facts a, b;
    return path != NULL && other != NULL && system_describe_path(path, &a) &&
           system_describe_path(other, &b) && a.kind == FILE_REGULAR && is_same_file(&a, &b);
}

output *open_output(const invocation *call, GError **error)
{
    if (would_replace(option_text(call, "output"), call->operand)) {
        refuse(error, "the output would replace the file being read; give -o another name");
        return NULL;
    }
    output *out = output_open(option_text(call, "output"), error);
    if (out != NULL) {
        output_remove_if_stopped(out);
    }
    return out;
}

exit_status close_output(output *out, GError **error)
{
    return output_close(out, error) ? EXIT_DONE : EXIT_REFUSED;
}

exit_status write_output(const invocation *call, const void *data, size_t size, GError **error)
{
    progress_stop();
    output *out = open_output(call, error);
    if (out == NULL) {
        return EXIT_REFUSED;
    }
    output_write(out, data, size);
    return close_output(out, error);
}
