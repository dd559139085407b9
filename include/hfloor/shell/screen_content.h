/* What the full screen keeps between redraws: its pages, the narration and the message. */
#ifndef HFLOOR_SHELL_SCREEN_CONTENT_H
#define HFLOOR_SHELL_SCREEN_CONTENT_H

#include "hfloor/document/document.h"
#include "hfloor/state/navigator.h"

typedef struct {
    Document document;
    Strings commands; /* those that made it */
    uint64_t p;       /* the prime that it is about, or 0 */
    size_t lit_row;   /* where the cursor starts */
} Page;

typedef struct {
    Size size;
    Page incoming;    /* what the running line has put out, apart from a slide's own commands */
    bool unclaimed;   /* some of that is by no command on its list yet */
    Label result;     /* the name of the result that has begun */
    Document *holder; /* where its first item went, or NULL if it has none yet */
    Page own;
    Document slide;
    PageId latest;
    bool in_list; /* the slide's last paragraph is an item of a list */
    Document narration;
    /* Of a slide that has questions. */
    Document whole_narration; /* as at its last stage, to keep room for */
    bool covers_panes;        /* by its last stage, it has a page or a proof */
    bool page_is_held;        /* its newest stage has added nothing to its page */
    bool page_is_new;         /* that stage has started the page afresh */
    Strings message;
    bool is_blank;       /* nothing is painted until the next key */
    bool is_passing;     /* the prime is one frame of a film, so no background work starts yet */
    uint64_t stopped_at; /* the prime whose background work the user has stopped */
} ScreenContent;

ScreenContent screen_content_new(void);
void screen_content_free(ScreenContent *screen_content);

/* Onto the slide's page, or else the incoming one. True if that is full. */
bool screen_content_put(ScreenContent *screen_content, bool on_slide, const Item *item);
/* Credits a command with what has been put out since the last call. An empty one credits nobody. */
void screen_content_claim(ScreenContent *screen_content, Span command, uint64_t p);
/* These two describe the incoming page: the prime that it is about, and the row where its cursor
 * starts. They do nothing for a slide's own commands, whose results go onto the slide's page. */
void screen_content_set_prime(ScreenContent *screen_content, const Navigator *nav, uint64_t p);
void screen_content_set_lit_row(ScreenContent *screen_content, const Navigator *nav, size_t row);
void screen_content_drop_incoming(ScreenContent *screen_content);
/* Turns what has come in into a message, if it has no more lines than this, or else into a page. */
void screen_content_present(ScreenContent *screen_content, Navigator *nav, size_t message_lines);
void screen_content_clear_slide(ScreenContent *screen_content);
/* Before the lines of each stage but a slide's first. */
void screen_content_begin_stage(ScreenContent *screen_content);
bool screen_content_slide_has_page(const ScreenContent *screen_content);
/* NULL for PAGE_NONE. */
Document *screen_content_page(ScreenContent *screen_content, PageId page);

#endif
