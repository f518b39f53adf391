#include "fill.h"

enum {
    RUN = 4096, /* the most words converted before the slow path runs */
    LEAD = 128, /* how far generating runs ahead of converting */
    SPAN = 64,  /* words whose hits make one 64-bit set */
};
_Static_assert((int)STREAM_BLOCK <= RUN && RUN <= 64 * SPAN, "one word has a bit for each span");

static uint64_t misses_in_span(const uint8_t *hits)
{
    uint64_t set;
    memcpy(&set, hits, sizeof set);
    return ~(__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? __builtin_bswap64(set) : set);
}

/* Misses are found with one loop whose end is hard to predict, not with a branch for each span. */
static void fill_run(variate_sampler *sampler, const word_run *run, double *values)
{
    uint8_t hits[(RUN + SPAN) / GROUP];
    memset(hits + run->count / GROUP, UINT8_MAX, SPAN / GROUP);
    sampler->kernels->convert(&sampler->view, run, values, hits);

    uint64_t misses[RUN / SPAN], spans = 0;
    for (size_t span = 0; span * SPAN < run->count; span++) {
        misses[span] = misses_in_span(hits + span * (SPAN / GROUP));
        spans |= (uint64_t)(misses[span] != 0) << span;
    }
    while (spans != 0) {
        const size_t span = (size_t)__builtin_ctzll(spans);
        const size_t place = span * SPAN + (size_t)__builtin_ctzll(misses[span]);
        misses[span] &= misses[span] - 1;
        spans &= spans - (misses[span] == 0);
        values[place] = sampler->finish(sampler, run->words[place]);
    }
}

/* Each of these makes up to `count` values and returns how many it made. */

static size_t fill_from_lanes(variate_sampler *sampler, double *values, size_t count)
{
    word_stream *stream = sampler->main;
    _Alignas(64) uint64_t words[RUN];
    const word_run run = {words, count < RUN ? count - count % GROUP : RUN, LEAD, &stream->state};
    stream->generate(&stream->state, words, LEAD);
    fill_run(sampler, &run, values);
    return run.count;
}

static size_t fill_from_buffer(variate_sampler *sampler, double *values, size_t count)
{
    word_stream *stream = sampler->main;
    const size_t ready = stream_ready(stream, count), whole = ready - ready % GROUP;
    if (whole == 0) {
        sampler->method->loops->fill(sampler, values, ready);
        return ready;
    }
    const word_run run = {stream->block + (stream->next - stream->block), whole, whole, NULL};
    fill_run(sampler, &run, values);
    stream->next += whole;
    return whole;
}

void variate_fill_in_blocks(variate_sampler *sampler, double *values, size_t count)
{
    const word_stream *stream = sampler->main;
    const bool lanes = stream->source == &variate_xoshiro_x8 && !stream->complement;
    while (count > 0) {
        const size_t made = lanes && stream->next == stream->end && count >= LEAD
                                ? fill_from_lanes(sampler, values, count)
                                : fill_from_buffer(sampler, values, count);
        values += made;
        count -= made;
    }
}

bool variate_use_blocks(variate_sampler *sampler, layer_view view, slow_path *finish)
{
    if (!can_read_ahead(sampler)) {
        return false;
    }
    sampler->view = view;
    sampler->finish = finish;
    sampler->loops.fill = variate_fill_in_blocks;
    return true;
}
