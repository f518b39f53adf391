/* libFuzzer's entry point; scripts/fuzz.sh runs it. Beyond not crashing, a lesson must come out
 * whole, and a refusal must be one line that is fit to show and names a line of the file. */
#include <string.h>

#include "formats/lesson/lesson.h"

static void check_passage(const span *passage)
{
    for (const span *s = passage; s != NULL; s = s->next) {
        g_assert(g_utf8_validate(s->text, -1, NULL));
        g_assert(s->kind == SPAN_TEXT || s->quote != NULL || s->maths != NULL);
    }
}

static void check_step(const step *step)
{
    check_passage(step->title);
    for (uint32_t i = 0; i < step->block_count; i++) {
        const block *block = step->blocks[i];
        const bool task =
            block->kind == BLOCK_QUESTION || block->kind == BLOCK_GOAL || block->kind == BLOCK_CUE;
        check_passage(block->text);
        g_assert(task == (step->stages[block->stage].task == block));
        g_assert(block->kind != BLOCK_GOAL || block->goal.condition != NULL);
        for (uint32_t k = 0; k < block->count; k++) {
            check_passage(block->kind == BLOCK_ROW ? block->cells[k] : block->answers[k].text);
        }
    }
    for (uint32_t i = 0; i <= step->task_count; i++) {
        scene again = step->stages[i].scene;
        const bool settled = scene_settle(&again, 0, NULL);
        g_assert(settled && (step->stages[i].task == NULL) == (i == step->task_count));
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GBytes) content = g_bytes_new(data, size);
    g_autoptr(GError) error = NULL;
    /* Looking up names is slow, so it is done for a share of the inputs. */
    g_autoptr(lesson) read = (size % 16 == 0 ? lesson_read : lesson_parse)("f", content, &error);
    if (read == NULL) {
        g_assert(g_utf8_validate(error->message, -1, NULL) && strchr(error->message, '\n') == NULL);
        g_assert(g_ascii_strtoull(error->message + strlen("f:"), NULL, 10) <= size + 1);
        return 0;
    }
    g_assert(error == NULL && read->step_count > 0 && g_utf8_validate(read->title, -1, NULL));
    for (uint32_t i = 0; i < read->step_count; i++) {
        check_step(read->steps[i]);
    }
    return 0;
}
