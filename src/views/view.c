#include "view.h"

#define VIEW_CLASS(id, name, title) &name##_view,

const view_class *view_at(uint32_t view)
{
    static const view_class *const views[] = {VIEW_LIST(VIEW_CLASS)};
    return views[view];
}
