/* From the tests that fail to the one cause that best explains them. */
#ifndef VARIATE_CHECK_CAUSE_H
#define VARIATE_CHECK_CAUSE_H

#include "battery.h"

typedef struct explanation {
    variate_cause cause; /* VARIATE_CAUSE_NONE if no test fails */
    variate_test_id culprit;
    variate_finding lead;
    variate_finding place;      /* if the lead names none and another test does */
    variate_finding_kind usual; /* what usually produces it */
    variate_finding remark;     /* on the other tests, if one is called for */
} explanation;

/* `earlier` is what led when the values first failed, which keeps its place in a near tie. */
explanation variate_explain(const evidence *e, const test_result tests[ALL_TESTS],
                            const explanation *earlier);

#endif
