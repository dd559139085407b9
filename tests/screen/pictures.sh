# What is sent to a terminal that says it has pixels. tests/terminals looks at what real ones show.
# shellcheck shell=bash

# shellcheck source=tests/screen/terminal.sh
. "$ROOT/tests/screen/terminal.sh"

SIXEL=$'\033P0;1q' KITTY=$'\033_Ga=T' DELETION=$'\033_Ga=d'
HAS_SIXEL=$'\033[6;20;10t\033[?63;4c' HAS_KITTY=$'\033[6;20;10t\033_Gi=31;OK\033\\\033[?62;c' LAST_REPLY=$'\033[1;20R'

sent() { { grep -aoF -- "$1" output || true; } | wc -l; }
has_sent() { [ "$(sent "$1")" -ge "$2" ]; }

# Returns once all so far has been drawn. Each call needs a letter that the screen has not shown.
catch_up() { send "$1" && writes "$1" && send $'\025'; }

# Takes the replies, and what the command starts with. It shows one picture, and leaves.
show_a_picture() {
    open_mute_terminal "${2:-hfloor}; echo gone"
    send "$1$LAST_REPLY"$'picture\r' && writes upper
    send $'quit\r' && wait $!
}

has_no_graphics() { lacks output "$SIXEL" && lacks output "$KITTY"; }

test_a_picture_is_sent_once_for_each_change() {
    for terminal in "$HAS_SIXEL $SIXEL" "$HAS_KITTY $KITTY"; do
        image=${terminal#* }
        open_mute_terminal hfloor
        send "${terminal% *}$LAST_REPLY"
        catch_up Ж
        catch_up И
        send $'drift\r' && writes 'drift'
        catch_up Л
        catch_up Ф
        before=$(sent "$image")
        catch_up Ц
        catch_up Ч
        same "$(sent "$image")" "$before"
        send $'set theme light\r'
        ! has_pixels || eventually has_sent "$image" $((before + 1)) || fail 'the theme changed no picture'
        send $'quit\r' && wait $!
        has_pixels || has_no_graphics
        same "$(sent "$DELETION")" "$(sent "$KITTY")"
        for reply in '31;OK' '63;4' '20;10t'; do lacks output "$reply"; done
    done
}

test_doubt_means_braille() {
    show_a_picture $'\033[6;20;10t\033[?64;22;42c' && has_no_graphics # no sixel
    show_a_picture $'\033[?63;4c' && has_no_graphics                  # no size of a cell
    show_a_picture $'\033[6;99999999999;0t\033[?63;4c' && has_no_graphics
    show_a_picture $'\033_Gi=31;ENOTSUPPORTED:not here\033\\' && has_no_graphics
    show_a_picture $'\033P>|tmux 3.4\033\\'"$HAS_SIXEL" && has_no_graphics
    show_a_picture "$HAS_SIXEL" 'hfloor --pictures braille' && has_no_graphics
    show_a_picture "$HAS_SIXEL" 'hfloor --ascii' && has_no_graphics
}

# Konsole keeps a sixel picture under any text, until the screen is cleared.
test_the_screen_is_cleared_when_a_sixel_picture_goes() {
    has_pixels || does_not_apply 'this build has no pixels'
    printf '%s\n' 'plot h for 7..200' pause 'text Words' '> Afterwards.' >two.hf
    open_mute_terminal 'hfloor --lesson two.hf'
    send "$HAS_SIXEL$LAST_REPLY" && writes "$SIXEL"
    catch_up Ж
    before=$(sent $'\033[2J')
    catch_up И
    same "$(sent $'\033[2J')" "$before"
    send $'next\r' && writes Afterwards
    [ "$(sent $'\033[2J')" -gt "$before" ] || fail 'the screen was not cleared'
    send $'quit\r' && wait $!
}

# Over ssh from Windows the system says 640 by 480 pixels, whatever the window.
test_the_terminals_own_size_of_a_cell_is_believed() {
    has_pixels || does_not_apply 'this build has no pixels'
    printf '%s\n' '#include <sys/ioctl.h>' \
        'int main(void) { return ioctl(0, TIOCSWINSZ, &(struct winsize){24, 80, 640, 480}); }' | cc -x c -o misinform -
    widths=()
    for command in hfloor './misinform; hfloor'; do
        open_mute_terminal "$command"
        send "$HAS_SIXEL$LAST_REPLY"$'picture\r' && writes upper
        catch_up Ж
        send $'quit\r' && wait $!
        widths+=("$(grep -aoE 'q"1;1;[0-9]+' output | tail -n 1)")
    done
    same "${widths[1]}" "${widths[0]}"
}

test_a_multiplexer_and_the_plain_prompt_are_not_asked() {
    for command in 'TMUX=1 hfloor' 'STY=1 hfloor' 'hfloor --plain'; do
        show_a_picture '' "$command"
        lacks output $'\033_G'
        has_no_graphics
    done
}

test_only_the_user_can_force_pixels() {
    printf '%s\n' 'set pictures sixel' picture >forces.hf
    open_mute_terminal 'hfloor --lesson forces.hf'
    send "$LAST_REPLY" && writes upper
    catch_up Ж
    has_no_graphics
    send $'set pictures sixel\r'
    if has_pixels; then writes "$SIXEL"; else writes 'built without'; fi
    send $'quit\r' && wait $!
}

test_the_panes_picture_is_exported() {
    start
    enter 'export line.svg' && see 'Wrote the picture'
    has line.svg 'not scale'
    enter 'proof short; goto 3; step; export seen.svg' && see seen.svg.
    exits 0 -c 'proof short; goto 3; step; export scripted.svg'
    cmp seen.svg scripted.svg
}
