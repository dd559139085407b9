/* The commands' functions, by the file that has them. Only the table and other handlers call them.
 */
#ifndef HFLOOR_COMMANDS_HANDLERS_H
#define HFLOOR_COMMANDS_HANDLERS_H

#include "hfloor/shell/arguments.h"

/* prime.c */
CommandFunction run_p, run_n, run_info, run_h, run_table, run_intervals, run_pairs, run_telescope,
    run_picture, run_mystery, run_drift;
/* forms.c */
CommandFunction run_forms, run_reduce, run_represent, run_group;
/* build_up.c */
CommandFunction run_steps, run_method, run_example, open_rows;
/* quiz.c */
CommandFunction run_quiz, run_answer, run_hint;
/* stepping.c */
CommandFunction run_step, run_back, run_goto, run_next, run_previous, run_close;
/* paper.c */
CommandFunction run_show, run_proof, run_enter, run_leave, run_open, run_define, run_map,
    run_errata, run_verify;
/* lab.c */
CommandFunction run_eval, run_let, run_unlet, run_scan, run_records, run_test, run_fit, run_plot,
    run_stats, run_explain, run_regress;
/* hunt.c */
CommandFunction run_hunt;

/* compare.c and undo.c */
CommandFunction run_compare, run_undo;
/* files.c and export.c */
CommandFunction run_save, run_source, run_export;
/* handouts.c */
CommandFunction run_handout, run_worksheet, run_deck;
/* lesson.c */
CommandFunction run_lesson, run_slides, run_narrate, run_say, run_text, run_note, run_part, run_ask,
    run_stated, run_pause, run_walk, run_author, run_language;
/* point.c */
CommandFunction run_k, run_band, run_gap;
/* screen.c */
CommandFunction run_row, run_focus, run_zoom, run_scroll, run_page, run_blank, run_choose;
/* session.c and settings.c */
CommandFunction run_help, run_set, run_reset, run_quit;

#endif
