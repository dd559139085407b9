#!/bin/sh
# What the project needs from the system.
#   deps.sh cflags | libs       print the flags for the libraries
#   deps.sh pixels              print the flag for pixels, if their libraries are there
#   deps.sh check GROUP...      name what is missing, and fail
#   deps.sh install GROUP...    install what is missing
set -eu

# group, what shows that it is there, then the package for apt, dnf and brew
NEEDS='
build compiler       build-essential   gcc            gcc
build ncursesw       libncurses-dev    ncurses-devel  ncurses
build gnu-readline   libreadline-dev   readline-devel readline
build gmp            libgmp-dev        gmp-devel      gmp
build mpfr           libmpfr-dev       mpfr-devel     mpfr
build pari           libpari-dev       pari-devel     pari
build md4c           libmd4c-dev       md4c-devel     md4c
build utf8proc       libutf8proc-dev   utf8proc-devel utf8proc
pixels cairo/cairo-pdf.h libcairo2-dev cairo-devel    cairo
pixels fontconfig/fontconfig.h libfontconfig-dev fontconfig-devel fontconfig
pixels png.h         libpng-dev        libpng-devel   libpng
pixels libsixel      libsixel-dev      libsixel-devel libsixel
fonts DejaVuSans.ttf fonts-dejavu-core dejavu-sans-fonts font-dejavu
fonts DejaVuMathTeXGyre.ttf fonts-dejavu-extra dejavu-serif-fonts font-dejavu
test  cmocka.h       libcmocka-dev     libcmocka-devel cmocka
test  tmux           tmux              tmux           tmux
test  gp             pari-gp           pari-gp        pari
test  jq             jq                jq             jq
prove z3             z3                z3             z3
latex pdflatex       texlive-latex-base texlive-latex texlive
latex beamer.cls     texlive-latex-recommended texlive-beamer texlive
latex pdfinfo        poppler-utils     poppler-utils  poppler
latex tikz.sty       texlive-pictures  texlive-pgf    texlive
browser chromium     chromium          chromium       chromium
browser node         nodejs            nodejs         node
browser npm          npm               npm            node
terminals Xvfb       xvfb              xorg-x11-server-Xvfb xorg-server
terminals xterm      xterm             xterm          xterm
terminals kitty      kitty             kitty          kitty
terminals software-gl libgl1-mesa-dri  mesa-dri-drivers mesa
terminals xdotool    xdotool           xdotool        xdotool
terminals import     imagemagick       ImageMagick    imagemagick
terminals DejaVuSansMono.ttf fonts-dejavu-core dejavu-sans-mono-fonts font-dejavu
lint  clang          clang             clang          llvm
lint  clang-format   clang-format      clang-tools-extra clang-format
lint  clang-tidy     clang-tidy        clang-tools-extra llvm
lint  sanitizer/asan_interface.h libclang-rt-dev compiler-rt llvm
lint  shellcheck     shellcheck        ShellCheck     shellcheck
lint  mandoc         mandoc            mandoc         mandoc
lint  locale-data    locales           glibc-locale-source gettext'

have() { command -v "$1" >/dev/null 2>&1; }
has_homebrew() { [ "$(uname)" = Darwin ] && have brew; }

# Homebrew and the BSDs keep these libraries outside the compiler's search path.
search_path() {
    if has_homebrew; then
        root=$(brew --prefix)
        printf '%s ' "$1$root/opt/ncurses/$2" "$1$root/opt/readline/$2" "$1$root/$2"
    elif [ "$(uname)" != Linux ]; then
        printf '%s ' "$1/usr/local/$2"
    fi
}

# The BSDs show everything by default, and naming a standard there would hide SIGWINCH.
cflags() {
    search_path -I include
    if has_homebrew; then printf '%s ' "-DHFLOOR_LIBRARY_FOLDER=\\\"$(brew --prefix)/lib\\\""; fi
    case $(uname) in
    *BSD | DragonFly) echo '-DNCURSES_WIDECHAR=1' ;;
    *) echo '-D_XOPEN_SOURCE=700 -D_DEFAULT_SOURCE -D_DARWIN_C_SOURCE' ;;
    esac
}

# The libraries for pixels are not linked: the program loads them when it first draws.
libs() {
    search_path -L lib
    search_path -Wl,-rpath, lib
    echo "-lreadline -lncursesw -lmd4c -lutf8proc -lpari -lmpfr -lgmp -lm$([ "$(uname)" != Linux ] || echo ' -ldl')"
}

program() { # a header, and perhaps some code that uses it
    printf '#include <%s>\n' stdio.h stdarg.h stdint.h setjmp.h "$1" && echo "${2:-}"
}

