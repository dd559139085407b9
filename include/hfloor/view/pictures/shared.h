/* What several pictures share. Each part is defined in the file that its heading names. */
#ifndef HFLOOR_VIEW_PICTURES_SHARED_H
#define HFLOOR_VIEW_PICTURES_SHARED_H

#include "hfloor/math/hull.h"
#include "hfloor/view/picture.h"

/* shared_sample.c */

/* So many of k = 1, …, last: all of them, or one from each of `count` equal parts. */
typedef struct {
    uint64_t last, count;
} Sample;

enum { FEW_BANDS = 6, MOST_BANDS = 11 };

Sample sample_of(uint64_t last, uint64_t most);
/* The first k of part i. For i = count it is last + 1. */
uint64_t sample_start(Sample sample, uint64_t i);
/* A k of part i. Evenly spaced k would draw a pattern that the residues do not have, so a fixed
 * scramble picks it. */
uint64_t sample_k(Sample sample, uint64_t i);
/* Tells the user if a table of data has only a sample. */
void note_sample(Sink *sink, Sample sample);
/* The last k to show: n − 1 if M is at most `most_bands`, and else the end of the first bands. */
uint64_t stretch_end(const Prime *prime, uint64_t most_bands);

/* shared_residues.c */

/* More points than LARGE_DOTS would run together as large dots. */
enum { LARGE_DOTS = 100, MOST_SAMPLED_DOTS = 600 };

/* Both scales run from 0 to p. The drawing takes over `y_name`. */
void name_residue_axes(const Prime *prime, Prose y_name, Drawing *drawing);
/* An empty shape for a sample's points: of the kind `large` if they are few, and else a cloud. */
Shape *add_sampled_dots(Drawing *drawing, Sample sample, ShapeKind large, Style style);
/* The segment must be upright or level. */
void add_ruled_dashes(Drawing *drawing, Spot from, Spot to);
void add_upright_dashes(Drawing *drawing, double k);
/* The values of k in the left half of the cloud. */
Sample cloud_sample(const Prime *prime);
/* Gives the drawing the cloud's axes and title. */
void start_cloud(const Prime *prime, Drawing *drawing);
/* Adds the points of the two halves to these shapes, which may be the same. */
void fill_cloud(const Prime *prime, Shape *left, Shape *right);
void put_cloud_data(const PictureArguments *args, Sink *sink);
void put_pair_data(const Prime *prime, Sample sample, Sink *sink);

/* shared_stairs.c */

enum { MOST_STAIR_COLUMNS = 300 };

void name_stair_axes(const Prime *prime, Sample sample, Drawing *drawing);
/* One bar over the k with after < k ≤ last. */
Shape *add_stair_block(Drawing *drawing, Texture texture, Style style, uint64_t after,
                       uint64_t last, uint64_t height);
/* Columns of the same height are one bar, unless they are few enough to stand apart. */
void add_stair_columns(const Prime *prime, Sample sample, Drawing *drawing);
/* Ends the title with the range of k. If the staircase is flat there, the caption says so. */
void describe_stretch(const Prime *prime, Sample sample, Drawing *drawing);
void put_stair_data(const Prime *prime, Sample sample, Sink *sink);
/* T = 2M⌊R_M⌋ − γ, and the same in numbers. */
Prose prose_of_total(const PictureArguments *args);

/* shared_number_line.c */

uint64_t last_row_on_line(const Prime *prime);
void add_line_legend(int32_t width, Strings *lines);

/* shared_lattice.c. Frame 0 of these pictures has no points yet. */

enum { LARGEST_LATTICE = 1000, MOST_FILLING_CLICKS = 6 };

/* The axes, the lattice and the curve. */
void add_lattice_parabola(const Prime *prime, Parabola parabola, Drawing *drawing);
/* Adds the points under it up to column now.x and row now.y, and returns how many there are. Those
 * within `before` were counted by an earlier frame, and are hollow. */
uint64_t add_lattice_points(const Prime *prime, Parabola parabola, Spot before, Spot now,
                            Drawing *drawing);
size_t count_row_frames(const Prime *prime);
void compose_lattice_rows(const PictureArguments *args, Parabola parabola, Drawing *drawing);
void put_lattice_row_data(const Prime *prime, Parabola parabola, Sink *sink);

/* shared_shifts.c */

enum { LARGEST_SHIFTED = 10000 };

/* The last u and v that proof bound uses: ⌊X/8⌋ and ⌊X/4⌋, where X = |D(0, 0)|. */
typedef struct {
    uint64_t u, v;
    double mystery; /* D(0, 0) */
} Corner;

Corner corner_of(const Prime *prime);
void add_box(Shape *shape, Spot low, Spot high);
/* Digits are cut off and not rounded, as everywhere else in the program. */
double cut_to_hundredths(double x);
void name_shift_axes(Drawing *drawing);
/* Opens a table of p, u, v and p·D(u, v). */
void start_shift_data(Sink *sink);

#endif
