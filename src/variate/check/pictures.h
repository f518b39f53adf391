#ifndef VARIATE_CHECK_PICTURES_H
#define VARIATE_CHECK_PICTURES_H

#include "battery.h"

/* Fills the report's cells, quantiles and tails. */
void variate_fill_pictures(const evidence *e, variate_report *report);

#endif
