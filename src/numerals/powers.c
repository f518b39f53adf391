#include "powers.h"

#include <glib.h>

#ifdef __SIZEOF_INT128__
power_of_ten powers_of_ten[GREATEST_POWER - LEAST_POWER + 1];

/* POWER_BITS leaves room to multiply by 16. */
static gpointer tabulate_powers(gpointer unused)
{
    for (int step = -1; step <= 1; step += 2) {
        uint128 power = (uint128)1 << (POWER_BITS - 1);
        for (int q = 0, exponent = 1 - POWER_BITS; q >= LEAST_POWER && q <= GREATEST_POWER;
             q += step) {
            powers_of_ten[q - LEAST_POWER] = (power_of_ten){power, exponent};
            power = step > 0 ? power * 10 : power * 16 / 10;
            for (exponent -= step > 0 ? 0 : 4; power >> POWER_BITS != 0; exponent++) {
                power >>= 1;
            }
        }
    }
    return unused;
}
#endif

void prepare_powers_of_ten(void)
{
#ifdef __SIZEOF_INT128__
    static GOnce once = G_ONCE_INIT;
    g_once(&once, tabulate_powers, NULL);
#endif
}
