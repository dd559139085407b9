/* A picture as SVG, in ASCII. */
#include "hfloor/base/unicode.h"
#include "hfloor/output/markup.h"
#include "hfloor/output/plate.h"
#include "hfloor/output/writers.h"

static void add_path(Text *out, const Spots *spots)
{
    text_add(out, " d=\"");
    for (size_t i = 0; i < spots->count; i++)
        text_addf(out, "%c%.1f %.1f", i == 0 ? 'M' : ' ', spots->items[i].x, spots->items[i].y);
    text_add(out, "\"/>\n");
}

static void pen_line(void *surface, const Spots *spots, Ink ink)
{
    Text *out = surface;
    text_addf(out, "<path fill=\"none\" stroke=\"#%06X\" stroke-width=\"%.2f\" ", ink.colour,
              ink.size);
    text_add(out, ink.dash_count == 0 ? "stroke-linecap=\"round" : "stroke-dasharray=\"");
    for (size_t i = 0; i < ink.dash_count; i++)
        text_addf(out, "%s%.1f", i > 0 ? " " : "", ink.dashes[i]);
    text_add(out, "\"");
    add_path(out, spots);
}

static void pen_dots(void *surface, const Spots *spots, Ink ink)
{
    Text *out = surface;
    text_addf(out, "<g fill=\"#%06X\">\n", ink.colour);
    for (size_t i = 0; i < spots->count; i++)
        text_addf(out, "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.2g\"/>\n", spots->items[i].x,
                  spots->items[i].y, ink.size);
    text_add(out, "</g>\n");
}

static void pen_region(void *surface, const Spots *corners, Colour colour)
{
    text_addf(surface, "<path fill=\"#%06X\"", colour);
    add_path(surface, corners);
}

/* The reader's font is not known, so each segment goes on from wherever the last one ends. */
static void pen_text(void *surface, const Inscription *text)
{
    static const char *const ANCHORS[] = {[ALIGN_START] = "start",
                                          [ALIGN_MIDDLE] = "middle",
                                          [ALIGN_END] = "end",
                                          [ALIGN_UPRIGHT] = "middle"};
    Text *out = surface;
    const Lettering *line = &text->lettering;
    if (line->segments.count == 0)
        return;
    double y = line->segments.items[0].y;
    text_addf(out,
              "<text x=\"%.1f\" y=\"%.1f\" fill=\"#%06X\" font-size=\"%.1f\" text-anchor=\"%s\"",
              text->at.x, text->at.y + y, text->colour, line->font, ANCHORS[text->align]);
    if (text->align == ALIGN_UPRIGHT)
        text_addf(out, " transform=\"rotate(-90 %.1f %.1f)\"", text->at.x, text->at.y);
    text_add(out, " xml:space=\"preserve\">");
    for (size_t i = 0; i < line->segments.count; i++) {
        const TextSegment *segment = &line->segments.items[i];
        text_addf(out, "<tspan%s%s", segment->is_italic ? " font-style=\"italic\"" : "",
                  segment->is_bold ? " font-weight=\"bold\"" : "");
        if (segment->font != line->font)
            text_addf(out, " font-size=\"%.1f\"", segment->font);
        if (segment->y != y)
            text_addf(out, " dy=\"%.1f\"", segment->y - y);
        y = segment->y;
        text_add(out, ">");
        markup_add_text(out, span_of(segment->text));
        text_add(out, "</tspan>");
    }
    text_add(out, "</text>\n");
}

void svg_add_drawing(Text *out, const Drawing *drawing, bool stands_alone)
{
    static const Pen PEN = {40000, pen_line, pen_dots, pen_region, pen_text, NULL};
    const Plate plate = {PLATE_WIDTH, 0, PLATE_FONT, THEME_LIGHT, stands_alone};
    Text body = {0}, title = {0};
    const double height = plate_trace(drawing, plate, &PEN, &body);
    text_add(out, "<svg ");
    if (stands_alone)
        text_addf(out, "xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0f\" height=\"%.0f\" ",
                  1.5 * PLATE_WIDTH, 1.5 * height);
    text_addf(out,
              "viewBox=\"0 0 %d %.0f\" role=\"img\" font-family=\"sans-serif\" "
              "stroke-linejoin=\"round\">\n<title>",
              PLATE_WIDTH, height);
    prose_add_line(drawing->title.count > 0 ? &drawing->title : &drawing->caption, LINE_FOR_SCREEN,
                   &title);
    markup_add_text(out, text_span(&title));
    text_addf(out, "</title>\n<rect width=\"100%%\" height=\"100%%\" fill=\"white\"/>\n%s</svg>\n",
              text_string(&body));
    text_free(&title);
    text_free(&body);
}

void write_svg(Writer *writer, const Item *item)
{
    if (item->kind != ITEM_FIGURE || item->figure->compose == NULL)
        return;
    Drawing drawing = {0};
    item->figure->compose(item->figure, item->figure->still_frame, &drawing);
    svg_add_drawing(&writer->line, &drawing, true);
    drawing_free(&drawing);
    writer_emit(writer);
}

bool suits_svg(Document *document, Job *job, Error *error)
{
    (void)job;
    size_t pictures = 0;
    for (size_t i = 0; i < document->figures.count; i++)
        pictures += document->figures.items[i]->compose != NULL;
    return pictures == 1 ||
           FAIL(error, "Only a plot or a picture can be exported as SVG, and this result has %s.",
                pictures == 0 ? "none" : "several");
}
