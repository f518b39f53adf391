#include "studies.h"

#include <math.h>

#include "build/build_study.h"
#include "check/check_study.h"
#include "compare/compare_study.h"
#include "correlation/correlation_study.h"
#include "efficiency/efficiency_study.h"
#include "sample/sample_study.h"

const study_class *study_of_view(uint32_t view)
{
    static const study_class *const studies[VIEW_COUNT] = {
        [VIEW_SAMPLE] = &sample_study,         [VIEW_BUILD] = &build_study,
        [VIEW_EFFICIENCY] = &efficiency_study, [VIEW_COMPARE] = &compare_study,
        [VIEW_CHECK] = &check_study,           [VIEW_CORRELATION] = &correlation_study,
    };
    return studies[view];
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
