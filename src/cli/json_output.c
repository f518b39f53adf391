#include "json_output.h"

#include <math.h>

#include "numerals/exact.h"

json_object *number_as_json(double value)
{
    return isfinite(value) ? json_object_new_double_s(value, exact_text(value).text) : NULL;
}

void append_json(GString *out, json_object *root)
{
    const int style =
        JSON_C_TO_STRING_PRETTY | JSON_C_TO_STRING_SPACED | JSON_C_TO_STRING_NOSLASHESCAPE;
    g_string_append_printf(out, "%s\n", json_object_to_json_string_ext(root, style));
    json_object_put(root);
}
