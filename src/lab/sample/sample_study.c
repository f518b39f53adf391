#include "sample_study.h"

#include <math.h>

#include "lab/mystery.h"
#include "numerals/exact.h"
#include "run.h"

enum { SLICE_ATTEMPTS = 16384, SLICE_TRACES = 2048, MOST_REPLAYED_AT_ONCE = 20000000 };

/* Some twenty times the wait for a point in one wedge of 4096. After this many the view is taken to
 * be empty, and the rate counts attempts again. */
enum { MOST_MISSED = 400000000 };

/* Playing never owes more than this long's worth of points, so a stall causes no burst. */
static const double longest_debt = 0.25;

typedef struct sample_state {
    sampling_run run;
    scene scene;
    double owed;     /* points in view that playing is behind by */
    uint64_t missed; /* attempts since one last landed in view */
    uint32_t sought;
    uint64_t search_left;
    bool just_found;
    bool stale; /* the results are behind the run */
    GArray *columns;
    error_band errors;
    sample_results results;
} sample_state;

static void clear(void *study)
{
    sample_state *state = study;
    run_close(&state->run);
    g_clear_pointer(&state->columns, g_array_unref);
}

static void take_settings(void *study, const scene *scene, double seconds)
{
    sample_state *state = study;
    if (state->columns == NULL) {
        state->columns = g_array_new(FALSE, FALSE, sizeof(double));
    }
    sampling_run *run = &state->run;
    const cloud_window window = {scene->zoom, scene->right_half};
    if (run->sampler == NULL || !scene_same_stream(scene, &run->scene) ||
        scene->attempts < run->made) {
        state->errors.x1 = scene->method == run->scene.method ? state->errors.x1 : NAN;
        run_restart(run, scene);
        state->search_left = state->sought = 0;
    }
    if (!zoom_equal(window.box, run->window.box) || window.mirrored != run->window.mirrored) {
        run_set_window(run, window);
        state->stale = true;
        state->missed = 0;
    }
    const double rate = (double)scene->rate;
    state->owed = !scene->play       ? 0
                  : scene->rate == 0 ? INFINITY
                                     : fmin(state->owed + rate * seconds, 1 + rate * longest_debt);
    if (scene->play) {
        state->search_left = state->sought = 0;
    }
    state->stale = state->stale || seconds == 0 || state->scene.line != scene->line;
    state->scene = *scene;
}

static void search(sample_state *state)
{
    for (size_t i = 0; i < SLICE_TRACES && state->search_left > 0; i++) {
        run_attempts(&state->run, 1);
        const variate_point *last = &state->run.last.point;
        const bool found =
            state->sought & (1U << last->outcome | (uint32_t)last->wrong << CLOUD_WRONG);
        state->search_left = found ? 0 : state->search_left - 1;
        state->sought = found ? 0 : state->sought;
        state->just_found = found;
    }
}

/* The rate counts points that land in view, so a zoomed run hurries through the rest. */
static void play(sample_state *state)
{
    sampling_run *run = &state->run;
    const uint64_t budget = MIN(SLICE_ATTEMPTS, MOST_ATTEMPTS - run->made);
    uint64_t done = 0;
    while (done < budget && state->owed >= 1) {
        const uint64_t before = run->in_view;
        const bool barren = state->missed > MOST_MISSED;
        const double wanted = state->owed + (barren ? 0 : (double)state->missed / 4);
        const uint64_t count = (uint64_t)fmin(wanted, (double)(budget - done));
        run_attempts(run, count);
        done += count;
        state->missed = run->in_view == before ? state->missed + count : 0;
        state->owed -= (double)(barren ? count : run->in_view - before);
    }
    state->owed = budget > 0 ? state->owed : 0;
}

/* A long replay would hold up playing and stepping, so it waits until nothing else is wanted. */
static bool replay_due(const sample_state *state)
{
    const sampling_run *run = &state->run;
    const bool idle =
        !state->scene.play && run->made >= state->scene.attempts && state->search_left == 0;
    return run->replaying && (idle || run->made <= MOST_REPLAYED_AT_ONCE);
}

static zoom_box part_in_sight(const sample_state *state)
{
    const double reach = axis_reach(&state->scene, variate_table_of(state->run.sampler));
    const zoom_box whole = {state->scene.right_half ? 0 : -reach, reach, 0, 1};
    return zoom_is_set(state->scene.zoom) ? state->scene.zoom : whole;
}

