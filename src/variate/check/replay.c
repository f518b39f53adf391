#include "replay.h"

#include "bits.h"

/* Every hash of the first stretch is kept, and half as many each time the count doubles. */
enum { STRETCH = REPLAY_SLOTS / 8 };

void variate_replay_reset(replay *r)
{
    r->start = r->place;
    r->hash = 0;
    r->watched = (landmark){0};
    r->latest = r->longest = (replayed_run){0};
}

static void note_match(replay *r, uint64_t earlier, uint64_t later)
{
    replayed_run *run = &r->latest;
    const uint64_t place = later - r->start;
    if (run->distance != later - earlier) {
        *run = (replayed_run){later - earlier, place, .last = 0};
    }
    run->matched += place - run->last < REPLAY_WINDOW ? place - run->last : REPLAY_WINDOW;
    run->last = place;
    if (run->matched > r->longest.matched) {
        r->longest = *run;
    }
}

static void visit(replay *r, landmark here, uint64_t largest_kept)
{
    if (here.place - r->start < REPLAY_WINDOW) {
        return;
    }
    landmark *mark =
        here.hash <= largest_kept ? &r->landmarks[mix_bits(here.hash) % REPLAY_SLOTS] : &r->watched;
    const bool taken = mark->place > r->start;
    if (taken && mark->hash == here.hash) {
        note_match(r, mark->place, here.place);
    }
    if (!taken || mark->hash == here.hash || mark->hash > largest_kept) {
        *mark = here;
    }
}

static void add_within_stretch(replay *r, const double *values, size_t count)
{
    uint64_t largest_kept = UINT64_MAX;
    for (uint64_t stretches = (r->place - r->start) / STRETCH; stretches > 0; stretches /= 2) {
        largest_kept /= 2;
    }
    const uint64_t watched = r->watched.hash;
    uint64_t hash = r->hash;
    UNROLLED
    for (size_t i = 0; i < count; i++) {
        const uint64_t bits = bits_of_double(values[i]);
        hash = (hash << 64 / REPLAY_WINDOW) + (multiply_high(bits, SPLITMIX_STEP) ^ bits);
        if (UNLIKELY(hash <= largest_kept || hash == watched)) {
            visit(r, (landmark){hash, r->place + i + 1}, largest_kept);
        }
    }
    r->hash = hash;
    r->place += count;
}

void variate_replay_add(replay *r, const double *values, size_t count)
{
    while (count > 0) {
        const size_t room = STRETCH - (r->place - r->start) % STRETCH;
        const size_t taken = count < room ? count : room;
        add_within_stretch(r, values, taken);
        /* A long watch, since a loop of thousands may have no landmark in a long stream. */
        if ((r->place - r->start) % (UINT64_C(32) * STRETCH) == STRETCH) {
            r->watched = (landmark){r->hash, r->place};
        }
        values += taken;
        count -= taken;
    }
}
