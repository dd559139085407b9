# Machines other than this one, through stand-ins. No real Mac or BSD is tried here.
# shellcheck shell=bash

stand_in() { mkdir -p bin && printf '#!/bin/sh\n%s\n' "$2" >"bin/$1" && chmod +x "bin/$1"; }

# Like Apple's, this compiler has curses.h, but finds ncursesw only in Homebrew's folder for it.
pretend_to_be_a_mac() {
    stand_in uname 'echo Darwin'
    stand_in brew "case \$1 in
        --prefix) echo '$PWD/brew' ;;
        install) shift && for name; do mkdir -p '$PWD'/brew/opt/\$name/lib; done && echo \"\$@\" >>'$PWD/installed' ;;
    esac"
    stand_in apple-cc "case \"\$*\" in
        *-L$PWD/brew/opt/ncurses/lib*-lncursesw*) test -d '$PWD/brew/opt/ncurses/lib' || exit 1 ;;
        *-lncursesw*) exit 1 ;;
    esac
    exec cc \"\$@\""
    stand_in apt-get 'exit 1'
    export PATH=$PWD/bin:$PATH CC=apple-cc
}

test_a_mac_gets_the_ncurses_that_is_linked() {
    pretend_to_be_a_mac
    ! sh "$ROOT/src/deps.sh" check build 2>err || fail "Apple's curses passed for ncursesw"
    has err 'Missing: ncurses'
    sh "$ROOT/src/deps.sh" install build
    same "$(cat installed)" ncurses
    sh "$ROOT/src/deps.sh" check build
    sh "$ROOT/src/deps.sh" libs >flags
    has flags "-L$PWD/brew/opt/ncurses/lib" -lncursesw
    lacks flags -ldl
}

# The loader is compiled as for a Mac, with the flags that make would pass, and a dlopen that only prints.
test_a_mac_loads_libraries_by_their_whole_paths() {
    pretend_to_be_a_mac
    cat >probe.c <<'END'
#include "hfloor/base/library.h"
#include <stdio.h>
void *printing_open(const char *path, int mode) { (void)mode; puts(path); return NULL; }
int main(void) { return library_load("cairo", 2, NULL, 0); }
END
    sh -c "cc -D__APPLE__ -Ddlopen=printing_open -I'$ROOT/include' $(sh "$ROOT/src/deps.sh" cflags) \
        '$ROOT/src/base/library.c' probe.c -o probe -ldl"
    ./probe >tried
    same "$(sed -n 1p tried)" "$PWD/brew/lib/libcairo.2.dylib"
    ! grep -v '^/' tried || fail 'a name without its folder was tried'
}

test_the_bsds_get_no_flag_that_hides_sigwinch() {
    stand_in uname 'echo FreeBSD'
    PATH=$PWD/bin:$PATH sh "$ROOT/src/deps.sh" cflags >flags
    has flags /usr/local/include
    lacks flags _XOPEN_SOURCE
}

test_make_deps_installs_a_font() {
    stand_in find true
    ! PATH=$PWD/bin:$PATH sh "$ROOT/src/deps.sh" check fonts 2>err || fail 'no font was missed'
    has err dejavu
    make -n -C "$ROOT" deps run >plan
    has plan 'install build pixels fonts'
}

# Without DejaVu Sans, the font for text is here one from TeX that has letters but no signs.
test_a_sign_that_the_font_lacks_comes_from_another() {
    has_pixels || does_not_apply 'this build has no pixels'
    for tool in kpsewhich fc-match pdffonts; do needs $tool; done
    mkdir fonts
    cp "$(kpsewhich cmss10.pfb)" "$(fc-match -f '%{file}' 'DejaVu Sans Mono')" fonts
    echo "<fontconfig><dir>$PWD/fonts</dir><cachedir>$PWD/cache</cachedir><alias binding='strong'><family>DejaVu Sans</family>
        <prefer><family>$(fc-scan -f '%{family[0]}' fonts/cmss10.pfb)</family></prefer></alias></fontconfig>" >fonts.conf
    FONTCONFIG_FILE=$PWD/fonts.conf exits 0 -c 'picture end; export end.pdf'
    pdffonts end.pdf >used
    has used CMSS10 DejaVuSansMono
}

test_the_tests_use_no_tool_that_only_gnu_has() {
    # shellcheck disable=SC2016 # it is a pattern
    ! grep -nE '(^|[ |(])(sed -i|tac |xargs -[dr]|seq -s|stat -c|readlink -f|head -n -|grep -[a-zA-Z]*P|timeout |mapfile|declare -A)' \
        "$ROOT"/tests/run "$ROOT"/tests/*.sh "$ROOT"/tests/*/*.sh | grep -v '/machines\.sh:' || fail 'a Mac lacks these'
}