static bool errors_due(const sample_state *state)
{
    return scene_geometry(&state->scene) == VARIATE_GEOMETRY_INVERSE &&
           (part_in_sight(state).x0 != state->errors.x0 ||
            part_in_sight(state).x1 != state->errors.x1);
}

static bool has_work(const sample_state *state)
{
    return errors_due(state) || replay_due(state) || state->run.made < state->scene.attempts ||
           state->search_left > 0 || state->owed >= 1;
}

static bool work(void *study)
{
    sample_state *state = study;
    sampling_run *run = &state->run;
    state->stale = state->stale || has_work(state);
    if (errors_due(state)) {
        const zoom_box box = part_in_sight(state);
        measure_errors(&state->errors, scene_method(&state->scene), box.x0, box.x1);
    } else if (replay_due(state)) {
        run_replay(run, SLICE_ATTEMPTS);
    } else if (run->made < state->scene.attempts) {
        run_attempts(run, MIN(state->scene.attempts - run->made, SLICE_ATTEMPTS));
    } else if (state->search_left > 0) {
        search(state);
    } else {
        play(state);
    }
    return has_work(state);
}

static void copy_table(sample_state *state)
{
    variate_table *table = &state->results.table;
    *table = *variate_table_of(state->run.sampler);
    g_array_set_size(state->columns, 0);
    for (size_t i = 0; i < table->column_count; i++) {
        g_array_append_vals(state->columns, table->columns[i].values, table->columns[i].count);
    }
    for (size_t i = 0, start = 0; i < table->column_count; start += table->columns[i++].count) {
        table->columns[i].values = &g_array_index(state->columns, double, start);
    }
}

/* The last attempt is drawn apart from the cloud, so only the totals take it in. */
static void count_last(sample_results *results)
{
    cloud_clear(&results->cloud);
    totals_add(&results->totals, &results->cloud, &results->last.point, 1);
}

static bool is_finished(const sampling_run *run, const scene *scene)
{
    return scene->line == 0 || scene->line >= run->last.step_count || run->made == 0 ||
           run->made != scene->attempts;
}

/* A search looks everywhere, so a zoomed view moves to what it found. */
static void pan_to_last(const sampling_run *run, zoom_box *box)
{
    const variate_point *found = &run->last.point;
    if (zoom_is_set(*box) && !window_holds(&run->window, found->x, found->y)) {
        const double x = run->window.mirrored && box->x0 >= 0 ? fabs(found->x) : found->x;
        const double across = (box->x1 - box->x0) / 2, up = (box->y1 - box->y0) / 2;
        *box = (zoom_box){x - across, x + across, found->y - up, found->y + up};
    }
}

static void publish(void *study, scene *scene)
{
    sample_state *state = study;
    const sampling_run *run = &state->run;
    sample_results *results = &state->results;
    scene->attempts = MAX(scene->attempts, run->made);
    if (state->just_found) {
        pan_to_last(run, &scene->zoom);
        state->just_found = false;
    }
    if (!state->stale) {
        return;
    }
    state->stale = false;
    copy_table(state);
    results->sampler = run->sampler;
    results->errors = state->errors;
    results->made = run->made;
    results->last = run->last;
    results->finished = is_finished(run, scene);
    results->lines_shown = results->finished ? run->last.step_count : (uint32_t)scene->line;
    results->totals = run->totals;
    if (results->finished && run->made > 0) {
        count_last(results);
    }
    totals_bars(&results->totals, scene, &results->table, &results->bars);
    results->thinned =
        cloud_select(&results->cloud, zoom_is_set(scene->zoom) ? &run->near : &run->whole);
    results->searching = state->search_left > 0;
    results->progress = scene->attempts > 0 ? (double)run->made / (double)scene->attempts : 1;
    results->search_failed = state->sought != 0 && state->search_left == 0;
    results->barren = state->missed > MOST_MISSED;
    results->refilled =
        run->replaying && !scene->play ? (double)run->replayed / (double)run->made : 1;
}

