#include "failure.h"

#include <stdarg.h>
#include <stdio.h>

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
