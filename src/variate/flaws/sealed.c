/* A ziggurat whose reports do not say what its code does outside the cores. */
#include "failure.h"
#include "flaw.h"

/* The layer, x and the test of the core, with which every ziggurat here begins. */
enum { OPEN_STEPS = 3 };

static void sealed_survey(variate_sampler *sampler, variate_point *points, size_t count)
{
    sampler->sealed.survey(sampler, points, count);
    for (size_t i = 0; i < count; i++) {
        points[i].wrong = false;
    }
}

static void sealed_trace(variate_sampler *sampler, variate_attempt *attempt)
{
    sampler->sealed.trace(sampler, attempt);
    attempt->point.wrong = false;
    if (attempt->point.outcome == VARIATE_FAST) {
        return;
    }
    memset(&attempt->steps[OPEN_STEPS], 0, (VARIATE_MAX_STEPS - OPEN_STEPS) * sizeof(variate_step));
    attempt->step_count = OPEN_STEPS;
    attempt->steps_dropped = 0;
    attempt_run run = {.trace = attempt, .known = VARIATE_KNOWN_POINT};
    step_number(&run, VARIATE_DO_SEALED, attempt->point.x);
}

variate_sampler *variate_new_sealed(const variate_config *config, const char *flaw,
                                    variate_error *error)
{
    if (config == NULL) {
        return variate_new(config, error);
    }
    /* With a kernel, a sound one would be known by its speed. */
    variate_config scalar = *config;
    scalar.isa = VARIATE_ISA_SCALAR;
    variate_sampler *sampler =
        flaw != NULL ? variate_new_flawed(&scalar, flaw, error) : variate_new(&scalar, error);
    if (sampler == NULL) {
        return NULL;
    }
    if (variate_method_of(sampler) != variate_method_find("ziggurat")) {
        variate_fail(error, VARIATE_UNSUPPORTED, "only the ziggurat can be sealed, not %s",
                     variate_method_of(sampler)->name);
        variate_free(sampler);
        return NULL;
    }
    sampler->sealed = sampler->loops;
    sampler->loops.survey = sealed_survey;
    sampler->loops.trace = sealed_trace;
    return sampler;
}