static bool obey(void *study, scene *scene, command command)
{
    sample_state *state = study;
    const bool seeking =
        command.verb == VERB_NEXT && scene_method(scene)->outcome_labels[command.argument] != NULL;
    const bool for_wrong = command.verb == VERB_NEXT_WRONG && !mystery_is_sealed(scene);
    const uint32_t sought = seeking ? 1U << command.argument : (uint32_t)for_wrong << CLOUD_WRONG;
    const bool finished = is_finished(&state->run, scene);
    if (command.verb == VERB_RESET) {
        scene->attempts = scene->line = 0;
    } else if (command.verb == VERB_STEP) {
        scene->attempts = MIN(scene->attempts + finished, MOST_ATTEMPTS);
        scene->line = finished ? 1 : scene->line + 1;
        scene->play = false;
    } else if (command.verb == VERB_BACK) {
        const uint64_t line = finished ? state->run.last.step_count : scene->line;
        scene->line = line > 1 ? line - 1 : 1;
        scene->play = false;
    } else if (sought != 0) {
        scene->line = VARIATE_MAX_STEPS;
        scene->play = false;
    } else {
        return false;
    }
    state->sought = sought;
    state->search_left = sought != 0 ? MIN(MOST_SOUGHT, MOST_ATTEMPTS - scene->attempts) : 0;
    return true;
}

static bool value(const void *study, const char *name, double *found)
{
    const sample_state *state = study;
    const sample_results *results = &state->results;
    const totals *totals = &results->totals;
    const double attempts = (double)totals->attempts, sd = state->scene.sd;
    const double rejected = (double)totals->outcomes[VARIATE_REJECTED];
    const bool shown = results->made > 0 && results->finished;
    const bool singled_out = shown && state->scene.line != 0;
    const variate_point *last = &results->last.point;
    const named_value values[] = {
        {"attempts", attempts},
        {"values", (double)totals->values},
        {"fast", (double)totals->outcomes[VARIATE_FAST]},
        {"tested", (double)totals->outcomes[VARIATE_TESTED]},
        {"tail", (double)totals->outcomes[VARIATE_TAIL]},
        {"rejected", rejected},
        {"wrong", mystery_is_sealed(&state->scene) ? NAN : (double)totals->wrong},
        {"off-axis", (double)(results->bars.below + results->bars.above)},
        {"seen-efficiency", 1 - rejected / attempts},
        {"seen-mean", state->scene.mean + sd * totals_mean(totals)},
        {"seen-variance", sd * sd * totals_variance(totals)},
        {"seen-words", (double)totals->words / (double)totals->values},
        {"last-lines", results->made > 0 ? (double)results->last.step_count : NAN},
        {"last-x", shown ? last->x : NAN},
        {"last-y", shown ? last->y : NAN},
        {"last-value", shown && last->count > 0 ? state->scene.mean + sd * last->z[0] : NAN},
        {"last-fast", singled_out && last->outcome == VARIATE_FAST},
        {"last-tested", singled_out && last->outcome == VARIATE_TESTED},
        {"last-tail", singled_out && last->outcome == VARIATE_TAIL},
        {"last-rejected", singled_out && last->outcome == VARIATE_REJECTED},
        {"zoomed", zoom_is_set(state->scene.zoom)},
    };
    return find_named_value(values, G_N_ELEMENTS(values), name, found);
}

void write_bars_csv(const sample_results *results, const scene *scene, GString *out)
{
    const bars *bars = &results->bars;
    const double mean = scene->mean, sd = scene->sd;
    g_string_append(out, "low,high,fast,tested,tail,total,expected,residual\n");
    for (const bar *bar = bars->bars; bar < bars->bars + bars->count; bar++) {
        const double row[] = {
            mean + sd * bar->low,
            mean + sd * bar->high,
            (double)bar->counts[VARIATE_FAST],
            (double)bar->counts[VARIATE_TESTED],
            (double)bar->counts[VARIATE_TAIL],
            (double)bar->total,
            bar->expected,
            bar_residual(bar, results->totals.values),
        };
        append_csv_row(out, NULL, row, G_N_ELEMENTS(row));
    }
}

static void write_csv(const void *study, GString *out)
{
    const sample_state *state = study;
    write_bars_csv(&state->results, &state->scene, out);
}

static study_progress progress(const void *study)
{
    const sample_state *state = study;
    const sampling_run *run = &state->run;
    const bool replaying = replay_due(state);
    const uint64_t done = replaying ? run->replayed : run->made,
                   all = replaying ? run->made : state->scene.attempts;
    return (study_progress){.share = (double)done / (double)MAX(all, 1)};
}

const study_class sample_study = {
    STUDY_STATE(sample_state, results),
    .clear = clear,
    .sync = take_settings,
    .work = work,
    .publish = publish,
    .progress = progress,
    .obey = obey,
    .value = value,
    .write_csv = write_csv,
};
