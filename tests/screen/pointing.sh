# Pointing on the full screen, and clicks on a plot.
# shellcheck shell=bash

test_the_keys_move_the_pointer() {
    start
    enter 'k 17' && see '17 lies in band 2'
    press S-Right && see '18 lies in band 3'
    press S-Left S-Left && see '16 lies in band 2'
    press Escape && see_no 'lies in'
}

test_a_picture_stays_at_its_frame() {
    start
    enter 'picture fold' && press NPage && see '2 of 2'
    enter 'k 17' && see '2 of 2' 'k = 17' '17 lies in band 2'
    enter 'gap 1' && see '2 of 2' 'gap 1' 'Gap 1, from'
    press Escape && see_no 'gap 1'
    see '2 of 2'
}

test_the_parabolas_follow_the_pointer_to_its_row() {
    start 799999
    enter picture && press NPage && see '2 of 3' 'cross y = 1.'
    enter 'band 500' && see '2 of 3' 'cross y = 501.'
}

test_escape_returns_to_the_slide() {
    local line
    printf '%s\n' 'p 103' '> The stairs.' 'picture staircase' pause 'text Words' '> Only words.' >lesson
    start
    enter 'lesson lesson' && see 'The stairs.' 'never goes down'
    enter 'row 2' && see 'Band 2, from' 'never goes down'
    for line in 'k 17' 'zoom floors' 'focus; row 3'; do
        enter "$line" && see 'Esc to the slide'
        press Escape && see_no 'Esc to the slide'
        see 'never goes down'
    done
    enter nonsense && see 'Unknown command'
    press Escape && see_no 'Unknown command'
    see 'never goes down'
    press NPage && see 'Only words.'
    enter 'k 17' && see 'Only words.' '17 lies in band 2'
}

# The dot of 163 is the only one at the height 1, in the plot's lowest row.
test_a_click_on_a_dot_chooses_its_prime() {
    local row column
    start
    enter 'plot h for 100..170' && see 'with mean'
    read -r row column < <(sed 's/[▖▗▘▝]/@/g; s/[^ -~]/./g' screen | awk '/@/ { row = NR; column = index($0, "@") } END { print row, column }')
    write "$(printf '\033[<0;%d;%dM' "$column" "$row")"
    see 'p = 163'
}
