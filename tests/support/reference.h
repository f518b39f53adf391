/* The tables in data/reference, computed at 50 digits by other means than the library's. */
#ifndef TESTS_SUPPORT_REFERENCE_H
#define TESTS_SUPPORT_REFERENCE_H

#include <stddef.h>

enum { REFERENCE_ROWS = 32, REFERENCE_COLUMNS = 8, REFERENCE_WIDTH = 32 };

typedef struct reference {
    size_t rows, columns;
    char names[REFERENCE_COLUMNS][REFERENCE_WIDTH];
    char cells[REFERENCE_ROWS][REFERENCE_COLUMNS][REFERENCE_WIDTH];
} reference;

/* Each fails the test if the file or the column is missing. */
void reference_load(reference *table, const char *file_name);
const char *reference_text(const reference *table, size_t row, const char *column);
double reference_number(const reference *table, size_t row, const char *column);

#endif
