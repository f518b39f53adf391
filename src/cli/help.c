/* --help, made from the tables of commands and settings. */
#include <string.h>

#include "subcommand.h"

enum { HELP_COLUMN = 24, LINE_WIDTH = 96 };

static void append_entry(GString *text, const char *term, const char *help)
{
    g_string_append_printf(text, "  %-*s", HELP_COLUMN - 3, term);
    size_t column = MAX(strlen(term) + 2, HELP_COLUMN - 1);
    g_auto(GStrv) words = g_strsplit(help, " ", -1);
    for (char **word = words; *word != NULL; word++) {
        if (column + 1 + strlen(*word) > LINE_WIDTH) {
            g_string_append_printf(text, "\n%*s", HELP_COLUMN - 1, "");
            column = HELP_COLUMN - 1;
        }
        g_string_append_printf(text, " %s", *word);
        column += 1 + strlen(*word);
    }
    g_string_append_c(text, '\n');
}

static void append_options(GString *text, const subcommand *command)
{
    g_string_append(text, "\nOptions:\n");
    for (const option *o = command->options; o < command->options + MOST_OPTIONS && o->name != NULL;
         o++) {
        const char letter[] = {'-', o->letter, ',', ' ', '\0'};
        g_autofree char *term =
            g_strconcat(o->letter != 0 ? letter : "", "--", o->name, " ", o->placeholder, NULL);
        append_entry(text, term, o->help);
    }
    append_entry(text, "-h, --help", "show this help");
    append_entry(text, "--version", "show the version");
}

static void append_settings(GString *text)
{
    g_string_append(text, "\nSettings (each takes a value; the default is in brackets):\n");
    for (size_t i = 0; i < SETTING_COUNT; i++) {
        const setting *setting = setting_at(i);
        g_autofree char *term = g_strconcat("--", setting->name, NULL);
        g_autofree char *allowed = setting->type == TYPE_SET && setting->zero_word == NULL
                                       ? g_strdup("names with commas between, or all")
                                       : setting_allowed(i);
        g_autofree char *help =
            g_strdup_printf("%s: %s [%s]", setting->help, allowed, setting->initial);
        append_entry(text, term, help);
    }
}

char *help_text(const subcommand *command)
{
    GString *text = g_string_new(NULL);
    if (command->name != NULL) {
        g_string_printf(text, "Usage: %s\n\n%s.\n", command->usage, command->summary);
    } else {
        g_string_assign(
            text, "Ziggurat Lab shows how a computer makes normal random numbers.\n\nUsage:\n");
        for (size_t i = 0; subcommand_at(i) != NULL; i++) {
            g_string_append_printf(text, "  %s\n      %s.\n", subcommand_at(i)->usage,
                                   subcommand_at(i)->summary);
        }
    }
    append_options(text, command);
    append_settings(text);
    g_string_append(
        text,
        "\nThe window, render and mysteries start at 8 layers; all else at a method's best size.\n"
        "Exit status: 0 done, 1 check says fail, 2 bad usage, input or output.\n");
    return g_string_free(text, FALSE);
}
