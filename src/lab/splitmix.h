/* Bits that look random and depend on a number alone. Mysteries are fixed by them for good. */
#ifndef LAB_SPLITMIX_H
#define LAB_SPLITMIX_H

#include <stdint.h>

/* Output number `index` of splitmix64 from the seed 0 (Steele, Lea and Flood 2014). */
static inline uint64_t splitmix_at(uint64_t index)
{
    uint64_t z = index * UINT64_C(0x9e3779b97f4a7c15);
    z = (z ^ z >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    z = (z ^ z >> 27) * UINT64_C(0x94d049bb133111eb);
    return z ^ z >> 31;
}

#endif
