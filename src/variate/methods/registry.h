#ifndef VARIATE_METHODS_REGISTRY_H
#define VARIATE_METHODS_REGISTRY_H

#include "sampler.h"

extern const method_class variate_ziggurat, variate_ziggurat_2000, variate_mcfarland, variate_box,
    variate_rectangles, variate_rectangles_ci, variate_kinderman_ramage, variate_monty_python,
    variate_alias, variate_box_muller, variate_polar, variate_ratio, variate_leva,
    variate_odeh_evans, variate_moro, variate_as241, variate_guide_table, variate_sum12,
    variate_wallace;

#endif
