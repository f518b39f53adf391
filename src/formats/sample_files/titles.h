/* Tells the titles and header of a table from its data. */
#ifndef FORMATS_SAMPLE_FILES_TITLES_H
#define FORMATS_SAMPLE_FILES_TITLES_H

#include "formats/sample_files/columns.h"

size_t sample_count_cells(const sample_row *row, sample_cell_kind kind);

/* A row from well inside the table, with as many numbers as any. There is at least one row. */
const sample_row *sample_typical_row(const sample_row *rows, size_t count);

/* How many rows come before the data; `count` if none is data. Damaged data count as data, so that
 * the damage is reported and not skipped. */
size_t sample_count_titles(const sample_row *rows, size_t count);

#endif
