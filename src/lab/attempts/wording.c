#include "wording.h"

#include <inttypes.h>
#include <math.h>

#include "lab/settings.h"
#include "numerals/shown.h"

enum { MOST_DECIMALS = 9 };

static const struct plane_words {
    const char *points, *wrongly_kept, *wrongly_rejected, *kept, *rejected, *edge;
} words[] = {
    [PLANE_CURVE] = {"values and heights", "kept above the curve", "thrown away beneath the curve",
                     "kept, beneath the curve", "thrown away, above the curve", "the curve is at "},
    [PLANE_DISC] = {"a point in the polar method’s square", "kept outside the disc",
                    "thrown away inside the disc", "kept, inside the disc",
                    "thrown away, outside the disc", "the edge is at ±"},
    [PLANE_RATIO] = {"the *u* and *v* of a ratio of uniforms", "kept outside the region",
                     "thrown away inside the region", "kept, inside the region",
                     "thrown away, outside the region", "the edge is at ±"},
    [PLANE_SQUARE] = {.points = "Box–Muller’s uniforms, for the radius and the angle"},
    [PLANE_INVERSE] = {.points = "a value and the uniform that was inverted for it"},
};

static char *say_scale(const attempt_audit *audit)
{
    const attempt_reading *reading = &audit->reading;
    const variate_density *density = scene_density(&audit->scene);
    const char *curve = density == variate_density_normal() ? "exp(−*x*²/2)" : "*f*";
    const double scale = reading->scale.high;
    const numeral peak = show_trimmed(scale * plane_edge(PLANE_CURVE, density, 0), 4);
    switch (reading->heights) {
    case HEIGHTS_NONE:
        return g_strdup("No *y* is read as a height; any that is drawn is only for show.");
    case HEIGHTS_CURVE:
        return g_strdup_printf("*y* is on the scale of %s, whose peak is %s.", curve, peak.text);
    case HEIGHTS_DENSITY:
        return g_strdup_printf("*y* is on the scale of the density, whose peak is %s.", peak.text);
    case HEIGHTS_HALF:
        return g_strdup_printf("*y* is on the scale of the density of |*x*|, whose peak is %s.",
                               peak.text);
    default:
        return g_strdup_printf("*y* is on a scale of its own: about %s times %s.",
                               show_trimmed((reading->scale.low + scale) / 2, 3).text, curve);
    }
}

char *say_reading(const attempt_audit *audit)
{
    const attempt_reading *reading = &audit->reading;
    switch (reading->doubt) {
    case DOUBT_EARLY:
        return g_strdup("Too few attempts have come to tell what *y* is.");
    case DOUBT_SCALE:
        return g_strdup("The scale of *y* cannot be told from these attempts.");
    case DOUBT_SHARE:
        return g_strdup("*y* seems to be a bare uniform. A height is that times the envelope.");
    case DOUBT_METHOD:
        return g_strdup_printf("These are not attempts of %s: *x* and *y* seem to be %s.",
                               scene_method(&audit->scene)->name, words[reading->plane].points);
    default:
        return reading->plane == PLANE_CURVE
                   ? say_scale(audit)
                   : g_strdup_printf("*x* and *y* are read as %s.", words[reading->plane].points);
    }
}

char *say_doubt_for_flags(const attempt_audit *audit)
{
    g_autofree char *doubt = say_reading(audit);
    return g_strconcat(doubt,
                       audit->reading.doubt == DOUBT_METHOD
                           ? " Name another --method, or none."
                           : " Give --heights curve, density or half; or none, to test only the "
                             "values that were kept.",
                       NULL);
}

char *say_decisions(const attempt_reading *reading, const decision_counts *counts)
{
    const uint64_t wrong = counts->judgements[DECISION_WRONG], kept = counts->wrongly_kept;
    const struct plane_words *said = &words[reading->plane];
    GString *text = g_string_new(NULL);
    if (wrong > 0) {
        g_string_printf(text, "%s wrong decision%s", show_count(wrong).text, wrong > 1 ? "s" : "");
    } else {
        g_string_assign(text, counts->judgements[DECISION_RIGHT] > 0 ? "No wrong decision"
                                                                     : "No decision judged");
    }
    g_string_append_printf(text, " in %s attempt%s", show_count(counts->attempts).text,
                           counts->attempts == 1 ? "" : "s");
    if (kept > 0 && kept < wrong) {
        g_string_append_printf(text, ": %s %s, %s %s", show_count(kept).text, said->wrongly_kept,
                               show_count(wrong - kept).text, said->wrongly_rejected);
    } else if (wrong > 0) {
        g_string_append_printf(text, ": %s%s", wrong > 1 ? "all " : "",
                               kept > 0 ? said->wrongly_kept : said->wrongly_rejected);
    } else if (counts->rejected == 0 && counts->attempts > 0) {
        g_string_append(text, "; none was rejected");
    }
    return g_string_free(g_string_append_c(text, '.'), FALSE);
}

