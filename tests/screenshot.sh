#!/usr/bin/env bash
# Usage: screenshot.sh BUILD FILE. Takes the README's screenshot of xterm, at 80x24.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
hfloor=$(cd "$1" && pwd)/hfloor
work=$(mktemp -d)
# shellcheck source=tests/helpers.sh
. "$here/helpers.sh"
# shellcheck source=tests/windows.sh
. "$here/windows.sh"
trap 'rm -rf "$work"' EXIT
(
    cd "$work"
    export LC_ALL=C.UTF-8 XDG_STATE_HOME=$work
    open_display
    open_window xterm 80x24 15 '#101418' '#e8e8e8' "$hfloor"
    await_change type_line 'k 17'
)
convert "$work/shot.png" -strip +dither -colors 128 "PNG8:$2"
