#include "check_attempts.h"

#include <math.h>

#include "json_output.h"
#include "lab/attempts/wording.h"
#include "lab/check/check_study.h"
#include "progress.h"

enum { LISTED_REGIONS = 5 };

typedef struct inquiry {
    attempt_log log;
    attempt_audit audit;
    region_findings regions;
    variate_report report;
    variate_diagnosis diagnosis;
} inquiry;

/* Takes a sentence or NULL, and adds it without its markup. */
static void append_said(GString *out, char *said, const char *ending)
{
    if (said != NULL) {
        g_autoptr(GString) plain = g_string_new(said);
        g_string_replace(plain, "*", "", 0);
        g_string_replace(plain, "{", "", 0);
        g_string_replace(plain, "}", "", 0);
        g_string_append_printf(out, "%s%s", plain->str, ending);
        g_free(said);
    }
}

static void show_progress(const attempt_log *log, uint64_t most)
{
    if (progress_is_due()) {
        const feed_summary summary = log->feed->describe(log->feed);
        g_free(summary.sentences);
        progress_checking(log->end, most, "attempts", summary.share);
    }
}

static bool read_attempts(inquiry *q, const scene *scene, uint64_t most, GError **error)
{
    attempt_log *log = &q->log;
    while (!log->ended && log->end < MIN(most, LOG_HEAD)) {
        log_read(log, MIN(most, LOG_HEAD));
        show_progress(log, most);
    }
    const attempt_reading reading = work_out_reading(log, scene);
    audit_start(&q->audit, scene, &reading);
    if (log->problem == NULL && reading.doubt != DOUBT_NONE) {
        g_autoptr(GString) doubt = g_string_new(NULL);
        append_said(doubt, say_doubt_for_flags(&q->audit), "");
        return refuse(error, "%s: %s", log->feed->name, doubt->str);
    }
    variate_point points[AUDIT_BATCH];
    for (uint64_t done = 0; done < log->end || (!log->ended && done < most);) {
        if (done == log->end) {
            log_read(log, most);
        }
        const size_t count = MIN(log->end - done, AUDIT_BATCH);
        audit_add(&q->audit, log, done, count, points);
        done += count;
        show_progress(log, most);
    }
    regions_judge(&q->audit.regions, scene_density(scene), &q->regions);
    variate_checker_diagnose(q->audit.checker, &q->report, &q->diagnosis);
    return log->problem == NULL || refuse(error, "%s", log->problem->message);
}

static uint64_t wrong_count(const inquiry *q)
{
    return q->audit.counts.judgements[DECISION_WRONG];
}

static void describe_attempts(GString *out, const inquiry *q)
{
    const decision_counts *counts = &q->audit.counts;
    append_said(out, say_reading(&q->audit), "\n");
    append_said(out, say_decisions(&q->audit.reading, counts), "\n");
    for (size_t i = 0; i < MIN(wrong_count(q), FIRST_WRONG); i++) {
        g_string_append(out, "  ");
        append_said(out, say_attempt(&q->audit, &counts->first_wrong[i], DECISION_WRONG, ": "),
                    ".\n");
    }
    append_said(out, say_unjudged(counts), "\n");
    append_said(out, say_regions(&q->regions), "\n");
    for (size_t i = 0; i < MIN(q->regions.count, LISTED_REGIONS); i++) {
        g_string_append(out, "  ");
        append_said(out, say_region(&q->regions.odd[i]), "\n");
    }
    if (q->regions.count > 0) {
        g_string_append_printf(out,
                               "So the points do not fall as those of %s do here; chance does that "
                               "less than 1 time in %d. It does not decide the verdict.\n",
                               scene_method(&q->audit.scene)->name, REGION_ODDS);
    }
    if (q->regions.count > 0 && scene_layers(&q->audit.scene) > 0) {
        g_string_append_printf(out,
                               "That is with %u %s; give --layers if your table has another "
                               "size.\n",
                               scene_layers(&q->audit.scene),
                               scene_method(&q->audit.scene)->sizes.noun);
    }
    append_said(out, g_strdup(say_values(&q->audit.reading)), "\n");
}

