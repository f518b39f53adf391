#include <inttypes.h>

#include "numerals/exact.h"
#include "subcommand.h"

enum { FLUSH_BYTES = 1 << 16 };

/* The second value of a pair has a row of its own, with the same number and no draws. */
static void append_attempt(GString *text, uint64_t number, const variate_attempt *attempt)
{
    const variate_point *point = &attempt->point;
    for (uint32_t k = 0; k < MAX(point->count, 1U); k++) {
        char value[G_ASCII_DTOSTR_BUF_SIZE] = "";
        if (k < point->count) {
            g_ascii_dtostr(value, sizeof value, attempt->values[k]);
        }
        g_string_append_printf(text, "%" PRIu64 ",%u,%s,%s,%s,%s,%u\n", number, point->region,
                               exact_text(point->x).text, exact_text(point->y).text,
                               variate_outcome_name(point->outcome), value,
                               k == 0 ? point->draws : 0);
    }
}

static exit_status run(invocation *call, GError **error)
{
    if (!settle_for_numbers(call, error)) {
        return EXIT_REFUSED;
    }
    if (!(call->given & setting_bit(SETTING_ATTEMPTS))) {
        refuse(error, "trace needs to know how many attempts: add --attempts N");
        return EXIT_REFUSED;
    }
    output *out = open_output(call, error);
    if (out == NULL) {
        return EXIT_REFUSED;
    }
    g_autoptr(variate_sampler) sampler = scene_open_sampler(&call->scene);
    g_autoptr(GString) text = g_string_new("attempt,region,x,y,outcome,value,draws\n");
    bool open = true;
    for (uint64_t number = 1; open && number <= call->scene.attempts; number++) {
        variate_attempt attempt;
        variate_trace(sampler, &attempt);
        append_attempt(text, number, &attempt);
        if (text->len >= FLUSH_BYTES) {
            open = output_write(out, text->str, text->len);
            g_string_truncate(text, 0);
        }
    }
    output_write(out, text->str, text->len);
    return close_output(out, error);
}

const subcommand trace_command = {
    .name = "trace",
    .usage = "ziglab trace [SETTINGS] --attempts N [-o OUT]",
    .summary = "Write each attempt as CSV: attempt,region,x,y,outcome,value,draws",
    .options = {OUTPUT_OPTION},
    .run = run,
};
