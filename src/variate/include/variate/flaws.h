/* Samplers that are wrong on purpose, for teaching and for testing tests. <variate.h> leaves this
 * header out, and no configuration reaches it, so a flaw cannot be switched on by accident. */
#ifndef VARIATE_FLAWS_H
#define VARIATE_FLAWS_H

#include "sampler.h"

typedef struct variate_flaw {
    const char *name;
    const char *title;
    const char *method; /* the name of the one method that it breaks */
    const char *effect; /* one line: what goes wrong */
    bool exponential;   /* also applies under the other densities that the library makes */
} variate_flaw;

/* NULL past the last, or for an unknown name. */
VARIATE_API const variate_flaw *variate_flaw_at(size_t index);
VARIATE_API const variate_flaw *variate_flaw_find(const char *name);

/* Whether the flaw can break its method, or this method, under this density. */
VARIATE_API bool variate_flaw_takes(const variate_flaw *flaw, const variate_density *density);
VARIATE_API bool variate_flaw_applies(const variate_flaw *flaw, const variate_method *method,
                                      const variate_density *density);

/* As variate_new. The table keeps the sound method's expectations. */
VARIATE_API variate_sampler *variate_new_flawed(const variate_config *config, const char *flaw,
                                                variate_error *error);

/* A ziggurat with this flaw, or with none for NULL, whose reports do not tell which: no point is
 * marked wrong, and one step, VARIATE_DO_SEALED, stands for all that follows a miss of the core. */
VARIATE_API variate_sampler *variate_new_sealed(const variate_config *config, const char *flaw,
                                                variate_error *error);

#endif
