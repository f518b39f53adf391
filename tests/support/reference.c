#include "reference.h"

#include <stdio.h>
#include <stdlib.h>

#include "testing.h"

static size_t split_line(char *line, char cells[REFERENCE_COLUMNS][REFERENCE_WIDTH])
{
    size_t count = 0;
    for (char *cell = strtok(line, ",\r\n"); cell != NULL; cell = strtok(NULL, ",\r\n")) {
        assert_true(count < REFERENCE_COLUMNS);
        snprintf(cells[count++], REFERENCE_WIDTH, "%s", cell);
    }
    return count;
}

void reference_load(reference *table, const char *file_name)
{
    char line[4096];
    snprintf(line, sizeof line, "%s/reference/%s", TEST_DATA, file_name);
    FILE *file = fopen(line, "r");
    assert_non_null(file);
    assert_non_null(fgets(line, sizeof line, file));
    table->columns = split_line(line, table->names);
    for (table->rows = 0; fgets(line, sizeof line, file) != NULL; table->rows++) {
        assert_true(table->rows < REFERENCE_ROWS);
        assert_int_equal(split_line(line, table->cells[table->rows]), table->columns);
    }
    fclose(file);
    assert_true(table->rows > 0);
}

const char *reference_text(const reference *table, size_t row, const char *column)
{
    for (size_t i = 0; i < table->columns; i++) {
        if (strcmp(table->names[i], column) == 0) {
            return table->cells[row][i];
        }
    }
    fail_msg("no column %s", column);
    return "";
}

double reference_number(const reference *table, size_t row, const char *column)
{
    return strtod(reference_text(table, row, column), NULL);
}
