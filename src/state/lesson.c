#include "hfloor/state/lesson.h"

const LessonPart *lesson_part_of(const Lesson *lesson, size_t slide)
{
    size_t begun = 0; /* so many parts start at or before the slide */
    for (size_t end = lesson->parts.count; begun < end;) {
        const size_t middle = begun + (end - begun) / 2;
        if (lesson->parts.items[middle].first_slide <= slide)
            begun = middle + 1;
        else
            end = middle;
    }
    return begun > 0 ? &lesson->parts.items[begun - 1] : NULL;
}

static void slide_free(Slide *slide)
{
    for (size_t i = 0; i < slide->stages.count; i++)
        free(slide->stages.items[i].stated);
    ARRAY_FREE(&slide->stages);
    free(slide->title);
    prose_free(&slide->heading);
}

void lesson_free(Lesson *lesson)
{
    for (size_t i = 0; i < lesson->slides.count; i++)
        slide_free(&lesson->slides.items[i]);
    for (size_t i = 0; i < lesson->parts.count; i++)
        free(lesson->parts.items[i].title);
    ARRAY_FREE(&lesson->parts);
    prose_free(&lesson->heading);
    ARRAY_FREE(&lesson->slides);
    free(lesson->name);
    free(lesson->path);
    text_free(&lesson->title);
    text_free(&lesson->author);
    text_free(&lesson->language);
    strings_free(&lesson->script);
    *lesson = (Lesson){0};
}
