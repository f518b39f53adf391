/* JSON by json-c, with numbers that read back exactly in any locale. */
#ifndef CLI_JSON_OUTPUT_H
#define CLI_JSON_OUTPUT_H

#include <glib.h>
#include <json.h>

/* NULL, which is JSON's null, if it is not finite. */
json_object *number_as_json(double value);

#define put_number(object, key, value) json_object_object_add(object, key, number_as_json(value))
#define put_count(object, key, n) json_object_object_add(object, key, json_object_new_uint64(n))
#define put_text(object, key, s) json_object_object_add(object, key, json_object_new_string(s))

/* Frees `root`. */
void append_json(GString *out, json_object *root);

#endif
