#include "attempts_study.h"

#include <math.h>

#include "wording.h"

enum { SLICE_ATTEMPTS = 2048, ALWAYS_RECONSIDERED = 256, SOUGHT_WRONG = 1 << CLOUD_WRONG };

/* As in the sampler's own study. */
static const double longest_debt = 0.25;

/* In peaks: an envelope may stand well above the curve. */
static const double highest_shown = 2.6;

typedef struct attempts_state {
    attempt_log log;
    attempts_pace pace;
    scene scene;

    attempt_audit audit; /* its sampler is NULL until there is a reading */
    bool settled;        /* the reading is of the whole head, and of the present scene */
    bool outdated;       /* the audit is of another scene */
    uint64_t considered; /* attempts that the reading is from */

    uint64_t first, made; /* the counts are of attempts from one number up to the other */
    totals totals;
    cloud whole, near;
    variate_point last_point;
    logged_attempt last;
    double top, widest;
    bool some_for_show;
    decision_counts furthest; /* the counts, before going back */

    bool to_end, finishing, just_found, stale;
    uint32_t sought;
    double owed;

    variate_sampler *shown; /* the drawing thread's, for its table */
    scene shown_scene;
    attempt_findings findings;
    sample_results results;
} attempts_state;

void *attempts_study_new(attempt_feed *feed, attempts_pace pace)
{
    attempts_state *state = g_new0(attempts_state, 1);
    state->log = log_open(feed);
    state->pace = pace;
    state->to_end = pace == READ_TO_END;
    state->outdated = true;
    return state;
}

static void forget_words(attempt_findings *findings)
{
    g_clear_pointer(&findings->read, g_free);
    g_clear_pointer(&findings->problem, g_free);
    g_clear_pointer(&findings->reading, g_free);
    g_clear_pointer(&findings->decisions, g_free);
    g_clear_pointer(&findings->in_hand, g_free);
}

static void clear(void *study)
{
    attempts_state *state = study;
    log_close(&state->log);
    audit_clear(&state->audit);
    variate_free(state->shown);
    forget_words(&state->findings);
}

static void count_afresh(attempts_state *state, attempt_reading reading)
{
    audit_start(&state->audit, &state->scene, &reading);
    state->first = state->made = state->log.start;
    totals_clear(&state->totals, scene_density(&state->scene));
    cloud_clear(&state->whole);
    state->some_for_show = false;
    state->stale = true;
}

static bool judged_alike(const scene *a, const scene *b)
{
    return a->beneath == b->beneath && a->heights == b->heights && a->density == b->density &&
           a->one_sided == b->one_sided && a->mean == b->mean && a->sd == b->sd &&
           (!a->beneath || (a->method == b->method && scene_layers(a) == scene_layers(b)));
}

static void take_settings(void *study, const scene *scene, double seconds)
{
    attempts_state *state = study;
    const bool changed = state->audit.sampler == NULL || !judged_alike(scene, &state->scene);
    state->scene = *scene;
    if (changed) {
        log_rewind(&state->log);
        state->settled = false;
        state->outdated = true;
        count_afresh(state, (attempt_reading){.doubt = DOUBT_EARLY, .scale = {1, 1}, .sd = 1});
    } else if (MAX(scene->attempts, state->first) < state->made) {
        log_rewind(&state->log);
        count_afresh(state, state->audit.reading);
        state->to_end = false;
    }
    const double rate = (double)scene->rate;
    state->owed = !scene->play       ? 0
                  : scene->rate == 0 ? INFINITY
                                     : fmin(state->owed + rate * seconds, 1 + rate * longest_debt);
    state->sought = scene->play ? 0 : state->sought;
    state->finishing = isinf(seconds);
    state->stale = state->stale || seconds == 0;
}