compiles() { # the compiler, then as for `program`
    # shellcheck disable=SC2046,SC2086 # each of these is a list of words
    program "$2" "${3:-}" | $1 $(cflags) ${CPPFLAGS:-} -fsyntax-only -x c - >/dev/null 2>&1
}

# A header alone proves little. A Mac has curses.h but no ncursesw, and its readline.h is libedit's.
links() { # a header, a function that it declares, and the library that must have it
    # shellcheck disable=SC2046,SC2086 # each of these is a list of words
    program "$1" "void (*volatile f)(void) = (void (*)(void))$2; int main(void) { return f == 0; }" |
        ${CC:-cc} $(cflags) ${CPPFLAGS:-} -x c - -o /dev/null $(search_path -L lib) ${LDFLAGS:-} "-l$3" >/dev/null 2>&1
}

present() {
    case $1 in
    compiler) compiles "${CC:-cc}" stdlib.h ;;
    ncursesw) links curses.h resize_term ncursesw ;;
    gnu-readline) links readline/readline.h rl_callback_sigcleanup readline ;;
    gmp) links gmp.h mpz_roinit_n gmp ;;
    mpfr) links mpfr.h mpfr_init2 mpfr ;;
    pari) links pari/pari.h pari_init_opts pari ;;
    md4c) links md4c.h md_parse md4c ;;
    utf8proc) links utf8proc.h utf8proc_iterate utf8proc ;;
    libsixel) compiles "${CC:-cc}" sixel/sixel.h || compiles "${CC:-cc}" sixel.h ;;
    software-gl) [ -n "$(find /usr/lib*/dri /usr/lib/*/dri -name swrast_dri.so 2>/dev/null)" ] ;;
    *.ttf) [ -n "$(find /usr/share/fonts /usr/local/share/fonts /Library/Fonts "${HOME:-}/Library/Fonts" -name "$1" 2>/dev/null)" ] ;;
    sanitizer/*) compiles clang "$1" && [ -d "$(clang -print-resource-dir)/lib" ] ;;
    *.h) compiles "${CC:-cc}" "$1" ;;
    *.sty | *.cls) have kpsewhich && kpsewhich "$1" >/dev/null ;;
    locale-data) [ -e /usr/share/i18n/locales/de_DE ] ;;
    *) have "$1" ;;
    esac
}

missing() {
    echo "$NEEDS" | while read -r group proof apt dnf brew; do
        case " $* " in *" $group "*) ;; *) continue ;; esac
        present "$proof" && continue
        case $manager in
        dnf) printf ' %s' "$dnf" ;;
        brew) printf ' %s' "$brew" ;;
        *) printf ' %s' "$apt" ;;
        esac
    done
}

# Installing the same package again would not help, so this is told apart from a missing one.
check_pari_version() {
    present pari/pari.h || return 0
    compiles "${CC:-cc}" pari/pari.h 'char enough[PARI_VERSION_CODE >= PARI_VERSION(2, 15, 0) ? 1 : -1];' && return
    echo 'hfloor needs PARI 2.15 or later, and the one here is older. Install a newer one, and name' >&2
    echo 'its place if need be: make CPPFLAGS=-IDIR/include LDFLAGS=-LDIR/lib' >&2
    exit 1
}

as_root() {
    if [ "$(id -u)" != 0 ]; then
        have sudo || { echo "There is no sudo here. As root, run: $*" >&2 && exit 1; }
        set -- sudo "$@"
    fi
    echo "Running: $*"
    "$@"
}

action=$1
shift
case $action in
cflags) cflags && exit ;;
libs) libs && exit ;;
esac

manager=none
for candidate in brew dnf apt-get; do
    if have $candidate; then manager=$candidate; fi
done
if has_homebrew; then manager=brew; fi
if [ "$action" = pixels ]; then
    packages=$(missing pixels)
    [ -n "$packages" ] || { echo -DHFLOOR_PIXELS && exit; }
    echo "Missing:$packages. So pictures are in braille only, and there is no PNG or PDF." >&2
    echo "Run 'make deps' to install what is missing." >&2
    exit
fi
check_pari_version
packages=$(missing "$@")
if [ -z "$packages" ]; then
    [ "$action" = check ] || echo 'Everything needed is installed.'
    exit 0
fi
echo "Missing:$packages" >&2

# shellcheck disable=SC2086 # $packages is a list of words
case $action,$manager in
check,*) echo "Run 'make deps' to install what is missing." >&2 && exit 1 ;;
*,apt-get)
    as_root apt-get update -qq || echo 'Going on with the package lists as they are.'
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends $packages
    ;;
*,dnf) as_root dnf install -y $packages ;;
*,brew) echo "Running: brew install$packages" && brew install $packages ;;
*) echo 'Found none of apt-get, dnf and brew. Install these by hand; the names are those of Debian.' >&2 && exit 1 ;;
esac
