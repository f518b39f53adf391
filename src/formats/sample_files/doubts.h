/* Cells that read as numbers, but may not be the numbers they seem. */
#ifndef FORMATS_SAMPLE_FILES_DOUBTS_H
#define FORMATS_SAMPLE_FILES_DOUBTS_H

#include "formats/sample_files/columns.h"

bool sample_refuse_doubts(const sample_table *table, const sample_selection *selection,
                          GError **error);

/* For a list in brackets that starts at `start`: [(1, 0.5), (2, 0.1), ...]. */
bool sample_refuse_numbered_list(const sample_head *head, const sample_dialect *dialect,
                                 const char *start, GError **error);

#endif
