#include <stdio.h>

#include "failure.h"
#include "flaw.h"

static const flaw_class *const flaws[] = {
    &variate_no_wedge_test,  &variate_wrong_wedge,   &variate_no_tail,   &variate_wrong_tail_layer,
    &variate_unsquared_tail, &variate_tail_restart,  &variate_lost_sign, &variate_tail_loop,
    &variate_as_printed,     &variate_no_correction,
};
enum { FLAW_COUNT = sizeof flaws / sizeof flaws[0] };

static const flaw_class *flaw_named(const char *name)
{
    for (size_t i = 0; name != NULL && i < FLAW_COUNT; i++) {
        if (strcmp(flaws[i]->about.name, name) == 0) {
            return flaws[i];
        }
    }
    return NULL;
}

const variate_flaw *variate_flaw_at(size_t index)
{
    return index < FLAW_COUNT ? &flaws[index]->about : NULL;
}

const variate_flaw *variate_flaw_find(const char *name)
{
    const flaw_class *flaw = flaw_named(name);
    return flaw != NULL ? &flaw->about : NULL;
}

bool variate_flaw_applies(const variate_flaw *flaw, const variate_method *method,
                          const variate_density *density)
{
    return flaw != NULL && method != NULL && strcmp(flaw->method, method->name) == 0 &&
           variate_flaw_takes(flaw, density);
}

static void fail_unknown(const char *name, variate_error *error)
{
    char known[sizeof error->message] = "";
    for (size_t i = 0, used = 0; i < FLAW_COUNT && used < sizeof known; i++) {
        used += (size_t)snprintf(known + used, sizeof known - used, "%s%s", i > 0 ? ", " : "",
                                 flaws[i]->about.name);
    }
    variate_fail(error, VARIATE_UNKNOWN_NAME, "unknown flaw '%.60s'; the flaws are %s",
                 name != NULL ? name : "", known);
}

static void fail_inapplicable(const variate_flaw *flaw, const variate_method *method,
                              variate_error *error)
{
    if (strcmp(flaw->method, method->name) != 0) {
        variate_fail(error, VARIATE_UNSUPPORTED, "the flaw %s breaks %s, not %s", flaw->name,
                     flaw->method, method->name);
    } else {
        variate_fail(error, VARIATE_UNSUPPORTED,
                     flaw->exponential ? "the flaw %s needs a density that the library made"
                                       : "the flaw %s needs the normal density",
                     flaw->name);
    }
}

variate_sampler *variate_new_flawed(const variate_config *config, const char *flaw,
                                    variate_error *error)
{
    const flaw_class *found = flaw_named(flaw);
    if (found == NULL) {
        fail_unknown(flaw, error);
        return NULL;
    }
    if (config == NULL) {
        return variate_new(config, error);
    }
    /* A kernel would run the sound method. */
    variate_config scalar = *config;
    scalar.isa = VARIATE_ISA_SCALAR;
    variate_sampler *sampler = variate_new(&scalar, error);
    if (sampler == NULL) {
        return NULL;
    }
    if (!variate_flaw_applies(&found->about, variate_method_of(sampler), config->density)) {
        fail_inapplicable(&found->about, variate_method_of(sampler), error);
        variate_free(sampler);
        return NULL;
    }
    sampler->loops = *found->loops;
    return sampler;
}
