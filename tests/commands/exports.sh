# No function is dead, or exported without need.
# shellcheck shell=bash

# Takes object files, and prints the functions that one exports and none of the others uses.
unused_exports() {
    nm -A -P -g "$@" | awk '
        { sub(/^_/, "", $2) }
        $3 == "U" { used[$2] = 1 }
        $3 == "T" { exported[$2] = 1 }
        END { for (name in exported) if (!(name in used)) print name }' | sort
}

test_every_exported_function_is_used_by_another_file() {
    objects=()
    while read -r source; do
        objects+=("$(dirname "$(command -v hfloor)")/${source%.c}.o")
    done < <(cd "$ROOT" && find src -name '*.c')
    # The last three are used in their own files, and exported so that tests can call them directly.
    printf '%s\n' main audit_claim floor_sums_by_columns paper_read >excused
    # A build without pixels leaves out the calls that these two files make.
    grep -h '^ ' "$ROOT"/src/output/{cairo_pen,graphics}.c | grep -oE '[a-z_0-9]+\(' | tr -d '(' >>excused
    unused_exports "${objects[@]}" >unused
    has unused main
    ! grep -vxFf excused unused || fail 'no other file uses these functions: remove them, or make them static'
    echo 'void called(void) {} void dead(void) {}' | cc -c -x c -o a.o -
    echo 'void called(void); void (*pointer)(void) = called;' | cc -c -x c -o b.o -
    same "$(unused_exports a.o b.o)" dead
}
