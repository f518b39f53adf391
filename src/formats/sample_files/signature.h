/* What kind of file this is, from its name and first bytes. */
#ifndef FORMATS_SAMPLE_FILES_SIGNATURE_H
#define FORMATS_SAMPLE_FILES_SIGNATURE_H

#include "formats/sample_files/input.h"

/* Replaces SAMPLE_FORMAT_AUTO with the format found, or checks that the bytes fit the one given.
 * The input is filled and unread. */
bool sample_settle_format(const sample_input *input, const char *name, sample_format *format,
                          GError **error);

#endif
