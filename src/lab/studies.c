#include "study.h"

#include <math.h>

#define STUDY_CLASS(id, name, title) &name##_study,

const study_class *study_of_view(uint32_t view)
{
    static const study_class *const studies[] = {VIEW_LIST(STUDY_CLASS)};
    return studies[view];
}

void study_free(const study_class *class, void *study)
{
    if (study != NULL && class->clear != NULL) {
        class->clear(study);
    }
    g_free(study);
}

double paced_goal(double goal, double seconds, double most)
{
    const double first = 500, growth_per_second = 5;
    return fmin(fmax(goal, first) * pow(growth_per_second, seconds), most);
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
