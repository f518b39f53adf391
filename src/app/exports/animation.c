/* A take as a GIF. */
#include "formats/gif.h"
#include "take.h"

enum { FRAME_HUNDREDTHS = 5, FRAMES_PER_SECOND = 100 / FRAME_HUNDREDTHS };

typedef struct animation {
    job job;
    take take;
    take rehearsal; /* on a copy, to find how long the take lasts */
    uint32_t frames, drawn;
    double speed;
    canvas *canvas;
    cairo_surface_t *surface;
    gif *gif;
} animation;

static rect whole(const animation *self)
{
    return (rect){0, 0, self->take.plan.width, self->take.plan.height};
}

static bool rehearse(animation *self, GError **error)
{
    const animation_plan plan = self->take.plan;
    app_arrange_unseen(self->rehearsal.app, self->canvas, whole(self));
    take_advance(&self->rehearsal, 1.0 / FRAMES_PER_SECOND);
    if (!self->rehearsal.over) {
        return true;
    }
    const double natural = self->rehearsal.clock,
                 seconds = plan.seconds > 0 ? plan.seconds : fmin(natural, ANIMATION_MOST_SECONDS);
    self->frames = (uint32_t)fmax(round(seconds * FRAMES_PER_SECOND), 1);
    self->speed = natural / seconds;
    g_clear_pointer(&self->rehearsal.app, app_free);
    return natural > 0 || refuse(error, "there is nothing to record");
}

static bool work(job *job, GError **error)
{
    animation *self = (animation *)job;
    if (self->rehearsal.app != NULL) {
        return rehearse(self, error);
    }
    const theme *theme = theme_at(lab_scene(app_lab(job->subject))->theme);
    app_draw(job->subject, self->canvas, canvas_begin_image(self->canvas, self->surface, theme));
    const bool drawn = canvas_end_image(self->canvas);
    if (drawn) {
        gif_add_frame(self->gif,
                      (const uint32_t *)(void *)cairo_image_surface_get_data(self->surface),
                      FRAME_HUNDREDTHS);
        job->progress = (double)++self->drawn / self->frames;
    }
    if (drawn && self->drawn < self->frames) {
        take_advance(&self->take, self->speed / FRAMES_PER_SECOND);
        return true;
    }
    job->result = drawn ? gif_finish(g_steal_pointer(&self->gif)) : NULL;
    return job->result != NULL || refuse(error, "there is not enough memory for the animation");
}

static void clear(job *job)
{
    animation *self = (animation *)job;
    g_clear_pointer(&self->rehearsal.app, app_free);
    g_clear_pointer(&self->gif, gif_discard);
    canvas_free(self->canvas);
    cairo_surface_destroy(self->surface);
}

job *animation_job(app *subject, animation_plan plan, GError **error)
{
    if ((int64_t)plan.width * plan.height > ANIMATION_MOST_PIXELS) {
        app_free(subject);
        refuse(error, "an animation may have as many pixels as 1920x1200");
        return NULL;
    }
    animation *self = g_new0(animation, 1);
    g_autoptr(job) made = &self->job;
    self->job = (job){work, clear, .subject = subject};
    self->canvas = canvas_new();
    self->surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, plan.width, plan.height);
    self->gif = gif_new((uint16_t)plan.width, (uint16_t)plan.height);
    self->rehearsal.app = app_copy(subject);
    if (!take_begin(&self->take, subject, plan, error) ||
        !take_begin(&self->rehearsal, self->rehearsal.app, plan, error)) {
        return NULL;
    }
    /* Playing lasts as long as it is asked to. */
    self->rehearsal.over = !self->take.of_step && plan.sweep_to == 0;
    self->rehearsal.clock = self->rehearsal.over ? self->take.plan.seconds : 0;
    return g_steal_pointer(&made);
}
