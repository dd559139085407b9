/* The hints for this screen are listed with the most needed first, and those that do not fit the
 * row are left out. */
#include "hfloor/view/hints.h"

#include "hfloor/document/pager.h"
#include "hfloor/view/pane_lemma.h"
#include "hfloor/view/pointer_view.h"

static void add_pane_hints(const Scene *scene, Strings *hints)
{
    if (scene->proof != NULL) {
        Span uses = span_of(claim_field(scene_line(scene), FIELD_USES));
        const Span first = span_take_word(&uses);
        if (!(scene->open_lines >> scene->line & 1) && scene_line(scene)->moves.count > 0)
            strings_add(hints, "open");
        if (first.length > 0 && scene->question == NULL)
            strings_addf(hints, "%senter %.*s",
                         scene->stated != NULL || scene->in_stated_proof ? "" : "F4 ",
                         SPAN_ARG(first));
        if (scene->can_fold || (!scene->lesson_leads && !scene->in_stated_proof))
            strings_add(hints, scene->can_fold ? "Esc fold" : "Esc leave");
    } else if (scene->on_detour) {
        strings_add(hints, "Esc to the lesson");
    }
    const bool offers_grounds =
        scene->proof != NULL && !scene->zoomed && scene->focus == PANE_STEPS;
    strings_add(hints, "F1 help");
    if (offers_grounds)
        strings_add(hints, "F3 grounds");
    if (scene->proof != NULL)
        strings_add(hints, "define");
    strings_add(hints, "Tab pane");
    if (scene->focus != PANE_STEPS)
        strings_add(hints, "↑↓ scroll");
    if (!offers_grounds && !(scene->zoomed && scene->lesson_leads))
        strings_add(hints, scene->zoomed ? "Esc unzoom" : "F3 zoom");
}

/* In a lesson the clicker stays with the slides. */
static Strings lemma_hints(const Scene *scene)
{
    Strings hints = {0};
    strings_add(&hints, scene->lesson_leads ? "Enter/PgDn next" : "Enter/PgDn next part");
    strings_add(&hints, "PgUp back");
    if (scene->lesson_leads)
        strings_add(&hints, "↑↓ part");
    strings_add(&hints, "F4 its proof");
    if (scene->is_off_slide)
        strings_add(&hints, "Esc to the slide");
    else if (!scene->lesson_leads)
        strings_add(&hints, scene_shows_pointer(scene) ? "Esc let go" : "Esc unzoom");
    strings_add(&hints, "F1 help");
    return hints;
}

/* The keys for the primes are named only where that crowds out no other hint. */
static void add_last_hints(const Scene *scene, const char *way_out, Strings *hints)
{
    static const char PRIME_KEYS[] = "[ " BOLD "]" PLAIN " prime";
    int32_t width = display_width(PRIME_KEYS) + display_width(way_out) + 4;
    for (size_t i = 0; i < hints->count; i++)
        width += display_width(hints->items[i]) + 3;
    if (width <= scene->size.width && !scene->busy && !scene->quiz)
        strings_add(hints, PRIME_KEYS);
    strings_add(hints, way_out);
}

/* Esc does one thing at a time, so only the first hint that names it is kept. */
static void drop_later_escapes(Strings *hints)
{
    size_t kept = 0;
    bool has_escape = false;
    for (size_t i = 0; i < hints->count; i++) {
        Span hint = span_of(hints->items[i]);
        const bool is_escape = span_take_prefix(&hint, "Esc ");
        if (is_escape && has_escape)
            free(hints->items[i]);
        else
            hints->items[kept++] = hints->items[i];
        has_escape |= is_escape;
    }
    hints->count = kept;
}

static void add_pointer_hints(const Scene *scene, Strings *hints)
{
    if (scene_shows_pointer(scene))
        strings_add(hints, "Shift-←/→ move k");
    if (scene->lesson_leads && scene->page_id != PAGE_OWN) {
        if (scene->is_off_slide && !scene->can_fold)
            strings_add(hints, "Esc to the slide");
    } else if (scene_shows_pointer(scene)) {
        strings_add(hints, "Esc let go");
    }
}

/* Each is a key, then what it does. */
static Strings list_hints(const Scene *scene, bool can_choose)
{
    if (scene_shows_lemma(scene) && !scene->busy)
        return lemma_hints(scene);
    Strings hints = {0};
    if (scene->busy) {
        strings_add(&hints, "Ctrl-C stop");
    } else if (scene->page_id == PAGE_OWN) {
        if (can_choose)
            strings_add(&hints, "Enter choose the lit row");
        strings_add(&hints, pager_film((Pager){.document = scene->page}) != NULL
                                ? "PgDn/PgUp step"
                                : "↑↓/PgDn/PgUp scroll");
        add_pointer_hints(scene, &hints);
        strings_add(&hints, "Esc close");
    } else {
        strings_add(&hints, scene->lesson_leads ? "Enter/PgDn next" : "Enter/PgDn step");
        strings_add(&hints, "PgUp back");
        add_pointer_hints(scene, &hints);
        if (scene->stated != NULL)
            strings_addf(&hints, "F4 the proof of %s", scene->stated);
        else if (scene->in_stated_proof)
            strings_add(&hints, "F4 back to the slide");
    }
    if (scene->page == NULL && !scene->hides_panes)
        add_pane_hints(scene, &hints);
    else
        strings_add(&hints, "F1 help");
    add_last_hints(scene,
                   scene->lesson_leads ? "lesson close"
                   : scene->quiz       ? "quiz off"
                                       : "quit",
                   &hints);
    if (scene_shows_pointer(scene) || scene->is_off_slide)
        drop_later_escapes(&hints);
    return hints;
}

void draw_hints(const Scene *scene, bool can_choose, Text *line)
{
    Strings hints = list_hints(scene, can_choose);
    for (size_t i = 0; i < hints.count; i++) {
        Span action = span_of(hints.items[i]);
        const Span key = span_take_word(&action);
        if (display_width(text_string(line)) + display_width(hints.items[i]) + 3 <=
            scene->size.width)
            text_addf(line, "%s" BOLD "%.*s" PLAIN "%s%.*s", i > 0 ? "   " : " ", SPAN_ARG(key),
                      action.length > 0 ? " " : "", SPAN_ARG(action));
    }
    strings_free(&hints);
}
