/* Numbers as they are shown: real minus signs, grouped digits, powers of ten raised (so not for
 * plain text), and a dash for NaN. */
#ifndef NUMERALS_SHOWN_H
#define NUMERALS_SHOWN_H

#include <stdint.h>

#include "numeral.h"

numeral show_count(uint64_t count);
numeral show_brief_count(uint64_t count); /* in full below ten million, then as 1.2 × 10^{9} */
numeral show_fixed(double value, int32_t decimals);
numeral show_significant(double value, int32_t digits);

/* As show_significant, without the zeros at the end. */
numeral show_trimmed(double value, int32_t digits);

/* So many decimals, or significant digits if the value is too small or too large for them. */
numeral show_sized(double value, int32_t decimals);

/* An exact mean or variance, which a density may lack. */
numeral show_moment(double value);

/* Two decimals, and more where those would round the share to nothing or to all. */
numeral show_percent(double share);

/* Enough decimals, three at least, to tell two numbers apart. */
int32_t decimals_between(double a, double b);

#endif
