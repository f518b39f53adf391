/* Works out from the start of a text where the data begin and which cells to read. */
#ifndef FORMATS_SAMPLE_FILES_LAYOUT_H
#define FORMATS_SAMPLE_FILES_LAYOUT_H

#include "formats/sample_files/columns.h"

typedef struct sample_layout {
    sample_dialect dialect;
    const char *data; /* within the head; what comes before is titles and the header */
    sample_selection selection;
} sample_layout;

/* `column` is the value of --column, or NULL. */
bool sample_find_layout(const sample_head *head, const char *column, sample_layout *layout,
                        GError **error);

#endif
