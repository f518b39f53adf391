#include "source.h"

/* The bad ones come last. */
static const source_class *const sources[] = {
    &variate_xoshiro_x8, &variate_xoshiro, &variate_pcg64, &variate_mt19937,
    &variate_lehmer,     &variate_shr3,    &variate_neave, &variate_rand15,
};
enum { SOURCE_COUNT = sizeof sources / sizeof sources[0] };

const source_class *variate_source_class(const char *name)
{
    for (size_t i = 0; name != NULL && i < SOURCE_COUNT; i++) {
        if (strcmp(sources[i]->about.name, name) == 0) {
            return sources[i];
        }
    }
    return NULL;
}

const variate_source *variate_source_at(size_t index)
{
    return index < SOURCE_COUNT && sources[index]->flaw == NULL ? &sources[index]->about : NULL;
}

const char *variate_source_flaw(const variate_source *source)
{
    const source_class *found = source != NULL ? variate_source_class(source->name) : NULL;
    return found != NULL ? found->flaw : NULL;
}

const variate_source *variate_any_source_at(size_t index)
{
    return index < SOURCE_COUNT ? &sources[index]->about : NULL;
}

const variate_source *variate_source_find(const char *name)
{
    const source_class *source = variate_source_class(name);
    return source != NULL ? &source->about : NULL;
}

double variate_uniform_of(uint64_t word)
{
    return uniform_of(word);
}
