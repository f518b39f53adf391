/* A fill that converts a block of words with a kernel, then finishes the few that missed the fast
 * path, in the order of the output. It needs a retry stream of its own: value i then starts from
 * word i whatever came before, and the slow path draws exactly what the plain loop would. */
#ifndef VARIATE_KERNELS_FILL_H
#define VARIATE_KERNELS_FILL_H

#include "kernels.h"
#include "methods/loops.h"

/* Defines a slow_path from `void attempt_from(attempt_run *, uint64_t word)`. */
#define DEFINE_SLOW_PATH(name, attempt_from)                                                       \
    static double name(variate_sampler *sampler, uint64_t word)                                    \
    {                                                                                              \
        for (;; word = stream_word(sampler->retry)) {                                              \
            attempt_run run = begin_attempt(sampler, true, NULL, NULL);                            \
            attempt_from(&run, word);                                                              \
            if (run.count > 0) {                                                                   \
                return run.z[0];                                                                   \
            }                                                                                      \
        }                                                                                          \
    }                                                                                              \
    static slow_path name

/* Makes this the sampler's fill, if its streams allow; says whether they do. */
bool variate_use_blocks(variate_sampler *sampler, layer_view view, slow_path *finish);
fill_loop variate_fill_in_blocks;

/* A kernel for one word, so that most single values cost no further call. Takes the word only if
 * it is at hand and a hit. */
ALWAYS_INLINE bool take_hit(variate_sampler *sampler, double *value)
{
    word_stream *stream = sampler->main;
    if (sampler->loops.fill != variate_fill_in_blocks || sampler->retrying ||
        stream->next == stream->end) {
        return false;
    }
    const layer_view *view = &sampler->view;
    const word_parts parts = split_word(*stream->next, view->n);
    const double *edge = &view->edges[parts.index];
    const double x = parts.position * edge[0];
    if (!(view->rule == HIT_IN_CORE ? x < edge[1] : edge[0] > 0)) {
        return false;
    }
    *value = with_sign(x, parts.sign & view->symmetric);
    stream->next++;
    return true;
}

#endif
