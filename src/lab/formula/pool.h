/* The parts of a lesson or a formula all die with it, so they come from one list of allocations. */
#ifndef LAB_FORMULA_POOL_H
#define LAB_FORMULA_POOL_H

#include <glib.h>

typedef GPtrArray pool;

static inline void *pool_keep(pool *owner, void *allocation)
{
    g_ptr_array_add(owner, allocation);
    return allocation;
}

#define POOL_NEW(owner, type) ((type *)pool_keep(owner, g_new0(type, 1)))

#endif
