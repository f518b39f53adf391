#include "field.h"

#include "draw/style.h"
#include "widgets.h"

/* A hand that clicks moves a little. In pixels. */
enum { LEAST_DRAG = 4 };

static double across(const canvas *c, PangoLayout *layout, size_t place)
{
    PangoRectangle caret;
    pango_layout_get_cursor_pos(layout, (int)place, &caret, NULL);
    return pango_units_to_double(caret.x) / c->state.scale;
}

static void draw_edit(const text_edit *edit, canvas *c, PangoLayout *layout, rect line)
{
    const double caret = line.x + across(c, layout, edit->caret);
    const double anchor = line.x + across(c, layout, edit->anchor);
    if (edit->caret == edit->anchor) {
        fill_rect(c, (rect){caret - 0.5, line.y, canvas_hairline(c), line.h}, c->theme->ink);
    } else {
        fill_rect(c, (rect){fmin(caret, anchor), line.y, fabs(caret - anchor), line.h},
                  colour_mix(c->theme->paper, c->theme->accent, 0.3));
    }
}

void widget_field(ui *ui, canvas *c, rect area, setting_id setting, text_align align,
                  const char *value)
{
    widget *self = ui_add(ui, c, (widget_id){WIDGET_FIELD, .command = {.setting = setting}}, area);
    field_state *field = &ui->field;
    const bool editing = ui->editing && ui_has_focus(ui, self);
    draw_card(c, area, c->theme->paper, editing ? c->theme->accent : widget_border(c->theme));
    const char *shown = editing ? field->edit.text : value;
    text_style style = as_plain(style_of(c, STYLE_BODY));
    self->layout = g_object_ref(text_layout(c, style, shown));
    g_ptr_array_add(ui->layouts, self->layout);

    const rect room = rect_inset(area, align == ALIGN_LEFT ? SPACE_PAD : SPACE_PAD / 2.0, 0);
    const double middle = rect_centre(area).y;
    rect line = rect_inset(text_place(c, room.x, middle, style, shown), 0, -1);
    line.x += fmax(room.w - line.w, 0) * align / 2;
    if (editing) {
        const double caret = across(c, self->layout, field->edit.caret);
        field->scroll = CLAMP(field->scroll, caret - room.w, caret);
        field->scroll = CLAMP(field->scroll, 0, fmax(line.w - room.w, 0));
        line.x -= field->scroll;
        canvas_clip(c, rect_inset(room, -2, 0));
        draw_edit(&field->edit, c, self->layout, line);
        text_draw(c, line.x, middle, style, shown);
        canvas_restore(c);
    } else {
        style.align = align;
        text_in(c, room, style, shown);
        widget_focus_ring(ui, c, self, area);
    }
    self->number = canvas_pixels(c, line).x;
}

void field_enter(ui *ui, setting_id setting, const char *text)
{
    ui_set_focus(ui, (widget_id){WIDGET_FIELD, .command = {.setting = setting}});
    ui->editing = true;
    edit_start(&ui->field.edit, text);
    ui->field.first = ui->field.edit;
    ui->field.scroll = 0;
}

static bool is_changed(const field_state *field)
{
    return !g_str_equal(field->edit.text, field->first.text);
}

void field_leave(ui *ui, ui_response *response)
{
    if (ui->editing && is_changed(&ui->field)) {
        response->entered = ui->focus.command.setting;
        ui->field.left = ui->field.edit;
        response->text = ui->field.left.text;
    }
    ui->editing = false;
}

void field_focus(ui *ui, const widget *field)
{
    field_enter(ui, field->id.command.setting, pango_layout_get_text(field->layout));
    edit_select_all(&ui->field.edit);
}

static size_t place_of_pointer(const ui *ui, const widget *field)
{
    const char *text = pango_layout_get_text(field->layout);
    int index, trailing;
    const double x = CLAMP(ui->pointer.x - field->number, -1e5, 1e5);
    pango_layout_xy_to_index(field->layout, pango_units_from_double(x), 0, &index, &trailing);
    return (size_t)(g_utf8_offset_to_pointer(text + index, trailing) - text);
}

/* The click that enters a field selects it all, since a value is more often replaced than edited.
 */
void field_press(ui *ui, const widget *field, const ui_event *event)
{
    text_edit *edit = &ui->field.edit;
    const size_t place = place_of_pointer(ui, field);
    const bool extend = ui->editing && event->shift;
    if (!ui->editing) {
        field_focus(ui, field);
    } else if (event->clicks > 2) {
        edit_select_all(edit);
    } else if (event->clicks == 2) {
        edit_select_word(edit, place);
    } else {
        edit_place(edit, place, extend);
    }
    ui->field.drag_from = extend ? edit->anchor : place;
    ui->field.pressed_at = ui->pointer.x;
}

void field_drag(ui *ui, const widget *field)
{
    if (ui->editing && fabs(ui->pointer.x - ui->field.pressed_at) >= LEAST_DRAG) {
        ui->field.pressed_at = INFINITY;
        edit_place(&ui->field.edit, ui->field.drag_from, false);
        edit_place(&ui->field.edit, place_of_pointer(ui, field), true);
    }
}

static bool obey_shortcut(field_state *field, const ui_event *event, ui_response *response)
{
    if (event->key == 'a') {
        edit_select_all(&field->edit);
    } else if (event->key == 'c' || event->key == 'x') {
        response->copied = edit_selection(&field->edit);
        if (event->key == 'x') {
            edit_insert(&field->edit, "");
        }
    } else if (event->key == 'v') {
        response->wants_paste = true;
    } else if (event->key == 'z' && !event->shift && is_changed(field)) {
        field->edit = field->first;
    } else {
        return false;
    }
    return true;
}

bool field_key(ui *ui, const ui_event *event, ui_response *response)
{
    const uint32_t key = event->key;
    /* Such a key's text follows it. */
    const bool types = key < KEY_TAB && !event->control;
    if (event->kind == EVENT_TEXT) {
        response->too_long = !edit_insert(&ui->field.edit, event->text);
    } else if (key == KEY_ENTER || key == KEY_ESCAPE) {
        if (key == KEY_ENTER && !event->repeat) {
            field_leave(ui, response);
        }
        ui->editing = ui->editing && event->repeat;
    } else if (!types && key != KEY_UP && key != KEY_DOWN && !edit_key(&ui->field.edit, event) &&
               !(event->control && obey_shortcut(&ui->field, event, response))) {
        field_leave(ui, response);
        return false;
    }
    return true;
}
