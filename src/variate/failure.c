#include "failure.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <variate/sampler.h>

bool variate_fail(variate_error *error, variate_status status, const char *format, ...)
{
    if (error != NULL) {
        va_list arguments;
        va_start(arguments, format);
        error->status = status;
        vsnprintf(error->message, sizeof error->message, format, arguments);
        va_end(arguments);
    }
    return false;
}

bool variate_fail_memory(variate_error *error)
{
    return variate_fail(error, VARIATE_NO_MEMORY, "out of memory");
}

bool variate_check_scale(double mean, double sd, variate_error *error)
{
    if (!(fabs(mean) <= VARIATE_SCALE_LIMIT)) {
        return variate_fail(error, VARIATE_OUT_OF_RANGE, "mean %g is not within -1e100 to 1e100",
                            mean);
    }
    if (!(sd >= 1 / VARIATE_SCALE_LIMIT && sd <= VARIATE_SCALE_LIMIT)) {
        return variate_fail(error, VARIATE_OUT_OF_RANGE, "sd %g is not within 1e-100 to 1e100", sd);
    }
    return true;
}
