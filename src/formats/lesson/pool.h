/* A lesson's parts all die with it, so they come from one list of allocations. */
#ifndef FORMATS_LESSON_POOL_H
#define FORMATS_LESSON_POOL_H

#include <glib.h>

typedef GPtrArray pool;

static inline void *pool_keep(pool *owner, void *allocation)
{
    g_ptr_array_add(owner, allocation);
    return allocation;
}

#define POOL_NEW(owner, type) ((type *)pool_keep(owner, g_new0(type, 1)))

#endif
