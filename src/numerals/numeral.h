#ifndef NUMERALS_NUMERAL_H
#define NUMERALS_NUMERAL_H

/* A number as text, passed by value: use it within the expression that made it. */
typedef struct numeral {
    char text[64];
} numeral;

#endif
