#include "screen.h"

static SDL_Surface *framebuffer_of(SDL_Window *frame)
{
    SDL_Surface *pixels = SDL_GetWindowSurface(frame);
    const bool usable = pixels != NULL && (pixels->format->format == SDL_PIXELFORMAT_RGB888 ||
                                           pixels->format->format == SDL_PIXELFORMAT_ARGB8888);
    return usable ? pixels : NULL;
}

bool screen_open(screen *s, SDL_Window *frame)
{
    *s = (screen){.frame = frame};
    /* Where the driver has a framebuffer, as X11 and Windows do, a frame goes straight into it;
     * loading OpenGL only to copy it would cost more start-up time and memory than all the rest. */
    SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
    if (framebuffer_of(frame) != NULL) {
        return true;
    }
    /* This one converts the pixels for a framebuffer of another format. */
    s->renderer = SDL_CreateRenderer(frame, -1, SDL_RENDERER_SOFTWARE);
    if (s->renderer == NULL) {
        SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "1");
        s->renderer = SDL_CreateRenderer(frame, -1, 0);
    }
    return s->renderer != NULL;
}

void screen_forget(screen *s)
{
    g_clear_pointer(&s->image, cairo_surface_destroy);
    g_clear_pointer(&s->texture, SDL_DestroyTexture);
}

void screen_close(screen *s)
{
    screen_forget(s);
    g_clear_pointer(&s->renderer, SDL_DestroyRenderer);
}

static bool has_size(const screen *s, int width, int height)
{
    return s->image != NULL && cairo_image_surface_get_width(s->image) == width &&
           cairo_image_surface_get_height(s->image) == height;
}

static cairo_surface_t *image_in_framebuffer(screen *s)
{
    const SDL_Surface *pixels = framebuffer_of(s->frame);
    if (pixels == NULL) {
        screen_forget(s);
    } else if (!has_size(s, pixels->w, pixels->h) ||
               cairo_image_surface_get_data(s->image) != pixels->pixels) {
        screen_forget(s);
        s->image = cairo_image_surface_create_for_data(pixels->pixels, CAIRO_FORMAT_RGB24,
                                                       pixels->w, pixels->h, pixels->pitch);
    }
    return s->image;
}

static cairo_surface_t *image_for_texture(screen *s)
{
    int width, height;
    if (SDL_GetRendererOutputSize(s->renderer, &width, &height) != 0 || width < 1 || height < 1) {
        return NULL;
    }
    if (!has_size(s, width, height) || s->texture == NULL) {
        screen_forget(s);
        s->image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, width, height);
        s->texture = SDL_CreateTexture(s->renderer, SDL_PIXELFORMAT_RGB888,
                                       SDL_TEXTUREACCESS_STREAMING, width, height);
    }
    return s->texture != NULL ? s->image : NULL;
}

cairo_surface_t *screen_image(screen *s)
{
    return s->renderer != NULL ? image_for_texture(s) : image_in_framebuffer(s);
}

/* In one piece, since each upload may wait for the graphics card. */
static void show_by_texture(screen *s, const SDL_Rect *rects, size_t count)
{
    SDL_Rect all = rects[0];
    for (size_t i = 1; i < count; i++) {
        SDL_UnionRect(&all, &rects[i], &all);
    }
    const int stride = cairo_image_surface_get_stride(s->image);
    const uint8_t *corner = cairo_image_surface_get_data(s->image) + (ptrdiff_t)all.y * stride +
                            (size_t)all.x * sizeof(uint32_t);
    SDL_UpdateTexture(s->texture, &all, corner, stride);
    SDL_RenderCopy(s->renderer, s->texture, NULL, NULL);
    SDL_RenderPresent(s->renderer);
}

void screen_show(screen *s, const GArray *changes)
{
    if (changes->len == 0) {
        return;
    }
    SDL_Rect *rects = g_new(SDL_Rect, changes->len);
    for (guint i = 0; i < changes->len; i++) {
        const pixel_box box = g_array_index(changes, pixel_box, i);
        rects[i] = (SDL_Rect){box.x, box.y, box.width, box.height};
    }
    if (s->renderer != NULL) {
        show_by_texture(s, rects, changes->len);
    } else {
        SDL_UpdateWindowSurfaceRects(s->frame, rects, (int)changes->len);
    }
    g_free(rects);
}
