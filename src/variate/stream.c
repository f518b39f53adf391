#include "stream.h"

void variate_stream_seed(word_stream *stream, source_key key)
{
    stream->next = stream->end = stream->block;
    if (stream->source != NULL) {
        stream->source->seed(&stream->state, key);
    }
}

/* Joins the outputs of a narrow source into words, the earliest output highest. */
ALWAYS_INLINE void pack_words(word_stream *stream, uint32_t bits, size_t per_word)
{
    uint64_t outputs[3 * STREAM_BLOCK];
    stream->generate(&stream->state, outputs, per_word * STREAM_BLOCK);
    for (size_t i = 0; i < STREAM_BLOCK; i++) {
        const uint64_t *part = &outputs[i * per_word];
        uint64_t word = part[0] << (64 - bits);
        if (per_word > 1) {
            word |= part[1] << (64 - 2 * bits);
        }
        if (per_word > 2) {
            word |= part[2] >> (3 * bits - 64);
        }
        stream->block[i] = word;
    }
}

/* A loop for each number of parts, so that the compiler can vectorise it. */
static void pack_block(word_stream *stream, uint32_t bits)
{
    const uint32_t wanted = stream->narrow ? 32 : 64;
    if (wanted <= bits) {
        pack_words(stream, bits, 1);
    } else if (wanted <= 2 * bits) {
        pack_words(stream, bits, 2);
    } else {
        pack_words(stream, bits, 3);
    }
}

void variate_stream_refill(word_stream *stream)
{
    size_t count = STREAM_BLOCK;
    if (stream->source == NULL) {
        stream->block[0] = stream->state.custom.next(stream->state.custom.context);
        count = 1;
    } else if (generates_words(stream->source)) {
        stream->generate(&stream->state, stream->block, count);
    } else {
        pack_block(stream, stream->source->about.bits);
    }
    if (stream->complement) {
        for (size_t i = 0; i < count; i++) {
            stream->block[i] = ~stream->block[i];
        }
    }
    stream->next = stream->block;
    stream->end = stream->block + count;
}

void variate_stream_read(word_stream *stream, uint64_t *words, size_t count)
{
    const bool as_generated =
        stream->source != NULL && generates_words(stream->source) && !stream->complement;
    while (count > 0) {
        size_t taken;
        if (as_generated && stream->next == stream->end && count >= STREAM_BLOCK) {
            taken = STREAM_BLOCK;
            stream->generate(&stream->state, words, taken);
        } else {
            taken = stream_ready(stream, count);
            memcpy(words, stream->next, taken * sizeof *words);
            stream->next += taken;
        }
        words += taken;
        count -= taken;
    }
}
