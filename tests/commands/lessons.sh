# Lessons, outside the full screen.
# shellcheck shell=bash

test_every_built_in_lesson_passes_the_check() {
    for lesson in "$ROOT"/help/lessons/*.hf; do exits 0 --check "$lesson"; done
}

test_the_check_reports_every_mistake_and_writes_nothing() {
    printf '%s\n' 'p 91' pause table 'export stolen.csv' pause '> {{nothing}}' >bad.hf
    exits 2 --check bad.hf
    has err 'bad.hf:1' 'not prime' 'bad.hf:4' 'bad.hf:6'
    has out '3 slides: 3 mistakes'
    [ ! -e stolen.csv ]
}

test_the_check_reports_a_slide_that_overflows() {
    { echo pause && seq -f 'say Paragraph %g.' 18 && echo walk; } >full.hf
    exits 1 --check full.hf
    has out 'Slide 2 overflows'
}

test_a_lesson_leaves_the_users_names_alone() {
    printf '%s\n' 'let a = 1' 'let b = a + 1' '> a is {{a}}' pause '> b is {{b}}' >names.hf
    exits 0 -c 'let a = 50; lesson names.hf; step; say mine {{a}}; lesson close; say still {{a}}'
    has out 'a is 1' 'b is 2' 'mine 50' 'still 50'
}

test_slides_have_titles() {
    printf '%s\n' '# Mine' '> First for {{p}}. More.' pause '# Named' '> Text.' pause table >mine.hf
    exits 0 --format csv -c 'lesson mine.hf; slides'
    same "$(tail -n 4 out | paste -s -d ' ' -)" 'slide,title 1,First for … 2,Named 3,table'
}

test_commands_that_need_a_lesson_say_so() {
    refuses slides 'No lesson is open'
    refuses 'lesson reload' 'No lesson is open'
    refuses 'lesson resume' 'No lesson has been left'
}
