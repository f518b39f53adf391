/* The way from one scene to another at a pace that the eye can follow. Every scene on the way is a
 * real one, so a performance shows nothing that the sampler did not do. */
#ifndef PLAYER_PERFORMANCE_H
#define PLAYER_PERFORMANCE_H

#include "formats/lesson/values.h"

/* One setting going through a range, while those of later sweeps wait at their start. */
typedef struct setting_sweep {
    setting_id setting;
    double from, to, seconds;
} setting_sweep;

enum { MOST_SWEEPS = 2 };

typedef struct performance {
    scene end;
    setting_sweep sweeps[MOST_SWEEPS];
    uint32_t count;
    double seconds; /* 0 if there is nothing to show on the way */
} performance;

performance plan_performance(evaluator *evaluator, const scene *from, const scene *to);
scene performance_at(const performance *performance, double seconds);

#endif
