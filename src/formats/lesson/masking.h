/* md4c is shown a masked copy of a lesson, of the same length, and what it reports is read from
 * the text at the same place. That keeps Markdown out of {{ }}, and has every version of md4c find
 * the same formulas. */
#ifndef FORMATS_LESSON_MASKING_H
#define FORMATS_LESSON_MASKING_H

#include <md4c.h>

enum {
    MARKDOWN_FLAGS = MD_FLAG_NOHTML | MD_FLAG_TABLES | MD_FLAG_TASKLISTS | MD_FLAG_LATEXMATHSPANS |
                     MD_FLAG_COLLAPSEWHITESPACE | MD_FLAG_NOINDENTEDCODEBLOCKS,
};

/* Makes room for the mask between each $ and a letter or digit. */
char *pad_dollars(const char *markdown);
char *mask_markdown(const char *padded);

/* A copy of a piece of the padded text as it was typed, and its new size. */
char *without_padding(const char *piece, MD_SIZE *size);

#endif