char *say_unjudged(const decision_counts *counts)
{
    const uint64_t close = counts->judgements[DECISION_CLOSE],
                   unjudged = counts->judgements[DECISION_UNJUDGED];
    g_autoptr(GString) text = g_string_new(NULL);
    if (unjudged > 0) {
        g_string_printf(text, "%s with no height that decided", show_count(unjudged).text);
    }
    if (close > 0) {
        g_string_append_printf(text, "%s%s within rounding of the edge", unjudged > 0 ? ", " : "",
                               show_count(close).text);
    }
    return text->len > 0 ? g_strdup_printf("Not judged: %s.", text->str) : NULL;
}

const char *say_values(const attempt_reading *reading)
{
    return reading->coarse ? "The values are not tested: print *x* and *y* to 5 decimals or more, "
                             "or add a column named value."
           : reading->half ? "No *x* is negative, so the values are given signs at random, and "
                             "only their sizes are tested."
                           : NULL;
}

char *say_attempt(const attempt_audit *audit, const logged_attempt *attempt, judgement judgement,
                  const char *joint)
{
    const attempt_reading *reading = &audit->reading;
    const struct plane_words *said = &words[reading->plane];
    const bool kept = attempt->outcome != LOGGED_REJECTED;
    const char *const deeds[JUDGEMENTS][2] = {
        [DECISION_RIGHT] = {said->rejected, said->kept},
        [DECISION_WRONG] = {said->wrongly_rejected, said->wrongly_kept},
        [DECISION_CLOSE] = {"thrown away, too close to call", "kept, too close to call"},
        [DECISION_UNJUDGED] = {"thrown away", "kept"}};
    const double edge =
        reading->scale.high * plane_edge(reading->plane, scene_density(&audit->scene),
                                         (attempt->x - reading->mean) / reading->sd);
    const bool judged = judgement != DECISION_UNJUDGED;
    const int32_t decimals =
        MIN(judged ? MAX(decimals_between(fabs(attempt->y), edge), 4) : 4, MOST_DECIMALS);
    GString *text = g_string_new(NULL);
    g_string_printf(text, "**Line %" PRIu64 ": %s**%s*x* = %s", attempt->line,
                    deeds[judgement][kept], joint, show_trimmed(attempt->x, 6).text);
    if (isnan(attempt->y)) {
        g_string_append(text, ", and no *y* was drawn");
    } else {
        g_string_append_printf(text, ", *y* = %s", show_trimmed(attempt->y, decimals + 1).text);
    }
    if (judged) {
        g_string_append_printf(text, "; %s%s", said->edge, show_trimmed(edge, decimals + 1).text);
    }
    return g_string_free(text, FALSE);
}

char *say_regions(const region_findings *findings)
{
    if (findings->tested == 0) {
        return NULL;
    }
    return findings->count == 0
               ? g_strdup_printf("None of %zu regions has too many or too few points.",
                                 findings->tested)
               : g_strdup_printf("%zu of %zu regions %s too many or too few points.",
                                 findings->count, findings->tested,
                                 findings->count == 1 ? "has" : "have");
}

static void append_range(GString *text, const char *name, double low, double high)
{
    if (isinf(low) || isinf(high)) {
        g_string_append_printf(text, "%s %s %s", name, isinf(low) ? "below" : "above",
                               show_trimmed(isinf(low) ? high : low, 4).text);
    } else {
        g_string_append_printf(text, "%s from %s to %s", name, show_trimmed(low, 4).text,
                               show_trimmed(high, 4).text);
    }
}

char *say_region(const odd_region *region)
{
    GString *text = g_string_new(NULL);
    g_string_printf(text, "Too %s %s at ", region->seen > region->expected ? "many" : "few",
                    region->kept ? "kept" : "rejected");
    if (!region->is_band) {
        append_range(text, region->mirrored ? "|*x*|" : "*x*", region->box.x0, region->box.x1);
    }
    if (!region->is_strip) {
        append_range(text, region->is_band ? "heights" : " and *y*", region->box.y0,
                     region->box.y1);
    }
    g_string_append_printf(
        text, ": %s, where %s are expected.", show_count((uint64_t)region->seen).text,
        region->expected < 10 ? show_fixed(region->expected, 1).text
                              : show_count((uint64_t)round(region->expected)).text);
    return g_string_free(text, FALSE);
}
