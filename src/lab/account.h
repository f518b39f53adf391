/* How and why each method works, for the window and for docs/methods.md, which a test keeps in
 * step. The paragraphs have *x* for an italic x, and no other markup. */
#ifndef LAB_ACCOUNT_H
#define LAB_ACCOUNT_H

#include <variate.h>

typedef struct method_account {
    const char *method, *paragraph;
    const char *reference; /* authors, year, title, journal and pages */
} method_account;

const method_account *account_of(const variate_method *method);

#endif
