#include "axes.h"

#include "style.h"

enum { MOST_TICKS = 40, TITLE_HEIGHT = AXIS_BELOW_TITLED - AXIS_BELOW };

typedef struct ticks {
    size_t count;
    double values[MOST_TICKS];
    double step; /* 0 on a log scale */
} ticks;

double round_step(double least)
{
    static const double multiples[] = {1, 2, 5};
    const double power = pow(10, floor(log10(least)));
    for (size_t i = 0; i < G_N_ELEMENTS(multiples); i++) {
        if (multiples[i] * power >= least * (1 - 1e-9)) {
            return multiples[i] * power;
        }
    }
    return 10 * power;
}

static ticks even_ticks(double low, double high, double most)
{
    ticks found = {.step = round_step((high - low) / fmax(most, 1.5))};
    const double first = ceil(low / found.step - 1e-9);
    for (; found.count < MOST_TICKS; found.count++) {
        found.values[found.count] = (first + (double)found.count) * found.step;
        if (!(found.values[found.count] <= high + found.step * 1e-9)) {
            break;
        }
    }
    return found;
}

static ticks find_ticks(double low, double high, bool logarithmic, double most, bool doubling)
{
    if (!logarithmic || (!doubling && high < 20 * low)) {
        return even_ticks(low, high, most);
    }
    const double base = doubling ? 2 : 10;
    const double bottom = log(low) / log(base), top = log(high) / log(base);
    const double stride = ceil((top - bottom) / fmax(most, 1.5));
    /* Doubling starts from the first tick; powers of ten keep 1 among theirs. */
    const double first = doubling ? ceil(bottom - 1e-9) : ceil(bottom / stride - 1e-9) * stride;
    ticks found = {0};
    /* Too few powers of ten to read the scale by: add the twos and fives. */
    if (!doubling && top - bottom < 2.5 && 3 * (top - bottom) < most) {
        double tick = round_step(low);
        while (tick <= high * (1 + 1e-9)) {
            found.values[found.count++] = tick;
            tick = round_step(1.5 * tick);
        }
        return found;
    }
    for (; found.count < MOST_TICKS && first + stride * (double)found.count <= top + 1e-9;
         found.count++) {
        found.values[found.count] = pow(base, first + stride * (double)found.count);
    }
    return found;
}

static numeral tick_label(axis axis, double value, double step)
{
    const double scale = (axis.scale != 0 ? axis.scale : 1) * (axis.percent ? 100 : 1);
    const double shown = axis.offset + scale * value;
    const double digits = step > 0 ? ceil(log10(fmax(fabs(shown / scale) / step, 1))) + 3 : 4;
    numeral label = show_trimmed(shown, (int32_t)fmin(digits, 15));
    g_strlcat(label.text, axis.percent ? "%" : "", sizeof label.text);
    return label;
}

void axis_below(canvas *c, const plot *p, axis axis)
{
    const rect frame = p->frame;
    const double spacing = axis.spacing > 0 ? axis.spacing : 70;
    const ticks found = find_ticks(p->x0, p->x1, p->log_x, frame.w / spacing, axis.doubling);
    const text_style style = centred(style_of(c, STYLE_NOTE));
    for (size_t i = 0; i < found.count; i++) {
        const double x = plot_x(p, found.values[i]);
        if (axis.grid) {
            rule_down(c, x, frame.y, rect_bottom(frame), c->theme->rule);
        }
        /* Two numbers that nearly touch would read as one. */
        const numeral label = tick_label(axis, found.values[i], found.step);
        const double y = rect_bottom(frame) + 15;
        const rect place = text_place(c, x, y, style, label.text);
        if (text_apart(c, rect_inset(place, -0.3 * style.size, 0))) {
            text_try(c, x, y, style, label.text);
        }
    }
    if (axis.title != NULL) {
        text_in(c, (rect){frame.x, rect_bottom(frame) + AXIS_BELOW, frame.w, TITLE_HEIGHT}, style,
                axis.title);
    }
}

void axis_left(canvas *c, const plot *p, axis axis)
{
    const rect frame = p->frame;
    if (axis.title != NULL) {
        text_in(c, (rect){frame.x, frame.y - AXIS_ABOVE_TITLED, frame.w, TITLE_HEIGHT},
                style_of(c, STYLE_NOTE), axis.title);
    }
    const double spacing = axis.spacing > 0 ? axis.spacing : 44;
    const ticks found = find_ticks(p->y0, p->y1, p->log_y, frame.h / spacing, axis.doubling);
    const text_style style = to_right(style_of(c, STYLE_NOTE));
    for (size_t i = 0; i < found.count; i++) {
        const double y = plot_y(p, found.values[i]);
        if (axis.grid) {
            rule_across(c, frame.x, rect_right(frame), y, c->theme->rule);
        }
        text_try(c, frame.x - TICK_GAP, y, style,
                 tick_label(axis, found.values[i], found.step).text);
    }
}
