#include "studies.h"

#include "sample/study.h"

const study_class *study_of_view(uint32_t view)
{
    (void)view;
    return &sample_study;
}

bool find_named_value(const named_value *values, size_t count, const char *name, double *value)
{
    for (size_t i = 0; i < count; i++) {
        if (g_str_equal(values[i].name, name)) {
            *value = values[i].value;
            return true;
        }
    }
    return false;
}