/* Wrong decisions outrank whatever they do to the values. */
static void settle_verdict(inquiry *q)
{
    g_autoptr(GString) text = g_string_new(wrong_count(q) > 0 ? "Fails: " : "");
    append_said(text, say_decisions(&q->audit.reading, &q->audit.counts), " ");
    if (wrong_count(q) > 0) {
        g_string_append_printf(
            text,
            "The first is on line %" G_GUINT64_FORMAT ". Look at the test that "
            "accepts a point, and at any table or squeeze that stands in for it.",
            q->audit.counts.first_wrong[0].line);
        if (q->audit.reading.plane == PLANE_CURVE && q->audit.counts.wrongly_kept > 0) {
            g_string_append(text, " Where no height was drawn, y must be left empty.");
        }
        q->report.verdict = VARIATE_VERDICT_FAIL;
        q->diagnosis.cause = VARIATE_CAUSE_DECISIONS;
    } else if (q->audit.reading.coarse && q->audit.counts.judgements[DECISION_RIGHT] > 0) {
        append_said(text, g_strdup(say_values(&q->audit.reading)), "");
        q->report.verdict = VARIATE_VERDICT_PASS;
    } else {
        return;
    }
    g_strlcpy(q->report.sentence, text->str, sizeof q->report.sentence);
}

static void write_json(GString *out, const inquiry *q, const check_origin *origin)
{
    json_object *root = check_as_json(origin, &q->report, &q->diagnosis);
    g_autoptr(GString) reading = g_string_new(NULL);
    append_said(reading, say_reading(&q->audit), "");
    put_count(root, "attempts", q->audit.counts.attempts);
    put_count(root, "wrong", wrong_count(q));
    put_count(root, "judged", wrong_count(q) + q->audit.counts.judgements[DECISION_RIGHT]);
    put_text(root, "reading", reading->str);
    if (q->regions.tested > 0) {
        put_count(root, "odd_regions", q->regions.count);
    }
    append_json(out, root);
}

static exit_status report(const invocation *call, inquiry *q, bool json, GError **error)
{
    const feed_summary summary = q->log.feed->describe(q->log.feed);
    g_autofree char *read = summary.sentences;
    g_autofree char *sentence =
        g_strconcat(read, q->log.ended ? NULL : " Stopped there, at --count.", NULL);
    const bool values_judged = q->report.verdict != VARIATE_VERDICT_TOO_FEW;
    settle_verdict(q);
    g_autoptr(GString) found = g_string_new(sentence);
    describe_attempts(g_string_append_c(found, '\n'), q);
    g_string_truncate(found, found->len - 1);
    if (q->report.verdict == VARIATE_VERDICT_TOO_FEW) {
        refuse(error, "too few values to judge: a check needs at least %d. %s", VARIATE_CHECK_LEAST,
               found->str);
        return EXIT_REFUSED;
    }
    const bool failed = q->report.verdict == VARIATE_VERDICT_FAIL;
    const check_origin origin = {json ? sentence : found->str, summary.missing,
                                 .lines_skipped = summary.lines_skipped};
    g_autoptr(GString) text = g_string_new(NULL);
    if (json) {
        write_json(text, q, &origin);
    } else if (values_judged) {
        write_check_text(text, &origin, scene_density(&call->scene), &q->report, &q->diagnosis);
    } else {
        g_string_printf(text, "%s\n\n%s%s\n", found->str, failed ? "" : "Passes. ",
                        q->report.sentence);
    }
    const exit_status status = write_output(call, text->str, text->len, error);
    return status == EXIT_DONE && failed ? EXIT_CHECK_FAILED : status;
}

exit_status check_attempts(const invocation *call, attempt_feed *feed, uint64_t most, bool json,
                           GError **error)
{
    g_autofree inquiry *q = g_new0(inquiry, 1);
    q->log = log_open(feed);
    const scene scene = scene_for_attempts(call);
    const exit_status status =
        read_attempts(q, &scene, most, error) ? report(call, q, json, error) : EXIT_REFUSED;
    audit_clear(&q->audit);
    log_close(&q->log);
    return status;
}
