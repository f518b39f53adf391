#include "error_band.h"

#include <math.h>

#include "lab/quantile_error.h"

enum { TRIES_A_STRETCH = 21 };

static uint64_t chosen_word(void *word)
{
    return *(const uint64_t *)word;
}

void measure_errors(error_band *band, const variate_method *method, double x0, double x1)
{
    uint64_t word = 0;
    variate_config config = variate_defaults();
    config.method = method->name;
    config.custom = (variate_custom_source){chosen_word, &word};
    g_autoptr(variate_sampler) sampler = open_sound_sampler(&config);
    *band = (error_band){x0, .x1 = x1};
    for (size_t i = 0; i < ERROR_STRETCHES; i++) {
        for (uint32_t k = 0; k < TRIES_A_STRETCH; k++) {
            /* Scattered by the golden ratio, so as not to beat with a table's knots. */
            const double share = ((double)i + fmod(k * 0.6180339887498949, 1)) / ERROR_STRETCHES;
            word =
                (uint64_t)ldexp(fmin(variate_normal_cdf(x0 + share * (x1 - x0)), 1 - 0x1p-53), 64);
            variate_point point;
            variate_survey(sampler, &point, 1);
            const double error = quantile_error(point.x, point.y);
            band->least[i] = k > 0 ? fmin(band->least[i], error) : error;
            band->most[i] = k > 0 ? fmax(band->most[i], error) : error;
        }
    }
}
