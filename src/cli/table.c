#include <math.h>

#include "json_output.h"
#include "numerals/exact.h"
#include "subcommand.h"

DEFINE_NAME_LIST(formats, "text", "csv", "json", "c")

typedef struct listing {
    const scene *scene;
    const variate_table *table;
    GString *text;
} listing;

static size_t row_count(const variate_table *table)
{
    size_t rows = 0;
    for (size_t k = 0; k < table->column_count; k++) {
        rows = MAX(rows, table->columns[k].count);
    }
    return rows;
}

static void write_text(const listing *l)
{
    const variate_table *table = l->table;
    g_string_append_printf(l->text, "%s, %s density\n", scene_method(l->scene)->name,
                           scene_density(l->scene)->name);
    for (size_t i = 0; i < table->scalar_count; i++) {
        g_string_append_printf(l->text, "%-22s %s\n", table->scalars[i].name,
                               exact_text(table->scalars[i].value).text);
    }
    for (size_t row = 0; table->column_count > 0 && row <= row_count(table); row++) {
        g_string_append_printf(l->text, "%s%5s", row == 0 ? "\n" : "",
                               row == 0 ? "i" : exact_text((double)row - 1).text);
        for (const variate_column *c = table->columns; c < table->columns + table->column_count;
             c++) {
            g_string_append_printf(l->text, " %24s",
                                   row == 0          ? c->name
                                   : row <= c->count ? exact_text(c->values[row - 1]).text
                                                     : "");
        }
        g_string_append_c(l->text, '\n');
    }
}

/* The columns; or, for a method that has only constants, one row of those. */
static void write_csv(const listing *l)
{
    const variate_table *table = l->table;
    double row[VARIATE_MAX_SCALARS + 1];
    if (table->column_count == 0) {
        for (size_t i = 0; i < table->scalar_count; i++) {
            g_string_append_printf(l->text, "%s%s", i > 0 ? "," : "", table->scalars[i].name);
            row[i] = table->scalars[i].value;
        }
        g_string_append_c(l->text, '\n');
        append_csv_row(l->text, NULL, row, table->scalar_count);
        return;
    }
    g_string_append_c(l->text, 'i');
    for (size_t k = 0; k < table->column_count; k++) {
        g_string_append_printf(l->text, ",%s", table->columns[k].name);
    }
    g_string_append_c(l->text, '\n');
    for (size_t i = 0; i < row_count(table); i++) {
        row[0] = (double)i;
        for (size_t k = 0; k < table->column_count; k++) {
            row[k + 1] = i < table->columns[k].count ? table->columns[k].values[i] : NAN;
        }
        append_csv_row(l->text, NULL, row, table->column_count + 1);
    }
}

static void write_json(const listing *l)
{
    const variate_table *table = l->table;
    json_object *root = json_object_new_object();
    /* McFarland's tables for the two densities are published as one, with this to tell them apart.
     */
    if (!isnan(variate_table_scalar(table, "N"))) {
        put_text(root, "distribution", scene_density(l->scene)->name);
    }
    for (size_t i = 0; i < table->scalar_count; i++) {
        put_number(root, table->scalars[i].name, table->scalars[i].value);
    }
    for (const variate_column *c = table->columns; c < table->columns + table->column_count; c++) {
        json_object *values = json_object_new_array();
        for (size_t i = 0; i < c->count; i++) {
            json_object_array_add(values, number_as_json(c->values[i]));
        }
        json_object_object_add(root, c->name, values);
    }
    append_json(l->text, root);
}

static void write_c(const listing *l)
{
    const variate_table *table = l->table;
    g_autofree char *prefix = g_strdelimit(g_strdup(scene_method(l->scene)->name), "-", '_');
    g_string_append_printf(l->text, "/* Tables of %s for the %s density, from ziglab %s. */\n",
                           scene_method(l->scene)->name, scene_density(l->scene)->name,
                           variate_version());
    for (size_t i = 0; i < table->scalar_count; i++) {
        g_string_append_printf(l->text, "static const double %s_%s = %s;\n", prefix,
                               table->scalars[i].name, exact_text(table->scalars[i].value).text);
    }
    for (const variate_column *c = table->columns; c < table->columns + table->column_count; c++) {
        g_string_append_printf(l->text, "\nstatic const double %s_%s[%zu] = {", prefix, c->name,
                               c->count);
        for (size_t i = 0; i < c->count; i++) {
            g_string_append_printf(l->text, "%s%s,", i % 4 == 0 ? "\n    " : " ",
                                   exact_text(c->values[i]).text);
        }
        g_string_append(l->text, "\n};\n");
    }
}

static exit_status run(invocation *call, GError **error)
{
    static void (*const writers[])(const listing *) = {write_text, write_csv, write_json, write_c};
    uint32_t format = 0;
    if (!settle_for_numbers(call, error) ||
        !option_choice(call, "format", formats, &format, error)) {
        return EXIT_REFUSED;
    }
    g_autoptr(variate_sampler) sampler = scene_open_sampler(&call->scene);
    g_autoptr(GString) text = g_string_new(NULL);
    const variate_table *table = variate_table_of(sampler);
    if (table->scalar_count + table->column_count == 0) {
        refuse(error, "method '%s' has no table", scene_method(&call->scene)->name);
        return EXIT_REFUSED;
    }
    writers[format](&(listing){&call->scene, table, text});
    return write_output(call, text->str, text->len, error);
}

const subcommand table_command = {
    .name = "table",
    .usage = "ziglab table [SETTINGS] [--format text|csv|json|c] [-o OUT]",
    .summary = "Write a method's table and exact probabilities",
    .options = {{"format", 0, "FORMAT", "text, csv, json or c [text]"}, OUTPUT_OPTION},
    .run = run,
};
