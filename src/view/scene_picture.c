#include "hfloor/view/scene_picture.h"

#include "hfloor/view/pane_lemma.h"

/* A number line in a file is laid out for this many characters. */
enum { FILE_COLUMNS = 72 };

typedef struct {
    Figure figure;
    Scene scene;
} ScenePicture;

static bool compose_scene(const Scene *scene, Drawing *drawing)
{
    if (scene_shows_lemma(scene)) {
        compose_lemma(scene, drawing);
        return true;
    }
    return scene->proof != NULL && scene->focus != PANE_INTERVALS
               ? compose_aside(scene, FILE_COLUMNS, drawing)
               : compose_intervals(scene, FILE_COLUMNS, drawing);
}

bool scene_has_picture(const Scene *scene)
{
    Drawing drawing = {0};
    const bool has = compose_scene(scene, &drawing);
    drawing_free(&drawing);
    return has;
}

static void compose(const Figure *figure, size_t frame, Drawing *drawing)
{
    (void)frame;
    compose_scene(&((const ScenePicture *)figure)->scene, drawing);
}

void put_scene_picture(Sink *sink, const Scene *scene)
{
    put_figure(sink,
               copy_bytes(&(ScenePicture){{.compose = compose}, *scene}, sizeof(ScenePicture)));
}
