/* Narration, with its live numbers put in. */
#ifndef HFLOOR_SHELL_NARRATION_H
#define HFLOOR_SHELL_NARRATION_H

#include "hfloor/shell/session.h"

/* Lines in a row are read together, so they are held until something else comes. */
bool narration_add(const Call *call, Span line);
void narration_end_paragraph(Session *session);

/* A paragraph of one line that is marked as a question for the class. */
bool narration_ask(const Call *call, Span line);
/* A paragraph of the program's own. Frees the prose. */
void narration_put(Session *session, Prose prose);

/* A speaker's note with its live numbers. The caller frees `note` and `flaws`, even if it fails. */
bool narration_read_note(const Call *call, Span line, Prose *note, Flaws *flaws);
/* Hands such a note to the audience, if that collects notes. */
bool narration_add_note(const Call *call, Span line);

/* A title with its markup read. It has no live numbers. */
Prose narration_title(const Call *call, Span title);

#endif
