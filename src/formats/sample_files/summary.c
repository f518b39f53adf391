#include "formats/sample_files/failure.h"

#include <inttypes.h>

static char *describe_values(const sample_summary *summary, const char *kind)
{
    const uint64_t count = summary->count;
    if (summary->column == 0) {
        return g_strdup_printf(PLURAL(count, "Read %" PRIu64 " value from the whole of %s (%s)",
                                      "Read %" PRIu64 " values from the whole of %s (%s)"),
                               count, summary->name, kind);
    }
    g_autofree char *column =
        g_strdup_printf(summary->column_name != NULL ? "%" PRIu64 " (\"%s\")" : "%" PRIu64,
                        summary->column, summary->column_name);
    return g_strdup_printf(PLURAL(count, "Read %" PRIu64 " value from column %s of %s (%s)",
                                  "Read %" PRIu64 " values from column %s of %s (%s)"),
                           count, column, summary->name, kind);
}

char *sample_summary_describe(const sample_summary *summary)
{
    g_autofree char *kind =
        summary->decimal_comma
            ? g_strjoin(", ", summary->layout, "decimal commas", summary->encoding, NULL)
            : g_strjoin(", ", summary->layout, summary->encoding, NULL);
    g_autofree char *values = describe_values(summary, kind);
    if (summary->format != SAMPLE_FORMAT_TEXT) {
        return g_strdup_printf("%s.", values);
    }
    return g_strdup_printf(PLURAL(summary->lines_skipped,
                                  "%s; %" PRIu64 " missing, %" PRIu64 " line skipped.",
                                  "%s; %" PRIu64 " missing, %" PRIu64 " lines skipped."),
                           values, summary->missing, summary->lines_skipped);
}
