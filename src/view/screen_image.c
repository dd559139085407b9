/* The screen is composed as rows of text, without a terminal. The layout gives each pane a box,
 * each pane draws its own lines, and those are cut to the box and painted into the rows from left
 * to right. A long message takes rows from the lowest boxes, so it never covers a picture. */
#include "hfloor/view/screen_image.h"

#include "hfloor/document/set_apart.h"
#include "hfloor/view/hints.h"
#include "hfloor/view/lesson_header.h"
#include "hfloor/view/pane_lemma.h"
#include "hfloor/view/picture_table.h"
#include "hfloor/view/pointer_view.h"
#include "hfloor/view/pointing.h"
#include "hfloor/view/strip.h"

/* Under this height a page shows too little at a time to be read. */
enum { LEAST_PAGE = 5 };

const Pane *scene_pane(const Scene *scene, PaneId id)
{
    static const Pane *const PANES[PANE_COUNT] = {[PANE_STEPS] = &BUILDUP_PANE,
                                                  [PANE_FLOORS] = &FLOORS_PANE,
                                                  [PANE_INTERVALS] = &INTERVALS_PANE};
    if (id == PANE_INTERVALS && scene_shows_lemma(scene))
        return &LEMMA_PANE;
    return id == PANE_STEPS && scene->proof != NULL ? &PROOF_PANE : PANES[id];
}

/* The narration is left out while the user is away from the slide. Empty rows are kept for the
 * paragraphs of later stages, so that nothing moves when they come. */
static Strings narration_lines(const Scene *scene)
{
    Strings lines = {0};
    if (scene->lesson_leads)
        document_lay_out(scene->narration, scene->size.width - 2, &lines);
    Strings whole = {0};
    if (scene->lesson_leads && scene->whole_narration != NULL)
        document_lay_out(scene->whole_narration, scene->size.width - 2, &whole);
    while (lines.count < whole.count)
        strings_add(&lines, "");
    strings_free(&whole);
    for (size_t i = 0; i < lines.count; i++) {
        Text indented = {0};
        text_addf(&indented, " %s", lines.items[i]);
        free(lines.items[i]);
        lines.items[i] = indented.data;
    }
    return lines;
}

/* The lesson has the top line, so the constants that the panes use stand under it. */
static bool has_constants(const Scene *scene)
{
    return scene->lesson_leads && !scene_is_brief(scene);
}

static Layout layout_of_panes(const Scene *scene)
{
    Strings narration = narration_lines(scene);
    const bool in_proof = scene->proof != NULL;
    Wishes wishes = {.size = scene->size,
                     .narration_height = (int32_t)narration.count + has_constants(scene),
                     .floors = in_proof ? (Size){0} : floors_size(scene),
                     .page_open = scene->page != NULL,
                     .zoomed = scene->zoomed,
                     .focus = scene->focus,
                     .in_proof = in_proof,
                     .aside_height =
                         in_proof && scene->question == NULL ? aside_height(scene_line(scene)) : 0,
                     .has_picture = in_proof && line_has_picture(scene_line(scene)),
                     .proof_height = in_proof ? proof_height(scene, scene->size.width) : 0};
    strings_free(&narration);
    const Layout layout = layout_screen(wishes);
    const Strip *strip = layout.aside.size.height > 0 ? line_strip(scene_line(scene)) : NULL;
    if (!scene->has_pixels || strip == NULL || strip->extra_pixel_rows == 0)
        return layout;
    wishes.aside_height += strip->extra_pixel_rows;
    const Layout roomy = layout_screen(wishes);
    return roomy.aside.size.height > 0 ? roomy : layout;
}

/* The arithmetic of what is pointed at, unless the Intervals pane is in sight and has it. On a
 * screen so small that it would push out the rest, it is left out. */
static Strings pointer_lines(const Scene *scene, const Layout *layout)
{
    Strings lines = {0};
    if (scene_shows_pointer(scene) &&
        (layout->panes[PANE_INTERVALS].size.height == 0 || scene->hides_panes))
        draw_pointer_words(&scene->facts->prime, scene->pointer, scene->size.width, &lines);
    const int32_t room = layout->message + 1 - layout->narration.y - layout->narration.size.height;
    if (room - (int32_t)lines.count < LEAST_PAGE)
        strings_free(&lines);
    return lines;
}

