/* What is kept between runs: a key file that states its version and is written whole.
 *
 * Each change locks the file and reads it again, so that several programs can share it and keys
 * that this one does not know are kept. A file that is damaged, newer or unwritable is left as it
 * is, and the changes then last only as long as the store. */
#ifndef FORMATS_STORE_H
#define FORMATS_STORE_H

#include <glib.h>
#include <stdbool.h>

enum { STORE_VERSION = 1, STORE_MOST_BYTES = 8 << 20 };

typedef struct store store;

/* Makes no file before the first change, and none at all if the path is NULL. */
store *store_open(const char *path);
void store_free(store *store);

/* To read from, until the next call of another function here. */
GKeyFile *store_values(const store *store);

/* Takes in what other programs have written. */
void store_refresh(store *store);

/* Change the values that store_begin returns, and then commit; false if they are not yet kept. */
GKeyFile *store_begin(store *store);
bool store_commit(store *store);

/* Why changes are not being kept, for g_free; NULL if they are, or it has been told already. */
char *store_take_problem(store *store);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(store, store_free)

#endif
