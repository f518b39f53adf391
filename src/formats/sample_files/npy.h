/* The header of a NumPy .npy file, versions 1 to 3. */
#ifndef FORMATS_SAMPLE_FILES_NPY_H
#define FORMATS_SAMPLE_FILES_NPY_H

#include "formats/sample_files/binary.h"

/* Consumes the header from a filled, unread input, and sets `binary` to read the column. */
bool sample_npy_open(sample_binary *binary, sample_input *input, const char *column,
                     sample_summary *summary, GError **error);

#endif
