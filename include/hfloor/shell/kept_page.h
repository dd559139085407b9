/* The user's own page, noted so that it can be shown again after the state has changed. */
#ifndef HFLOOR_SHELL_KEPT_PAGE_H
#define HFLOOR_SHELL_KEPT_PAGE_H

#include "hfloor/base/scroll.h"
#include "hfloor/base/text.h"
#include "hfloor/shell/command.h"

typedef struct {
    Text line; /* the commands that made it; empty if there is no page to bring back */
    Scroll scroll;
    bool is_outdated; /* it must be made again, even at the same prime */
} KeptPage;

/* The caller frees the line. */
KeptPage page_keep(const Session *session);
/* Whether no other page has taken its place, and it is about no other prime. */
bool page_is_still_there(const Session *session, const KeptPage *kept);

#endif
