/* Faulty generators, each made by spoiling sound values, with the cause that a check should give.
 */
#ifndef TESTS_CHECK_FAULTS_H
#define TESTS_CHECK_FAULTS_H

#include <variate.h>

enum { FULL_PRECISION = -1 };

typedef struct fault {
    const char *name;
    /* `z` is sound, and is followed by as many sound values again for the fault's own use. */
    void (*spoil)(double *z, size_t count, double amount);
    double amount;
    size_t count;
    int decimals; /* as then printed */
    variate_cause cause;
    const char *words; /* in the reason */
    bool exponential;
} fault;

/* NULL past the last. */
const fault *fault_at(size_t index);

void check_fault(const fault *f, uint64_t seed, variate_report *report,
                 variate_diagnosis *diagnosis);

#endif
