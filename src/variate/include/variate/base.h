/* What every other header needs: linkage, errors and the version. */
#ifndef VARIATE_BASE_H
#define VARIATE_BASE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#if defined(VARIATE_BUILDING_DLL)
#define VARIATE_VISIBLE __declspec(dllexport)
#elif defined(__GNUC__) && !defined(_WIN32)
#define VARIATE_VISIBLE __attribute__((visibility("default")))
#else
#define VARIATE_VISIBLE
#endif

#ifdef __cplusplus
#define VARIATE_API extern "C" VARIATE_VISIBLE
#else
#define VARIATE_API VARIATE_VISIBLE
#endif

/* Makes an enum of a list whose rows begin with an id. */
#define VARIATE_ID(id, ...) id,

typedef enum variate_status {
    VARIATE_OK,
    VARIATE_UNKNOWN_NAME, /* no such method, source or flaw */
    VARIATE_OUT_OF_RANGE, /* a number outside its limits */
    VARIATE_UNSUPPORTED,  /* a setting that the method or the processor lacks */
    VARIATE_BAD_DENSITY,  /* a curve that is no density, or for which no table closes */
    VARIATE_NO_MEMORY
} variate_status;

typedef struct variate_error {
    variate_status status;
    char message[252]; /* names the value, the cause and what is allowed */
} variate_error;

/* As "0.1.0". */
VARIATE_API const char *variate_version(void);

#endif