/* A picture that shows everything in the head keeps its axes as the rest comes. */
static void measure_head(attempts_state *state)
{
    const attempt_reading *reading = &state->audit.reading;
    state->top = state->widest = 0;
    for (uint64_t i = 0; i < log_head_count(&state->log) && reading->plane == PLANE_CURVE; i++) {
        const logged_attempt *a = log_at(&state->log, state->log.start + i);
        const bool drawn = reading->heights != HEIGHTS_NONE && !is_from_tail(reading, a);
        state->top = fmax(state->top, drawn ? a->y / reading->scale.high : 0);
        state->widest = fmax(state->widest, drawn && !isnan(a->y) && a->outcome == LOGGED_REJECTED
                                                ? fabs(a->x - reading->mean) / reading->sd
                                                : 0);
    }
}

/* Returns whether to go on reading before anything is counted. A live pipe is shown by what has
 * come so far, and thought over again as that grows. */
static bool read_head(attempts_state *state)
{
    attempt_log *log = &state->log;
    const bool flowing = log_read(log, log->start + LOG_HEAD) > 0;
    const uint64_t count = log_head_count(log);
    state->settled = log->ended || count == LOG_HEAD;
    if (!state->settled && (flowing || state->pace != READ_LIVE)) {
        return true;
    }
    if (state->settled || state->outdated ||
        count > state->considered + (count > ALWAYS_RECONSIDERED ? state->considered / 4 : 0)) {
        const attempt_reading reading = work_out_reading(log, &state->scene);
        if (state->outdated || !same_reading(&reading, &state->audit.reading)) {
            count_afresh(state, reading);
            state->furthest = (decision_counts){0};
        }
        measure_head(state);
        state->considered = count;
        state->outdated = false;
        state->stale = true;
    }
    return false;
}

static uint64_t attempts_wanted(const attempts_state *state)
{
    const uint64_t behind = state->scene.attempts - MIN(state->scene.attempts, state->made);
    return state->to_end || state->sought != 0
               ? SLICE_ATTEMPTS
               : MIN(MAX(behind, (uint64_t)fmin(state->owed, SLICE_ATTEMPTS)), SLICE_ATTEMPTS);
}

static void count_attempts(attempts_state *state, size_t count)
{
    variate_point points[AUDIT_BATCH];
    audit_add(&state->audit, &state->log, state->made, count, points);
    totals_add(&state->totals, &state->whole, points, count);
    for (size_t i = 0; i < count; i++) {
        state->some_for_show |= points[i].y_for_show;
    }
    state->made += count;
    state->owed = fmax(state->owed - (double)count, 0);
    state->last_point = points[count - 1];
    state->last = *log_at(&state->log, state->made - 1);
    state->stale = true;
}

static bool is_at_end(const attempts_state *state)
{
    return state->log.ended && state->made == state->log.end;
}

static bool work(void *study)
{
    attempts_state *state = study;
    attempt_log *log = &state->log;
    if (!state->settled && read_head(state)) {
        return true;
    }
    uint64_t wanted = attempts_wanted(state);
    if (wanted > 0 && state->made == log->end && state->settled) {
        log_read(log, UINT64_MAX);
    }
    const bool starved = state->made == log->end;
    while (wanted > 0 && state->made < log->end) {
        const bool seeking = state->sought != 0 && state->made >= state->scene.attempts;
        const uint64_t due = state->sought != 0 ? state->scene.attempts - state->made : wanted;
        const size_t count =
            seeking ? 1 : MIN(MIN(MIN(wanted, due), log->end - state->made), AUDIT_BATCH);
        count_attempts(state, count);
        wanted -= count;
        const variate_point *last = &state->last_point;
        if (seeking && (state->sought & (1U << last->outcome | (last->wrong ? SOUGHT_WRONG : 0)))) {
            state->just_found = true;
            wanted = state->sought = 0;
        }
    }
    if (is_at_end(state)) {
        state->stale = state->stale || !state->findings.ended;
        state->to_end = false;
        return false;
    }
    const bool may_rest = state->pace == READ_LIVE && (state->scene.play || state->finishing);
    return attempts_wanted(state) > 0 && !(starved && may_rest);
}

