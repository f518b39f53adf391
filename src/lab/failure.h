/* Errors for people: each names the value, the cause and what is allowed. */
#ifndef LAB_FAILURE_H
#define LAB_FAILURE_H

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

GQuark ziglab_error_quark(void);

/* Sets `error`, if there is one, and returns false. */
G_GNUC_PRINTF(2, 3) bool refuse(GError **error, const char *format, ...);

/* A user's text made fit for a message: valid UTF-8, no control characters, not too long. */
char *printable(const char *text);

/* Lists names by index, and gives NULL past the last. */
typedef const char *name_list(size_t index);

#define DEFINE_NAME_LIST(function, ...)                                                            \
    static const char *function(size_t index)                                                      \
    {                                                                                              \
        static const char *const names[] = {__VA_ARGS__};                                          \
        return index < G_N_ELEMENTS(names) ? names[index] : NULL;                                  \
    }

/* Whether `text` is `name`, ignoring letter case and reading a space or underscore as a hyphen. */
bool same_name(const char *text, const char *name);

/* Finds `text` in the list, or refuses it as refuse_name does. */
bool parse_name(const char *what, const char *text, name_list *names, uint32_t *index,
                GError **error);

/* The name that `text` is most likely a slip for, or NULL. */
const char *nearest_name(const char *text, name_list *names);

/* "unknown method 'zigurat'. Did you mean 'ziggurat'? Allowed: ..." */
bool refuse_name(GError **error, const char *what, const char *text, name_list *names);

#endif
