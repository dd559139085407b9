#!/bin/sh
# Writes the C source of the ASSETS table, holding the files named as arguments.
set -eu

echo '#include "hfloor/base/assets.h"'
index=0
for file; do
    echo "static const unsigned char file_${index}[] = {"
    od -An -v -tu1 "$file" | sed 's/[0-9][0-9]*/&,/g'
    echo '0};'
    index=$((index + 1))
done

echo 'const Asset ASSETS[] = {'
index=0
for file; do
    folder=${file%/*}
    name=${file##*/}
    echo "{\"${folder##*/}\", \"${name%.*}\", (const char *)file_$index},"
    index=$((index + 1))
done
echo '{0}};'
