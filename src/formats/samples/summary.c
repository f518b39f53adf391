#include "formats/samples/reader.h"

#include <inttypes.h>

static const char *plural(uint64_t count)
{
    return count == 1 ? "" : "s";
}

char *sample_summary_describe(const sample_summary *summary)
{
    GString *text = g_string_new(NULL);
    g_string_append_printf(text, "Read %" PRIu64 " value%s from ", summary->count,
                           plural(summary->count));
    if (summary->column > 0) {
        g_string_append_printf(text, "column %" PRIu64 " ", summary->column);
        if (summary->column_name != NULL) {
            g_string_append_printf(text, "(\"%s\") ", summary->column_name);
        }
    } else {
        g_string_append(text, "the whole ");
    }
    g_string_append_printf(text, "of %s (%s", summary->name, summary->layout);
    if (summary->format == SAMPLE_FORMAT_TEXT) {
        g_string_append_printf(text, "%s, %s); %" PRIu64 " missing, %" PRIu64 " line%s skipped.",
                               summary->decimal_comma ? ", decimal commas" : "", summary->encoding,
                               summary->missing, summary->lines_skipped,
                               plural(summary->lines_skipped));
    } else {
        g_string_append(text, ").");
    }
    return g_string_free(text, FALSE);
}
