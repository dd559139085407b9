/* What a picture is, and how one becomes a drawing or a figure. picture_table.h lists them all. */
#ifndef HFLOOR_VIEW_PICTURE_H
#define HFLOOR_VIEW_PICTURE_H

#include "hfloor/document/sink.h"
#include "hfloor/math/pointer.h"

/* A range of m or of k, with both of its ends. */
typedef struct {
    uint64_t first, last;
} Rows;

/* All that a picture is drawn from. Any field but the prime may be left at 0, and a picture ignores
 * those that it has no use for. */
typedef struct {
    Prime prime;
    size_t frame;   /* from 0 */
    Rows rows;      /* the values of m that the user asked for */
    bool has_gamma; /* without it, γ stays a letter */
    u128 gamma;
    Pointer pointer; /* it is lit, if the picture has a place for it */
} PictureArguments;

/* Its functions are given only a prime up to `largest_prime`, and only a frame that it has. */
typedef struct {
    const char *name;  /* for the command `picture`, and for `light:` in a statement file */
    const char *title; /* what it shows, in plain text that holds for any prime and frame */
    size_t (*count_frames)(const Prime *prime); /* NULL if there is only one */
    size_t close_ups;       /* how many of the last frames show only a detail of the picture */
    uint64_t largest_prime; /* a larger one is replaced by STAND_IN_PRIME; 0 for no limit */
    bool needs_gamma;
    void (*compose)(const PictureArguments *args, Drawing *drawing);
    /* Its rows for CSV and JSON. Without this, those formats get the lines of its text. */
    void (*put_data)(const PictureArguments *args, Sink *sink);
    /* Optional: what a terminal without pixels shows, in place of the drawing in braille. */
    void (*draw)(const PictureArguments *args, int32_t width, Strings *lines);
    /* Optional: its whole page, if that holds more than its one figure. */
    void (*put_page)(Sink *sink, PictureArguments args);
} Picture;

enum { STAND_IN_PRIME = 103 };

/* At least 1. */
size_t picture_frames(const Picture *picture, const Prime *prime);
/* Fills in an empty drawing. A frame past the last is drawn as the last. */
void compose_picture(const Picture *picture, PictureArguments args, Drawing *drawing);

/* The picture as a result, with its data. Where it cannot be clicked through, it shows the last
 * frame that is no close-up. */
void put_picture(Sink *sink, const Picture *picture, PictureArguments args);
/* The same without `put_page`, for that function to call. */
void put_picture_figure(Sink *sink, const Picture *picture, PictureArguments args);
/* The picture as a part of a proof, at args.frame. It has no data and leaves room for text. */
void put_picture_in_proof(Sink *sink, const Picture *picture, PictureArguments args,
                          size_t last_frame);
/* The picture that one of these figures shows, or NULL for any other figure. */
const Picture *picture_of_figure(const Figure *figure);

#endif
