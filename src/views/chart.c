#include "chart.h"

#include <stdlib.h>

enum { LABEL_HEIGHT = 19, MOST_COLUMNS = 12 };

rect figure_inside(const view_frame *f, rect area, double progress)
{
    draw_progress(f->c, area, progress);

    return rect_inset(area, 24, 10);
}

rect chart_frame(canvas *c, rect cell, const char *heading, const char *note)
{
    if (heading != NULL) {
        draw_heading(c, &cell, heading, note);
    }
    cut_top(&cell, AXIS_ABOVE_TITLED);
    cut_bottom(&cell, AXIS_BELOW_TITLED);
    cut_left(&cell, AXIS_LEFT - 6);
    cut_right(&cell, 10);
    return cell;
}

void chart_edges(canvas *c, const plot *p)
{
    rule_across(c, p->frame.x, rect_right(p->frame), rect_bottom(p->frame), c->theme->outline);
    rule_down(c, p->frame.x, p->frame.y, rect_bottom(p->frame), c->theme->outline);
}

void draw_error_bar(canvas *c, const plot *p, double x, double low, double high, colour colour)
{
    const rect span = plot_box(p, x, x, low, high);
    rule_down(c, span.x, span.y, rect_bottom(span), colour);
    rule_across(c, span.x - 4, span.x + 4, span.y, colour);
    rule_across(c, span.x - 4, span.x + 4, rect_bottom(span), colour);
}

command command_for_layers_at(const plot *p, point at, const scene *scene)
{
    const slider_range range = {p->x0, p->x1, .logarithmic = true, .whole = true, .doubling = true};
    const double n = slider_value(range, CLAMP((at.x - p->frame.x) / p->frame.w, 0, 1));
    return (command)DO_SET(SETTING_LAYERS,
                           CLAMP((uint32_t)n, scene_least_layers(scene), MOST_LAYERS));
}

static int by_height(const void *a, const void *b)
{
    const double first = ((const end_label *)a)->y, second = ((const end_label *)b)->y;
    return (first > second) - (first < second);
}

void draw_end_labels(canvas *c, rect column, end_label *labels, size_t count)
{
    qsort(labels, count, sizeof *labels, by_height);
    double limit = column.y;
    for (size_t i = 0; i < count; i++) {
        labels[i].y = fmax(labels[i].y, limit);
        limit = labels[i].y + LABEL_HEIGHT;
    }
    limit = rect_bottom(column) - LABEL_HEIGHT / 2.0;
    for (size_t i = count; i-- > 0;) {
        const double y = fmin(labels[i].y, limit);
        text_draw(c, column.x, y,
                  (text_style){TEXT_BODY - 1, labels[i].colour, .bold = true, .width = column.w},
                  labels[i].text);
        limit = y - LABEL_HEIGHT;
    }
}

grid grid_new(size_t columns)
{
    return (grid){.columns = MIN(columns, MOST_COLUMNS),
                  .cells = g_ptr_array_new_with_free_func(g_free)};
}

void grid_clear(grid *grid)
{
    g_ptr_array_unref(grid->cells);
}

void grid_add(grid *grid, const char *cell)
{
    g_ptr_array_add(grid->cells, g_strdup(cell));
}

size_t grid_rows(const grid *grid)
{
    return grid->cells->len / grid->columns;
}

static double measure_columns(canvas *c, const grid *grid, double size, double *widths)
{
    double total = 0;
    for (size_t k = 0; k < grid->columns; k++) {
        widths[k] = 0;
        for (size_t i = k; i < grid->cells->len; i += grid->columns) {
            const text_style style = {size, .bold = i < grid->columns};
            widths[k] = fmax(widths[k], text_width(c, style, grid->cells->pdata[i]));
        }
        total += widths[k] + size;
    }
    return total;
}

double grid_draw(canvas *c, const grid *grid, rect area, double size)
{
    const size_t rows = grid_rows(grid);
    const double height = fmin(area.h / (double)rows, 2.1 * size);
    double widths[MOST_COLUMNS];
    size = floor(fmin(size, height / 1.35));
    double total = measure_columns(c, grid, size, widths);
    if (total > area.w) {
        size = floor(size * area.w / total);
        total = measure_columns(c, grid, size, widths);
    }
    const double gap = size + (area.w - total) / (double)MAX(grid->columns - 1, 1);
    for (size_t row = 0; row < rows; row++) {
        const rect line = cut_top(&area, height);
        if (row > 0 && row == grid->chosen_row) {
            fill_rect(c, line, theme_tint(c->theme, c->theme->accent));
        }
        rule_across(c, line.x, rect_right(line), rect_bottom(line),
                    row == 0 ? c->theme->outline : c->theme->rule);
        double x = line.x + size / 2;
        for (size_t k = 0; k < grid->columns; x += widths[k++] + gap) {
            const bool left = k == 0 && grid->first_left;
            const text_style style = {size, c->theme->ink, left ? ALIGN_LEFT : ALIGN_RIGHT,
                                      .bold = row == 0};
            text_draw(c, left ? x : x + widths[k], rect_centre(line).y, style,
                      grid->cells->pdata[row * grid->columns + k]);
        }
    }
    return height;
}
