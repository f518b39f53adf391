/* What the checker can find, as kinds and numbers. Go by the kind: its sentence is only to be read.
 */
#ifndef VARIATE_FINDINGS_H
#define VARIATE_FINDINGS_H

#include "base.h"

/* F(kind, sentence). A name in braces is the place for that number of the finding; {figure} and
 * {stated} are `seen` and `expected` where they are not counts. New kinds go at the end. */
/* clang-format off */
#define VARIATE_FINDING_LIST(F) \
    F(VARIATE_FOUND_NOTHING, "") \
    /* The verdict */ \
    F(VARIATE_FOUND_TOO_FEW, "Too few values to judge: {seen}, where {expected} are needed.") \
    F(VARIATE_FOUND_NO_FAULT, "No fault found in {count} values by {seen} tests. That does not prove the generator right: more values, or other tests, may yet show one.") \
    F(VARIATE_FOUND_DILUTED, "That was in the first {count} values. Later values have diluted this.") \
    /* Precision */ \
    F(VARIATE_FOUND_PRECISION_UNKNOWN, "Too few values to tell.") \
    F(VARIATE_FOUND_FULL_PRECISION, "Full precision.") \
    F(VARIATE_FOUND_FLOAT32, "Single precision (float32).") \
    F(VARIATE_FOUND_ONE_DIGIT, "Rounded to 1 significant digit.") \
    F(VARIATE_FOUND_DIGITS, "Rounded to {count} significant digits.") \
    F(VARIATE_FOUND_ONE_DECIMAL, "Rounded to 1 decimal.") \
    F(VARIATE_FOUND_DECIMALS, "Rounded to {count} decimals.") \
    F(VARIATE_FOUND_WHOLE_NUMBERS, "Rounded to whole numbers.") \
    F(VARIATE_FOUND_MULTIPLES, "Rounded to multiples of {stated}.") \
    /* Why a test did not run */ \
    F(VARIATE_FOUND_NEEDS_VALUES, "Needs {count} values for a p-value that can be trusted.") \
    F(VARIATE_FOUND_NEEDS_TAILS, "Needs {count} values to expect 20 in the tails.") \
    F(VARIATE_FOUND_NEEDS_BLOCKS, "Needs {count} values to fill 4 blocks of 32.") \
    F(VARIATE_FOUND_NEEDS_LONG_BLOCKS, "Needs {count} values to fill 256 blocks of 1024.") \
    F(VARIATE_FOUND_ONE_TAIL, "This distribution has only one tail.") \
    F(VARIATE_FOUND_CHANCE_REPEATS, "Values of this precision repeat by chance.") \
    /* The values themselves */ \
    F(VARIATE_FOUND_ONE_NAN, "1 value is NaN (value {count}).") \
    F(VARIATE_FOUND_NANS, "{seen} values are NaN (the first is value {count}).") \
    F(VARIATE_FOUND_ONE_INFINITY, "1 value is infinite (value {count}).") \
    F(VARIATE_FOUND_INFINITIES, "{seen} values are infinite (the first is value {count}).") \
    F(VARIATE_FOUND_ONE_NEGATIVE, "1 value is negative (value {count}).") \
    F(VARIATE_FOUND_NEGATIVES, "{seen} values are negative (the first is value {count}).") \
    F(VARIATE_FOUND_NOT_FINITE, "{seen} values are NaN or infinite (the first is value {count}).") \
    F(VARIATE_FOUND_IMPOSSIBLE, "{seen} values are negative or not finite (the first is value {count}).") \
    F(VARIATE_FOUND_CONSTANT, "Every value is {low}.") \
    F(VARIATE_FOUND_OUTLIER, "The value {figure} is too far out.") \
    F(VARIATE_FOUND_REPEATS, "Too many values repeat exactly ({seen} seen, {expected} expected).") \
    /* Where they lie. Each kind for too many is followed by its kind for too few. */ \
    F(VARIATE_FOUND_MANY_BELOW, "Too many values below {high} ({seen} seen, {expected} expected).") \
    F(VARIATE_FOUND_FEW_BELOW, "Too few values below {high} ({seen} seen, {expected} expected).") \
    F(VARIATE_FOUND_MANY_ABOVE, "Too many values above {low} ({seen} seen, {expected} expected).") \
    F(VARIATE_FOUND_FEW_ABOVE, "Too few values above {low} ({seen} seen, {expected} expected).") \
    F(VARIATE_FOUND_MANY_BETWEEN, "Too many values between {low} and {high} ({seen} seen, {expected} expected).") \
    F(VARIATE_FOUND_FEW_BETWEEN, "Too few values between {low} and {high} ({seen} seen, {expected} expected).") \
    F(VARIATE_FOUND_MANY_BEYOND, "Too many values beyond {high} ({seen} seen, {expected} expected).") \
    F(VARIATE_FOUND_FEW_BEYOND, "Too few values beyond {high} ({seen} seen, {expected} expected).") \
    F(VARIATE_FOUND_MANY_OUTSIDE, "Too many values outside {low} to {high} ({seen} seen, {expected} expected).") \
    F(VARIATE_FOUND_FEW_OUTSIDE, "Too few values outside {low} to {high} ({seen} seen, {expected} expected).") \
    F(VARIATE_FOUND_UNEVEN_TAILS, "The tails are uneven, with {seen} values above {high} and {count} below {low}.") \
    /* Moments */ \
    F(VARIATE_FOUND_HIGH_MEAN, "The mean is too high ({figure}, not {stated}).") \
    F(VARIATE_FOUND_LOW_MEAN, "The mean is too low ({figure}, not {stated}).") \
    F(VARIATE_FOUND_WIDE, "The spread is too wide (sd {figure}, not {stated}).") \
    F(VARIATE_FOUND_NARROW, "The spread is too narrow (sd {figure}, not {stated}).") \
    F(VARIATE_FOUND_SKEWED_RIGHT, "The shape is skewed too far to the right (skewness score {figure}, not {stated}).") \
    F(VARIATE_FOUND_SKEWED_LEFT, "The shape is skewed too far to the left (skewness score {figure}, not {stated}).") \
    F(VARIATE_FOUND_SKEWED_TOO_LITTLE, "The shape is not skewed enough (skewness score {figure}, not {stated}).") \
    F(VARIATE_FOUND_HEAVY_TAILS, "The tails are too heavy (excess kurtosis score {figure}, not {stated}).") \
    F(VARIATE_FOUND_LIGHT_TAILS, "The tails are too light (excess kurtosis score {figure}, not {stated}).") \
    /* Order */ \
    F(VARIATE_FOUND_LIKE_LAST, "Each value is too like the one before (rank correlation {figure}).") \
    F(VARIATE_FOUND_UNLIKE_LAST, "Each value is too unlike the one before (rank correlation {figure}).") \
    F(VARIATE_FOUND_UNEVEN_SQUARES, "The sums of squares of blocks of {count} values vary too much ({figure} times the expected variance).") \
    F(VARIATE_FOUND_EVEN_SQUARES, "The sums of squares of blocks of {count} values vary too little ({figure} times the expected variance).") \
    F(VARIATE_FOUND_UNEVEN_SUMS, "The sums of blocks of {count} values vary too much ({figure} times the expected variance).") \
    F(VARIATE_FOUND_EVEN_SUMS, "The sums of blocks of {count} values vary too little ({figure} times the expected variance).") \
    F(VARIATE_FOUND_LIKE_BLOCKS, "The tails of each block of {count} values are too like those of the block before (correlation {figure}).") \
    F(VARIATE_FOUND_UNLIKE_BLOCKS, "The tails of each block of {count} values are too unlike those of the block before (correlation {figure}).")

#define VARIATE_FINDING_KIND(kind, sentence) kind,
typedef enum variate_finding_kind { VARIATE_FINDING_LIST(VARIATE_FINDING_KIND) } variate_finding_kind;
#undef VARIATE_FINDING_KIND
/* clang-format on */

/* Its sentence shows which numbers a kind has. Places are in the units of the values. */
typedef struct variate_finding {
    variate_finding_kind kind;
    double seen, expected, low, high, count;
} variate_finding;

/* Writes the finding's sentence, as snprintf would: ASCII, with a decimal point in any locale. */
VARIATE_API void variate_finding_say(const variate_finding *finding, char *text, size_t size);

#endif
