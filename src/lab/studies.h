#ifndef LAB_STUDIES_H
#define LAB_STUDIES_H

#include "study.h"

const study_class *study_of_view(uint32_t view);

#endif