static void publish_picture(attempts_state *state, const scene *scene)
{
    sample_results *results = &state->results;
    if (state->shown == NULL || !scene_same_stream(scene, &state->shown_scene)) {
        variate_free(state->shown);
        state->shown = scene_open_sampler(scene);
        state->shown_scene = *scene;
    }
    results->sampler = state->shown;
    results->table = *variate_table_of(state->shown);
    results->totals = state->totals;

    /* The axis passes a table's last edge, so the widest throw stands in for one. */
    const double edge = state->widest - 0.2;
    const variate_table wider = {.column_count = 1, .columns = {{"x", &edge, 1}}};
    const bool wide = axis_reach(scene, &wider) > axis_reach(scene, &results->table);
    totals_bars(&results->totals, scene, wide ? &wider : &results->table, &results->bars);

    const cloud *from = &state->whole;
    if (zoom_is_set(scene->zoom)) {
        cloud_crop(&state->near, from, &(cloud_window){scene->zoom, scene->right_half});
        from = &state->near;
    }
    results->thinned = cloud_select(&results->cloud, from);
    const uint64_t wrong = from->added[CLOUD_WRONG];
    results->cloud.added[CLOUD_WRONG] = MIN(wrong, MOST_RINGED);
    for (uint64_t i = 0; i < results->cloud.added[CLOUD_WRONG]; i++) {
        results->cloud.points[CLOUD_WRONG][i] =
            from->points[CLOUD_WRONG][(wrong - 1 - i) % CLOUD_CAPACITY];
    }
    results->made = state->made - state->first;
    results->last.point = state->last_point;
    results->finished = true;
    results->refilled = 1;
}

static void publish_verdict(attempts_state *state)
{
    attempt_findings *findings = &state->findings;
    g_autofree variate_report *report = g_new(variate_report, 1);
    g_autofree variate_diagnosis *diagnosis = g_new(variate_diagnosis, 1);
    variate_checker_diagnose(state->audit.checker, report, diagnosis);
    const bool tested = report->verdict != VARIATE_VERDICT_TOO_FEW && findings->doubt == DOUBT_NONE;
    findings->verdict = tested ? diagnosis->headline : NULL;
    findings->values_fail = tested && report->verdict == VARIATE_VERDICT_FAIL;
    g_strlcpy(findings->reason, tested ? diagnosis->reason : "", sizeof findings->reason);
    findings->values = say_values(&state->audit.reading);
}

static void publish_findings(attempts_state *state, const scene *scene)
{
    const attempt_audit *audit = &state->audit;
    const attempt_feed *feed = state->log.feed;
    const feed_summary summary = feed->describe(feed);
    attempt_findings *findings = &state->findings;
    if (audit->counts.attempts >= state->furthest.attempts) {
        state->furthest = audit->counts;
    }
    forget_words(findings);
    findings->path = feed->path;
    findings->name = feed->name;
    findings->read = summary.sentences;
    findings->doubt = audit->reading.doubt;
    findings->broken_off = state->log.problem != NULL;
    if (findings->broken_off) {
        findings->problem = g_strdup(state->log.problem->message);
    } else if (findings->doubt > DOUBT_EARLY) {
        g_autoptr(GString) plain = g_string_new(NULL);
        g_autofree char *doubt = say_doubt_for_flags(audit);
        g_string_replace(g_string_assign(plain, doubt), "*", "", 0);
        findings->problem = g_strdup_printf("%s: %s", feed->name, plain->str);
    }
    findings->reading = say_reading(audit);
    findings->decisions = say_decisions(&audit->reading, &state->furthest);
    if (scene->line != 0 && state->made == scene->attempts && state->made > state->first) {
        findings->in_hand = say_attempt(audit, &state->last, audit->latest, "\n");
    }
    findings->over_curve = audit->reading.plane == PLANE_CURVE;
    findings->stretched = audit->reading.scale.high != 1;
    findings->some_for_show = state->some_for_show;
    findings->ended = is_at_end(state);
    findings->forgotten = state->first;
    findings->counts = audit->counts;
    findings->wrong_in_all = state->furthest.judgements[DECISION_WRONG];
    findings->top =
        fmin(state->top, highest_shown * plane_edge(PLANE_CURVE, scene_density(scene), 0));
    regions_judge(&audit->regions, scene_density(scene), &findings->regions);
    publish_verdict(state);
    state->results.file = findings;
    state->results.progress = state->to_end && summary.share > 0 ? summary.share
                              : state->made < scene->attempts
                                  ? (double)state->made / (double)scene->attempts
                                  : 1;
}

