#include "chart.h"

static const point margin = {CHART_GAP, 10};

rect cut_figure_title(const canvas *c, rect *area)
{
    *area = rect_inset(*area, margin.x, margin.y);
    return cut_headline(c, area, STYLE_TITLE);
}

void draw_figure_title(canvas *c, rect row, double progress, const char *title, const char *note)
{
    draw_progress(c, rect_inset(row, -margin.x, -margin.y), progress);
    draw_title(c, &row, title, note);
}

rect chart_frame(const canvas *c, rect cell, bool headed)
{
    if (headed) {
        cut_headline(c, &cell, STYLE_HEADING);
    }
    cut_top(&cell, AXIS_ABOVE_TITLED);
    cut_bottom(&cell, AXIS_BELOW_TITLED);
    cut_left(&cell, AXIS_LEFT - SPACE_PAD / 2.0);
    cut_right(&cell, margin.y);
    return cell;
}

void chart_edges(canvas *c, const plot *p)
{
    rule_across(c, p->frame.x, rect_right(p->frame), rect_bottom(p->frame), c->theme->outline);
    rule_down(c, p->frame.x, p->frame.y, rect_bottom(p->frame), c->theme->outline);
}

void draw_marker(canvas *c, const plot *p, double x)
{
    plot_line(c, p, (point){x, p->y0}, (point){x, p->y1});
    canvas_stroke_dashed(c, c->theme->ink, 1.3);
}

action method_action(const scene *scene, const char *label, const char *method)
{
    const uint32_t index = method_index(method);
    return (action){label, DO_SET(SETTING_METHOD, index),
                    index == scene->method ? BUTTON_CHOSEN : BUTTON_PLAIN};
}

command command_for_layers_at(const plot *p, point at, const scene *scene)
{
    const slider_range range = {p->x0, p->x1, .logarithmic = true, .whole = true, .doubling = true};
    const double n = slider_value(range, CLAMP((at.x - p->frame.x) / p->frame.w, 0, 1));
    return (command)DO_SET(SETTING_LAYERS,
                           CLAMP((uint32_t)n, scene_least_layers(scene), MOST_LAYERS));
}

numeral cell_of(const char *text)
{
    numeral cell;
    g_strlcpy(cell.text, text, sizeof cell.text);
    return cell;
}

void grid_start(grid *grid, const char *const *heading)
{
    grid->rows = 1;
    grid->chosen_row = 0;
    for (grid->columns = 0; heading[grid->columns] != NULL; grid->columns++) {
        g_assert(grid->columns < GRID_COLUMNS);
        grid->cells[0][grid->columns] = cell_of(heading[grid->columns]);
    }
}

numeral *grid_add_row(grid *grid)
{
    g_assert(grid->rows < GRID_ROWS);
    return memset(grid->cells[grid->rows++], 0, sizeof *grid->cells);
}

static double measure_columns(canvas *c, grid *grid)
{
    double total = 0;
    for (size_t k = 0; k < grid->columns; k++) {
        grid->widths[k] = text_width(c, in_bold(grid->style), grid->cells[0][k].text);
        for (size_t i = 1; i < grid->rows; i++) {
            grid->widths[k] =
                fmax(grid->widths[k], text_width(c, grid->style, grid->cells[i][k].text));
        }
        total += grid->widths[k] + grid->style.size;
    }
    return total;
}

void grid_fit(canvas *c, grid *grid, rect area, text_style style)
{
    grid->first_row = cut_top(&area, fmin(area.h / (double)grid->rows, 2.1 * style.size));
    grid->style = style;
    grid->style.bold = false;
    grid->style.size = floor(fmin(style.size, grid->first_row.h / 1.35));
    double total = measure_columns(c, grid);
    if (total > area.w) {
        grid->style.size = floor(grid->style.size * area.w / total);
        total = measure_columns(c, grid);
    }
    grid->gap = grid->style.size + (area.w - total) / (double)MAX(grid->columns - 1, 1);
}

void grid_draw(canvas *c, const grid *grid)
{
    rect line = grid->first_row;
    for (size_t row = 0; row < grid->rows; row++, line.y += line.h) {
        if (row > 0 && row == grid->chosen_row) {
            fill_rect(c, line, theme_tint(c->theme, c->theme->accent));
        }
        rule_across(c, line.x, rect_right(line), rect_bottom(line),
                    row == 0 ? c->theme->outline : c->theme->rule);
        const text_style style = row == 0 ? in_bold(grid->style) : grid->style;
        double x = line.x + style.size / 2;
        for (size_t k = 0; k < grid->columns; x += grid->widths[k++] + grid->gap) {
            const bool left = k == 0 && grid->first_left;
            text_draw(c, left ? x : x + grid->widths[k], rect_centre(line).y,
                      left ? style : to_right(style), grid->cells[row][k].text);
        }
    }
}
