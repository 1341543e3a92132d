#!/usr/bin/env bash
# Tries an executable in an empty folder: each form of a program, the grader's workers and the playground.
set -euo pipefail
pasvm="$(cd "$(dirname "$1")" && pwd)/$(basename "$1")"
folder=$(mktemp -d)
trap 'cd / && rm -rf "$folder"' EXIT
cd "$folder"

echo 'var n: integer; begin readln(n); writeln(n * 7) end.' >times.pas
"$pasvm" build times.pas
"$pasvm" asm times.vm
for form in times.pas times.vm times.pvb; do
  test "$(echo 6 | "$pasvm" run "$form")" = 42
done

mkdir lab class
echo 6 >lab/six.in
echo 42 >lab/six.out
cp times.pas class/source.pas
cp times.vm class/assembly.vm
"$pasvm" grade lab class --jobs 2

"$pasvm" playground times.pas -o page.html
grep -q 'readln' page.html
echo "smoke test passed"
