#ifndef VARIATE_TABLES_ALIAS_TABLE_H
#define VARIATE_TABLES_ALIAS_TABLE_H

#include <stdint.h>

/* Walker's (1977) table for n weights: slot i stands for i with chance keep[i], and otherwise for
 * alias[i]. */
void variate_build_alias_table(const double *weights, uint32_t n, double *keep, uint32_t *alias);

#endif