/* That arithmetic stands where a message does, but it stays, so the boxes make room for it. A strip
 * cannot be shortened, so it moves up. */
Layout screen_layout(const Scene *scene)
{
    enum { LEAST_PROOF = 6 };
    Layout layout = layout_of_panes(scene);
    Strings words = pointer_lines(scene, &layout);
    const int32_t top = layout.message + 1 - (int32_t)words.count,
                  overlap = layout.aside.y + layout.aside.size.height - top;
    if (words.count > 0 && layout.aside.size.height > 0 && overlap > 0 &&
        line_strip(scene_line(scene)) != NULL &&
        layout.panes[PANE_STEPS].size.height - overlap >= LEAST_PROOF) {
        layout.panes[PANE_STEPS].size.height -= overlap;
        layout.aside.y -= overlap;
    }
    if (words.count > 0)
        layout_end_above(&layout, top);
    strings_free(&words);
    return layout;
}

Pager scene_pager(const Scene *scene)
{
    const Size size = rect_inside(screen_layout(scene).page).size;
    return (Pager){scene->page, {size.width, MAX(size.height, 1)}};
}

void scene_scroll(const Scene *scene, PaneId id, int64_t lines, Text *command)
{
    if (scene->page != NULL)
        PAGE_PANE.scroll(scene, scene_pager(scene).size, lines, command);
    else
        scene_pane(scene, id)->scroll(scene, rect_inside(screen_layout(scene).panes[id]).size,
                                      lines, command);
}

/* A row is painted from left to right. A line that is cut short ends in a mark that says so. */
static void paint_line(ScreenImage *image, int32_t x, int32_t y, int32_t width, const char *line)
{
    if (width <= 0 || y < 0 || (size_t)y >= image->rows.count)
        return;
    Text row = {0}, shown = {0};
    add_padded(&row, x > 0 ? image->rows.items[y] : "", -x);
    display_add(&shown, line);
    const bool cut = display_width(text_string(&shown)) > width;
    text_add_span(&row, display_front(text_span(&shown), width - cut));
    text_addf(&row, PLAIN "%s", !cut ? "" : display_is_ascii() ? ">" : "…");
    image->overflows |= cut;
    free(image->rows.items[y]);
    image->rows.items[y] = row.data;
    text_free(&shown);
}

static void paint_lines(ScreenImage *image, Rect rect, const Strings *lines)
{
    for (int32_t i = 0; i < rect.size.height && (size_t)i < lines->count; i++)
        paint_line(image, rect.x, rect.y + i, rect.size.width, lines->items[i]);
    set_apart_place(lines, rect.x, rect.y, rect.size, &image->pictures);
    image->overflows |= lines->count > (size_t)MAX(rect.size.height, 0);
}

/* The focused pane has a heavy rule, so that no colour is needed to find it. */
static void paint_rule(ScreenImage *image, Rect box, const char *title, bool focused)
{
    if (box.size.height < 2)
        return;
    Text rule = {0};
    const char *stroke = focused ? "━" : "─", *style = focused ? BOLD : QUIET;
    text_addf(&rule, "%s%s" BOLD " %s %s", style, stroke, title, style);
    text_repeat(&rule, stroke, box.size.width - display_width(rule.data));
    paint_line(image, box.x, box.y, box.size.width, rule.data);
    text_free(&rule);
}

static void paint_pane(ScreenImage *image, const Scene *scene, const Pane *pane, Rect box,
                       bool focused)
{
    const Rect inside = rect_inside(box);
    if (box.size.height <= 0)
        return;
    Text title = {0};
    pane->title(scene, inside.size, false, &title);
    if (display_width(text_string(&title)) + 3 > box.size.width) {
        text_clear(&title);
        pane->title(scene, inside.size, true, &title);
    }
    paint_rule(image, box, text_string(&title), focused);
    text_free(&title);
    for (int32_t y = inside.y; box.x > 0 && y < inside.y + inside.size.height; y++)
        paint_line(image, box.x - 1, y, 1, QUIET "│");

    Strings lines = {0};
    Placements *pictures = &image->pictures;
    const size_t earlier = pictures->count;
    if (!scene->has_pixels || pane->place == NULL ||
        !pane->place(scene, inside.size, &lines, pictures))
        pane->draw(scene, inside.size, &lines);
    for (size_t i = earlier; i < pictures->count; i++) {
        pictures->items[i].x += inside.x;
        pictures->items[i].y += inside.y;
    }
    paint_lines(image, inside, &lines);
    strings_free(&lines);
}

