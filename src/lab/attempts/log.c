#include "log.h"

/* About a millisecond's reading. */
enum { BATCH = 2048 };

attempt_log log_open(attempt_feed *feed)
{
    return (attempt_log){feed, .ring = g_new(logged_attempt, LOG_CAPACITY)};
}

void log_close(attempt_log *log)
{
    if (log->feed != NULL) {
        log->feed->close(log->feed);
    }
    g_free(log->ring);
    g_clear_error(&log->problem);
}

size_t log_read(attempt_log *log, uint64_t limit)
{
    const size_t place = log->end % LOG_CAPACITY;
    size_t count = 0;
    if (!log->ended && log->end < limit) {
        const size_t room = MIN(MIN(limit - log->end, BATCH), LOG_CAPACITY - place);
        log->ended = !log->feed->read(log->feed, log->ring + place, room, &count, &log->problem);
        log->end += count;
        log->start = log->end - MIN(log->end - log->start, LOG_CAPACITY);
    }
    return count;
}

void log_rewind(attempt_log *log)
{
    if (log->start > 0 && !log->feed->is_pipe) {
        g_clear_error(&log->problem);
        log->start = log->end = 0;
        log->ended = !log->feed->rewind(log->feed, &log->problem);
    }
}
