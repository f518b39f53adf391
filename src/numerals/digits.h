/* Writing numbers in bulk, with the bytes of printf in the C locale. Each function needs
 * NUMBER_ROOM bytes at `to`, and returns the end of the number, where it puts no NUL. */
#ifndef NUMERALS_DIGITS_H
#define NUMERALS_DIGITS_H

#include <stdint.h>

enum { NUMBER_ROOM = 32 };

/* As %.17g. */
char *write_17_digits(char *to, double value);

/* The first of %.15g, %.16g and %.17g that reads back as the same double. */
char *write_exact(char *to, double value);

char *write_whole(char *to, uint64_t value);

#endif
