/* A stream of 64-bit words. Sources fill it a block at a time, so taking a word is the same few
 * inlined instructions for every source and every method. */
#ifndef VARIATE_STREAM_H
#define VARIATE_STREAM_H

#include "sources/source.h"

enum { STREAM_BLOCK = 256 };

typedef struct word_stream {
    const uint64_t *next, *end;
    const source_class *source; /* NULL for a caller's */
    source_generate *generate;  /* the source's, or a vector kernel with the same outputs */
    bool narrow;                /* only the top 32 bits of a word are wanted */
    bool complement;
    source_state state;
    _Alignas(64) uint64_t block[STREAM_BLOCK];
} word_stream;

/* Discards what is buffered and seeds a built-in source. */
void variate_stream_seed(word_stream *stream, source_key key);
void variate_stream_refill(word_stream *stream);
void variate_stream_read(word_stream *stream, uint64_t *words, size_t count);

ALWAYS_INLINE uint64_t stream_word(word_stream *stream)
{
    if (UNLIKELY(stream->next == stream->end)) {
        variate_stream_refill(stream);
    }
    return *stream->next++;
}

/* How many of `wanted` words can be read at stream->next: at least one. */
ALWAYS_INLINE size_t stream_ready(word_stream *stream, size_t wanted)
{
    if (stream->next == stream->end) {
        variate_stream_refill(stream);
    }
    const size_t ready = (size_t)(stream->end - stream->next);
    return ready < wanted ? ready : wanted;
}

#endif
