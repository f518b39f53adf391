/* Sources of uniform bits. Methods read 64-bit words; a narrower source spends two or three of
 * its outputs on each. */
#ifndef VARIATE_SOURCE_H
#define VARIATE_SOURCE_H

#include "base.h"

typedef struct variate_source {
    const char *name;
    const char *title;
    const char *authors; /* with the year */
    uint32_t bits;       /* of one output */
} variate_source;

/* A source that the caller supplies: `next` returns 64 uniform bits. It is called exactly once
 * for each word used, never ahead. */
typedef struct variate_custom_source {
    uint64_t (*next)(void *context);
    void *context;
} variate_custom_source;

/* The built-in sources, the default first; NULL past the last, or for an unknown name. */
VARIATE_API const variate_source *variate_source_at(size_t index);
VARIATE_API const variate_source *variate_source_find(const char *name);

/* The same sources, and then those that are bad on purpose, which spend only one output on a word.
 * Their names work wherever a source is named. */
VARIATE_API const variate_source *variate_any_source_at(size_t index);

/* What is wrong with a source that is bad on purpose, as a sentence; NULL for the others. */
VARIATE_API const char *variate_source_flaw(const variate_source *source);

/* The uniform in the open interval (0, 1) that a word stands for. */
VARIATE_API double variate_uniform_of(uint64_t word);

#endif
