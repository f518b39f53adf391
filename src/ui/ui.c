#include "ui.h"

#include "field.h"

enum { SCROLL_LINE = 48 };

static widget *widget_at(const ui *ui, guint index)
{
    return &g_array_index(ui->widgets, widget, index);
}

ui *ui_new(void)
{
    ui *self = g_new0(ui, 1);
    self->widgets = g_array_new(FALSE, TRUE, sizeof(widget));
    self->layouts = g_ptr_array_new_with_free_func(g_object_unref);
    self->pointer = (point){NAN, NAN};
    return self;
}

void ui_free(ui *ui)
{
    g_array_unref(ui->widgets);
    g_ptr_array_unref(ui->layouts);
    g_free(ui);
}

static void cover_all(ui *ui)
{
    ui->first_live = ui->widgets->len;
    for (size_t i = 0; i < SCROLL_COUNT; i++) {
        ui->scrolls[i].live = false;
    }
}

void ui_begin_frame(ui *ui, bool modal)
{
    g_array_set_size(ui->widgets, 0);
    g_ptr_array_set_size(ui->layouts, 0);
    cover_all(ui);
    ui->covered = modal;
}

void ui_begin_modal(ui *ui)
{
    cover_all(ui);
    ui->covered = false;
}

static bool same_id(widget_id a, widget_id b)
{
    return a.kind == b.kind && a.twin == b.twin && command_equal(a.command, b.command);
}

static void scroll_by(ui_scroll *scroll, double units)
{
    const double most = fmax(scroll->extent - scroll->pixels.h / scroll->scale, 0);
    scroll->offset = CLAMP(scroll->offset + units, 0, most);
}

void ui_end_frame(ui *ui)
{
    const widget *focused = ui_find(ui, ui->focus);
    ui->editing = ui->editing && focused != NULL;
    const bool moved = ui->focus_moved;
    ui->focus_moved = false;
    if (moved && focused != NULL && focused->scroll != NULL &&
        focused->id.kind != WIDGET_SCROLLBAR) {
        ui_scroll *scroll = focused->scroll;
        const rect wanted = rect_inset(focused->pixels, 0, -8 * scroll->scale);
        const double before = scroll->offset, above = wanted.y - scroll->pixels.y;
        const double below = rect_bottom(wanted) - rect_bottom(scroll->pixels);
        scroll_by(scroll, (above < 0 ? above : fmin(fmax(below, 0), above)) / scroll->scale);
        /* It stays set while another frame is needed to show the result. */
        ui->focus_moved = fabs(scroll->offset - before) > 1;
    }
}

widget *ui_add(ui *ui, const canvas *c, widget_id id, rect area)
{
    while (ui_find(ui, id) != NULL) {
        id.twin++;
    }
    const widget added = {id, .pixels = canvas_pixels(c, area), c->state.clip,
                          .scroll = ui->scroll};
    g_array_append_val(ui->widgets, added);
    return widget_at(ui, ui->widgets->len - 1);
}

void ui_add_area(ui *ui, const canvas *c, area_id id, rect area)
{
    ui_add(ui, c, (widget_id){WIDGET_AREA, .command = {.argument = id}}, area);
}

const widget *ui_find(const ui *ui, widget_id id)
{
    for (guint i = ui->first_live; i < ui->widgets->len && id.kind != WIDGET_BACKDROP; i++) {
        if (same_id(widget_at(ui, i)->id, id)) {
            return widget_at(ui, i);
        }
    }
    return NULL;
}

void ui_set_focus(ui *ui, widget_id id)
{
    ui->focus = id;
    ui->focus_moved = true;
    ui->editing = false;
}

bool ui_has_focus(const ui *ui, const widget *widget)
{
    return (ui->focus_seen || ui->editing) && same_id(ui->focus, widget->id);
}

bool ui_is_hovered(const ui *ui, const widget *widget)
{
    return !ui->covered && rect_holds(rect_common(widget->pixels, widget->clip), ui->pointer);
}

