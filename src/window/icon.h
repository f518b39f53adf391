#ifndef WINDOW_ICON_H
#define WINDOW_ICON_H

#include <SDL.h>

/* For desktops that have no desktop entry to take the icon from, as after a plain `./run`. */
void set_window_icon(SDL_Window *window);

#endif
