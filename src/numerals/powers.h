/* Powers of ten in binary, for reading and writing decimals quickly. A compiler without 128-bit
 * integers has none, and leaves that work to the C library. */
#ifndef NUMERALS_POWERS_H
#define NUMERALS_POWERS_H

#include <stdint.h>

/* Call before using the table. Safe from any thread, any number of times. */
void prepare_powers_of_ten(void);

#ifdef __SIZEOF_INT128__
typedef unsigned __int128 uint128;

enum { LEAST_POWER = -300, GREATEST_POWER = 324, POWER_BITS = 124 };

/* significand * 2^exponent is the power, or falls short of it by under one part in 2^110. */
typedef struct power_of_ten {
    uint128 significand; /* of POWER_BITS bits, the highest set */
    int32_t exponent;
} power_of_ten;

/* 10^q is at q - LEAST_POWER. */
extern power_of_ten powers_of_ten[GREATEST_POWER - LEAST_POWER + 1];
#endif

#endif