bool ui_is_dragging(const ui *ui)
{
    return ui->held.kind != WIDGET_NONE;
}

static const widget *widget_under_pointer(const ui *ui)
{
    for (guint i = ui->widgets->len; i-- > ui->first_live;) {
        if (ui_is_hovered(ui, widget_at(ui, i))) {
            return widget_at(ui, i);
        }
    }
    return NULL;
}

double slider_share(slider_range range, double value)
{
    const double share = range.logarithmic
                             ? log(value / range.least) / log(range.most / range.least)
                             : (value - range.least) / (range.most - range.least);
    return CLAMP(share, 0, 1);
}

double slider_value(slider_range range, double share)
{
    const double value = range.logarithmic ? range.least * pow(range.most / range.least, share)
                                           : range.least + share * (range.most - range.least);
    if (!range.whole) {
        const double steps = pow(10, 4 - fmin(floor(log10(range.most)), 0));
        return round(value * steps) / steps;
    }
    const double power = exp2(round(log2(value)));
    if (range.doubling && fabs(log2(value / power)) < 0.12) {
        return power;
    }
    const double grain = pow(10, fmax(floor(log10(value)) - 1, 0));
    return round(value / grain) * grain;
}

static void send_slider(const widget *slider, double value, ui_response *response)
{
    const slider_range range = slider->range;
    const setting_id id = slider->id.command.setting;
    value = value >= range.most && range.zero_for_top ? 0 : CLAMP(value, range.least, range.most);
    response->command =
        range.whole ? (command)DO_SET(id, (uint64_t)value) : (command)DO_SET_REAL(id, value);
}

static void drag(ui *ui, const widget *held, ui_response *response)
{
    if (held->id.kind == WIDGET_SLIDER) {
        /* The knob's travel stops half the slider's height short of each end. */
        const rect track = rect_inset(held->pixels, held->pixels.h / 2, 0);
        const double share = CLAMP((ui->pointer.x - track.x) / fmax(track.w, 1), 0, 1);
        const double value = slider_value(held->range, share);
        if (value != held->number) {
            send_slider(held, value, response);
        }
    } else if (held->id.kind == WIDGET_SCROLLBAR) {
        scroll_by(held->scroll, (ui->pointer.y - ui->grip) / held->pixels.h * held->scroll->extent);
        ui->grip = ui->pointer.y;
    } else if (held->id.kind == WIDGET_FIELD) {
        field_drag(ui, held);
    }
}

static void focus_on(ui *ui, const widget *target)
{
    if (target->id.kind == WIDGET_FIELD) {
        field_focus(ui, target);
    } else {
        ui_set_focus(ui, target->id);
    }
}

static void press(ui *ui, const ui_event *event, ui_response *response)
{
    const widget *target = widget_under_pointer(ui);
    if (target == NULL || !same_id(target->id, ui->focus)) {
        field_leave(ui, response);
    }
    ui->focus_seen = false;
    if (target == NULL) {
        return;
    }
    if (target->id.kind == WIDGET_FIELD) {
        field_press(ui, target, event);
    } else {
        ui_set_focus(ui, target->id);
    }
    ui->focus_moved = false;
    ui->grip = ui->pointer.y;
    ui->held = target->id;
    if (target->id.kind == WIDGET_BUTTON || target->id.kind == WIDGET_ITEM ||
        target->id.kind == WIDGET_BACKDROP) {
        response->command = target->id.command;
    }
    response->area = target->id.kind == WIDGET_AREA ? target : NULL;
    drag(ui, target, response);
}

static void turn_wheel(ui *ui, double turns, ui_response *response)
{
    for (ui_scroll *scroll = ui->scrolls; scroll < ui->scrolls + SCROLL_COUNT; scroll++) {
        if (scroll->live && rect_holds(scroll->pixels, ui->pointer)) {
            scroll_by(scroll, -turns * SCROLL_LINE);
            return;
        }
    }
    const widget *target = widget_under_pointer(ui);
    response->area = target != NULL && target->id.kind == WIDGET_AREA ? target : NULL;
}