static void paint_panes(ScreenImage *image, const Scene *scene)
{
    const Layout *layout = &image->layout;
    int32_t tallest = MAX(layout->page.size.height, layout->aside.size.height);
    paint_pane(image, scene, &GLOSSARY_PANE, layout->glossary, false);
    for (int32_t on_right = 0; on_right <= 1; on_right++) {
        for (PaneId id = 0; id < PANE_COUNT; id++) {
            if ((layout->panes[id].x > 0) == on_right)
                paint_pane(image, scene, scene_pane(scene, id), layout->panes[id],
                           scene->focus == id);
            tallest = MAX(tallest, layout->panes[id].size.height);
        }
    }
    paint_pane(image, scene, &ASIDE_PANE, layout->aside, false);
    paint_pane(image, scene, &PAGE_PANE, layout->page, true);
    image->overflows |= tallest < LEAST_PAGE;
}

static void paint_narration(ScreenImage *image, const Scene *scene)
{
    Strings lines = narration_lines(scene);
    Rect box = image->layout.narration;
    if (has_constants(scene) && box.size.height > 0) {
        Text constants = {0};
        draw_header(scene, scene->size.width, &constants);
        paint_line(image, 0, box.y, box.size.width, text_string(&constants));
        text_free(&constants);
        box.y++;
        box.size.height--;
    }
    paint_lines(image, box, &lines);
    strings_free(&lines);
}

static Strings message_lines(const Scene *scene, const Layout *layout)
{
    const int32_t width = scene->size.width;
    Strings lines = pointer_lines(scene, layout);
    for (size_t i = 0; i < scene->message->count; i++)
        lines_wrap(&lines, width, scene->message->items[i]);
    if (lines.count == 0 && scene->on_detour && layout->message_has_a_row)
        strings_addf(&lines, QUIET " %s · slide %zu of %zu", text_string(&scene->lesson->title),
                     scene->slide + 1, scene->lesson->slides.count);
    if (scene->work != NULL) {
        Text progress = {0};
        job_describe(scene->work, &progress);
        lines_wrapf(&lines, width, " %s" QUIET "%s", progress.data,
                    scene->work->news.text[0] == '\0' ? "  (Ctrl-C stops it)" : "");
        text_free(&progress);
    }
    return lines;
}

ScreenImage screen_image_compose(const Scene *scene)
{
    ScreenImage image = {.layout = screen_layout(scene)};
    for (int32_t y = 0; y < scene->size.height; y++)
        strings_add(&image.rows, "");
    Strings message = message_lines(scene, &image.layout);
    const int32_t message_rows = MIN((int32_t)message.count, image.layout.message + 1),
                  message_top = image.layout.message + 1 - message_rows;
    layout_end_above(&image.layout, message_top);
    if (scene->has_pixels && !display_is_ascii())
        set_apart_begin();
    Text line = {0};
    (scene_is_in_lesson(scene) ? draw_lesson_header : draw_header)(scene, scene->size.width, &line);
    paint_line(&image, 0, image.layout.header, scene->size.width, text_string(&line));
    paint_narration(&image, scene);
    if (!scene->hides_panes)
        paint_panes(&image, scene);
    set_apart_end();

    const bool can_choose =
        scene->page != NULL && pager_choice(scene_pager(scene), scene->scroll, &line);
    text_clear(&line);
    draw_hints(scene, can_choose, &line);
    paint_line(&image, 0, image.layout.hints, scene->size.width, text_string(&line));
    paint_lines(&image, (Rect){0, message_top, {scene->size.width, message_rows}}, &message);
    strings_free(&message);
    text_free(&line);
    return image;
}
