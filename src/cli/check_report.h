/* What `ziglab check` prints. */
#ifndef CLI_CHECK_REPORT_H
#define CLI_CHECK_REPORT_H

#include <glib.h>
#include <json.h>
#include <variate.h>

/* Where the values came from. */
typedef struct check_origin {
    char *sentence;
    uint64_t missing, lines_skipped;
    const char *cautions; /* lines that go with the verdict, or NULL */
} check_origin;

void write_check_text(GString *out, const check_origin *origin, const variate_density *density,
                      const variate_report *report, const variate_diagnosis *diagnosis);
json_object *check_as_json(const check_origin *origin, const variate_report *report,
                           const variate_diagnosis *diagnosis);

#endif
