#include "repeats.h"

#include <stdlib.h>

#include "bits.h"

enum {
    TABLE_BITS = 20,
    TABLE_SLOTS = 1 << TABLE_BITS,
    REMEMBERED = TABLE_SLOTS / 2,
    STRIDE = 64,
    AHEAD = 16
};

/* Sound methods spend some bits of a word on other things, and their arithmetic rounds. */
#define LEAST_PAIR_CHANCE 0x1p-48

bool variate_repeats_open(repeats *r)
{
    *r = (repeats){.slots = calloc(TABLE_SLOTS, sizeof *r->slots)};
    return r->slots != NULL;
}

void variate_repeats_close(repeats *r)
{
    free(r->slots);
}

/* A new generation empties every slot without touching it. */
void variate_repeats_reset(repeats *r)
{
    if (r->generation == UINT8_MAX) {
        memset(r->slots, 0, TABLE_SLOTS * sizeof *r->slots);
        r->generation = 0;
    }
    *r = (repeats){.slots = r->slots, .generation = (uint8_t)(r->generation + 1)};
}

static uint64_t key_of(const repeats *r, double value)
{
    return (mix_bits(bits_of_double(value)) & ~UINT64_C(0xff)) | r->generation;
}

static size_t home_of(uint64_t key)
{
    return (size_t)(key >> (64 - TABLE_BITS));
}

/* The table is larger than the nearer caches. */
static void prefetch(const repeats *r, double value)
{
    __builtin_prefetch(&r->slots[home_of(key_of(r, value))]);
}

static void look_up(repeats *r, double value, double pair_chance)
{
    const uint64_t key = key_of(r, value);
    size_t slot = home_of(key);
    while ((uint8_t)r->slots[slot] == r->generation && r->slots[slot] != key) {
        slot = (slot + 1) % TABLE_SLOTS;
    }
    r->expected += (double)r->stored * pair_chance;
    if (r->slots[slot] == key) {
        r->found++;
    } else if (r->seen < REMEMBERED) {
        r->slots[slot] = key;
        r->stored++;
    }
}

void variate_repeats_add(repeats *r, const double *values, size_t count, double resolution)
{
    if (resolution > REPEATS_COARSEST) {
        return;
    }
    /* Two values agree with probability resolution times the integral of the squared density,
     * which is 0.28 for the normal and 0.5 for the exponential. */
    const double pair_chance = LEAST_PAIR_CHANCE + resolution / 2;
    size_t i = 0;
    for (; i < count && r->seen < REMEMBERED; i++, r->seen++) {
        if (i + AHEAD < count) {
            prefetch(r, values[i + AHEAD]);
        }
        look_up(r, values[i], pair_chance);
    }
    const size_t first = i + (size_t)((STRIDE - r->seen % STRIDE) % STRIDE);
    for (size_t j = first; j < count; j += STRIDE) {
        prefetch(r, values[j]);
    }
    for (size_t j = first; j < count; j += STRIDE) {
        look_up(r, values[j], pair_chance);
    }
    r->seen += count - i;
}
