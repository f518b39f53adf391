#include "view.h"

#include "build/build_view.h"
#include "check/check_view.h"
#include "compare/compare_view.h"
#include "correlation/correlation_view.h"
#include "efficiency/efficiency_view.h"
#include "sample/sample_view.h"

const view_class *view_at(uint32_t view)
{
    static const view_class *const views[VIEW_COUNT] = {
        [VIEW_SAMPLE] = &sample_view,         [VIEW_BUILD] = &build_view,
        [VIEW_EFFICIENCY] = &efficiency_view, [VIEW_COMPARE] = &compare_view,
        [VIEW_CHECK] = &check_view,           [VIEW_CORRELATION] = &correlation_view,
    };
    return views[view];
}
