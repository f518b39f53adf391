/* From findings to the report's text. */
#ifndef VARIATE_CHECK_WORDING_H
#define VARIATE_CHECK_WORDING_H

#include <variate/check.h>

/* The sentence without its capital and full stop, as the report's notes are. */
void variate_word_note(const variate_finding *finding, char *text, size_t size);

/* Writes the diagnosis's headline and reason, and the report's sentence. */
void variate_word_verdict(variate_report *report, variate_diagnosis *diagnosis);

#endif