static void move_focus(ui *ui, bool backwards)
{
    const guint count = ui->widgets->len - ui->first_live;
    const widget *focused = ui_find(ui, ui->focus);
    guint at = focused != NULL ? (guint)(focused - widget_at(ui, ui->first_live))
                               : (backwards ? 0 : count - 1);
    ui->focus_seen = true;
    for (guint tried = 0; tried < count; tried++) {
        at = (at + (backwards ? count - 1 : 1)) % count;
        const widget *next = widget_at(ui, ui->first_live + at);
        if (next->id.kind != WIDGET_AREA && next->id.kind != WIDGET_ITEM &&
            next->id.kind != WIDGET_BACKDROP && !next->skipped) {
            focus_on(ui, next);
            return;
        }
    }
}

static void nudge_slider(const widget *slider, double direction, ui_response *response)
{
    const slider_range range = slider->range;
    const double share = slider_share(range, slider->number) + direction / 44;
    const double value = slider_value(range, CLAMP(share, 0, 1));
    const bool stuck = range.whole && (value - slider->number) * direction < 1;
    send_slider(slider, stuck ? slider->number + direction : value, response);
}

static bool key_on_widget(ui *ui, const widget *focused, const ui_event *event,
                          ui_response *response)
{
    const uint32_t key = event->key;
    const double across = (key == KEY_RIGHT) - (key == KEY_LEFT);
    const double down = (key == KEY_DOWN) - (key == KEY_UP);
    if (focused->id.kind == WIDGET_BUTTON && (key == KEY_ENTER || key == ' ')) {
        response->command = event->repeat ? (command){0} : focused->id.command;
        ui->space_used = key == ' ';
    } else if (focused->id.kind == WIDGET_FIELD && key == KEY_ENTER && !event->repeat) {
        focus_on(ui, focused);
    } else if (focused->id.kind == WIDGET_SLIDER && across != 0) {
        nudge_slider(focused, across, response);
    } else if (focused->id.kind == WIDGET_SCROLLBAR && down != 0) {
        scroll_by(focused->scroll, down * SCROLL_LINE);
    } else {
        return false;
    }
    return true;
}

static bool handle_key(ui *ui, const ui_event *event, ui_response *response)
{
    const bool key = event->kind == EVENT_KEY;
    ui->space_used = ui->space_used && (key ? event->repeat : *event->text == ' ');
    if (ui->space_used) {
        return true;
    }
    if (key && event->key == KEY_TAB) {
        field_leave(ui, response);
        move_focus(ui, event->shift);
        return true;
    }
    if (ui->editing) {
        return field_key(ui, event, response);
    }
    const widget *focused = ui_find(ui, ui->focus);
    if (key && focused != NULL && ui->focus_seen && key_on_widget(ui, focused, event, response)) {
        return true;
    }
    const bool up = key && event->key == KEY_UP;
    if (ui->first_live > 0 && (up || (key && event->key == KEY_DOWN))) {
        move_focus(ui, up);
        return true;
    }
    return false;
}

ui_response ui_handle(ui *ui, const ui_event *event)
{
    ui_response response = {.used = true, .entered = NO_SETTING};
    if (event->kind == EVENT_KEY || event->kind == EVENT_TEXT) {
        response.used = handle_key(ui, event, &response);
        return response;
    }
    const widget *held = ui_find(ui, ui->held);
    const bool left = event->kind == EVENT_LEAVE;
    ui->pointer = !left ? event->at : held == NULL ? (point){NAN, NAN} : ui->pointer;
    if (event->kind == EVENT_PRESS) {
        press(ui, event, &response);
    } else if (event->kind == EVENT_WHEEL) {
        turn_wheel(ui, event->turns, &response);
    } else if (event->kind == EVENT_RELEASE) {
        ui->held = (widget_id){0};
    } else if (event->kind == EVENT_MOVE && held != NULL) {
        response.area = held->id.kind == WIDGET_AREA ? held : NULL;
        drag(ui, held, &response);
    }
    return response;
}