static void publish(void *study, scene *scene)
{
    attempts_state *state = study;
    const uint32_t method = scene->method;
    *scene = scene_for_reading(scene, &state->audit.reading);
    scene->method = state->outdated ? method : scene->method;
    scene->attempts = is_at_end(state) ? state->made : MAX(scene->attempts, state->made);
    scene->play = scene->play && !is_at_end(state);
    scene->line = state->just_found ? 1 : state->sought != 0 ? 0 : scene->line;
    const cloud_window window = {scene->zoom, scene->right_half};
    if (state->just_found && !window_holds(&window, state->last_point.x, state->last_point.y)) {
        scene->zoom = (zoom_box){0};
    }
    state->results.search_failed = state->sought != 0 && is_at_end(state);
    state->just_found = false;
    if (state->stale) {
        state->stale = false;
        publish_picture(state, scene);
        publish_findings(state, scene);
    }
}

/* At the end, whatever goes forward begins again. */
static bool obey(void *study, scene *scene, command command)
{
    attempts_state *state = study;
    const uint64_t oldest = state->log.feed->is_pipe ? state->log.start : 0;
    const uint64_t from = is_at_end(state) ? oldest : scene->attempts;
    uint32_t sought = 0;
    if (command.verb == VERB_RESET) {
        scene->attempts = scene->line = 0;
    } else if (command.verb == VERB_STEP || command.verb == VERB_BACK) {
        scene->attempts = command.verb == VERB_STEP ? from + 1
                          : scene->line == 0        ? scene->attempts
                                                    : MAX(scene->attempts, oldest + 2) - 1;
        scene->line = 1;
    } else if (command.verb == VERB_NEXT || command.verb == VERB_NEXT_WRONG) {
        sought = command.verb == VERB_NEXT ? 1U << command.argument : SOUGHT_WRONG;
        scene->attempts = from;
        scene->line = 0;
    } else if (command.verb == VERB_TO_END) {
        scene->line = 0;
    } else {
        return false;
    }
    scene->play = scene->play && command.verb == VERB_RESET;
    state->to_end = command.verb == VERB_TO_END;
    state->sought = sought;
    return true;
}

static void adjust(void *study, const scene *before, scene *after)
{
    attempts_state *state = study;
    state->to_end = state->to_end && !after->play;
    if (before->view != after->view) {
        after->attempts = state->made;
        after->play = false;
    } else if (!scene_same_stream(before, after)) {
        after->attempts = before->attempts;
        after->beneath |= before->method != after->method || before->layers != after->layers;
    } else if (after->play && !before->play && is_at_end(state)) {
        after->attempts = 0;
    }
}

static bool value(const void *study, const char *name, double *found)
{
    const attempts_state *state = study;
    const attempt_findings *findings = &state->findings;
    const named_value values[] = {
        {"attempts", (double)findings->counts.attempts},
        {"values", (double)state->results.totals.values},
        {"rejected", (double)findings->counts.rejected},
        {"wrong", (double)findings->counts.judgements[DECISION_WRONG]},
    };
    return find_named_value(values, G_N_ELEMENTS(values), name, found);
}

static void write_csv(const void *study, GString *out)
{
    const attempts_state *state = study;
    write_bars_csv(&state->results, &state->scene, out);
}

static study_progress progress(const void *study)
{
    const attempts_state *state = study;
    if (!state->to_end) {
        return (study_progress){.share =
                                    (double)state->made / (double)MAX(state->scene.attempts, 1)};
    }
    const feed_summary summary = state->log.feed->describe(state->log.feed);
    g_free(summary.sentences);
    return (study_progress){summary.share > 0 ? summary.share : NAN, state->log.end};
}

const study_class attempts_study = {
    STUDY_STATE(attempts_state, results),
    .clear = clear,
    .paced = true,
    .sync = take_settings,
    .work = work,
    .publish = publish,
    .progress = progress,
    .obey = obey,
    .adjust = adjust,
    .value = value,
    .write_csv = write_csv,
};
